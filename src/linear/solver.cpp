#include "linear/solver.hpp"

#include "linear/chinese_remainders.hpp"
#include "linear/rank.hpp"

namespace cdga {

template <class Ring>
Solver<Ring>::Solver(const Ring& ring, const Matrix<Element>& matrix, Budget& budget,
                     const Pivots* pivots)
    : ring_(ring) {
  if constexpr (isRationals<Ring>) {
    matrix_ = cleared(matrix);
    scale_ = commonDenominator(matrix);
  } else if (isResidues<Ring> && pivots != nullptr) {
    matrix_ = matrix.without(complement(pivots->rows, matrix.rows()), {});
  } else {
    matrix_ = matrix;
  }
  if constexpr (!isResidues<Ring>) {
    rational_.emplace(matrix_, pivots != nullptr ? *pivots : rationalPivots(matrix_, {}, budget),
                      budget);
  }
}

template <class Ring>
auto Solver<Ring>::solve(const Row<Element>& b, Budget& budget) -> std::optional<Row<Element>> {
  if constexpr (isRationals<Ring>) {
    const Fraction target = asFraction(b);
    std::optional<Fraction> x = rational_->solve(addMultiple({}, scale_, target.numerator), budget);
    if (!x) return std::nullopt;
    x->denominator *= target.denominator;
    return asRationals(*x);
  } else if constexpr (isResidues<Ring>) {
    std::optional<SparseVector> x = solveModulo(ring_.characteristic(), b, budget);
    return x ? std::optional(collect(ring_, std::move(*x), budget)) : x;
  } else {
    return solveInIntegers(b, budget);
  }
}

template <class Ring>
auto Solver<Ring>::solveMultiple(const Row<Element>& b, const Locality& locality, Budget& budget)
    -> std::optional<std::pair<Row<Element>, Integer>> {
  std::optional<Row<Element>> x = solve(b, budget);
  if (x) return std::pair(std::move(*x), Integer(1));
  if (isRationals<Ring> || locality.isEverywhere()) return std::nullopt;
  Integer c = ring_.characteristic();  // a multiple of the order of b in the cokernel
  if constexpr (isIntegers<Ring>) {
    const std::optional<Fraction> rational = rational_->solve(b, budget);
    if (!rational) return std::nullopt;
    c = rational->denominator;
  }
  c = exactQuotient(c, locality.partOf(c));
  x = solve(scale(ring_, c, b), budget);
  if (!x) return std::nullopt;
  for (const Integer& prime : easyFactors(c)) {
    for (; (c % prime).isZero(); c = c / prime) {
      budget.poll();
      std::optional<Row<Element>> smaller = solve(scale(ring_, c / prime, b), budget);
      if (!smaller) break;
      x = std::move(smaller);
    }
  }
  return std::pair(std::move(x).value(), std::move(c));
}

// Prime by prime, and by Chinese remainders.
template <class Ring>
std::optional<SparseVector> Solver<Ring>::solveModulo(const Integer& m, const SparseVector& b,
                                                      Budget& budget) {
  std::optional<SparseVector> x = SparseVector();
  forEachPrime(m, [&](const Integer& prime) {
    if (!x) return;
    const unsigned digits = digitsOf(m, prime, budget);
    const Integer part = partAt(m, prime);
    if (power(prime, digits) != part) {
      throw LargeArithmetic::ZeroDivisor{coprimeBase({prime, part}).front()};
    }
    std::unique_ptr<LocalSolver>& solver = local_[{prime, digits}];
    if (!solver) solver = LocalSolver::make(matrix_, prime, digits, anyRank, budget);
    const std::optional<SparseVector> y = solver->solve(b, budget);
    if (!y) return x.reset();
    x = addMultiple(std::move(*x), idempotentAt(part, m), *y, m);
  });
  return x;
}

// A rational solution may have a denominator q although there is an integral one. If y solves the
// system modulo a high power of q, then y plus the rational solution for what is left has a
// denominator prime to q, and a combination of the two solutions has none.
template <class Ring>
std::optional<SparseVector> Solver<Ring>::solveInIntegers(const SparseVector& b, Budget& budget) {
  std::optional<Fraction> first = rational_->solve(b, budget);
  if (!first) return std::nullopt;
  const Integer& q = first->denominator;
  if (q == 1) return std::move(first->numerator);
  for (Integer modulus = q;; modulus *= modulus) {
    const std::optional<SparseVector> y = solveModulo(modulus, b, budget);
    if (!y) return std::nullopt;
    const Fraction rest =
        rational_->solve(addMultiple(b, -1, matrix_.imageOf(*y, budget)), budget).value();
    const std::optional<Integer> inverse = inverseModulo(rest.denominator, q);
    if (!inverse) continue;
    const SparseVector second = addMultiple(rest.numerator, rest.denominator, *y);
    const Integer v = balancedResidue(*inverse, q);
    const Integer u = exactQuotient(1 - v * rest.denominator, q);
    return addMultiple(addMultiple({}, u, first->numerator), v, second);
  }
}

#define CDGA_INSTANTIATE(Ring) template class Solver<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
