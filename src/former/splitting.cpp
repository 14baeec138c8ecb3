#include "former/splitting.hpp"

#include <numeric>

#include "former/matrix.hpp"
#include "support/hash.hpp"

namespace cdga::inline former {

Vector<Vector<Index>> tensorFactors(const Algebra<Integers>& algebra) {
  Vector<Index> parent(algebra.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](Index i) {
    while (parent[i] != i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (Index i = 0; i < algebra.size(); ++i) {
    for (const auto& term : algebra.differentials[i]) {
      for (const Power& power : term.key) {
        const Index other = root(power.generator);
        parent[root(i)] = other;
      }
    }
  }
  Vector<Vector<Index>> factors(algebra.size());
  for (Index i = 0; i < algebra.size(); ++i) factors[root(i)].push_back(i);
  std::erase_if(factors, [](const Vector<Index>& factor) { return factor.empty(); });
  return factors;
}

Vector<std::uint64_t> preservedWeights(const Algebra<Integers>& algebra, Budget& budget) {
  const Integer modulus = weightModulus;
  // conditions[i] ends in generator i with coefficient -1, so it gives its weight.
  Vector<SparseVector> conditions(algebra.size());
  for (Index i = 0; i < algebra.size(); ++i) {
    for (const auto& term : algebra.differentials[i]) {
      SparseVector row;
      for (const auto [generator, exponent] : term.key) row.push_back({generator, exponent});
      row = addMultiple(std::move(row), -1, {{i, 1}}, modulus);
      while (!row.empty()) {
        budget.poll();
        const auto [last, lead] = row.back();
        if (conditions[last].empty()) {
          conditions[last] = addMultiple({}, -inverseModulo(lead, modulus).value(), row, modulus);
        }
        row = addMultiple(std::move(row), lead, conditions[last], modulus);
      }
    }
  }
  Vector<std::uint64_t> weights(algebra.size());
  for (Index i = 0; i < algebra.size(); ++i) {
    Integer weight = conditions[i].empty() ? scramble(i) : 0;
    for (const auto& [j, coefficient] : conditions[i]) weight += coefficient * weights[j];
    weights[i] = weight.residue(weightModulus);
  }
  return weights;
}

}  // namespace cdga::inline former
