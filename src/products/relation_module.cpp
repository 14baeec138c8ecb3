#include "products/relation_module.hpp"

#include "homology/weighted_classes.hpp"
#include "linear/rank.hpp"
#include "linear/reduced_form.hpp"

namespace cdga {
namespace {

// Over Q each row is scaled on its own, since one denominator for all would be far larger.
template <class Element>
SparseMatrix integralRows(const Matrix<Element>& matrix) {
  SparseMatrix rows(matrix.columns());
  for (std::size_t i = 0; i < matrix.rows(); ++i)
    rows.addRow(asFraction(matrix.copyOfRow(i)).numerator);
  return rows;
}

template <class Ring>
Vector<SparseVector> reducedFormOver(const Ring& ring, const SparseMatrix& matrix, Budget& budget) {
  const Integer& m = ring.characteristic();
  if (isRationals<Ring>) return rationalReducedForm(matrix, budget);
  if (ring.isField() && m < wordBound)
    return reducedFormModulo(static_cast<std::uint32_t>(m.small()), matrix, budget);
  return hermiteForm(m, matrix, budget);
}

Vector<SparseVector> integralGenerators(const SparseMatrix& matrix, const Locality& locality,
                                        Budget& budget) {
  using Summand = Presentation<Integers, Index>::Summand;
  const SmithForm form = smithForm(matrix, {}, locality, budget);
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

// The relations are the rows of the form of [matrix, 1] that vanish on the left.
template <class Ring>
RelationModule<Ring>::RelationModule(const Ring& ring, const Matrix<Element>& matrix,
                                     std::size_t count, Budget& budget)
    : ring_(ring), leading_(count, noIndex), positions_(count, noIndex) {
  const auto left = static_cast<Index>(matrix.columns());
  Matrix<Element> bordered(left + count);
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, x] : matrix.row(i)) bordered.addEntry(j, x);
    if (i < count) bordered.addEntry(left + i, 1);
    bordered.endRow();
  }
  for (SparseVector& row : reducedFormOver(ring, integralRows(bordered), budget)) {
    if (row.front().key < left) continue;
    for (auto& entry : row) entry.key -= left;
    leading_[row.front().key] = static_cast<Index>(relations_.size());
    relations_.push_back(over(ring, row));
  }
  for (Index i = 0; i < count; ++i) {
    if (leading_[i] != noIndex &&
        (isRationals<Ring> || relations_[leading_[i]].front().coefficient == 1))
      continue;
    positions_[i] = static_cast<Index>(spanning_.size());
    spanning_.push_back(i);
  }
}

template <class Ring>
auto RelationModule<Ring>::inSpanning(std::span<const Term<Index, Element>> entries) const
    -> Row<Element> {
  Row<Element> row;
  for (const auto& [i, x] : entries) row.push_back({positions_[i], x});
  return row;
}

template <class Ring>
auto RelationModule<Ring>::expression(Index element) const -> Row<Element> {
  if (positions_[element] != noIndex) return {{positions_[element], 1}};
  const Row<Element>& relation = relations_[leading_[element]];
  return scale(ring_, -ring_.normalizer(relation.front().coefficient),
               inSpanning(std::span(relation).subspan(1)));
}

template <class Ring>
auto RelationModule<Ring>::torsion() const -> Vector<Row<Element>> {
  Vector<Row<Element>> rows;
  for (const Index i : spanning_) {
    if (leading_[i] != noIndex) rows.push_back(inSpanning(relations_[leading_[i]]));
  }
  return rows;
}

// An element that is expressed occurs in its own relation only, so there the entries are already
// coordinates; over Q up to scale, which changes no pivots. What is left is divided by the others.
template <class Ring>
auto RelationModule<Ring>::generatorsModulo(const Matrix<Element>& known, Budget& budget,
                                            const Locality& locality) const
    -> Vector<Row<Element>> {
  const bool hasTorsion = relations_.size() + spanning_.size() > leading_.size();
  Matrix<Element> coordinates(relations_.size());
  for (std::size_t k = 0; k < known.rows(); ++k) {
    budget.poll();
    Row<Element> rest = hasTorsion ? known.copyOfRow(k) : Row<Element>();
    for (const auto& [i, x] : known.row(k)) {
      if (positions_[i] != noIndex) continue;
      coordinates.addEntry(leading_[i], x);
      if (hasTorsion) append(rest, scale(ring_, -x, relations_[leading_[i]]));
    }
    for (rest = collect(ring_, std::move(rest), budget); !rest.empty();) {
      const Index j = leading_[rest.front().key];
      const Element q =
          ring_.quotient(rest.front().coefficient, relations_.at(j).front().coefficient);
      coordinates.addEntry(j, q);
      rest = add(ring_, std::move(rest), scale(ring_, -q, relations_[j]));
    }
    coordinates.collectRow(ring_);
  }
  Vector<Row<Element>> generators;
  for (const SparseVector& combination :
       generatorsOfQuotient(ring_, std::move(coordinates), budget, locality)) {
    Vector<Row<Element>> parts;
    for (const auto& [j, x] : combination) parts.push_back(scale(ring_, x, relations_[j]));
    generators.push_back(addAll(ring_, std::move(parts), budget));
  }
  return generators;
}

template <class Ring>
Vector<SparseVector> generatorsOfCokernel(const Ring& ring,
                                          const Matrix<typename Ring::Element>& matrix,
                                          Budget& budget, const Locality& locality) {
  if constexpr (isIntegers<Ring>) {
    return integralGenerators(matrix, locality, budget);
  } else {
    const Pivots pivots = isRationals<Ring>
                              ? rationalPivots(integralRows(matrix), {}, budget)
                              : pivotsModulo(ring.characteristic(), cleared(matrix), {}, budget);
    Vector<SparseVector> generators;
    for (Index j = 0; j < matrix.columns(); ++j) {
      if (!isFlagged(pivots.columns, j)) generators.push_back({{j, 1}});
    }
    return generators;
  }
}

// Over Z the redundant rows would give the Smith form a minor with a huge determinant.
template <class Ring>
Vector<SparseVector> generatorsOfQuotient(const Ring& ring, Matrix<typename Ring::Element> matrix,
                                          Budget& budget, const Locality& locality) {
  if constexpr (isIntegers<Ring>) {
    const Vector<SparseVector> basis = hermiteForm(0, matrix, budget);
    matrix = SparseMatrix(matrix.columns());
    for (const SparseVector& row : basis) matrix.addRow(row);
  }
  return generatorsOfCokernel(ring, matrix, budget, locality);
}

#define CDGA_INSTANTIATE(Ring)                                                                    \
  template Vector<SparseVector> generatorsOfQuotient(const Ring&, Matrix<Ring::Element>, Budget&, \
                                                     const Locality&);                            \
  template class RelationModule<Ring>;                                                            \
  template Vector<SparseVector> generatorsOfCokernel(const Ring&, const Matrix<Ring::Element>&,   \
                                                     Budget&, const Locality&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
