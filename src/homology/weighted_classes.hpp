// Generators of a homology group that keep the weights apart.
#pragma once

#include "homology/classes.hpp"
#include "linear/invariant_factors.hpp"

namespace cdga {

// In each weight, one for each invariant factor of the summands. The weights ascend.
template <class Ring, class Summand>
Vector<Summand> fewestGenerators(const Ring& ring, const Vector<Summand>& summands,
                                 Budget& budget) {
  Map<Weight, Vector<const Summand*>> byWeight;
  for (const Summand& summand : summands) byWeight[summand.weight].push_back(&summand);
  Vector<Summand> generators;
  for (const auto& [weight, some] : byWeight) {
    Vector<Integer> orders;
    for (const Summand* summand : some) orders.push_back(summand->order);
    const InvariantFactors factors(orders, budget);
    for (Index k = 0; k < factors.orders().size(); ++k) {
      budget.poll();
      Vector<decltype(Summand::cycle)> parts;
      for (const auto& [i, x] : factors.generator(k))
        parts.push_back(scale(ring, x, some[i]->cycle));
      generators.push_back({factors.orders()[k], addAll(ring, std::move(parts), budget), weight});
    }
  }
  return generators;
}

}  // namespace cdga
