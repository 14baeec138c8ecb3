// Generators and relations of modules that are given by matrices.
#pragma once

#include "linear/matrix.hpp"

namespace cdga {

// The relations among the first `count` rows, modulo the other rows, in reduced echelon form. Over
// a field or Z they are a basis.
template <class Ring>
Vector<Row<typename Ring::Element>> relationsAmong(const Ring& ring,
                                                   const Matrix<typename Ring::Element>& matrix,
                                                   std::size_t count, Budget& budget);

// Whether such a relation expresses its first element by the later ones.
template <class Ring>
bool leadsWithUnit(const Ring& /*ring*/, const Row<typename Ring::Element>& relation) {
  return isRationals<Ring> || relation.front().coefficient == 1;
}

// As few vectors as generate the cokernel, over a field or Z. Over a field they are unit vectors.
template <class Ring>
Vector<SparseVector> generatorsOfCokernel(const Ring& ring,
                                          const Matrix<typename Ring::Element>& matrix,
                                          Budget& budget);

}  // namespace cdga
