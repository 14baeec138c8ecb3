#include "linear/minor.hpp"

#include <cmath>
#include <numeric>

#include "linear/chinese_remainders.hpp"
#include "linear/rank.hpp"

namespace cdga {
namespace {

// A product of pivots, in which small primes are kept as exponents.
class PivotProduct {
 public:
  void multiply(const Rational& pivot, std::int64_t times) {
    if (!pivot.isInteger()) {
      const Rational rest(withoutSmallPrimes(pivot.numerator(), times),
                          withoutSmallPrimes(pivot.denominator(), -times));
      for (; times > 0 && rest != 1; --times) fraction_ *= rest;
    } else if (Integer rest = withoutSmallPrimes(pivot.numerator(), times); rest != 1) {
      // Repeating an integer brings no new prime, and keeping it apart saves splitting later.
      factors_.push_back(std::move(rest));
    }
  }

  void multiplyByDeterminant(const Integer& determinant) {
    fraction_ *= withoutSmallPrimes(determinant, 1);
  }

  Minor minorOn(Pivots pivots) const {
    Vector<Integer> numbers = factors_;
    for (const auto& [prime, exponent] : exponents_) {
      if (exponent > 0) numbers.emplace_back(prime);
    }
    Integer rough = 1;
    for (const Integer& factor : easyFactors(fraction_.numerator())) {
      if (factor.isSmall()) {
        numbers.push_back(factor);
      } else {
        rough = factor;
      }
    }
    for (const Integer& factor : factors_) rough = exactQuotient(rough, partAt(rough, factor));
    return {std::move(pivots), easyBase(numbers), rough};
  }

 private:
  Integer withoutSmallPrimes(const Integer& number, std::int64_t times) {
    constexpr std::uint32_t bound = 256;
    Integer n = abs(number);
    for (std::uint32_t p = 2; p < bound && n != 1; p += p == 2 ? 1 : 2) {
      if (n.isSmall()) {
        for (; n.small() % p == 0; n = n.small() / p) exponents_[p] += times;
      } else if (n.residue(p) == 0) {
        GmpInteger rest;
        const mp_bitcnt_t exponent = mpz_remove(rest.get(), GmpView(n), GmpView(Integer(p)));
        exponents_[p] += times * static_cast<std::int64_t>(exponent);
        n = rest.value();
      }
    }
    return n;
  }

  Map<std::uint32_t, std::int64_t> exponents_;
  Vector<Integer> factors_;
  Rational fraction_ = 1;
};

Minor byFractions(const SparseMatrix& matrix, const Flags& skipped, Budget& budget) {
  // The alternative needs a prime for every 30 bits of Hadamard's bound, which is guessed here.
  double primes = 1;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (isFlagged(skipped, i) || matrix.row(i).empty()) continue;
    primes += static_cast<double>(matrix.row(i).front().coefficient.bits() + 2) / 30;
  }
  const double outlay = 1e5 + 10 * primes * static_cast<double>(matrix.entries());
  Echelon echelon(matrix, RationalArithmetic(outlay, primes / 4));
  echelon.insertRows(skipped, anyRank, budget);
  Map<std::pair<Integer, Integer>, std::int64_t> values;
  echelon.forEachPivot([&](Index /*row*/, Index /*tag*/, const Rational& x) {
    ++values[{abs(x.numerator()), x.denominator()}];
  });
  PivotProduct product;
  for (const auto& [value, times] : values) {
    budget.poll();
    product.multiply({value.first, value.second}, times);
  }
  return product.minorOn(echelon.pivots());
}

// Of the square matrix on the rows and columns that are not zero.
std::uint32_t determinantModulo(std::uint32_t prime, const SparseMatrix& minor, std::size_t rank,
                                Budget& budget) {
  const WordArithmetic words(prime, 1);
  Echelon echelon(minor, words);
  echelon.insertRows({}, rank, budget);
  if (echelon.rank() < rank) return 0;
  std::uint32_t product = 1;
  Vector<Index> rows;
  echelon.forEachPivot([&](Index row, Index /*tag*/, std::uint32_t value) {
    product = words.multiply(product, value);
    rows.push_back(row);
  });
  Vector<Index> order(rank);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](Index k) { return rows[k]; });
  for (Index k = 0; k < rank; ++k) {
    for (; order[k] != k; product = prime - product) std::swap(order[k], order[order[k]]);
  }
  return product;
}

Minor byRemainders(const SparseMatrix& matrix, const Flags& skipped, Budget& budget) {
  Pivots pivots = rationalPivots(matrix, skipped, budget);
  const SparseMatrix minor = matrix.without(complement(pivots.rows, matrix.rows()),
                                            complement(pivots.columns, matrix.columns()));
  double hadamardBits = 0;
  for (std::size_t i = 0; i < minor.rows(); ++i) {
    Integer norm;
    for (const auto& entry : minor.row(i)) norm += entry.coefficient * entry.coefficient;
    if (!norm.isZero()) hadamardBits += norm.log2() / 2;
  }
  Vector<std::uint32_t> primes{primeBelow(wordBound)};
  while (30 * static_cast<double>(primes.size()) < hadamardBits + 2) {
    budget.poll();
    primes.push_back(primeBelow(primes.back()));
  }
  Vector<std::uint32_t> residues(primes.size());
  budget.parallelFor(primes.size(), static_cast<double>(minor.entries()), [&](std::size_t i) {
    residues[i] = determinantModulo(primes[i], minor, pivots.rank, budget);
  });
  Integer determinant;
  Integer modulus = 1;
  for (std::size_t i = 0; i < primes.size(); modulus *= primes[i++]) {
    budget.poll();
    RemainderStep(modulus, primes[i]).lift(determinant, residues[i]);
  }
  PivotProduct product;
  product.multiplyByDeterminant(determinant);
  return product.minorOn(std::move(pivots));
}

}  // namespace

Minor largestMinor(const SparseMatrix& matrix, const Flags& skipped, Budget& budget) {
  try {
    return byFractions(matrix, skipped, budget);
  } catch (const CoefficientGrowth&) {
    return byRemainders(matrix, skipped, budget);
  }
}

}  // namespace cdga
