// Monomials from encodings that nobody has checked.
#pragma once

#include <optional>

#include "algebra/monomial.hpp"
#include "numbers/integer.hpp"

namespace cdga {

// From [generator, exponent, ...] with ascending generators counted from 1. Nothing is returned
// if the monomial is zero, because it holds the square of an exterior generator, which is then put
// in `squared`.
std::optional<Monomial> decodeMonomial(const Generators& generators, const Vector<Integer>& entries,
                                       std::optional<Index>* squared = nullptr);

}  // namespace cdga
