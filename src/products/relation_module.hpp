// Generators and relations of modules that are given by matrices.
#pragma once

#include "linear/group.hpp"
#include "linear/matrix.hpp"

namespace cdga {

// The relations among some elements of a module. Each element that can be is expressed by later
// ones, and the others span. Over a field those are a basis.
template <class Ring>
class RelationModule {
 public:
  using Element = typename Ring::Element;

  // The elements are the first `count` rows, modulo the other rows.
  RelationModule(const Ring& ring, const Matrix<Element>& matrix, std::size_t count,
                 Budget& budget);

  // They ascend. The next two are in terms of positions in this list.
  const Vector<Index>& spanning() const { return spanning_; }
  Row<Element> expression(Index element) const;
  Vector<Row<Element>> torsion() const;

  // As few relations as generate them all together with the known ones, over a field, or over Z at
  // the locality.
  Vector<Row<Element>> generatorsModulo(const Matrix<Element>& known, Budget& budget,
                                        const Locality& locality = {}) const;

 private:
  Row<Element> inSpanning(std::span<const Term<Index, Element>> entries) const;

  Ring ring_;
  Vector<Row<Element>> relations_;  // in reduced echelon form
  Vector<Index> leading_;           // for each element, the relation that it leads, or noIndex
  Vector<Index> spanning_;
  Vector<Index> positions_;  // of each element among those, or noIndex
};

// As few vectors as generate the cokernel, over a field, or over Z at the locality. Over a field
// they are unit vectors.
template <class Ring>
Vector<SparseVector> generatorsOfCokernel(const Ring& ring,
                                          const Matrix<typename Ring::Element>& matrix,
                                          Budget& budget, const Locality& locality = {});

// The same, where most rows are redundant.
template <class Ring>
Vector<SparseVector> generatorsOfQuotient(const Ring& ring, Matrix<typename Ring::Element> matrix,
                                          Budget& budget, const Locality& locality = {});

}  // namespace cdga
