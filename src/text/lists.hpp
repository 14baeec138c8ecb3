#pragma once

#include <string>
#include <string_view>

#include "support/budget.hpp"
#include "support/memory.hpp"

namespace cdga {

// The polynomials of a text that holds several. They end at commas and semicolons, or else at line
// ends; in both cases only outside of brackets. Blank ones are dropped, and so is what Macaulay2,
// Singular and Sage print around an ideal.
Vector<std::string> splitPolynomials(std::string_view text, Budget& budget);

}  // namespace cdga
