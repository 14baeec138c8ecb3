#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// base^n / n!, formed term by term in the free algebra; for n > 1 in normal form. The base has even
// degrees. Except over Q, each of its terms must hold an exterior generator or a divided power.
template <class Ring>
Polynomial<Ring> dividedPower(const Algebra<Ring>& algebra, const Polynomial<Ring>& base,
                              Exponent n, Budget& budget);

}  // namespace cdga
