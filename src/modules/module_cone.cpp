#include "modules/module_cone.hpp"

#include <deque>

#include "free/extension.hpp"
#include "homology/weighted_classes.hpp"
#include "linear/rank.hpp"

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

// The rank is at most `most`.
Pivots pivotsOfAtMost(std::size_t most, const Integer& characteristic, const SparseMatrix& matrix,
                      Budget& budget) {
  if (!characteristic.isZero()) return pivotsModulo(characteristic, matrix, {}, budget, most);
  Pivots pivots = pivotsModulo(primeBelow(wordBound), matrix, {}, budget, most);
  return pivots.rank == most ? pivots : rationalPivots(matrix, {}, budget);
}

}  // namespace

template <class Ring>
ModuleCone<Ring>::ModuleCone(const Module<Ring>& module, const Height& height, Budget& budget)
    : module_(module),
      ring_(module.base().ring),
      step_(stepOf(module.base().grading)),
      budget_(budget),
      algebra_(module.base()),
      ofAlgebra_(algebra_, height, budget),
      ofModule_(module, height, budget),
      layersOfModule_(ofModule_, point_),
      layersOfFree_(ofAlgebra_, free_) {
  point_.cells.push_back({0, Weight(rankOfWeights(module.generators())), {}});
}

template <class Ring>
Set<Weight> ModuleCone<Ring>::weightsIn(Degree n, const std::optional<Integer>& ceiling) {
  Set<Weight> weights = layersOfModule_.weightsIn(n, ceiling, budget_);
  weights.merge(layersOfFree_.weightsIn(n + step_, ceiling, budget_));
  return weights;
}

template <class Ring>
auto ModuleCone<Ring>::pairsIn(Degree n, const Weight& weight) -> Pairs {
  Layer inModule = layersOfModule_.layer(n, weight, 0, budget_);
  Layer inFree = layersOfFree_.layer(n + step_, weight, inModule.end, budget_);
  return {std::move(inModule), std::move(inFree)};
}

template <class Ring>
Index ModuleCone<Ring>::factorOf(Index monomial) {
  if (monomial >= factors_.size()) factors_.resize(2 * std::size_t{monomial} + 1, noIndex);
  Index& factor = factors_[monomial];
  if (factor == noIndex) factor = free_.numberOf(ofAlgebra_.monomial(monomial));
  return factor;
}

template <class Ring>
auto ModuleCone<Ring>::differential(const Pairs& source, const Pairs& target, const Flags& spare)
    -> Matrix<Element> {
  Vector<Band<Element>> bands;
  layersOfModule_.addBands(source.inModule, target.inModule, 1, bands, budget_);
  std::size_t band = bands.size();
  layersOfFree_.addBands(source.inFree, target.inFree, -1, bands, budget_);
  std::deque<Matrix<Element>> ofMap;
  for (const auto& [cell, offset, slice] : source.inFree.parts) {
    if (const auto image = images_.find(cell); image != images_.end() && target.inModule.end > 0) {
      auto& [home, vector] = image->second;
      Matrix<Element>& matrix = ofMap.emplace_back();
      for (const Index a : slice->monomials) {
        const auto& product = ofModule_.product(*home, ofAlgebra_.monomial(a), a, budget_);
        for (const auto& [row, c] : vector) {
          for (const auto& [column, x] : product.row(row)) matrix.addEntry(column, c * x);
        }
        matrix.collectRow(ring_);
      }
      bands[band].summands.push_back({&matrix, 0, 1});
    }
    ++band;
  }
  return matrixOf(ring_, bands, target.size(), spare, budget_);
}

template <class Ring>
Vector<SparseVector> ModuleCone<Ring>::relationsIn(const Pairs& pairs) {
  Vector<SparseVector> relations;
  layersOfModule_.addRelations(pairs.inModule, relations, budget_);
  layersOfFree_.addRelations(pairs.inFree, relations, budget_);
  return relations;
}

// The sign is chosen for the reader.
template <class Ring>
void ModuleCone<Ring>::adjoin(const Place& place, const Row<Element>& cycle) {
  const auto& [inModule, inFree] = place.pairs;
  const auto& [first, lead] = cycle.front();
  const bool isNegative = balancedResidue(numerator(lead), ring_.characteristic()).isNegative();
  const bool flips = isNegative != (first < inModule.end);
  typename CellModule<Ring>::Cell cell{place.degree, place.weight, {}};
  cell.boundary.reserve(cycle.size());
  Row<Element> image;
  for (const auto& [position, x] : cycle) {
    if (position < inModule.end) {
      image.push_back({position, flips ? x : ring_.reduce(-x)});
      continue;
    }
    const auto& part = inFree.partAt(position);
    cell.boundary.push_back({part.cell, factorOf(part.slice->monomials[position - part.offset]),
                             flips ? ring_.reduce(-x) : x});
  }
  if (!image.empty()) images_[free_.size()] = {inModule.parts[0].slice, std::move(image)};
  free_.cells.push_back(std::move(cell));
}

template <class Ring>
void ModuleCone<Ring>::dropCells(Index from) {
  layersOfFree_.dropCells(from);
  images_.erase(images_.lower_bound(from), images_.end());
  free_.cells.resize(from);
}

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
    outgoing = cleared(differential(here, pairsIn(n + step_, weight)));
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
    ofOutgoing.columns.resize(outgoing->columns());
    outgoing->clearColumns(complement(ofOutgoing.columns, outgoing->columns()));
    for (const Fraction& z : dependencies(p, *outgoing, ofOutgoing, essential, budget_))
      cycles.push_back(over(ring_, z.numerator));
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
bool ModuleCone<Ring>::kill(Degree n, const Weight& weight) {
  const Place place{n, weight, pairsIn(n, weight)};
  if (place.pairs.size() == 0) return false;
  const Vector<Row<Element>> cycles = !ofAlgebra_.height().isPositiveInDegreeZero
                                          ? classesOverDegreeZero(place)
                                      : ring_.isField() ? classesOverField(place)
                                                        : classes(place);
  for (const Row<Element>& cycle : cycles) {
    budget_.poll();
    adjoin(place, cycle);
  }
  return !cycles.empty();
}

template <class Ring>
ModuleResolution<Ring> ModuleCone<Ring>::take() {
  Vector<Polynomial<Ring>> images(free_.size());
  for (const auto& [cell, image] : images_) {
    Polynomial<Ring> terms;
    for (const auto& [position, x] : image.second)
      terms.push_back({ofModule_.monomial(image.first->monomials[position]), x});
    images[cell] =
        module_.envelope().normalForm(collect(ring_, std::move(terms), budget_), budget_);
  }
  return {std::move(free_), std::move(images)};
}

#define CDGA_INSTANTIATE(Ring) template class ModuleCone<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
