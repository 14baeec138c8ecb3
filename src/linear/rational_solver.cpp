#include "linear/rational_solver.hpp"

namespace cdga {
namespace {

// A fraction is believed if it is this many bits shorter than the modulus. It is then verified.
constexpr std::size_t margin = 16;

// The denominator of a fraction that is congruent to x and conspicuously short. Such a one stands
// before a large quotient in Euclid's algorithm.
std::optional<Integer> denominatorOf(const Integer& x, const Integer& modulus, Budget& budget) {
  std::array<GmpInteger, 5> values;
  auto [before, rest, earlier, factor, quotient] = std::array{
      values[0].get(), values[1].get(), values[2].get(), values[3].get(), values[4].get()};
  mpz_set(before, GmpView(modulus));
  mpz_abs(rest, GmpView(x));
  mpz_set_ui(factor, 1);
  // The same false fraction can come back at each precision, but its lead stays bounded.
  const std::size_t lead = margin + modulus.bits() / 64;
  while (mpz_sgn(rest) != 0) {
    if (mpz_sizeinbase(rest, 2) + mpz_sizeinbase(factor, 2) + lead <= modulus.bits()) {
      return Integer::fromGmp(factor);
    }
    if (mpz_size(rest) > 64) budget.poll();
    mpz_tdiv_qr(quotient, before, before, rest);
    mpz_addmul(earlier, quotient, factor);
    std::swap(before, rest);
    std::swap(earlier, factor);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Fraction> reconstructed(const SparseVector& residues, const Integer& modulus,
                                      Budget& budget) {
  Integer denominator = 1;
  for (const auto& [i, residue] : residues) {
    const Integer x = balancedResidue(residue * denominator, modulus);
    if (x.isZero()) continue;
    const std::optional<Integer> more = denominatorOf(x, modulus, budget);
    if (!more || (denominator *= *more) > modulus) return std::nullopt;
  }
  return Fraction{addMultiple({}, denominator, residues, modulus), denominator};
}

RationalSolver::RationalSolver(const SparseMatrix& matrix, const Pivots& pivots, Budget& budget)
    : rows_(matrix.without(complement(pivots.rows, matrix.rows()), {})),
      columns_(pivots.columns),
      sums_(matrix.columns()) {
  const SparseMatrix minor = rows_.without({}, complement(columns_, matrix.columns()));
  // A prime next to a power of 2 would make fractions with that denominator look like integers.
  for (std::uint32_t p = wordBound / 101 * 97; !modular_ || modular_->rank() < pivots.rank;) {
    prime_ = p = primeBelow(p);
    modular_ = LocalSolver::make(minor, prime_, 1, pivots.rank, budget);
  }
}

// residual := (residual - digits M) / p. Outside the pivot columns the division may fail.
bool RationalSolver::subtractDigits(SparseVector& residual, const SparseVector& digits) {
  IntegerArithmetic integers;
  for (const auto& [i, digit] : digits) sums_.add(integers, -digit, rows_.row(i));
  sums_.add(integers, 1, residual);
  residual.clear();
  sums_.unload(integers, residual);
  return std::ranges::all_of(residual, [&](auto& entry) {
    const Integer value = std::exchange(entry.coefficient, entry.coefficient / prime_);
    return entry.coefficient * prime_ == value;
  });
}

std::optional<Fraction> RationalSolver::solve(const SparseVector& b, Budget& budget) {
  const SparseVector target = addMultiple({}, denominator_, b);
  Fraction x;
  SparseVector residual = target;
  Integer modulus = 1;
  for (std::size_t attemptAt = denominator_.bits(); !residual.empty();) {
    SparseVector inPivotColumns;
    for (const auto& [column, value] : residual) {
      if (isFlagged(columns_, column)) inPivotColumns.push_back({column, value % prime_});
    }
    const SparseVector digits = modular_->solve(inPivotColumns, budget).value();
    if (!subtractDigits(residual, digits)) return std::nullopt;
    x.numerator = addMultiple(std::move(x.numerator), modulus, digits);
    modulus *= prime_;
    if (residual.empty() || modulus.bits() < attemptAt + margin) continue;
    attemptAt = modulus.bits() + modulus.bits() / 4;
    std::optional<Fraction> guess = reconstructed(x.numerator, modulus, budget);
    if (guess &&
        rows_.imageOf(guess->numerator, budget) == addMultiple({}, guess->denominator, target)) {
      x = std::move(*guess);
      break;
    }
  }
  x.denominator *= denominator_;
  const Integer common = content(x.numerator, x.denominator);
  x = {dividedBy(std::move(x.numerator), common), exactQuotient(x.denominator, common)};
  // A small factor that has cancelled here will be back in the next solution.
  const bool shared = common.bits() < margin && x.denominator.bits() > margin;
  denominator_ = shared ? x.denominator * common : x.denominator.isSmall() ? 1 : x.denominator;
  return x;
}

}  // namespace cdga
