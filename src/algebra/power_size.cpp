#include "algebra/power_size.hpp"

#include <algorithm>
#include <cmath>

#include "numbers/primes.hpp"
#include "support/footprints.hpp"

namespace cdga {

void PowerSize::note(const Monomial& monomial, double logCoefficient) {
  const auto n = static_cast<double>(exponent_);
  double bits = n * logCoefficient;
  for (const auto [generator, exponent] : monomial) {
    // Nilpotent terms do not make a power grow.
    if (generators_[generator].isOdd()) return;
    if (!generators_[generator].isDivided()) continue;
    if (!characteristic_.isZero() && characteristic_ <= exponent_) return;
    bits += log2Factorial(n * exponent) - n * log2Factorial(exponent);
  }
  bits_ = std::max(bits_, bits);
  const std::size_t before = seen_.size();
  for (const Power& power : monomial) seen_.insert(power.generator);
  if (seen_.size() > before || monomial.isOne()) ++independentTerms_;
}

// The number of multinomial coefficients that survive; by Lucas's theorem modulo a prime.
double PowerSize::terms() const {
  const auto others = static_cast<double>(independentTerms_ - 1);
  std::uint64_t base = exponent_ + 1;
  if (!characteristic_.isZero()) {
    const Integer factor = easyFactors(characteristic_).back();
    if (factor < base) base = static_cast<std::uint64_t>(factor.small());
  }
  double logTerms = 0;
  for (std::uint64_t rest = exponent_; rest != 0; rest /= base) {
    const auto digit = static_cast<double>(rest % base);
    logTerms += log2Factorial(digit + others) - log2Factorial(digit) - log2Factorial(others);
  }
  return std::exp2(logTerms);
}

void PowerSize::require(const Budget& budget) const {
  if (independentTerms_ == 0) return;
  double bits = 0;
  if (characteristic_.isZero()) {
    bits = bits_ + static_cast<double>(exponent_) * std::log2(independentTerms_);
    requireIntegerBits(bits);
  }
  // The average coefficient is about half as long as the longest.
  budget.require(terms() * (bytesPer::packedTerm + bits / 16),
                 "a power with exponent " + std::to_string(exponent_));
}

}  // namespace cdga
