#pragma once

#include <algorithm>
#include <cmath>

#include "algebra/monomial.hpp"
#include "support/limits.hpp"

namespace cdga {

// Two lower bounds for the standard multiples of a generator of the module: all monomials in
// variables that hold no lead, and the divisors of one standard monomial.
class StandardCount {
 public:
  using Leads = Vector<std::pair<Monomial, bool>>;

  StandardCount(const Monomial& generator, const Leads& leads, std::size_t variables)
      : leads_(leads),
        variables_(static_cast<double>(variables)),
        free_(generator),
        box_(generator) {}

  // A variable, with the highest power of it that may occur alone.
  void offer(Index x, bool isOdd, double most) {
    if (most < 1) return;
    double side = std::min(std::floor(most / variables_), isOdd ? 1 : most);
    bool isFree = true;
    for (const auto& [lead, isUnit] : leads_) {
      if (!isUnit) continue;
      const auto isHeld = [&](Power p) {
        return p.generator == x || free_.exponentOf(p.generator) > 0;
      };
      const auto isInBox = [&](Power p) {
        return p.generator == x || box_.exponentOf(p.generator) >= p.exponent;
      };
      isFree = isFree && !std::ranges::all_of(lead, isHeld);
      if (std::ranges::all_of(lead, isInBox)) side = std::min(side, lead.exponentOf(x) - 1.0);
    }
    if (side >= 1) {
      box_ = box_ * Monomial(x, static_cast<Exponent>(side));
      divisors_ *= side + 1;
    }
    if (!isFree) return;
    free_ = free_ * Monomial(x, 1);
    length_ = std::min(length_, most);
    ++(isOdd ? odd_ : even_);
  }

  double least() const {
    return std::min(1e300,
                    std::max({divisors_, binomialOfReals(length_ + even_, even_),
                              binomialOfReals(odd_, std::min(length_, std::floor(odd_ / 2)))}));
  }

 private:
  static double binomialOfReals(double n, double k) {
    return std::exp(std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1));
  }

  const Leads& leads_;
  double variables_;
  Monomial free_;
  double length_ = limits::exponent;
  double even_ = 0;
  double odd_ = 0;
  Monomial box_;
  double divisors_ = 1;
};

}  // namespace cdga
