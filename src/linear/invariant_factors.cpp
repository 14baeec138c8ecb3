#include "linear/invariant_factors.hpp"

#include <functional>

#include "numbers/primes.hpp"

namespace cdga {

InvariantFactors::InvariantFactors(const Vector<Integer>& orders, Budget& budget)
    : shares_(orders.size()) {
  Vector<Integer> finite = orders;
  std::erase(finite, 0);
  Vector<SparseVector> factors;  // from the largest down: the summands and their parts
  for (const Integer& prime : easyBase(finite)) {
    budget.poll();
    SparseVector parts;
    for (Index i = 0; i < orders.size(); ++i) {
      if (orders[i].isZero()) continue;
      if (Integer q = partAt(orders[i], prime); q != 1) parts.push_back({i, std::move(q)});
    }
    std::ranges::stable_sort(parts, std::greater(), &SparseVector::value_type::coefficient);
    factors.resize(std::max(factors.size(), parts.size()));
    for (std::size_t k = 0; k < parts.size(); ++k) factors[k].push_back(parts[k]);
  }
  for (auto parts = factors.rbegin(); parts != factors.rend(); ++parts) {
    budget.poll();
    Integer order = 1;
    for (const auto& part : *parts) order *= part.coefficient;
    SparseVector& generator = generators_.emplace_back();
    for (const auto& [i, q] : *parts) {
      generator.push_back({i, exactQuotient(orders[i], q)});
      // The share undoes that multiple modulo q, and is zero modulo the other parts.
      const Integer others = exactQuotient(order, q);
      shares_[i].push_back(
          {static_cast<Index>(orders_.size()),
           others * inverseModulo(others * generator.back().coefficient, q).value()});
    }
    orders_.push_back(std::move(order));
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
