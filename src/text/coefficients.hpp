#pragma once

#include <string>

#include "algebra/algebra.hpp"

namespace cdga {

// The last generators are parameters, and are written as coefficients: (t - 1)*x*y + 2*t*z.
std::string formatInFamily(const Algebra<Rationals>& total, Index parameters,
                           const Polynomial<Rationals>& polynomial, Budget& budget);

}  // namespace cdga
