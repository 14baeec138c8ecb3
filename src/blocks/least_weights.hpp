// Positive weights for an algebra that was given none.
#pragma once

#include <limits>

#include "algebra/algebra.hpp"

namespace cdga {

// The same algebra, with one more entry in each weight: the positive integers with the least sum
// for which d and the ideal are homogeneous, and among those the first in lexicographic order.
// Nothing is returned if there are none. Relations beyond degree `top` may be lost.
template <class Ring>
std::optional<Algebra<Ring>> withLeastWeights(const Algebra<Ring>& algebra, Budget& budget,
                                              Degree top = std::numeric_limits<Degree>::max());

}  // namespace cdga
