#include "numbers/integer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/memory.hpp"

namespace cdga {
namespace {

static_assert(GMP_NUMB_BITS == 64, "CDGA needs a 64-bit platform");

// Reused, so that an operation allocates only its result.
GmpInteger& scratch() {
  thread_local GmpInteger value;
  return value;
}

// Rows 0 to 64 of Pascal's triangle, whose entries all fit in place.
constexpr std::size_t pascalRows = 65;
constexpr auto pascal = [] {
  std::array<std::array<std::int64_t, pascalRows>, pascalRows> rows{};
  for (std::size_t n = 0; n < pascalRows; ++n) {
    rows[n][0] = 1;
    for (std::size_t k = 1; k <= n; ++k) rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
  }
  return rows;
}();

}  // namespace

GmpView::GmpView(const Integer& value) {
  std::span<const mp_limb_t> limbs{&magnitude_, value.isZero() ? 0U : 1U};
  if (value.isSmall()) {
    magnitude_ = static_cast<mp_limb_t>(std::abs(value.small()));
  } else {
    limbs = value.limbs();
  }
  const auto size = static_cast<mp_size_t>(limbs.size());
  mpz_roinit_n(&view_, limbs.data(), value.isNegative() ? -size : size);
}

Integer Integer::fromLimbs(std::span<const mp_limb_t> magnitude, bool negative) {
  std::size_t size = magnitude.size();
  while (size > 0 && magnitude[size - 1] == 0) --size;
  Integer result;
  if (size == 0) return result;
  if (size == 1 && magnitude[0] < mp_limb_t{smallBound} + (negative ? 1 : 0)) {
    result.word_ = static_cast<std::int64_t>(magnitude[0]) * (negative ? -2 : 2) + 1;
    return result;
  }
  auto* block = static_cast<mp_limb_t*>(memory::allocate((size + 1) * sizeof(mp_limb_t)));
  block[0] = 2 * size + (negative ? 1 : 0);
  std::copy_n(magnitude.begin(), size, block + 1);
  result.word_ = reinterpret_cast<std::int64_t>(block);
  return result;
}

Integer Integer::fromWide(Int128 value) {
  const Uint128 magnitude = value < 0 ? -static_cast<Uint128>(value) : static_cast<Uint128>(value);
  const std::array limbs{static_cast<mp_limb_t>(magnitude),
                         static_cast<mp_limb_t>(magnitude >> 64)};
  return fromLimbs(limbs, value < 0);
}

Integer Integer::fromGmp(mpz_srcptr value) {
  return fromLimbs({mpz_limbs_read(value), mpz_size(value)}, mpz_sgn(value) < 0);
}

Integer Integer::fromDigits(const std::string& digits) {
  requireIntegerBits(static_cast<double>(digits.size()) * std::log2(10.0));
  mpz_set_str(scratch().get(), digits.c_str(), 10);
  return scratch().value();
}

std::int64_t Integer::copyOfLimbs() const {
  Integer copy = fromLimbs(limbs(), isNegative());
  return std::exchange(copy.word_, 1);
}

void Integer::releaseLimbs() noexcept {
  memory::release(block(), (limbs().size() + 1) * sizeof(mp_limb_t));
}

std::size_t Integer::bits() const {
  if (isSmall()) return std::bit_width(static_cast<std::uint64_t>(std::abs(small())));
  return 64 * (limbs().size() - 1) + std::bit_width(limbs().back());
}

double Integer::log2() const {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, GmpView(*this));
  return static_cast<double>(exponent) + std::log2(std::abs(mantissa));
}

std::uint32_t Integer::residue(std::uint32_t modulus) const {
  return static_cast<std::uint32_t>(mpz_fdiv_ui(GmpView(*this), modulus));
}

std::string Integer::toString() const {
  if (isSmall()) return std::to_string(small());
  std::string text(mpz_sizeinbase(GmpView(*this), 10) + 2, '\0');
  mpz_get_str(text.data(), 10, GmpView(*this));
  text.resize(text.find('\0'));
  return text;
}

