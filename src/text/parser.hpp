#pragma once

#include <string_view>

#include "algebra/algebra.hpp"
#include "text/names.hpp"

namespace cdga {

// Evaluates text in the free algebra, in which the order of the factors counts.
//
//   sum      = product { (+ | -) product }
//   product  = signed { * signed | / signed | factor }
//   signed   = { + | - } factor
//   factor   = (number | names | bracketed sum | \frac argument argument) [ ^ exponent ]
//   argument = {sum} | digit | letter
//   exponent = number | (number) | [number] | {exponent}
template <class Ring>
Polynomial<Ring> parse(const Algebra<Ring>& algebra, const Names& names, std::string_view text);

}  // namespace cdga
