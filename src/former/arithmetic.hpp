// The three kinds of number in which rows are eliminated. Each is a local ring, in which an entry
// is a unit or a multiple of the prime; each offers the members that WordArithmetic documents.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "numbers/integer.hpp"
#include "numbers/rational.hpp"

namespace cdga::inline former {

// Z/p^k for the largest power below 2^31, without a division instruction in the inner loop.
class WordArithmetic {
 public:
  using Value = std::uint32_t;
  using Sum = std::uint64_t;  // of products, reduced only when it is read

  static bool suits(const Integer& prime) { return prime < bound; }

  explicit WordArithmetic(std::uint32_t prime, unsigned maximalPrecision = 31)
      : prime_(prime), primeReciprocal_(~std::uint64_t{0} / prime + 1) {
    std::uint64_t modulus = prime;
    for (; precision_ < maximalPrecision && modulus * prime < bound; ++precision_) modulus *= prime;
    setModulus(modulus);
  }

  unsigned precision() const { return precision_; }

  Value fromInteger(const Integer& x) const {
    if (!x.isSmall()) return x.residue(static_cast<Value>(modulus_));
    return reduce(static_cast<Sum>(x.small()) + (x.small() < 0 ? overflowGuard_ : 0));
  }
  Value reduce(Sum sum) const {
    const Sum rest = sum - static_cast<Sum>(Uint128{sum} * reciprocal_ >> 64) * modulus_;
    return static_cast<Value>(rest >= modulus_ ? rest - modulus_ : rest);
  }
  static bool isZero(Value x) { return x == 0; }
  bool isUnit(Value x) const { return x * primeReciprocal_ >= primeReciprocal_; }
  void addProduct(Sum& sum, Value a, Value b) const {
    sum += Sum{a} * b;
    sum = std::min(sum, sum - overflowGuard_);
  }
  Value multiply(Value a, Value b) const { return reduce(Sum{a} * b); }

  Value negativeInverse(Value unit) const {
    std::int32_t inverse = 1;
    std::int32_t other = 0;
    for (auto rest = static_cast<Value>(modulus_); unit != 1;) {
      other -= static_cast<std::int32_t>(rest / unit) * inverse;
      rest %= unit;
      std::swap(rest, unit);
      std::swap(inverse, other);
    }
    return fromInteger(-inverse);
  }

  // Dividing by the prime costs one digit of precision.
  Value divideByPrime(Value x) const { return x / prime_; }
  void loseDigit() {
    --precision_;
    setModulus(modulus_ / prime_);
  }

 private:
  static constexpr std::uint64_t bound = std::uint64_t{1} << 31;

  void setModulus(std::uint64_t modulus) {
    modulus_ = modulus;
    reciprocal_ = ~std::uint64_t{0} / modulus;
    overflowGuard_ = (std::uint64_t{1} << 63) / modulus * modulus;
  }

  std::uint32_t prime_;
  std::uint64_t primeReciprocal_;
  unsigned precision_ = 1;
  std::uint64_t modulus_ = 0;
  std::uint64_t reciprocal_ = 0;
  std::uint64_t overflowGuard_ = 0;  // a multiple of the modulus just below 2^63
};

// Z/q^k for any q, which is treated as a prime until an entry shows that it is none.
class LargeArithmetic {
 public:
  using Value = Integer;
  using Sum = Integer;

  // Thrown with a proper divisor of q, and caught by whoever chose q.
  struct ZeroDivisor {
    Integer divisor;
  };

  LargeArithmetic(Integer prime, unsigned precision)
      : prime_(std::move(prime)), precision_(precision), modulus_(power(prime_, precision)) {}

  unsigned precision() const { return precision_; }
  Value fromInteger(const Integer& x) const { return reduce(x); }
  Value reduce(const Sum& sum) const {
    return sum.bits() + 1 < modulus_.bits() ? sum : balancedResidue(sum, modulus_);
  }
  static bool isZero(const Value& x) { return x.isZero(); }
  bool isUnit(const Value& x) const {
    Integer common = gcd(x, prime_);
    if (common != 1 && common != prime_) throw ZeroDivisor{std::move(common)};
    return common == 1;
  }
  static void addProduct(Sum& sum, const Value& a, const Value& b) { sum += a * b; }
  Value multiply(const Value& a, const Value& b) const { return reduce(a * b); }
  Value negativeInverse(const Value& unit) const {
    return reduce(-inverseModulo(unit, modulus_).value());
  }
  Value divideByPrime(const Value& x) const { return x / prime_; }
  void loseDigit() {
    --precision_;
    modulus_ = modulus_ / prime_;
  }

 private:
  Integer prime_;
  unsigned precision_;
  Integer modulus_;
};

// Q, whose prime is zero. The entries of a Gaussian elimination are quotients of minors, so
// Hadamard's bound limits their growth.
struct RationalArithmetic {
  using Value = Rational;
  using Sum = Rational;

  static Value fromInteger(const Integer& x) { return x; }
  static Value reduce(Sum sum) { return sum; }
  static bool isZero(const Value& x) { return x.isZero(); }
  static bool isUnit(const Value& x) { return !x.isZero(); }
  static void addProduct(Sum& sum, const Value& a, const Value& b) { sum += a * b; }
  static Value multiply(const Value& a, const Value& b) { return a * b; }
  static Value negativeInverse(const Value& unit) { return Rational(-1) / unit; }
};

}  // namespace cdga::inline former
