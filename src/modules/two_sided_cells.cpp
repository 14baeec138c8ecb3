#include "modules/two_sided_cells.hpp"

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "free/choice.hpp"
#include "model/model.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

template <class Ring>
Polynomial<Ring> movedBy(Index offset, Polynomial<Ring> polynomial) {
  for (auto& term : polynomial) {
    Monomial moved;
    for (const auto [i, exponent] : term.key) moved.append(i + offset, exponent);
    term.key = std::move(moved);
  }
  return polynomial;
}

template <class Ring>
Algebra<Ring> tensorSquare(const Algebra<Ring>& algebra) {
  Algebra<Ring> square = algebra;
  for (Index i = 0; i < algebra.size(); ++i)
    square.adjoin(algebra.generators[i], movedBy<Ring>(algebra.size(), algebra.differentials[i]));
  for (const Polynomial<Ring>& relation : algebra.relations)
    square.relations.push_back(movedBy<Ring>(algebra.size(), relation));
  return square;
}

template <class Ring>
bool isSeenToBeFlat(const Module<Ring>& module, Budget& budget) {
  if (module.base().ring.isField() || module.isResidue()) return true;
  const auto leads = module.leads(std::nullopt, budget);
  return leads && std::ranges::all_of(*leads, [](const auto& lead) { return lead.second; });
}

// The degree, and then as much of the weight as the window fixes.
Weight bidegreeIn(const Window& window, Degree degree, const Weight& weight, int sign) {
  Weight both{sign * degree};
  for (std::size_t k = 0; window.weight && k < weight.size(); ++k) both.push_back(sign * weight[k]);
  return both;
}

// The cells m y, for the standard monomials m of a module and the cells y over the tensor square of
// its algebra, through a degree and a height.
template <class Ring>
class ProductCells {
 public:
  ProductCells(const Module<Ring>& module, const Height& height, const CellModule<Ring>& y,
               Degree top, const std::optional<Integer>& ceiling, Budget& budget)
      : algebra_(module.base()), y_(y), budget_(budget), slices_(module, height, budget) {
    slices_.listThrough(top, ceiling, budget);
    for (Index k = 0; k < y.size(); ++k) {
      for (auto& [n, byWeight] : slices_.listed()) {
        for (auto& [ofSlice, slice] : byWeight) {
          budget.poll();
          const Degree degree = n + y.cells[k].degree;
          const Weight weight = sumOfWeights(ofSlice, y.cells[k].weight);
          if (degree > top || (ceiling && height(weight) > *ceiling)) continue;
          runs_.push_back({k, &slice, free_.size()});
          starts_[{k, degree, weight}] = free_.size();
          free_.cells.insert(free_.cells.end(), slice.monomials.size(), {degree, weight, {}});
        }
      }
    }
    for (const Run& run : runs_) addBoundaries(run);
  }

  CellModule<Ring> take() { return std::move(free_); }

 private:
  using Element = typename Ring::Element;

  // The cells of one y and one slice, which follow one another.
  struct Run {
    Index y;
    typename Slices<Ring>::Slice* slice;
    Index first;
  };

  // A face c a b z of y, with a in the first copy of the algebra and b in the second, gives m y the
  // face c b ((a m) z), with the sign (-1)^(|m| (1 + |a|) + |b| (|m| + |a|)).
  void addBoundaries(const Run& run) {
    if (const std::optional<Index> start = startOfFaces(run, run.y, {}))
      addFaces(run, *start, {}, 1, slices_.differential(*run.slice, budget_));
    const Index copy = algebra_.size();
    for (const auto& [z, factor, c] : y_.cells[run.y].boundary) {
      Monomial a;
      Monomial b;
      for (const auto [i, exponent] : y_.factor(factor))
        (i < copy ? a : b).append(i % copy, exponent);
      const std::optional<Index> start = startOfFaces(run, z, b);
      if (!start) continue;
      const Degree ofM = run.slice->degree & 1;
      const Degree ofA = algebra_.degree(a) & 1;
      const bool flips = ((ofM * (1 + ofA) + algebra_.degree(b) * (ofM + ofA)) & 1) != 0;
      addFaces(run, *start, b, flips ? -c : c,
               slices_.product(*run.slice, a, free_.numberOf(a), budget_));
    }
  }

