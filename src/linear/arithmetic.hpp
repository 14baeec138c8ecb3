// The kinds of number in which rows are eliminated. Each offers the members that WordArithmetic
// has before its precision. All but the last are local rings, in which an entry is a unit or a
// multiple of the prime.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <utility>

#include "numbers/primes.hpp"
#include "numbers/rational.hpp"

namespace cdga {

// Z/p^k below 2^31, without a division instruction in the inner loop.
class WordArithmetic {
 public:
  using Value = std::uint32_t;
  using Sum = std::uint64_t;  // of products, reduced only when it is read
  static constexpr bool isLocal = true;

  // With that precision, or with the highest that fits.
  WordArithmetic(std::uint32_t prime, unsigned precision)
      : prime_(prime), primeReciprocal_(~std::uint64_t{0} / prime + 1), modulus_(prime) {
    for (; precision_ < precision && modulus_ * prime < wordBound; ++precision_) modulus_ *= prime;
    reciprocal_ = ~std::uint64_t{0} / modulus_;
    overflowGuard_ = (std::uint64_t{1} << 63) / modulus_ * modulus_;
  }

  Value fromInteger(const Integer& x) const {
    if (!x.isSmall()) return x.residue(modulus());
    return reduce(static_cast<Sum>(x.small()) + (x.small() < 0 ? overflowGuard_ : 0));
  }
  // The representative of least absolute value.
  Integer toInteger(Value x) const {
    return std::int64_t{x} - (2 * Sum{x} > modulus_ ? std::int64_t{modulus()} : 0);
  }
  Value reduce(Sum sum) const {
    const Sum rest = sum - static_cast<Sum>(Uint128{sum} * reciprocal_ >> 64) * modulus_;
    return static_cast<Value>(rest >= modulus_ ? rest - modulus_ : rest);
  }
  static bool isZero(Value x) { return x == 0; }
  bool isUnit(Value x) const { return x * primeReciprocal_ >= primeReciprocal_; }
  // Whether x is a multiple of the prime, which elimination passes over.
  bool isNegligible(Value x) const { return !isUnit(x); }
  void addProduct(Sum& sum, Value a, Value b) const {
    sum += Sum{a} * b;
    sum = std::min(sum, sum - overflowGuard_);
  }
  Value multiply(Value a, Value b) const { return reduce(Sum{a} * b); }

  Value negativeInverse(Value unit) const {
    std::int32_t inverse = 1;
    std::int32_t other = 0;
    for (Value rest = modulus(); unit != 1;) {
      other -= static_cast<std::int32_t>(rest / unit) * inverse;
      rest %= unit;
      std::swap(rest, unit);
      std::swap(inverse, other);
    }
    return fromInteger(-inverse);
  }

  unsigned precision() const { return precision_; }
  Value prime() const { return prime_; }
  Value modulus() const { return static_cast<Value>(modulus_); }
  // Dividing by the prime costs one digit of precision.
  Value divideByPrime(Value x) const { return x / prime_; }
  WordArithmetic withoutDigit() const { return {prime_, precision_ - 1}; }

 private:
  std::uint32_t prime_;
  std::uint64_t primeReciprocal_;
  unsigned precision_ = 1;
  std::uint64_t modulus_;
  std::uint64_t reciprocal_ = 0;
  std::uint64_t overflowGuard_ = 0;  // a multiple of the modulus just below 2^63
};

// Z/q^k for any q, which is treated as a prime until an entry shows that it is none.
class LargeArithmetic {
 public:
  using Value = Integer;
  using Sum = Integer;
  static constexpr bool isLocal = true;

  // Thrown with a proper divisor of q, and caught by forEachPrime.
  struct ZeroDivisor : std::exception {
    explicit ZeroDivisor(Integer found) : divisor(std::move(found)) {}
    const char* what() const noexcept override {
      return "a modulus that was taken for a prime is none; please report this input";
    }

    Integer divisor;
  };

  LargeArithmetic(Integer prime, unsigned precision)
      : prime_(std::move(prime)), precision_(precision), modulus_(power(prime_, precision)) {}

