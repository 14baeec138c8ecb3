#pragma once

#include <optional>

#include "algebra/algebra.hpp"

namespace cdga {

// An algebra without relations, and a map to another. Built for `top`, the map is an isomorphism
// on homology through degree top; in homological grading it is onto in the next. Generators
// inherit the weights.
template <class Ring>
struct FreeModel {
  Algebra<Ring> algebra;
  Vector<Polynomial<Ring>> images;  // of its generators
  bool isExact = false;             // whether it is known to serve in all degrees
};

// A model on exterior and polynomial generators, by the cheapest route: of any homological algebra,
// and of a cohomological one with regular relations. If a weight is given, the model need serve
// only in that weight, also after it has been multiplied by elements of the algebra.
template <class Ring>
FreeModel<Ring> freeModel(const Algebra<Ring>& target, Degree top,
                          const std::optional<Weight>& weight, Budget& budget);

// The short route, in either grading: the algebra's own generators, divided powers included, and
// then one for each relation. Nothing is returned unless the relations are seen to be a regular
// sequence of cycles, as far as degree `top` can tell.
template <class Ring>
std::optional<FreeModel<Ring>> regularModel(const Algebra<Ring>& target, Degree top,
                                            Budget& budget);

// The general construction, with as few generators as each degree and weight needs. Generators of
// degree 0 must have weights.
template <class Ring>
FreeModel<Ring> minimalFreeModel(const Algebra<Ring>& target, Degree top,
                                 const std::optional<Weight>& weight, Budget& budget);

// The explicit construction for an algebra without relations, an equivalence at the prime. Any
// number beyond top + 1 whose primes are all beyond it too may stand for those primes at once.
template <class Ring>
FreeModel<Ring> localFreeModel(const Algebra<Ring>& target, Degree top, const Integer& prime,
                               Budget& budget);

// Throws unless the grading is homological.
void requireHomological(Grading grading);

}  // namespace cdga
