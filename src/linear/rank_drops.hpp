// The values of t at which a matrix over Z[t] loses rank.
#pragma once

#include "linear/matrix.hpp"

namespace cdga {

// A polynomial in t by its coefficients, from the constant one. The last is not zero.
using Coefficients = Vector<Integer>;

// What holds for every minor of a matrix of polynomials, up to some size.
struct MinorBound {
  double degree = 0;
  double bits = 0;  // of its absolute value on the unit circle, and so of its coefficients
};

struct RankDrops {
  std::size_t rank = 0;  // over Q(t)
  // The radicals of the invariant factors that are not constant, primitive. At any number the rank
  // drops by as many as vanish there.
  Vector<Coefficients> radicals;
};

// Refuses a proof that needs primes of so many bits in all, if it would take many hours.
void requireHopeForDrops(double stepsOfPrime, double bits);

// The result is certified by the bound, which is asked for minors of one size.
RankDrops rankDrops(const Vector<Vector<Coefficients>>& matrix,
                    FunctionRef<MinorBound(std::size_t)> boundOnMinors, Budget& budget);

}  // namespace cdga
