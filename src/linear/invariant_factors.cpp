#include "linear/invariant_factors.hpp"

#include "linear/chinese_remainders.hpp"
#include "linear/group.hpp"

namespace cdga {
namespace {

// The summands that have each power of the prime as their part at it, ascending.
Map<Integer, Vector<Index>> byPartAt(const Integer& prime, const Vector<Integer>& orders,
                                     Budget& budget) {
  Map<Integer, Vector<Index>> summands;
  for (Index i = 0; i < orders.size(); ++i) {
    if (orders[i].isZero()) continue;
    budget.poll();
    if (const Integer q = partAt(orders[i], prime); q != 1) summands[q].push_back(i);
  }
  return summands;
}

}  // namespace

// The group tells the orders. Each then takes, at each prime, a summand with the same part there.
InvariantFactors::InvariantFactors(const Vector<Integer>& orders, Budget& budget)
    : shares_(orders.size()) {
  Vector<Integer> finite = orders;
  std::erase(finite, 0);
  AbelianGroup torsion;
  for (const Integer& order : finite) torsion.add(order, 1);
  for (const auto& [order, count] : torsion.invariantFactors()) {
    orders_.insert(orders_.end(), static_cast<std::size_t>(count.small()), order);
  }
  generators_.resize(orders_.size());
  for (const Integer& prime : easyBase(finite)) {
    Map<Integer, Vector<Index>> unused = byPartAt(prime, orders, budget);
    for (Index k = 0; k < orders_.size(); ++k) {
      budget.poll();
      const Integer q = partAt(orders_[k], prime);
      if (q == 1) continue;
      const Index i = unused.at(q).back();
      unused.at(q).pop_back();
      const Integer multiple = exactQuotient(orders[i], q);
      generators_[k].push_back({i, multiple});
      // The share undoes that multiple modulo q, and is zero modulo the other parts.
      shares_[i].push_back({k, idempotentAt(q, orders_[k]) * inverseModulo(multiple, q).value()});
    }
  }
  for (Index i = 0; i < orders.size(); ++i) {
    if (!orders[i].isZero()) continue;
    shares_[i].push_back({static_cast<Index>(orders_.size()), 1});
    generators_.push_back({{i, 1}});
    orders_.emplace_back(0);
  }
}

Vector<Rational> InvariantFactors::coordinates(const Row<Rational>& old) const {
  Vector<Rational> result(orders_.size());
  for (const auto& [i, x] : old) {
    for (const auto& [k, share] : shares_[i]) {
      result[k] += x * share;
      if (!orders_[k].isZero()) result[k] = result[k].numerator() % orders_[k];
    }
  }
  return result;
}

}  // namespace cdga
