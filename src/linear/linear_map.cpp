#include "linear/linear_map.hpp"

#include "linear/rank.hpp"
#include "linear/subquotient.hpp"

namespace cdga {
namespace {

// Over Z this presents the same cokernel as the matrix does over Z/m.
SparseMatrix withMultiplesOf(const Integer& m, SparseMatrix matrix) {
  for (Index j = 0; j < matrix.columns(); ++j) matrix.addRow(SparseVector{{j, m}});
  return matrix;
}

template <class Ring>
Pivots pivotsOverField(const Ring& ring, const SparseMatrix& matrix, Budget& budget) {
  return isResidues<Ring> ? pivotsModulo(ring.characteristic(), matrix, {}, budget)
                          : rationalPivots(matrix, {}, budget);
}

}  // namespace

template <class Ring>
AbelianGroup cokernel(const Ring& ring, const Matrix<typename Ring::Element>& matrix,
                      Budget& budget) {
  const Integer& m = ring.characteristic();
  AbelianGroup group;
  if (ring.isField()) {
    group.add(m, matrix.columns() - rank(ring, matrix, budget));
  } else if (m.isZero()) {
    const SmithForm form = smithForm(cleared(matrix), {}, {}, budget);
    group = form.torsion();
    group.add(0, matrix.columns() - form.pivots.rank);
  } else {
    group = smithFormOfRank(matrix.columns(), m, withMultiplesOf(m, cleared(matrix)), {}, budget)
                .torsion();
  }
  return group;
}

template <class Ring>
std::size_t rank(const Ring& ring, const Matrix<typename Ring::Element>& matrix, Budget& budget) {
  if (!isResidues<Ring> || ring.isField())
    return pivotsOverField(ring, cleared(matrix), budget).rank;
  const Summands factors = cokernel(ring, matrix, budget).invariantFactors();
  const bool hasZeros = !factors.empty() && factors.back().key == ring.characteristic();
  return matrix.columns() -
         (hasZeros ? static_cast<std::size_t>(factors.back().coefficient.small()) : 0);
}

template <class Ring>
Vector<Row<typename Ring::Element>> kernel(const Ring& ring,
                                           const Matrix<typename Ring::Element>& matrix,
                                           Budget& budget) {
  const Integer& m = ring.characteristic();
  Sequence sequence;
  sequence.outgoing =
      m.isZero() || ring.isField() ? cleared(matrix) : withMultiplesOf(m, cleared(matrix));
  sequence.incoming = SparseMatrix(sequence.outgoing.rows());
  Vector<SparseVector> found;
  if (ring.isField()) {
    sequence.ofOutgoing = pivotsOverField(ring, sequence.outgoing, budget);
    for (Fraction& x : sequence.cycles(m, budget)) found.push_back(std::move(x.numerator));
  } else {
    sequence.ofOutgoing = rationalPivots(sequence.outgoing, {}, budget);
    found = integralBasis(
                sequence, [](const Integer&) { return Flags(); }, budget)
                .first;
  }
  Vector<Row<typename Ring::Element>> generators;
  for (SparseVector& x : found) {
    std::erase_if(x, [&](const auto& entry) { return entry.key >= matrix.rows(); });
    if (auto row = over(ring, x); !row.empty()) generators.push_back(std::move(row));
  }
  return generators;
}

#define CDGA_INSTANTIATE(Ring)                                                        \
  template AbelianGroup cokernel(const Ring&, const Matrix<Ring::Element>&, Budget&); \
  template std::size_t rank(const Ring&, const Matrix<Ring::Element>&, Budget&);      \
  template Vector<Row<Ring::Element>> kernel(const Ring&, const Matrix<Ring::Element>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
