#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// An algebra on exterior and polynomial generators with a map to a homological algebra. Built for
// `top`, the map is an isomorphism on homology through degree top, and onto in the next.
template <class Ring>
struct FreeModel {
  Algebra<Ring> algebra;
  Vector<Polynomial<Ring>> images;  // of its generators
};

// The general construction, with as few generators as each degree needs.
template <class Ring>
FreeModel<Ring> minimalFreeModel(const Algebra<Ring>& target, Degree top, Budget& budget);

// The explicit construction for an algebra without relations, an equivalence at the prime. Any
// number beyond top + 1 whose primes are all beyond it too may stand for those primes at once.
template <class Ring>
FreeModel<Ring> localFreeModel(const Algebra<Ring>& target, Degree top, const Integer& prime,
                               Budget& budget);

// Throws unless the grading is homological.
void requireHomological(Grading grading);

}  // namespace cdga
