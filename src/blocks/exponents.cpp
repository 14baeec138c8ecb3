#include "blocks/exponents.hpp"

#include <algorithm>

#include "algebra/weights.hpp"

namespace cdga {

Vector<Index> unboundedAmong(const Multiplicities& multiplicities) {
  Vector<Index> unbounded;
  for (Index i = 0; i < multiplicities.size(); ++i) {
    if (!multiplicities[i]) unbounded.push_back(i);
  }
  return unbounded;
}

Integer depthBelow(const Weight& direction, const Generators& generators,
                   const Multiplicities& multiplicities) {
  Integer depth;
  for (Index i = 0; i < generators.size(); ++i) {
    const Integer value = dot(direction, generators[i].weight);
    if (value < 0) depth -= value * multiplicities[i].value();
  }
  return depth;
}

// The generators whose exponents exceed all those of the leads hold no lead among them. So a set of
// generators with no positive direction gives way to its subsets that each break one of its leads.
bool boundWithin(const Weight& weight, const Generators& generators, const Vector<Monomial>& leads,
                 Multiplicities& multiplicities, Budget& budget) {
  const Vector<Index> unbounded = unboundedAmong(multiplicities);
  Multiplicities low = multiplicities;
  for (const Index i : unbounded) low[i] = 0;
  for (const Monomial& lead : leads) {
    for (const auto [i, exponent] : lead) {
      if (!multiplicities[i]) low[i] = std::max<Integer>(low[i].value(), exponent - 1);
    }
  }
  Multiplicities high = low;
  Set<Vector<Index>> seen;
  for (Vector<Vector<Index>> open{unbounded}; !open.empty();) {
    budget.poll();
    const Vector<Index> large = std::move(open.back());
    open.pop_back();
    if (const std::optional<Weight> direction = positiveDirection(generators, large, budget)) {
      const Integer room = dot(*direction, weight) + depthBelow(*direction, generators, low);
      for (const Index i : large)
        high[i] = std::max(high[i].value(), room / dot(*direction, generators[i].weight));
      continue;
    }
    const auto lead =
        std::ranges::find_if(leads, [&](const Monomial& m) { return usesOnly(m, large); });
    if (lead == leads.end()) return false;
    for (const Power& power : *lead) {
      Vector<Index> fewer = large;
      std::erase(fewer, power.generator);
      if (seen.insert(fewer).second) open.push_back(std::move(fewer));
    }
  }
  multiplicities = std::move(high);
  return true;
}

}  // namespace cdga
