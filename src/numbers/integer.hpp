#pragma once

#include <gmp.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "support/error.hpp"

namespace cdga {

__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;

// An integer of any size in one machine word: values of 63 bits are stored in place, and larger
// ones point to metered limbs on which GMP works. A value that fits in place always is in place.
class Integer {
 public:
  Integer() = default;
  template <std::integral T>
  Integer(T value) {
    if (std::cmp_greater_equal(value, -smallBound) && std::cmp_less(value, smallBound)) {
      word_ = static_cast<std::int64_t>(value) * 2 + 1;
    } else {
      *this = fromWide(value);
    }
  }
  Integer(const Integer& other) : word_(other.isSmall() ? other.word_ : other.copyOfLimbs()) {}
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 1)) {}
  Integer& operator=(const Integer& other) { return *this = Integer(other); }
  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (!isSmall()) releaseLimbs();
  }

  static Integer fromWide(Int128 value);
  static Integer fromLimbs(std::span<const mp_limb_t> magnitude, bool negative);
  static Integer fromGmp(mpz_srcptr value);
  static Integer fromDigits(const std::string& digits);

  bool isSmall() const { return (word_ & 1) != 0; }
  std::int64_t small() const { return word_ >> 1; }
  // The magnitude of an integer that is not small.
  std::span<const mp_limb_t> limbs() const {
    return {block() + 1, static_cast<std::size_t>(block()[0] >> 1)};
  }

  bool isZero() const { return word_ == 1; }
  bool isNegative() const { return isSmall() ? word_ < 0 : (block()[0] & 1) != 0; }
  std::size_t bits() const;
  double log2() const;
  std::uint32_t residue(std::uint32_t modulus) const;
  std::string toString() const;

  friend Integer operator+(const Integer& a, const Integer& b) {
    return bothSmall(a, b) ? Integer(a.small() + b.small()) : apply(mpz_add, a, b);
  }
  friend Integer operator-(const Integer& a, const Integer& b) {
    return bothSmall(a, b) ? Integer(a.small() - b.small()) : apply(mpz_sub, a, b);
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    std::int64_t product = 0;
    if (bothSmall(a, b) && !__builtin_mul_overflow(a.small(), b.small(), &product)) return product;
    return largeProduct(a, b);
  }
  // Division rounds down, so a remainder has the sign of the divisor.
  friend Integer operator/(const Integer& a, const Integer& b) {
    const std::int64_t y = b.asDivisor();
    if (!bothSmall(a, b)) return apply(mpz_fdiv_q, a, b);
    const std::int64_t x = a.small();
    return x / y - static_cast<int>(x % y != 0 && (x ^ y) < 0);
  }
  friend Integer operator%(const Integer& a, const Integer& b) {
    const std::int64_t y = b.asDivisor();
    if (!bothSmall(a, b)) return apply(mpz_fdiv_r, a, b);
    const std::int64_t r = a.small() % y;
    return r != 0 && (r ^ y) < 0 ? r + y : r;
  }
  Integer operator-() const { return Integer() - *this; }
  Integer& operator+=(const Integer& other) { return *this = *this + other; }
  Integer& operator-=(const Integer& other) { return *this = *this - other; }
  Integer& operator*=(const Integer& other) { return *this = *this * other; }

  friend bool operator==(const Integer& a, const Integer& b) {
    return a.word_ == b.word_ || (!a.isSmall() && !b.isSmall() && compare(a, b) == 0);
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return bothSmall(a, b) ? a.word_ <=> b.word_ : compare(a, b) <=> 0;
  }

  friend Integer gcd(const Integer& a, const Integer& b);

 private:
  static constexpr std::int64_t smallBound = std::int64_t{1} << 62;

  static bool bothSmall(const Integer& a, const Integer& b) { return (a.word_ & b.word_ & 1) != 0; }
  // The value if it is small. A zero would end GAP with a signal.
  std::int64_t asDivisor() const {
    const std::int64_t value = small();
    if (value == 0) throw Error("division by zero");
    return value;
  }
  static Integer apply(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
                       const Integer& b);
  static Integer largeProduct(const Integer& a, const Integer& b);
  static int compare(const Integer& a, const Integer& b);

  // The block holds twice the number of limbs plus the sign bit, then the limbs.
  mp_limb_t* block() const {
    return reinterpret_cast<mp_limb_t*>(word_);  // NOLINT(performance-no-int-to-ptr)
  }
  std::int64_t copyOfLimbs() const;
  void releaseLimbs() noexcept;

  std::int64_t word_ = 1;
};

// An Integer as a read-only argument for GMP.
class GmpView {
 public:
  explicit GmpView(const Integer& value);
  GmpView(const GmpView&) = delete;
  GmpView& operator=(const GmpView&) = delete;
  ~GmpView() = default;
  operator mpz_srcptr() const { return &view_; }

 private:
  mp_limb_t magnitude_ = 0;
  __mpz_struct view_{};
};

// A variable for GMP's results.
class GmpInteger {
 public:
  GmpInteger() { mpz_init(&value_); }
  GmpInteger(const GmpInteger&) = delete;
  GmpInteger& operator=(const GmpInteger&) = delete;
  ~GmpInteger() { mpz_clear(&value_); }
  mpz_ptr get() { return &value_; }
  Integer value() const { return Integer::fromGmp(&value_); }

 private:
  __mpz_struct value_{};
};

// Refuses an integer that would have more bits than the limit.
void requireIntegerBits(double bits);

double log2Factorial(double n);

inline Integer abs(const Integer& a) { return a.isNegative() ? -a : a; }
// a / b where the mathematics says that b divides a. A remainder is an error, never dropped.
Integer exactQuotient(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer power(const Integer& base, std::uint64_t exponent);
Integer factorial(std::uint64_t n);
// (a + b)! / (a! b!)
Integer binomialOfSum(std::uint64_t a, std::uint64_t b);
std::optional<Integer> inverseModulo(const Integer& a, const Integer& modulus);
Integer nearestQuotient(const Integer& a, const Integer& b);
// The representative of least absolute value. A modulus of zero leaves a as it is.
Integer balancedResidue(const Integer& a, const Integer& modulus);

}  // namespace cdga
