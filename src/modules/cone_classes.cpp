// Generators of the homology of the cone of a map of modules, in one degree and weight.
#include "blocks/gradings.hpp"
#include "homology/weighted_classes.hpp"
#include "linear/rank.hpp"
#include "modules/module_cone.hpp"

namespace cdga {
namespace {

// A chain complex in the degrees 2, 1 and 0.
template <class Ring>
class ThreeTerms final : public Complex<Ring> {
 public:
  using Element = typename Ring::Element;
  using Complex<Ring>::Complex;

  std::size_t dimension(Degree n) override {
    if (n == 0) return outgoing.columns();
    return n == 1 ? outgoing.rows() : n == 2 ? incoming.rows() : 0;
  }

  Matrix<Element> differential(Degree n, const Flags& /*spare*/) override {
    if (n == 1 || n == 2) return n == 1 ? outgoing : incoming;
    Matrix<Element> zero(dimension(n - 1));
    while (zero.rows() < dimension(n)) zero.endRow();
    return zero;
  }

  bool isFree() const override { return relationsIn[0].empty() && relationsIn[1].empty(); }
  Vector<SparseVector> relations(Degree n) override {
    return n == 0 || n == 1 ? relationsIn[static_cast<std::size_t>(n)] : Vector<SparseVector>();
  }

  Matrix<Element> incoming;
  Matrix<Element> outgoing;
  std::array<Vector<SparseVector>, 2> relationsIn;
};

// Over a large ring most columns are empty, and would cost an elimination more than its entries.
SparseMatrix withoutEmptyColumns(SparseMatrix matrix, Budget& budget) {
  if (matrix.columns() < 8 * matrix.entries()) return matrix;
  Vector<Index> used;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const auto& entry : matrix.row(i)) used.push_back(entry.key);
  }
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  SparseMatrix narrow(used.size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (i % 1024 == 0) budget.poll();
    for (const auto& [column, x] : matrix.row(i))
      narrow.addEntry(static_cast<Index>(std::ranges::lower_bound(used, column) - used.begin()), x);
    narrow.endRow();
  }
  return narrow;
}

// The rank is at most `most`.
Pivots pivotsOfAtMost(std::size_t most, const Integer& characteristic, const SparseMatrix& matrix,
                      Budget& budget) {
  if (!characteristic.isZero()) return pivotsModulo(characteristic, matrix, {}, budget, most);
  Pivots pivots = pivotsModulo(primeBelow(wordBound), matrix, {}, budget, most);
  return pivots.rank == most ? pivots : rationalPivots(matrix, {}, budget);
}

template <class Ring>
Vector<Row<typename Ring::Element>> cyclesThrough(const Vector<Index>& essential, const Ring& ring,
                                                  SparseMatrix outgoing, Pivots pivots,
                                                  Budget& budget) {
  pivots.columns.resize(outgoing.columns());
  outgoing.clearColumns(complement(pivots.columns, outgoing.columns()));
  Vector<Row<typename Ring::Element>> cycles;
  for (const Fraction& z : dependencies(ring.characteristic(), outgoing, pivots, essential, budget))
    cycles.push_back(over(ring, z.numerator));
  return cycles;
}

}  // namespace

// A cycle is determined by its entries outside the pivot rows of the outgoing map, so the incoming
// one is needed in those columns only. Each of them that gets no pivot gives a class. The new cells
// then complete the pivots, which serve the next degree.
template <class Ring>
auto ModuleCone<Ring>::classesOverField(const Place& place) -> Vector<Row<Element>> {
  const auto& [n, weight, here] = place;
  const Integer& p = ring_.characteristic();
  std::optional<SparseMatrix> outgoing;
  Pivots ofOutgoing;
  if (auto known = pivots_.extract({n, weight});
      known && known.mapped().rows.size() == here.size()) {
    ofOutgoing = std::move(known.mapped());
  } else {
    outgoing =
        withoutEmptyColumns(cleared(differential(here, pairsIn(n + step_, weight))), budget_);
    ofOutgoing = pivotsOfAtMost(std::min(here.size(), outgoing->columns()), p, *outgoing, budget_);
  }
  if (ofOutgoing.rank == here.size()) return {};

  SparseMatrix incoming = cleared(differential(pairsIn(n - step_, weight), here));
  incoming.clearColumns(ofOutgoing.rows);
  Pivots ofIncoming = pivotsOfAtMost(here.size() - ofOutgoing.rank, p, incoming, budget_);
  incoming = SparseMatrix();
  const Vector<Index> essential = dependentRows(here.size(), ofOutgoing, ofIncoming.columns);

  Vector<Row<Element>> cycles;
  if (!essential.empty()) {
    if (!outgoing)
      outgoing = cleared(differential(here, pairsIn(n + step_, weight), ofIncoming.columns));
    cycles = cyclesThrough(essential, ring_, std::move(*outgoing), ofOutgoing, budget_);
  }
  for (const Index column : essential) {
    ofIncoming.columns[column] = 1;
    ofIncoming.rows.push_back(1);
    ++ofIncoming.rank;
  }
  pivots_[{n - step_, weight}] = std::move(ofIncoming);
  return cycles;
}

