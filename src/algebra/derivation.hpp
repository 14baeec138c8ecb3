// Leibniz's rule, for either kind of monomial. Moving x to the front of m = +-x m' makes its share
// of d(m) equal to +-d(x) m', times the exponent unless x has divided powers.
#pragma once

#include "algebra/monoids.hpp"

namespace cdga {

// Calls emit(key, coefficient) for each term, with coefficients that are not yet reduced.
// `differentialOf` gives the terms of d(x) as left factors, for each generator x that is wanted.
template <class Ring, class Monoid, class Wanted, class DifferentialOf, class Emit>
void differentiate(const Ring& ring, const Monoid& monoid, const typename Monoid::Key& key,
                   const Wanted& wanted, DifferentialOf differentialOf, Emit emit) {
  using Element = typename Ring::Element;
  monoid.forEachFactor(key, wanted, [&](Index x, Exponent exponent, const auto& rest, int sign) {
    const std::int64_t multiple =
        sign * std::int64_t{exponent == 1 || monoid.generators()[x].isDivided() ? 1 : exponent};
    for (const auto& [factor, coefficient] : differentialOf(x)) {
      const int productSign = monoid.sign(factor, rest);
      if (productSign == 0) continue;
      Element value = coefficient * Element(Integer(productSign * multiple));
      monoid.forSharedDividedPowers(factor, rest, [&](Exponent a, Exponent b) {
        if (b != 0) value *= ring.binomial(a, b);
      });
      emit(Monoid::times(factor, rest), std::move(value));
    }
  });
}

}  // namespace cdga
