// A symmetry of an algebra is a permutation of its generators which, with suitable signs, commutes
// with d and keeps the ideal. It permutes the blocks, and those of one orbit have the same groups.
#pragma once

#include "blocks/automorphisms.hpp"
#include "blocks/gradings.hpp"
#include "blocks/region.hpp"

namespace cdga {

// Whether it is one through that degree. The signs are found from the terms that correspond, and
// then everything is verified.
template <class Ring>
bool isSymmetry(const Algebra<Ring>& algebra, const Permutation& permutation, Degree top,
                Budget& budget);

// Generators of a group of symmetries that keep the region, in the order of automorphisms(). They
// move only the chosen generators, which ascend, and are meant to keep the span of the gradings.
// The search ends after about so many steps, so there may be more.
template <class Ring>
Vector<Permutation> symmetriesOf(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                                 const Region& region, const Gradings& gradings, double steps,
                                 Budget& budget);

}  // namespace cdga
