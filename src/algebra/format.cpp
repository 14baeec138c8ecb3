#include "algebra/format.hpp"

namespace cdga {

std::string format(const Generators& generators, const Monomial& monomial) {
  std::string text;
  for (const auto [i, exponent] : monomial) {
    if (!text.empty()) text += '*';
    text += generators[i].name;
    if (exponent == 1) continue;
    const std::string number = std::to_string(exponent);
    text += generators[i].isDivided() ? "^[" + number + "]" : "^" + number;
  }
  return text;
}

void appendTerm(std::string& sum, const Rational& coefficient, const std::string& name) {
  const bool negative = coefficient.numerator().isNegative();
  if (!sum.empty()) {
    sum += negative ? " - " : " + ";
  } else if (negative) {
    sum += '-';
  }
  const Rational magnitude = negative ? -coefficient : coefficient;
  if (name.empty() || magnitude != 1) sum += magnitude.toString() + (name.empty() ? "" : "*");
  sum += name;
}

std::string abbreviated(const std::string& text) {
  constexpr std::size_t longest = 200;
  return text.size() <= longest ? text : text.substr(0, longest) + "...";
}

std::string outsideRing(const Rational& coefficient, const std::string& ring) {
  return "the coefficient " + abbreviated(coefficient.toString()) + " is not in " + ring;
}

}  // namespace cdga
