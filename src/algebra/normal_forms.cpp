// The normal form of a monomial comes from that of a divisor, and is kept.
#include "algebra/groebner.hpp"

namespace cdga {

// A factor of the monomial, without which it is still a multiple of the divisor's lead: a
// generator, or so much that a high power takes few steps.
Monomial GroebnerBasis::stepDown(const Monomial& monomial, const Element& divisor) const {
  constexpr std::uint64_t longWay = 32;
  const Monomial& lead = table_[divisor.row.front().key];
  Monomial cofactor = divide(monomial, lead).value();
  if (cofactor.isOne() || divisor.row.size() == 1) return cofactor;
  for (auto power = cofactor.powers().rbegin(); power != cofactor.powers().rend(); ++power) {
    Monomial generator(power->generator, 1);
    if (ruleOf(table_.find(divide(monomial, generator).value())) != nullptr) return generator;
  }
  if (cofactor.length() > longWay) {
    Monomial foreign;
    Monomial half;
    for (const auto [i, exponent] : cofactor) {
      if (lead.exponentOf(i) == 0) foreign.append(i, exponent);
      half.append(i, exponent / 2);
    }
    if (2 * foreign.length() >= cofactor.length()) return foreign;
    if (!half.isOne()) return half;
  }
  return {cofactor.last(), 1};
}

// A monomial waits only for smaller ones.
void GroebnerBasis::finishRule(Index start, Budget& budget) {
  if (isFinal(start)) return;
  for (Vector<Index> open{start}; !open.empty();) {
    const Index m = open.back();
    if (isFinal(m)) {
      open.pop_back();
      continue;
    }
    budget.poll();
    placeOfRule(m);
    if (const Element* divisor = bestDivisor(table_[m])) {
      if (rules_[m].empty() || leadOf(rules_[m]) != divisor->coefficient) {
        const Monomial step = stepDown(table_[m], *divisor);
        const Index below = table_.number(divide(table_[m], step).value());
        const bool isDirect = below == m || divisor->row.size() == 1;
        if (!isDirect && !isFinal(below)) {
          open.push_back(below);
          continue;
        }
        rules_[m] = multiple(table_.number(step), isDirect ? divisor->row : rules_[below]);
      }
      bool isReduced = true;
      for (const auto& term : std::span(rules_[m]).subspan(1)) {
        if (!isFinal(term.key)) open.push_back(term.key);
        isReduced = isReduced && ruleOf(term.key) == nullptr;
      }
      if (open.back() != m) continue;
      if (!isReduced) {
        SparseVector row = std::exchange(rules_[m], {});
        const Integer lead = row.front().coefficient;
        row.erase(row.begin());
        const Integer scale = substitute(row, {}, budget);
        row.insert(row.begin(), {m, lead * scale});
        const Integer common = isRational_ ? content(row) : 1;
        rules_[m] = dividedBy(std::move(row), common);
      }
    }
    isFinal_[m] = 1;
  }
}

// The terms are final. Rules that lead with a unit act linearly, so in any order. The others
// leave a remainder, and act from the top down.
Integer GroebnerBasis::substitute(SparseVector& terms, const Monomial& outer, Budget& budget) {
  Integer scale = 1;
  for (const auto& term : terms) {
    const SparseVector& rule = rules_[term.key];
    if (!isRational_ || rule.size() < 2) continue;
    if (!(scale % rule.front().coefficient).isZero()) scale = lcm(scale, rule.front().coefficient);
  }
  sums_.resize(table_.size());
  position_.resize(table_.size(), noIndex);
  const auto less = [&](Index a, Index b) { return table_[a] < table_[b]; };
  Vector<Index> touched;
  Vector<Index> torsion;  // a heap
  const auto add = [&](Index m, const Integer& x) {
    sums_[m] += x;
    if (std::exchange(position_[m], 0) != noIndex) return;
    touched.push_back(m);
    if (rules_[m].empty()) return;
    torsion.push_back(m);
    std::ranges::push_heap(torsion, less);
  };
  const auto addTail = [&](const Integer& factor, const SparseVector& rule) {
    budget.poll();
    for (const auto& [m, x] : std::span(rule).subspan(1)) add(m, factor * x);
  };
  const auto residue = [&](Integer x) { return modulus_.isZero() ? std::move(x) : x % modulus_; };

  for (const auto& [m, x] : terms) {
    const SparseVector& rule = rules_[m];
    if (rule.empty() || leadOf(rule) != 1) {
      add(m, x * scale);
    } else if (rule.size() > 1) {
      addTail(-x * exactQuotient(scale, rule.front().coefficient), rule);
    }
  }
  while (!torsion.empty()) {
    std::ranges::pop_heap(torsion, less);
    const Index m = torsion.back();
    torsion.pop_back();
    const Integer sign = koszulSign(generators_, table_[m], outer);
    const Integer quotient = sign * (residue(sign * sums_[m]) / rules_[m].front().coefficient);
    if (quotient.isZero()) continue;
    sums_[m] -= quotient * rules_[m].front().coefficient;
    addTail(-quotient, rules_[m]);
  }

  terms.clear();
  std::ranges::sort(touched, [&](Index a, Index b) { return less(b, a); });
  for (const Index m : touched) {
    position_[m] = noIndex;
    if (Integer x = residue(std::exchange(sums_[m], 0)); !x.isZero())
      terms.push_back({m, std::move(x)});
  }
  return scale;
}

Integer GroebnerBasis::reduce(IntegerPolynomial& terms, const Monomial& outer, Budget& budget) {
  SparseVector row;
  row.reserve(terms.size());
  for (auto& [monomial, x] : terms) {
    prepare(monomial, budget);
    row.push_back({table_.number(std::move(monomial)), std::move(x)});
    finishRule(row.back().key, budget);
  }
  Integer scale = substitute(row, outer, budget);
  terms.clear();
  for (auto term = row.rbegin(); term != row.rend(); ++term)
    terms.push_back({table_[term->key], std::move(term->coefficient)});
  return scale;
}

}  // namespace cdga