  // The first of the cells m z whose multiples by b can be faces of the run, if there are any.
  std::optional<Index> startOfFaces(const Run& run, Index z, const Monomial& b) const {
    const auto& cell = free_.cells[run.first];
    const auto start = starts_.find(
        std::tuple(z, cell.degree + stepOf(algebra_.grading) - algebra_.degree(b),
                   differenceOfWeights(cell.weight, weightOf(algebra_.generators, b))));
    return start == starts_.end() ? std::nullopt : std::optional(start->second);
  }

  void addFaces(const Run& run, Index start, const Monomial& b, const Element& c,
                const Matrix<Element>& matrix) {
    const Index factor = free_.numberOf(b);
    for (Index i = 0; i < matrix.rows(); ++i) {
      budget_.poll();
      for (const auto& [column, x] : matrix.row(i))
        free_.cells[run.first + i].boundary.push_back({start + column, factor, c * x});
    }
  }

  const Algebra<Ring>& algebra_;
  const CellModule<Ring>& y_;
  Budget& budget_;
  Slices<Ring> slices_;
  CellModule<Ring> free_;
  Vector<Run> runs_;
  Map<std::tuple<Index, Degree, Weight>, Index> starts_;  // by y and the bidegree of m y
};

}  // namespace

template <class Ring>
auto TwoSidedCells<Ring>::within(const Module<Ring>& module, const CellExtent& extent,
                                 const std::optional<Weight>& weightOfModel,
                                 const Locality& locality, Budget& budget)
    -> std::optional<TwoSidedCells> {
  const Algebra<Ring>& algebra = module.base();
  const bool ofCochains = algebra.grading == Grading::cohomological;
  if (ofCochains && std::ranges::count(algebra.generators, 0, &Generator::degree) > 0)
    return std::nullopt;
  const Height height(algebra, budget);
  const Degree top = std::max<Degree>(extent.top - module.lowestDegree(), 1);
  SullivanConstruction<Ring> construction(algebra, std::nullopt, locality);
  ModelRequest<Ring> request{ofCochains ? top : top - 2, weightOfModel, ModelUse::hochschild};
  if (ofCochains) request.sullivan = &construction;
  std::optional<FreeModel<Ring>> model = chooseFreeModel(algebra, request, budget);
  if (!model) return std::nullopt;
  for (const Generator& x : model->algebra.generators) {
    if (ofCochains && x.degree == 1 && !(extent.farthest && height(x.weight) > 0))
      return std::nullopt;
  }
  TwoSidedCells cells(std::move(*model), height);
  cells.top_ = extent.top;
  if (extent.farthest) cells.ceiling_ = height(*extent.farthest);
  return cells;
}

