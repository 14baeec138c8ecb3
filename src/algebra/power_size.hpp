#pragma once

#include <cstdint>

#include "algebra/monomial.hpp"
#include "numbers/integer.hpp"
#include "support/budget.hpp"

namespace cdga {

// Predicts the size of a power of a polynomial, so that a hopeless one is refused at once.
class PowerSize {
 public:
  PowerSize(const Generators& generators, Integer characteristic, std::uint64_t exponent)
      : generators_(generators), characteristic_(std::move(characteristic)), exponent_(exponent) {}

  // Takes note of a term of the base, whose coefficient has that binary logarithm.
  void note(const Monomial& monomial, double logCoefficient);
  void require(const Budget& budget) const;

 private:
  double terms() const;

  const Generators& generators_;
  Integer characteristic_;
  std::uint64_t exponent_;
  Set<Index> seen_;
  std::size_t independentTerms_ = 0;
  double bits_ = 0;
};

}  // namespace cdga