  Value fromInteger(const Integer& x) const { return reduce(x); }
  static Integer toInteger(Value x) { return x; }
  Value reduce(const Sum& sum) const {
    return sum.bits() + 1 < modulus_.bits() ? sum : balancedResidue(sum, modulus_);
  }
  static bool isZero(const Value& x) { return x.isZero(); }
  bool isUnit(const Value& x) const {
    Integer common = gcd(x, prime_);
    if (common != 1 && common != prime_) throw ZeroDivisor{std::move(common)};
    return common == 1;
  }
  bool isNegligible(const Value& x) const { return (x % prime_).isZero(); }
  static void addProduct(Sum& sum, const Value& a, const Value& b) { sum += a * b; }
  Value multiply(const Value& a, const Value& b) const { return reduce(a * b); }
  Value negativeInverse(const Value& unit) const {
    return reduce(-inverseModulo(unit, modulus_).value());
  }

  unsigned precision() const { return precision_; }
  const Value& prime() const { return prime_; }
  Value divideByPrime(const Value& x) const { return exactQuotient(x, prime_); }
  LargeArithmetic withoutDigit() const { return {prime_, precision_ - 1}; }

 private:
  Integer prime_;
  unsigned precision_;
  Integer modulus_;
};

// Calls action(p) for numbers p that behave like the primes of q. One that turns out to be
// composite is split, and the action, which must have had no effect, starts again on its parts.
template <class Action>
void forEachPrime(const Integer& q, Action action) {
  for (Vector<Integer> pending = easyFactors(q); !pending.empty();) {
    const Integer prime = std::move(pending.back());
    pending.pop_back();
    try {
      action(prime);
    } catch (const LargeArithmetic::ZeroDivisor& found) {
      const Vector<Integer> parts = easyBase({found.divisor, exactQuotient(prime, found.divisor)});
      pending.insert(pending.end(), parts.begin(), parts.end());
    }
  }
}

// Thrown by the two exact kinds when their numbers grow so much that modular ones are cheaper.
struct CoefficientGrowth : std::exception {
  const char* what() const noexcept override {
    return "the entries of a matrix have outgrown their arithmetic; please report this input";
  }
};

// Q, whose prime is zero.
class RationalArithmetic {
 public:
  using Value = Rational;
  using Sum = Rational;
  static constexpr bool isLocal = true;

  // The cost of the modular alternative, in nanoseconds: its outlay, and that of each operation.
  RationalArithmetic(double outlay, double operation) : credit_(outlay), rival_(operation) {}

  static Value fromInteger(const Integer& x) { return x; }
  static Value reduce(Sum sum) { return sum; }
  static bool isZero(const Value& x) { return x.isZero(); }
  static bool isUnit(const Value& x) { return !x.isZero(); }
  static bool isNegligible(const Value& x) { return x.isZero(); }
  void addProduct(Sum& sum, const Value& a, const Value& b) {
    sum += a * b;
    credit_ += rival_ - 60 - 4 * static_cast<double>(sum.numerator().bits());
    if (credit_ < 0) throw CoefficientGrowth();
  }
  static Value multiply(const Value& a, const Value& b) { return a * b; }
  static Value negativeInverse(const Value& unit) { return Rational(-1) / unit; }

 private:
  double credit_;
  double rival_;
};

// Z, in which only 1 and -1 can be pivots, as long as the entries have at most 20 bits.
struct UnitArithmetic {
  using Value = std::int32_t;
  using Sum = std::int64_t;
  static constexpr bool isLocal = false;

  static Value fromInteger(const Integer& x) {
    if (!x.isSmall()) throw CoefficientGrowth();
    return reduce(x.small());
  }
  static Integer toInteger(Value x) { return x; }
  static Value reduce(Sum sum) {
    if (sum > 1 << 20 || sum < -(1 << 20)) throw CoefficientGrowth();
    return static_cast<Value>(sum);
  }
  static bool isZero(Value x) { return x == 0; }
  static bool isUnit(Value x) { return x == 1 || x == -1; }
  static bool isNegligible(Value x) { return x == 0; }
  static void addProduct(Sum& sum, Value a, Value b) {
    if (__builtin_add_overflow(sum, Sum{a} * b, &sum)) throw CoefficientGrowth();
  }
  static Value multiply(Value a, Value unit) { return a * unit; }
  static Value negativeInverse(Value unit) { return -unit; }
};

}  // namespace cdga
