#include "free/extension.hpp"

#include "homology/weighted_classes.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// Whether only the box bounds a weight of the generator's multiples.
bool mayLeaveBox(const Generator& x, const Region& region) {
  constexpr std::int64_t open = std::numeric_limits<std::int64_t>::max();
  if (region.most.size() == 1 && !region.direction.empty()) return false;
  for (std::size_t k = 0; k < region.most.size(); ++k) {
    if (x.weight[k] != 0 && (region.most[k] != open || region.least[k] != -open)) return true;
  }
  return false;
}

}  // namespace

// For a cycle (a, f) of the cone, d a + pi f = 0, so d x = f goes with pi x = -a.
template <class Ring>
void adjoinFor(const Terms<ConeKey, typename Ring::Element>& cycle, Generator x,
               FreeModel<Ring>& model, const Algebra<Ring>& target, Budget& budget) {
  Polynomial<Ring> a;
  Polynomial<Ring> f;
  for (const auto& [key, coefficient] : cycle)
    (key.inSource ? f : a).push_back({key.monomial, coefficient});
  // The sign is chosen for the reader.
  const int sign =
      numerator((f.empty() ? a : f).back().coefficient).isNegative() == f.empty() ? 1 : -1;
  model.algebra.adjoin(std::move(x), scale(target.ring, sign, std::move(f)));
  model.images.push_back(target.normalForm(scale(target.ring, -sign, std::move(a)), budget));
}

Generator numberedGenerator(Degree n, std::size_t number, Weight weight) {
  Generator x = freeGenerator("g" + std::to_string(n) + "_" + std::to_string(number), n);
  x.weight = std::move(weight);
  return x;
}

GroupTable withWeightsOf(const Generators& generators, const Question& question, GroupTable table) {
  if (question.byWeight && rankOfWeights(generators) > 0) {
    if (auto unit = table.extract(Weight()))
      table[Weight(rankOfWeights(generators))] += unit.mapped();
  }
  return table;
}

Region regionThrough(Degree top, const Weight& direction, const Integer& height,
                     const Integer& depth) {
  if (height + depth > limits::degree) {
    throw Error("the weights in question are beyond the limit of " +
                std::to_string(limits::degree));
  }
  return {top, direction, std::max<Integer>(height + depth, 0).small(),
          std::max<Integer>(height, -2 * limits::degree).small()};
}

// Heights are rounded up to a few levels.
Vector<double> monomialsAhead(const Generators& generators, const Region& region, Budget& budget) {
  constexpr std::int64_t mostLevels = 64;
  const std::int64_t ceiling = std::max<std::int64_t>(region.complete, 0);
  const std::int64_t unit = ceiling / mostLevels + 1;
  const auto levels = static_cast<std::size_t>(ceiling / unit) + 1;
  const auto degrees = static_cast<std::size_t>(region.top) + 1;
  Vector<double> counts(degrees * levels);
  counts[0] = 1;
  for (const Generator& x : generators) {
    budget.poll();
    const auto n = static_cast<std::size_t>(x.degree);
    const auto h = static_cast<std::size_t>((region.heightOf(x) + unit - 1) / unit);
    if (n + h == 0 || mayLeaveBox(x, region)) continue;
    for (std::size_t k = n; k < degrees; ++k) {
      const std::size_t to = x.isOdd() ? degrees - 1 + n - k : k;
      for (std::size_t level = h; level < levels; ++level)
        counts[to * levels + level] += counts[(to - n) * levels + level - h];
    }
  }
  Vector<double> totals(degrees);
  for (std::size_t k = 0; k < counts.size(); ++k) totals[k / levels] += counts[k];
  return totals;
}

template <class Ring>
Map<Weight, AbelianGroup> extend(FreeModel<Ring>& model, const Algebra<Ring>& target,
                                 const Cone<Ring>& cone, Degree n,
                                 FunctionRef<bool(const Weight&)> isWanted, Budget& budget) {
  const Classes<Ring, ConeKey> classes(target.ring, cone, n, {}, rankOfWeights(target.generators),
                                       isWanted, budget);
  auto count =
      static_cast<std::size_t>(std::ranges::count(model.algebra.generators, n, &Generator::degree));
  Map<Weight, AbelianGroup> groups;
  for (const auto& [order, cycle, weight] :
       fewestGenerators(target.ring, classes.summands(), budget)) {
    groups[weight].add(order.isZero() ? target.ring.characteristic() : order, 1);
    adjoinFor(cycle, numberedGenerator(n, ++count, weight), model, target, budget);
  }
  return groups;
}

#define CDGA_INSTANTIATE(Ring)                                                               \
  template void adjoinFor(const Terms<ConeKey, Ring::Element>&, Generator, FreeModel<Ring>&, \
                          const Algebra<Ring>&, Budget&);                                    \
  template Map<Weight, AbelianGroup> extend(FreeModel<Ring>&, const Algebra<Ring>&,          \
                                            const Cone<Ring>&, Degree,                       \
                                            FunctionRef<bool(const Weight&)>, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
