#include "products/all_classes.hpp"

#include "algebra/ideal.hpp"
#include "algebra/weights.hpp"
#include "blocks/factors.hpp"
#include "blocks/standard_monomials.hpp"
#include "homology/algebra_classes.hpp"
#include "homology/algebra_complex.hpp"

namespace cdga {
namespace {

// Whether it is a ring with positive weights, and an e of degree 1 with d e = x for each of its
// generators.
template <class Ring>
bool isKoszulComplex(const Algebra<Ring>& algebra, Budget& budget) {
  Vector<Index> x;
  Vector<Index> e;
  for (Index i = 0; i < algebra.size(); ++i) {
    const Generator& generator = algebra.generators[i];
    if (generator.degree > 1 || generator.isDivided() || generator.weight.empty()) return false;
    (generator.degree == 0 ? x : e).push_back(i);
  }
  const auto bounds = [&](Index i, Index j) {
    return algebra.generators[i].weight == algebra.generators[j].weight &&
           algebra.differentials[j] == algebra.normalForm(algebra.generator(i), budget);
  };
  return algebra.grading == Grading::homological && !x.empty() &&
         std::ranges::all_of(
             algebra.relations,
             [&](const auto& relation) { return usesOnly(relation.back().key, x); }) &&
         std::ranges::equal(x, e, bounds) && positiveDirection(algebra.generators, x, budget);
}

// Its homology in degree n is no larger than that for the leading terms of the relations, which by
// Taylor's resolution lies in the weights of common multiples of n of them.
template <class Ring>
Weight koszulBound(const Algebra<Ring>& algebra, Degree n, Budget& budget) {
  Monomial multiple;
  Vector<Weight> weights;
  for (const Polynomial<Ring>& element : algebra.ideal().basis(0, budget).elements) {
    const Monomial& leading = element.back().key;
    multiple = multiple * divide(leading, gcd(multiple, leading)).value();
    weights.push_back(weightOf(algebra.generators, leading));
  }
  Weight bound = weightOf(algebra.generators, multiple);
  const auto isPositive = [](const Generator& x) { return x.weight.front() > 0; };
  if (bound.size() > 1 || !std::ranges::all_of(algebra.generators, isPositive)) return bound;
  std::ranges::sort(weights, std::greater());
  Integer sum;
  for (std::size_t k = 0; k < weights.size() && std::cmp_less(k, n); ++k) sum += weights[k].front();
  return {std::min<Integer>(sum, bound.front()).small()};
}

}  // namespace

template <class Ring>
Region regionUpTo(const Algebra<Ring>& algebra, Degree top, const Weight& bound, Budget& budget) {
  Region region = regionOf(algebra, top, bound, budget);
  const auto isPositive = [&](const Generator& x) {
    return dot(region.direction, x.weight) > 0 || dot(x.weight, x.weight).isZero();
  };
  if (region.slice || !std::ranges::all_of(algebra.generators, isPositive))
    throw Error("the option weight is a bound, so no weights of generators may cancel");
  // An entry of the bound that lowers the height must not cut off the weights nearer to 0.
  Weight highest = bound;
  for (std::size_t k = 0; k < highest.size(); ++k) {
    if (Integer(region.direction[k]) * highest[k] < 0) highest[k] = 0;
  }
  if (highest == bound) return region;
  Region wider = regionOf(algebra, top, highest, budget);
  wider.least = std::move(region.least);
  wider.most = std::move(region.most);
  return wider;
}

template <class Ring>
bool AllClasses<Ring>::isFinite(Budget& budget) const {
  return isKoszulComplex(algebra_, budget) ||
         std::ranges::all_of(allGenerators(algebra_.size()), [&](Index i) {
           return algebra_.generators[i].degree > 0 || highestStandardPower(algebra_, i, budget);
         });
}

template <class Ring>
auto AllClasses<Ring>::in(Degree n, Budget& budget) -> Group& {
  std::unique_ptr<Group>& group = groups_[n];
  if (group) return *group;
  const Gradings weights = weightsAsGradings(algebra_.generators);
  if (weights.empty()) return *(group = classesOf(algebra_, n, std::nullopt, locality_, budget));
  std::optional<Weight> bound = bound_;
  if (!bound && isKoszulComplex(algebra_, budget)) bound = koszulBound(algebra_, n, budget);
  const Degree reach = reachFor(algebra_, n);
  const Region region = bound ? regionUpTo(algebra_, reach, *bound, budget)
                              : regionOf(algebra_, reach, std::nullopt, budget);
  const AlgebraComplex<Ring> complex(algebra_, allGenerators(algebra_.size()), region,
                                     {weights, {}, false}, budget);
  group = std::make_unique<Classes<Ring, Monomial>>(
      algebra_.ring, complex, n, locality_, weights.size(),
      [&](const Weight& weight) { return region.isComplete(weight); }, budget);
  return *group;
}

template <class Ring>
Matrix<typename Ring::Element> classesAsRows(const Ring& ring, Presentation<Ring, Monomial>& group,
                                             const Vector<Index>& summands,
                                             const Vector<Polynomial<Ring>>& cycles,
                                             Budget& budget) {
  Matrix<typename Ring::Element> matrix(summands.size());
  for (const Polynomial<Ring>& cycle : cycles) {
    budget.poll();
    for (auto& [i, x] : cycle.empty() ? Row<Rational>() : group.coordinates(cycle, budget)) {
      const Integer& order = group.summands()[i].order;
      if (!order.isZero()) x = x.numerator() % order;
      const auto column = std::ranges::lower_bound(summands, i) - summands.begin();
      matrix.addEntry(static_cast<Index>(column), ring.fromRational(x).value());
    }
    matrix.collectRow(ring);
  }
  for (Index j = 0; j < summands.size(); ++j) {
    const auto row = over(ring, {{j, group.summands()[summands[j]].order}});
    if (!row.empty()) matrix.addRow(row);
  }
  return matrix;
}

#define CDGA_INSTANTIATE(Ring)                                                             \
  template Region regionUpTo(const Algebra<Ring>&, Degree, const Weight&, Budget&);        \
  template class AllClasses<Ring>;                                                         \
  template Matrix<Ring::Element> classesAsRows(const Ring&, Presentation<Ring, Monomial>&, \
                                               const Vector<Index>&,                       \
                                               const Vector<Polynomial<Ring>>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
