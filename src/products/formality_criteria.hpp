// Tests for formality through degree n that need no minimal model, and so can decide where that is
// infinite. Each is conclusive only if it returns true. The algebra is connected, and of finite
// type.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// Whether some grading of the generators, which d preserves, puts H^q in weight q for q <= n + 1.
// Multiplying by the weight is then the derivation that shows formality.
bool hasPureGrading(const Algebra<Rationals>& algebra, Degree n, Budget& budget);

// Whether a search finds a triple Massey product, of degree at most n + 1, that does not hold 0.
// That rules out formality.
bool findsMasseyProduct(const Algebra<Rationals>& algebra, Degree n, Budget& budget);

}  // namespace cdga