// A map takes m y to a e. The exponents of a and y are bounded if some linear function of degree
// and weight is positive on the unbounded generators of the algebra, and negative on those of Y.
template <class Ring>
auto TwoSidedCells<Ring>::forMaps(const Module<Ring>* source, const Module<Ring>& target,
                                  const Window& window, Budget& budget)
    -> std::optional<TwoSidedCells> {
  const Algebra<Ring>& algebra = target.base();
  if (algebra.hasDividedPowers()) return std::nullopt;
  std::optional<FreeModel<Ring>> model = regularModel(algebra, limits::degree, budget);
  if (!model || !model->isExact || triangularOrder(model->algebra).size() < model->algebra.size())
    return std::nullopt;

  Generators factors;
  Multiplicities powers;
  const auto take = [&](const Generators& generators, Degree shift, int sign) {
    for (const Generator& x : generators)
      factors.push_back({{}, 0, x.kind, bidegreeIn(window, x.degree + shift, x.weight, sign)});
  };
  take(model->algebra.generators, -stepOf(algebra.grading), -1);
  for (const Generator& x : model->algebra.generators) {
    if (x.degree < stepOf(algebra.grading)) return std::nullopt;
    powers.push_back(x.isOdd() ? std::nullopt : std::optional<Integer>(1));
  }
  const Module<Ring> point = Module<Ring>::residue(algebra);
  const Module<Ring>& from = source != nullptr ? *source : point;
  const Multiplicities ofSource = from.highestPowers(true, budget);
  if (!unboundedAmong(ofSource).empty()) return std::nullopt;
  take(algebra.generators, 0, -1);
  powers.insert(powers.end(), ofSource.begin(), ofSource.end());
  take(algebra.generators, 0, 1);
  for (auto& power : target.highestPowers(true, budget)) powers.push_back(std::move(power));
  const std::optional<Weight> direction =
      positiveDirection(factors, unboundedAmong(powers), budget);
  if (!direction) return std::nullopt;

  const auto greatest = [&](const Generators& generators, int sign) {
    std::optional<Integer> most;
    for (const Generator& e : generators)
      most = std::max(most, {dot(*direction, bidegreeIn(window, e.degree, e.weight, sign))});
    return most.value();
  };
  const Weight weight = window.weight.value_or(Weight());
  const Generators ends{freeGenerator({}, *window.degrees.begin(), weight),
                        freeGenerator({}, *window.degrees.rbegin(), weight)};
  const Integer room = greatest(ends, 1) + greatest(from.generators(), 1) +
                       greatest(target.generators(), -1) + depthBelow(*direction, factors, powers);

  TwoSidedCells cells(std::move(*model), Height(algebra, budget));
  Integer top = from.highestDegree();
  for (Index i = 0; i < algebra.size(); ++i) top += *ofSource[i] * algebra.generators[i].degree;
  for (Index i = 0; i < cells.model_.algebra.size(); ++i) {
    cells.caps_.push_back(
        powers[i] ? powers[i] : std::max<Integer>(room / dot(*direction, factors[i].weight), 0));
    top -= *cells.caps_[i] * factors[i].weight[0];
  }
  cells.top_ = std::min<Integer>(top, Integer(limits::degree) * limits::degree).small();
  return cells;
}

template <class Ring>
CellModule<Ring> TwoSidedCells<Ring>::suspensionIn(const Algebra<Ring>& twoSided, Degree top,
                                                   const std::optional<Integer>& ceiling,
                                                   Budget& budget) const {
  const Index first = twoSided.size() - model_.algebra.size();
  Algebra<Ring> suspension(twoSided.ring, twoSided.grading);
  for (Index i = first; i < twoSided.size(); ++i) suspension.adjoin(twoSided.generators[i]);
  const Module<Ring> y(suspension);
  Slices<Ring> slices(y, height_, budget, caps_);
  slices.listThrough(top, ceiling, budget);
  Vector<Monomial> monomials;
  for (const auto& ofDegree : slices.listed()) {
    for (const auto& slice : ofDegree.second) {
      for (const Index number : slice.second.monomials) {
        budget.poll();
        monomials.push_back(
            movedBy<Ring>(first, Algebra<Ring>::monomial(slices.monomial(number)))[0].key);
      }
    }
  }
  return cellsOfExtension(twoSided, first, monomials, budget);
}

template <class Ring>
CellModule<Ring> TwoSidedCells<Ring>::hochschild(const Algebra<Ring>& algebra,
                                                 Budget& budget) const {
  return suspensionIn(twoSidedModel(model_.algebra, algebra, model_.images, model_.images, budget),
                      top_, ceiling_, budget);
}

template <class Ring>
auto TwoSidedCells<Ring>::resolving(const Module<Ring>& module, Budget& budget) const
    -> std::optional<CellModule<Ring>> {
  if (!isSeenToBeFlat(module, budget)) return std::nullopt;
  const Algebra<Ring>& algebra = module.base();
  const Index copy = algebra.size();
  Vector<Polynomial<Ring>> second;
  for (const Polynomial<Ring>& image : model_.images) second.push_back(movedBy<Ring>(copy, image));
  std::optional<Integer> room;
  for (const Generator& e : module.generators()) {
    if (ceiling_) room = std::max(room, {*ceiling_ - height_(e.weight)});
  }
  const CellModule<Ring> y = suspensionIn(
      twoSidedModel(model_.algebra, tensorSquare(algebra), model_.images, second, budget),
      top_ - module.lowestDegree(), room, budget);
  return ProductCells<Ring>(module, height_, y, top_, ceiling_, budget).take();
}

#define CDGA_INSTANTIATE(Ring) template class TwoSidedCells<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
