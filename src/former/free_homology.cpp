#include "former/free_homology.hpp"

#include <algorithm>
#include <functional>
#include <memory>

#include "algebra/reordering.hpp"
#include "former/factor.hpp"
#include "former/smith.hpp"
#include "former/splitting.hpp"

namespace cdga::inline former {
namespace {

// The generators that can matter through degree `top`, in triangular order as far as there is one.
Algebra<Integers> relevantPart(const Algebra<Integers>& algebra, Degree top, Budget& budget) {
  Vector<Index> order = triangularOrder(algebra);
  Flags taken(algebra.size());
  for (const Index i : order) taken[i] = true;
  for (Index i = 0; i < algebra.size(); ++i) {
    if (!taken[i]) order.push_back(i);
  }
  std::erase_if(order, [&](Index i) { return algebra.generators[i].degree > top + 1; });
  return onGenerators(algebra, order, budget);
}

// The algebra as a tensor product of linked factors and of generators with no differential.
struct Decomposition {
  Vector<std::pair<Algebra<Integers>, std::optional<LinearPart>>> linked;
  Generators loose;
};

Decomposition decompose(const Algebra<Integers>& algebra, Degree top, const Ground& ground,
                        bool isModel, Budget& budget) {
  Decomposition parts;
  Vector<Vector<Index>> classes;
  // Kunneth's formula fails over Z/p^k, so there the linked generators stay together.
  const bool together = !ground.modulus.isZero() && !isPrime(ground.modulus);
  for (const Vector<Index>& generators : tensorFactors(algebra)) {
    if (generators.size() == 1 && algebra.differentials[generators[0]].empty()) {
      parts.loose.push_back(algebra.generators[generators[0]]);
      continue;
    }
    if (classes.empty() || !together) classes.emplace_back();
    classes.back().insert(classes.back().end(), generators.begin(), generators.end());
  }
  for (const Vector<Index>& generators : classes) {
    Algebra<Integers> factor = onGenerators(algebra, generators, budget);
    std::optional<LinearPart> linear;
    if (isModel && ground.modulus.isZero()) linear.emplace(factor, budget);
    if (!linear || !ground.locality.among(linear->torsionPrimes(top + 1)).empty()) {
      parts.linked.emplace_back(std::move(factor), std::move(linear));
      continue;
    }
    for (Index i = 0; i < factor.size(); ++i) {
      if (linear->survivors()[i]) parts.loose.push_back(factor.generators[i]);
    }
  }
  return parts;
}

GroupSeries asSeries(Groups groups) {
  GroupSeries series(groups.empty() ? 0 : static_cast<std::size_t>(groups.rbegin()->first + 1));
  for (auto& [n, group] : groups) series[static_cast<std::size_t>(n)] = std::move(group);
  return series;
}

// Multiplies by the series 1 + t^k or 1 / (1 - t^k) of a generator.
void tensorWith(GroupSeries& series, const Generator& generator, Degree top, Budget& budget) {
  const auto k = static_cast<std::size_t>(generator.degree);
  const auto all = static_cast<std::size_t>(top + 1);
  series.resize(generator.isOdd() ? std::min(series.size() + k, all) : all);
  for (std::size_t step = k; step < series.size(); ++step) {
    budget.poll();
    const std::size_t n = generator.isOdd() ? series.size() - 1 + k - step : step;
    series[n] += series[n - k];
  }
}

// Over Z or Z/p^k. Over a field a dimension is given as a rank.
Groups homologyByFactors(const Algebra<Integers>& algebra, const Set<Degree>& degrees,
                         const Ground& ground, bool isModel, Budget& budget) {
  const Degree top = highestDegree(algebra.generators, *degrees.rbegin());
  Decomposition parts = decompose(algebra, top, ground, isModel, budget);
  if (parts.linked.size() == 1 && parts.loose.empty()) {
    auto& [factor, linear] = parts.linked[0];
    return Factor(std::move(factor), degrees, ground, std::move(linear), budget).homology();
  }

  requireDegrees(top, budget);
  Vector<std::unique_ptr<Factor>> factors;
  for (auto& [factor, linear] : parts.linked) {
    Set<Degree> all = degreesThrough(highestDegree(factor.generators, top), budget);
    factors.push_back(std::make_unique<Factor>(std::move(factor), std::move(all), ground,
                                               std::move(linear), budget));
  }
  std::ranges::stable_sort(factors, std::greater(),
                           [](const auto& factor) { return factor->size(); });
  Vector<GroupSeries> series(factors.size());
  for (std::size_t i = 0; i < factors.size(); ++i) series[i] = asSeries(factors[i]->homology());
  if (series.empty()) {
    const bool asRank = ground.modulus.isZero() || isPrime(ground.modulus);
    series.emplace_back(1)[0].add(asRank ? 0 : ground.modulus, 1);
  }

  GroupSeries product = std::move(series.back());
  series.pop_back();
  for (const Generator& generator : parts.loose) tensorWith(product, generator, top, budget);
  for (; !series.empty(); series.pop_back()) {
    GroupSeries next(
        std::min(product.size() + series.back().size(), static_cast<std::size_t>(top + 1)));
    for (std::size_t i = 0; i < next.size(); ++i) {
      const auto n = static_cast<Degree>(i);
      budget.progress([&] { return "degree " + std::to_string(n) + ": combining tensor factors"; });
      if (series.size() > 1 || degrees.contains(n))
        next[i] = kunneth(series.back(), product, n, budget);
    }
    product = std::move(next);
  }
  Groups groups;
  for (const Degree n : degrees) {
    if (const auto i = static_cast<std::size_t>(n); i < product.size())
      groups[n] = std::move(product[i]);
  }
  return groups;
}

}  // namespace

Groups freeHomology(const Algebra<Integers>& algebra, const Set<Degree>& degrees,
                    const Ground& ground, bool isModel, Budget& budget) {
  requireFiniteType(algebra.generators);
  if (degrees.empty()) return {};
  const Algebra<Integers> relevant = relevantPart(algebra, *degrees.rbegin(), budget);
  if (ground.modulus.isZero()) return homologyByFactors(relevant, degrees, ground, isModel, budget);
  Groups groups;
  for (const Integer& prime : easyFactors(ground.modulus)) {
    const Integer m = partAt(ground.modulus, prime);
    const Algebra<Integers> reduced = changeRing(
        relevant, Integers(), [&](const Integer& x) { return balancedResidue(x, m); }, budget);
    Groups part = homologyByFactors(reduced, degrees, {m, {}}, false, budget);
    groups += isPrime(m) ? asVectorSpaces(std::move(part), m) : std::move(part);
  }
  return groups;
}

}  // namespace cdga::inline former
