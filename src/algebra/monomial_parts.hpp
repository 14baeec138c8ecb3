#pragma once

#include <utility>

#include "algebra/monomial.hpp"

namespace cdga {

// Its factors in the generators before that one, and in the others, which are then counted from 0.
inline std::pair<Monomial, Monomial> partsAround(Index cut, const Monomial& monomial) {
  std::pair<Monomial, Monomial> parts;
  parts.first.reserve(monomial.powers().size());
  for (const auto [i, exponent] : monomial) {
    if (i < cut) {
      parts.first.append(i, exponent);
    } else {
      parts.second.append(i - cut, exponent);
    }
  }
  return parts;
}

}  // namespace cdga
