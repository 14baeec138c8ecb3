// What the leading monomials of an ideal tell about it.
#pragma once

#include "algebra/monomial.hpp"
#include "numbers/integer.hpp"

namespace cdga {

// A polynomial in one variable t, by its exponents, without zeros.
using Numerator = Map<Degree, Integer>;

// Multiplies by 1 - t^n, through t^top.
void multiplyByOneMinus(Numerator& numerator, Degree n, Degree top);

// The Hilbert series of the quotient by the monomials, times that of 1 - t^(degree) over all
// generators, through t^top. The generators are polynomial, and the degrees positive.
Numerator hilbertNumerator(Vector<Monomial> ideal, const Generators& generators, Degree top,
                           Budget& budget);

// Whether it takes that many generators, or more, to divide each of the monomials.
bool hasCodimension(Vector<Monomial> ideal, std::size_t least, Budget& budget);

}  // namespace cdga
