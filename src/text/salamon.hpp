#pragma once

#include <string_view>

#include "algebra/algebra.hpp"

namespace cdga {

// The differentials of the cochains of a Lie algebra, from Salamon's notation.
//
//   list    = entry { , entry }, with or without brackets
//   entry   = 0 [ ^ count ] | sum
//   sum     = term { (+ | -) term }
//   term    = { + | - } { factor } wedge [ / number ]
//   factor  = (number | \frac argument number | parameter | (sum of factors)) [ ^ n ] [ / number ]
//   wedge   = two digits | (sum) | e^{two digits} | e^{index,index} | e^index e^index
//
// A product sign may stand between factors, and an index may be a subscript or follow its letter.
// In the result the parameters are generators, after those of the basis.
Vector<Polynomial<Rationals>> parseSalamon(std::string_view text, Budget& budget,
                                           const Vector<std::string>& parameters = {});

}  // namespace cdga
