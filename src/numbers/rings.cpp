#include "numbers/rings.hpp"

#include <algorithm>

#include "numbers/primes.hpp"

namespace cdga {

bool Residues::isField() const { return isPrime(modulus_); }

std::optional<Integer> Residues::fromRational(const Rational& x) const {
  if (x.isInteger()) return reduce(x.numerator());
  const std::optional<Integer> inverse = inverseModulo(x.denominator(), modulus_);
  if (!inverse) return std::nullopt;
  return reduce(x.numerator() * *inverse);
}

// The exact binomial is reduced, so nothing is divided modulo m. Where that would be long and m is
// prime, Lucas's theorem takes it digit by digit.
Integer Residues::binomial(std::uint64_t a, std::uint64_t b) const {
  constexpr std::uint64_t cheap = 256;
  if (std::min(a, b) <= cheap || modulus_ > a + b || !isPrime(modulus_)) {
    return reduce(binomialOfSum(a, b));
  }
  const auto p = static_cast<std::uint64_t>(modulus_.small());
  Integer product = 1;
  for (; a != 0 && b != 0; a /= p, b /= p) {
    if (a % p + b % p >= p) return 0;
    product = reduce(product * binomialOfSum(a % p, b % p));
  }
  return product;
}

Integer Residues::normalizer(const Integer& x) const {
  const Integer divisor = gcd(x, modulus_);
  const Integer period = modulus_ / divisor;
  Integer unit = inverseModulo(x / divisor, period).value();
  while (gcd(unit, modulus_) != 1) unit += period;
  return unit;
}

}  // namespace cdga
