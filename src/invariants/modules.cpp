#include "invariants/modules.hpp"

#include "homology/weighted_classes.hpp"
#include "linear/rank.hpp"
#include "linear/reduced_form.hpp"

namespace cdga {
namespace {

template <class Ring>
Vector<SparseVector> reducedFormOver(const Ring& ring, const SparseMatrix& matrix, Budget& budget) {
  const Integer& m = ring.characteristic();
  if (isRationals<Ring>) return rationalReducedForm(matrix, budget);
  if (ring.isField() && m < wordBound)
    return reducedFormModulo(static_cast<std::uint32_t>(m.small()), matrix, budget);
  return hermiteForm(m, matrix, budget);
}

Vector<SparseVector> integralGenerators(const SparseMatrix& matrix, Budget& budget) {
  struct Summand {
    Integer order;
    SparseVector cycle;
    Weight weight;
  };
  const SmithForm form = smithForm(matrix, {}, {}, budget);
  Sequence sequence{matrix, SparseMatrix(), form.pivots, {}};
  while (sequence.outgoing.rows() < matrix.columns()) sequence.outgoing.endRow();
  const Subquotient cokernel(
      std::move(sequence), form.local, [](const Integer&) { return Flags(); }, budget);
  Vector<Summand> summands;
  for (const auto& [order, cycle] : cokernel.summands()) summands.push_back({order, cycle, {}});
  Vector<SparseVector> generators;
  for (Summand& summand : fewestGenerators(Integers(), summands, budget)) {
    const int sign = summand.cycle.front().coefficient.isNegative() ? -1 : 1;
    generators.push_back(scale(Integers(), sign, std::move(summand.cycle)));
  }
  std::ranges::stable_sort(generators, {}, [](const SparseVector& x) { return x.front().key; });
  return generators;
}

}  // namespace

// They are the rows of the form of [matrix, 1] that vanish on the left.
template <class Ring>
Vector<Row<typename Ring::Element>> relationsAmong(const Ring& ring,
                                                   const Matrix<typename Ring::Element>& matrix,
                                                   std::size_t count, Budget& budget) {
  const auto left = static_cast<Index>(matrix.columns());
  Matrix<typename Ring::Element> bordered(left + count);
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, x] : matrix.row(i)) bordered.addEntry(j, x);
    if (i < count) bordered.addEntry(left + i, 1);
    bordered.endRow();
  }
  Vector<Row<typename Ring::Element>> relations;
  for (SparseVector& row : reducedFormOver(ring, cleared(std::move(bordered)), budget)) {
    if (row.front().key < left) continue;
    for (auto& entry : row) entry.key -= left;
    relations.push_back(over(ring, row));
  }
  return relations;
}

template <class Ring>
Vector<SparseVector> generatorsOfCokernel(const Ring& ring,
                                          const Matrix<typename Ring::Element>& matrix,
                                          Budget& budget) {
  if constexpr (isIntegers<Ring>) {
    return integralGenerators(matrix, budget);
  } else {
    const Pivots pivots = isRationals<Ring>
                              ? rationalPivots(cleared(matrix), {}, budget)
                              : pivotsModulo(ring.characteristic(), cleared(matrix), {}, budget);
    Vector<SparseVector> generators;
    for (Index j = 0; j < matrix.columns(); ++j) {
      if (!isFlagged(pivots.columns, j)) generators.push_back({{j, 1}});
    }
    return generators;
  }
}

#define CDGA_INSTANTIATE(Ring)                                                                  \
  template Vector<Row<Ring::Element>> relationsAmong(const Ring&, const Matrix<Ring::Element>&, \
                                                     std::size_t, Budget&);                     \
  template Vector<SparseVector> generatorsOfCokernel(const Ring&, const Matrix<Ring::Element>&, \
                                                     Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
