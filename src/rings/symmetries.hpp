#pragma once

#include "blocks/gradings.hpp"

namespace cdga {

// Permutations of the variables, as their new positions, that keep the ideal and the span of the
// gradings. The identity is left out. The search is short, so there may be more.
template <class Ring>
Vector<Vector<Index>> symmetriesOf(const Algebra<Ring>& ring, const Gradings& gradings,
                                   Budget& budget);

}  // namespace cdga
