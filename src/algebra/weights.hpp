#pragma once

#include "algebra/monomial.hpp"
#include "numbers/integer.hpp"
#include "support/budget.hpp"

namespace cdga {

Integer dot(const Weight& a, const Weight& b);

// b is at least as long as a. As for the weight of a monomial, an entry beyond 2^62 is an error.
Weight sumOfWeights(Weight a, const Weight& b);

// A linear function that is positive on the weights of the chosen generators. There is none exactly
// if some product of their powers has weight zero.
std::optional<Weight> positiveDirection(const Generators& generators, const Vector<Index>& chosen,
                                        Budget& budget);

}  // namespace cdga
