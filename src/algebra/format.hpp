// Text for users, which the parser reads back.
#pragma once

#include <string>

#include "algebra/algebra.hpp"

namespace cdga {

std::string format(const Generators& generators, const Monomial& monomial);

// Appends c*name to a sum; an empty name stands for 1.
void appendTerm(std::string& sum, const Rational& coefficient, const std::string& name);

// Largest term first, as GAP prints polynomials.
template <class Ring, class Key>
std::string format(const Algebra<Ring>& algebra, const Terms<Key, typename Ring::Element>& terms,
                   Budget& budget) {
  std::string sum;
  for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
    budget.poll();
    appendTerm(sum, Rational(term->coefficient), format(algebra.generators, term->key));
  }
  return terms.empty() ? "0" : sum;
}

// Text cut to a length that suits an error message.
std::string abbreviated(const std::string& text);

std::string outsideRing(const Rational& coefficient, const std::string& ring);

}  // namespace cdga