Integer Integer::apply(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
                       const Integer& b) {
  GmpInteger& result = scratch();
  operation(result.get(), GmpView(a), GmpView(b));
  return result.value();
}

Integer Integer::largeProduct(const Integer& a, const Integer& b) {
  if (bothSmall(a, b)) return fromWide(Int128{a.small()} * b.small());
  requireIntegerBits(static_cast<double>(a.bits() + b.bits()));
  return apply(mpz_mul, a, b);
}

int Integer::compare(const Integer& a, const Integer& b) { return mpz_cmp(GmpView(a), GmpView(b)); }

Integer gcd(const Integer& a, const Integer& b) {
  if (!Integer::bothSmall(a, b)) return Integer::apply(mpz_gcd, a, b);
  const std::int64_t x = std::min(std::abs(a.small()), std::abs(b.small()));
  const std::int64_t y = std::max(std::abs(a.small()), std::abs(b.small()));
  if (x <= 1) return x == 0 ? y : 1;
  const auto limb = static_cast<mp_limb_t>(y);
  return mpn_gcd_1(&limb, 1, static_cast<mp_limb_t>(x));
}

void requireIntegerBits(double bits) {
  if (bits <= static_cast<double>(limits::integerBits)) return;
  const auto digits = [](double size) {
    return std::to_string(static_cast<std::uint64_t>(std::min(size * std::log10(2.0), 1e19)));
  };
  throw Error("a coefficient would have about " + digits(bits) + " digits, beyond the limit of " +
              digits(limits::integerBits) + " digits");
}

double log2Factorial(double n) {
  if (n < 2) return 0;
  const double stirling =
      n * std::log(n) - n + std::log(2 * std::numbers::pi * n) / 2 + 1 / (12 * n);
  return stirling / std::numbers::ln2;
}

Integer exactQuotient(const Integer& a, const Integer& b) {
  if (b == 1) return a;
  if (!b.isZero() && a.isSmall() && b.isSmall()) {
    if (a.small() % b.small() == 0) return a.small() / b.small();
  } else if (!b.isZero()) {
    thread_local GmpInteger remainder;
    mpz_tdiv_qr(scratch().get(), remainder.get(), GmpView(a), GmpView(b));
    if (mpz_sgn(remainder.get()) == 0) return scratch().value();
  }
  throw Error("a division that should be exact is not; please report this input");
}

Integer lcm(const Integer& a, const Integer& b) { return abs(a / gcd(a, b) * b); }

Integer power(const Integer& base, std::uint64_t exponent) {
  if (!base.isZero()) requireIntegerBits(base.log2() * static_cast<double>(exponent));
  mpz_pow_ui(scratch().get(), GmpView(base), exponent);
  return scratch().value();
}

Integer factorial(std::uint64_t n) {
  requireIntegerBits(log2Factorial(static_cast<double>(n)));
  mpz_fac_ui(scratch().get(), n);
  return scratch().value();
}

Integer binomialOfSum(std::uint64_t a, std::uint64_t b) {
  if (a + b < pascalRows) return pascal[a + b][b];
  if (a < b) std::swap(a, b);
  if (b <= 1) return a * b + 1;
  const auto x = static_cast<double>(a);
  const auto y = static_cast<double>(b);
  requireIntegerBits(log2Factorial(x + y) - log2Factorial(x) - log2Factorial(y));
  mpz_bin_uiui(scratch().get(), a + b, b);
  return scratch().value();
}

std::optional<Integer> inverseModulo(const Integer& a, const Integer& modulus) {
  if (mpz_invert(scratch().get(), GmpView(a), GmpView(modulus)) == 0) return std::nullopt;
  return scratch().value();
}

Integer nearestQuotient(const Integer& a, const Integer& b) { return (a + a + b) / (b + b); }

Integer balancedResidue(const Integer& a, const Integer& modulus) {
  if (modulus.isZero()) return a;
  const Integer residue = a % modulus;
  return residue + residue > modulus ? residue - modulus : residue;
}

}  // namespace cdga
