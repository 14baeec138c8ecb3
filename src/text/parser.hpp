#pragma once

#include <optional>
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
//
// If a term is lost to the square of an odd generator, that generator is put in `squared`.
// `joinsLines` tells whether a mere line break stands between two factors.
template <class Ring>
Polynomial<Ring> parse(const Algebra<Ring>& algebra, const Names& names, std::string_view text,
                       Budget& budget, std::optional<Index>* squared = nullptr,
                       bool* joinsLines = nullptr);

}  // namespace cdga
