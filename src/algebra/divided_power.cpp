#include "algebra/divided_power.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "support/footprints.hpp"

namespace cdga {
namespace {

bool hasExteriorFactor(const Generators& generators, const Monomial& monomial) {
  return std::ranges::any_of(monomial, [&](Power x) { return generators[x.generator].isOdd(); });
}

// (c m z^[k])^[n] = (c m)^n z^[k n] times the product of Binomial(i k + k - 1, k - 1) for i < n.
template <class Ring>
Polynomial<Ring> dividedPowerOfTerm(const Algebra<Ring>& algebra,
                                    const Term<Monomial, typename Ring::Element>& term, Exponent n,
                                    Budget& budget) {
  const Ring& ring = algebra.ring;
  const Generators& generators = algebra.generators;
  if (hasExteriorFactor(generators, term.key)) return {};
  const auto divided =
      std::ranges::find_if(term.key, [&](Power x) { return generators[x.generator].isDivided(); });
  if (divided == term.key.end()) {
    return scale(ring, ring.fromRational(Rational(1, factorial(n))).value(),
                 algebra.power({term}, n, budget));
  }
  const std::uint64_t k = divided->exponent;
  Term<Monomial, typename Ring::Element> z{{}, 1};
  z.key.append(divided->generator, k * n);
  for (std::uint64_t i = 1; k > 1 && i < n; ++i, budget.poll()) {
    z.coefficient = ring.reduce(z.coefficient * ring.binomial(i * k, k - 1));
  }
  if (z.coefficient.isZero()) return {};
  const Monomial m = divide(term.key, {divided->generator, divided->exponent}).value();
  return algebra.multiply(algebra.power({{m, term.coefficient}}, n, budget), {z}, budget);
}

// (a + b)^[n] is the sum of a^[k] b^[n - k].
template <class Ring>
Polynomial<Ring> dividedPowerOfSum(const Algebra<Ring>& algebra,
                                   std::span<const Term<Monomial, typename Ring::Element>> terms,
                                   Exponent n, Budget& budget) {
  budget.poll();
  if (n == 0) return algebra.monomial({});
  if (n == 1 || terms.empty()) return {terms.begin(), terms.end()};
  if (terms.size() == 1) return dividedPowerOfTerm(algebra, terms.front(), n, budget);
  const std::size_t half = terms.size() / 2;
  Vector<Polynomial<Ring>> parts;
  for (Exponent k = 0; k <= n; ++k) {
    const Polynomial<Ring> a = dividedPowerOfSum(algebra, terms.first(half), k, budget);
    if (a.empty()) continue;
    Polynomial<Ring> part =
        algebra.multiply(a, dividedPowerOfSum(algebra, terms.subspan(half), n - k, budget), budget);
    if (!part.empty()) parts.push_back(std::move(part));
  }
  return addAll(algebra.ring, std::move(parts), budget);
}

// In a free algebra, each way to share out n among independent terms gives a term.
template <class Ring>
void requireDividedPower(const Algebra<Ring>& algebra, const Polynomial<Ring>& base, Exponent n,
                         const Budget& budget) {
  Set<Index> seen;
  double others = -1;  // terms that each bring a new generator, but for one
  for (const auto& term : base) {
    const std::size_t before = seen.size();
    if (hasExteriorFactor(algebra.generators, term.key)) continue;
    for (const Power x : term.key) seen.insert(x.generator);
    if (seen.size() > before) ++others;
  }
  if (others < 1 || !algebra.relations.empty()) return;
  budget.require(bytesPer::term * std::exp2(log2Factorial(n + others) - log2Factorial(n) -
                                            log2Factorial(others)),
                 "a divided power with exponent " + std::to_string(n));
}

}  // namespace

template <class Ring>
Polynomial<Ring> dividedPower(const Algebra<Ring>& algebra, const Polynomial<Ring>& base,
                              Exponent n, Budget& budget) {
  requireDividedPower(algebra, base, n, budget);
  return dividedPowerOfSum<Ring>(algebra, base, n, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                                    \
  template Polynomial<Ring> dividedPower(const Algebra<Ring>&, const Polynomial<Ring>&, Exponent, \
                                         Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