// Of the trial cells, only the multiples by monomials other than 1 count.
template <class Ring>
auto ModuleCone<Ring>::classes(const Place& place, Index firstTrialCell) -> Vector<Row<Element>> {
  const auto& [n, weight, here] = place;
  const Pairs above = pairsIn(n - step_, weight);
  const Pairs below = pairsIn(n + step_, weight);
  Flags spare(above.size());
  for (const auto& [cell, offset, slice] : above.inFree.parts) {
    if (cell >= firstTrialCell) spare[offset + slice->monomials.size() - 1] = 1;
  }
  ThreeTerms<Ring> complex(ring_, Grading::homological, budget_);
  complex.incoming = differential(above, here, spare);
  complex.outgoing = differential(here, below);
  complex.relationsIn = {relationsIn(below), relationsIn(here)};
  const std::optional<BlockClasses> found = BlockClasses::of<Ring>(complex, {1, 1, 1}, {});
  if (!found) return {};

  struct Class {
    Integer order;
    Row<Element> cycle;
    Weight weight;
  };
  Vector<Class> summands;
  for (const auto& [order, cycle] : found->summands())
    summands.push_back({order, over(ring_, cycle), {}});
  Vector<Row<Element>> cycles;
  for (Class& generator : fewestGenerators(ring_, summands, budget_))
    cycles.push_back(std::move(generator.cycle));
  return cycles;
}

// The homology is a module over the part of the algebra in degree 0 and weight 0. If that is local,
// classes generate as soon as they do so modulo its monomials other than 1. Otherwise this takes as
// many as could be enough.
template <class Ring>
auto ModuleCone<Ring>::classesOverDegreeZero(const Place& place) -> Vector<Row<Element>> {
  Vector<Row<Element>> all = classes(place);
  if (all.size() < 2) return all;
  ofAlgebra_.listThrough(0, 0, budget_);
  const std::size_t rank = ofAlgebra_.listed().at(0).at(point_.cells[0].weight).monomials.size();
  if (rank == 1) return all;
  const Index first = free_.size();
  for (const Row<Element>& cycle : all) adjoin(place, cycle);
  Vector<Row<Element>> fewer = classes(place, first);
  dropCells(first);
  if (!fewer.empty()) return fewer;
  all.resize((all.size() + rank - 1) / rank);
  return all;
}

template <class Ring>
Vector<std::int64_t> ModuleCone<Ring>::valuesOn(const Pairs& pairs, const Focus& focus) const {
  const Gradings grading{focus.grading};
  Map<const Slice*, Vector<std::int64_t>> ofSlices;
  Vector<std::int64_t> values;
  const auto add = [&](const Slices<Ring>& slices, const Slice* slice, std::int64_t ofCell) {
    budget_.poll();
    Vector<std::int64_t>& own = ofSlices[slice];
    for (std::size_t k = own.size(); k < slice->monomials.size(); ++k)
      own.push_back(multidegreeOf(grading, slices.monomial(slice->monomials[k]))[0]);
    for (const std::int64_t value : own) values.push_back(value + ofCell);
  };
  for (const auto& part : pairs.inModule.parts) add(ofModule_, part.slice, 0);
  for (const auto& part : pairs.inFree.parts)
    add(ofAlgebra_, part.slice, valuesOfCells_[part.cell]);
  return values;
}

// As over a field, with the rows outside the focus left empty.
template <class Ring>
auto ModuleCone<Ring>::classesInFocus(const Place& place, const Focus& focus)
    -> Vector<Row<Element>> {
  const auto& [n, weight, here] = place;
  const Integer& p = ring_.characteristic();
  const auto outside = [&](const Vector<std::int64_t>& values) {
    Flags flags;
    for (const std::int64_t value : values) flags.push_back(focus.values.contains(value) ? 0 : 1);
    return flags;
  };
  const Vector<std::int64_t> values = valuesOn(here, focus);
  const Flags spare = outside(values);
  const auto size = static_cast<std::size_t>(std::ranges::count(spare, 0));
  SparseMatrix outgoing =
      withoutEmptyColumns(cleared(differential(here, pairsIn(n + step_, weight), spare)), budget_);
  const Pivots ofOutgoing =
      pivotsOfAtMost(std::min(size, outgoing.columns()), p, outgoing, budget_);
  const Pairs above = pairsIn(n - step_, weight);
  SparseMatrix incoming = cleared(differential(above, here, outside(valuesOn(above, focus))));
  incoming.clearColumns(ofOutgoing.rows);
  const Pivots ofIncoming = pivotsOfAtMost(size - ofOutgoing.rank, p, incoming, budget_);
  Vector<Index> essential = dependentRows(here.size(), ofOutgoing, ofIncoming.columns);
  std::erase_if(essential, [&](Index i) { return isFlagged(spare, i); });
  for (const Index i : essential) valuesOfCells_.push_back(values[i]);
  return cyclesThrough(essential, ring_, std::move(outgoing), ofOutgoing, budget_);
}

template <class Ring>
bool ModuleCone<Ring>::kill(Degree n, const Weight& weight, const Focus* focus) {
  const Place place{n, weight, pairsIn(n, weight)};
  if (place.pairs.size() == 0) return false;
  Vector<Row<Element>> cycles;
  if (focus != nullptr) {
    cycles = classesInFocus(place, *focus);
  } else if (!ofAlgebra_.height().isPositiveInDegreeZero) {
    cycles = classesOverDegreeZero(place);
  } else {
    cycles = ring_.isField() ? classesOverField(place) : classes(place);
  }
  for (const Row<Element>& cycle : cycles) {
    budget_.poll();
    adjoin(place, cycle);
  }
  return !cycles.empty();
}

#define CDGA_INSTANTIATE(Ring) \
  template bool ModuleCone<Ring>::kill(Degree, const Weight&, const Focus*);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
