// The Chinese remainder theorem.
#pragma once

#include "linear/arithmetic.hpp"

namespace cdga {

// Takes numbers that are known modulo m to what they are modulo m p, for a prime below 2^31.
// Representatives of least absolute value stay so.
class RemainderStep {
 public:
  // m must outlive it, and be prime to p.
  RemainderStep(const Integer& m, std::uint32_t p)
      : m_(m), words_(p, 1), negativeInverse_(words_.negativeInverse(words_.fromInteger(m))) {}

  void lift(Integer& x, std::uint32_t residue) const {
    const std::uint32_t excess = words_.fromInteger(x) + (words_.prime() - residue);
    const Integer digit = words_.toInteger(words_.multiply(excess, negativeInverse_));
    if (!digit.isZero()) x += digit * m_;
  }

 private:
  const Integer& m_;
  WordArithmetic words_;
  std::uint32_t negativeInverse_;
};

// A number that is 1 modulo `part`, and 0 modulo m / part, which must be prime to it.
inline Integer idempotentAt(const Integer& part, const Integer& m) {
  const Integer others = exactQuotient(m, part);
  return others * inverseModulo(others, part).value();
}

}  // namespace cdga
