// The invariants of one matrix over a ground ring. For equations see Solver.
#pragma once

#include "linear/group.hpp"
#include "linear/matrix.hpp"

namespace cdga {

// The Smith form, as the cokernel. Over Q a dimension is given as a rank.
template <class Ring>
AbelianGroup cokernel(const Ring& ring, const Matrix<typename Ring::Element>& matrix,
                      Budget& budget);

// The number of nonzero entries of the Smith form.
template <class Ring>
std::size_t rank(const Ring& ring, const Matrix<typename Ring::Element>& matrix, Budget& budget);

// Generators of the x with x M = 0, which are a basis over a field or Z.
template <class Ring>
Vector<Row<typename Ring::Element>> kernel(const Ring& ring,
                                           const Matrix<typename Ring::Element>& matrix,
                                           Budget& budget);

}  // namespace cdga
