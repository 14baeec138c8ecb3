// Constant terms. An algebra without any is augmented, by sending each generator to zero.
#pragma once

#include "algebra/ideal.hpp"

namespace cdga {

template <class Element>
bool hasConstantTerm(const Terms<Monomial, Element>& polynomial) {
  return !polynomial.empty() && polynomial.front().key.isOne();
}

template <class Ring>
bool isAugmented(const Algebra<Ring>& algebra) {
  constexpr auto hasOne = hasConstantTerm<typename Ring::Element>;
  return std::ranges::none_of(algebra.relations, hasOne) &&
         std::ranges::none_of(algebra.differentials, hasOne);
}

// The least positive integer that is zero in the algebra but not in the ground ring, or else 0.
template <class Ring>
Integer constantOfIdeal(const Algebra<Ring>& algebra, Budget& budget) {
  if (std::ranges::none_of(algebra.relations, hasConstantTerm<typename Ring::Element>)) return 0;
  const Polynomial<Ring> row = algebra.ideal().rowLeadingWith(Monomial(), budget);
  return row.empty() ? Integer() : numerator(row.back().coefficient);
}

template <class Ring>
bool isZeroRing(const Algebra<Ring>& algebra, Budget& budget) {
  return constantOfIdeal(algebra, budget) == 1;
}

}  // namespace cdga
