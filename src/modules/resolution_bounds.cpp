#include "modules/resolution_bounds.hpp"

#include "algebra/constants.hpp"
#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "blocks/gradings.hpp"
#include "free/extension.hpp"
#include "modules/schreyer_resolution.hpp"
#include "support/hash.hpp"

namespace cdga {
namespace {

WeightsByDegree supportOf(const GroupTable& table, Degree shift, Budget& budget) {
  WeightsByDegree support;
  for (const auto& [weight, groups] : table) {
    budget.poll();
    for (const auto& [n, group] : groups) {
      if (!group.isTrivial()) support[n + shift].insert(weight);
    }
  }
  return support;
}

// A combination of all gradings that the relations allow, which tells most multidegrees apart. It
// is empty if they are no more than the weights and a shift, or if its values would be large.
template <class Ring>
Vector<std::int64_t> genericGrading(const Algebra<Ring>& envelope, Budget& budget) {
  constexpr std::size_t mostBits = 32;
  constexpr std::uint64_t factors = 1 << 20;
  Homogeneity homogeneity(envelope.size());
  homogeneity.preserve(envelope, allGenerators(envelope.size()), 0, budget);
  const Gradings gradings = homogeneity.solve(allGenerators(envelope.size()), budget);
  if (gradings.size() <= rankOfWeights(envelope.generators) + 1) return {};
  Vector<std::int64_t> values;
  for (Index i = 0; i < envelope.size(); ++i) {
    Integer sum;
    for (std::size_t k = 0; k < gradings.size(); ++k)
      sum += Integer(scramble(k) % factors) * gradings[k][i];
    if (sum.bits() > mostBits) return {};
    values.push_back(sum.small());
  }
  return values;
}

// Whether it has many standard monomials that are no higher than a few variables.
template <class Ring>
bool isLargeRing(const Algebra<Ring>& ring, const Weight& direction, Budget& budget) {
  constexpr int mostFactors = 4;
  constexpr std::size_t manyMonomials = 1000;
  const Height height(direction);
  Integer least = height(ring.generators[0].weight);
  for (const Generator& x : ring.generators) least = std::min(least, height(x.weight));
  const Module<Ring> itself(ring);
  Slices<Ring> slices(itself, height, budget);
  for (int factors = 1; factors <= mostFactors; ++factors) {
    slices.listThrough(0, least * factors, budget);
    if (slices.monomials() > manyMonomials) return true;
  }
  return false;
}

}  // namespace

// By Krull's theorem each variable takes a relation.
template <class Ring>
bool isFiniteInDegreeZero(const Algebra<Ring>& algebra, Budget& budget) {
  const auto variables = std::ranges::count(algebra.generators, 0, &Generator::degree);
  if (std::cmp_less(algebra.relations.size(), variables)) return isZeroRing(algebra, budget);
  return !Module(algebra).unboundedInDegreeZero(budget);
}

// Linear algebra pays for the size of the ring. Schreyer's resolution pays for its excess over a
// minimal one, which grows exponentially if the ring's Groebner basis has redundant elements.
template <class Ring>
std::optional<GroupTable> tableIfCheap(const PresentedModule<Ring>& module, const Reach& reach,
                                       Budget& budget) {
  constexpr double fewCells = 10'000;
  const auto basis = schreyer::basisOf(module, schreyer::Base::quotient, reach, budget);
  if (!basis) return std::nullopt;
  if (basis->ideal.size() > module.ring.relations.size() &&
      schreyer::Colons(*basis, budget).cells(reach.top + 1, fewCells) > fewCells &&
      !isLargeRing(module.ring, reach.direction, budget)) {
    return std::nullopt;
  }
  return schreyer::Resolution(*basis, reach.top, budget).table();
}

template <class Ring>
std::optional<PresentedModule<Ring>> asMatrix(const Module<Ring>& module, const Height& height,
                                              Budget& budget) {
  const Algebra<Ring>& ring = module.base();
  const auto isVariable = [](const Generator& x) { return x.degree == 0 && !x.isDivided(); };
  if (ring.size() == 0 || ring.grading != Grading::homological || !height.isPositive ||
      !std::ranges::all_of(ring.generators, isVariable) ||
      module.lowestDegree() != module.highestDegree()) {
    return std::nullopt;
  }
  PresentedModule<Ring> matrix{ring, {}, {}};
  for (const Generator& e : module.generators()) matrix.weights.push_back(e.weight);
  for (const Polynomial<Ring>& relation : module.relations()) {
    budget.poll();
    auto& column = matrix.relations.emplace_back(module.rank());
    for (const auto& [key, coefficient] : relation) {
      auto [a, j] = module.split(key);
      column[j].push_back({std::move(a), coefficient});
    }
  }
  return matrix;
}

template <class Ring>
Vector<Monomial> commonMultiplesOfLeads(const Module<Ring>& module, Budget& budget) {
  const auto join = [](Monomial& a, const Monomial& b) { a = a * divide(b, gcd(a, b)).value(); };
  Monomial ofAlgebra;
  Vector<Monomial> multiples(module.rank());
  const auto leads = module.leads(std::nullopt, budget);
  for (const auto& [lead, isUnit] : leads.value()) {
    budget.poll();
    if (lead.isOne() || lead.last() < module.base().size()) {
      join(ofAlgebra, lead);
    } else {
      const auto [a, j] = module.split(lead);
      join(multiples[j], a);
    }
  }
  for (Index j = 0; j < module.rank(); ++j) {
    join(multiples[j], ofAlgebra);
    multiples[j] = module.term(std::move(multiples[j]), j);
  }
  return multiples;
}

template <class Ring>
ResolutionBounds::ResolutionBounds(const Module<Ring>& module, const Height& height,
                                   const CellExtent& extent, Budget& budget)
    : lowest_(module.lowestDegree()), isOverField_(module.base().ring.isField()) {
  const Algebra<Ring>& algebra = module.base();
  if (!height.isPositiveInDegreeZero ||
      std::ranges::count(algebra.generators, 0, &Generator::degree) == 0 ||
      (module.isResidue() && algebra.hasDividedPowers() && !isRationals<Ring>)) {
    return;
  }
  if (!findTables(module, height, extent, budget)) findStep(module, height, extent.top, budget);
}

// Over a field the table is also by a further grading, if the presentation allows one.
template <class Ring>
bool ResolutionBounds::findWholeTable(const Module<Ring>& module, const Height& height, Reach reach,
                                      Budget& budget) {
  const Algebra<Ring>& envelope = module.envelope();
  const Vector<std::int64_t> grading =
      isOverField_ ? genericGrading(envelope, budget) : Vector<std::int64_t>();
  Vector<Weight> weights;
  for (Index i = 0; i < envelope.size(); ++i) {
    weights.push_back(envelope.generators[i].weight);
    weights.back().push_back(grading.empty() ? 0 : grading[i]);
  }
  reach.direction.push_back(0);
  const Module<Ring> finer = module.reweighted(weights);
  const auto table = tableIfCheap(asMatrix(finer, height, budget).value(), reach, budget);
  if (!table) return false;
  grading_ = grading;
  ofModule_.emplace();
  for (const auto& [n, support] : supportOf(*table, lowest_, budget)) {
    for (const Weight& both : support) {
      budget.poll();
      const Weight weight(both.begin(), both.end() - 1);
      (*ofModule_)[n].insert(weight);
      values_[{n, weight}].insert(both.back());
    }
  }
  return true;
}

std::optional<Focus> ResolutionBounds::focusIn(Degree n, const Weight& weight) const {
  if (grading_.empty()) return std::nullopt;
  return Focus{grading_, values_.at({n, weight})};
}

// Over a ring of finite rank the slices end by themselves, so the tables over the polynomial ring
// would save nothing.
template <class Ring>
bool ResolutionBounds::findTables(const Module<Ring>& module, const Height& height,
                                  const CellExtent& extent, Budget& budget) {
  const std::optional<PresentedModule<Ring>> matrix = asMatrix(module, height, budget);
  if (!matrix) return false;
  const Algebra<Ring>& ring = module.base();
  Reach reach{std::max<Degree>(extent.top - lowest_, 0), height.direction};
  if (extent.farthest) reach.ceiling = height(*extent.farthest);
  if (findWholeTable(module, height, reach, budget)) return true;
  if (isFiniteInDegreeZero(ring, budget)) return false;

  const Degree top = reach.top;
  reach.top = std::min<Degree>(top, ring.size());
  const std::optional<GroupTable> ofModule = tableOverPolynomials(*matrix, reach, budget);
  if (!ofModule) return false;
  if (reach.ceiling) *reach.ceiling -= height(std::ranges::min(matrix->weights, {}, height));
  reach.top = std::clamp<Degree>(top - 1, 0, ring.size());
  const PresentedModule<Ring> free{ring, {Weight(height.direction.size())}, {}};
  const std::optional<GroupTable> ofRing = tableOverPolynomials(free, reach, budget);
  if (!ofRing) return false;
  ofRing_ = supportOf(*ofRing, 0, budget);
  ofRing_.erase(0);
  ofModule_ = supportOf(*ofModule, lowest_, budget);
  return true;
}

// For R = S/I, a spectral sequence leads from Tor^R_p(M, Tor^S_q(R, k)) to Tor^S(M, k). A class of
// Tor^R_n(M, k) survives in it, or maps to a term with p + q = n - 1 and q > 0. Without a field, a
// cell may also kill a multiple of the cells before it.
std::optional<Set<Weight>> ResolutionBounds::weightsIn(Degree n, const WeightsByDegree& cells,
                                                       Budget& budget) const {
  if (!ofModule_) return std::nullopt;
  const Set<Weight> none;
  const auto in = [&](const WeightsByDegree& all, Degree k) -> const Set<Weight>& {
    const auto found = all.find(k);
    return found == all.end() ? none : found->second;
  };
  Set<Weight> weights = in(*ofModule_, n);
  if (!isOverField_) weights.insert(in(cells, n - 1).begin(), in(cells, n - 1).end());
  for (const auto& [q, ofRelations] : ofRing_) {
    for (const Weight& v : in(cells, n - 1 - q)) {
      budget.poll();
      for (const Weight& w : ofRelations) weights.insert(sumOfWeights(v, w));
    }
  }
  return weights;
}

// Tor with the ground ring is no larger than for the zero differential and the leading terms. There
// each syzygy multiplies the last by an exterior generator or by a divisor of a leading monomial,
// and by a proper one if that is the algebra's and has a unit for its coefficient.
template <class Ring>
void ResolutionBounds::findStep(const Module<Ring>& module, const Height& height, Degree top,
                                Budget& budget) {
  const Algebra<Ring>& algebra = module.base();
  const Generators& generators = algebra.generators;
  const auto leads = module.leads(std::max(top, lowest_) + 1, budget);
  if (!leads) return;
  const auto rise = [&](Index i) { return std::max<Integer>(height(generators[i].weight), 0); };
  for (Index i = 0; i < algebra.size(); ++i) {
    if (generators[i].isOdd()) step_ = std::max(step_, rise(i));
  }
  for (const auto& [lead, isUnit] : *leads) {
    Integer whole;
    std::optional<Integer> least;
    for (const auto [i, exponent] : lead) {
      if (i >= algebra.size()) continue;
      whole += rise(i) * exponent;
      least = std::min(least.value_or(rise(i)), rise(i));
    }
    const bool isProper = isUnit && least && lead.last() < algebra.size();
    step_ = std::max(step_, isProper ? whole - *least : whole);
  }
  for (const Generator& e : module.generators())
    first_ = std::max(first_, std::optional(height(e.weight)));
}

std::optional<Integer> ResolutionBounds::ceilingIn(Degree n) const {
  return first_ ? std::optional(*first_ + step_ * (n - lowest_)) : std::nullopt;
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template ResolutionBounds::ResolutionBounds(const Module<Ring>&, const Height&,             \
                                              const CellExtent&, Budget&);                    \
  template bool isFiniteInDegreeZero(const Algebra<Ring>&, Budget&);                          \
  template std::optional<GroupTable> tableIfCheap(const PresentedModule<Ring>&, const Reach&, \
                                                  Budget&);                                   \
  template Vector<Monomial> commonMultiplesOfLeads(const Module<Ring>&, Budget&);             \
  template std::optional<PresentedModule<Ring>> asMatrix(const Module<Ring>&, const Height&,  \
                                                         Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
