#include "text/coefficients.hpp"

#include "algebra/format.hpp"

namespace cdga {

std::string formatInFamily(const Algebra<Rationals>& total, Index parameters,
                           const Polynomial<Rationals>& polynomial, Budget& budget) {
  Map<Monomial, Polynomial<Rationals>> coefficients;
  for (const auto& [key, x] : polynomial) {
    budget.poll();
    Monomial own;
    Monomial inParameters;
    for (const auto [i, exponent] : key)
      (i + parameters < total.size() ? own : inParameters).append(i, exponent);
    coefficients[std::move(own)].push_back({std::move(inParameters), x});
  }
  std::string sum;
  for (auto entry = coefficients.rbegin(); entry != coefficients.rend(); ++entry) {
    const auto& [key, x] = entry->second.back();
    const bool isSum = entry->second.size() > 1;
    // The sign of the leading term stands before the bracket.
    const Rational factor = !isSum ? x : x.numerator().isNegative() ? -1 : 1;
    std::string text =
        isSum ? "(" + format(total, scale(total.ring, factor, entry->second), budget) + ")"
              : format(total.generators, key);
    if (!text.empty() && !entry->first.isOne()) text += '*';
    appendTerm(sum, factor, text + format(total.generators, entry->first));
  }
  return polynomial.empty() ? "0" : sum;
}

}  // namespace cdga
