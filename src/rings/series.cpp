#include "rings/series.hpp"

#include <cmath>

#include "algebra/weights.hpp"
#include "support/footprints.hpp"

namespace cdga {

Series::Series(Reach reach, Budget& budget) : reach_(std::move(reach)), budget_(&budget) {
  requireDegrees(reach_.top, budget);
  terms_.resize(static_cast<std::size_t>(reach_.top) + 1);
  terms_[0][Weight(reach_.direction.size())] = 1;
}

Integer Series::at(Degree n, const Weight& weight) const {
  const auto found = (*this)[n].find(weight);
  return found == (*this)[n].end() ? 0 : found->second;
}

auto Series::termsOfPositiveDegree() const -> Vector<Term> {
  Vector<Term> all;
  for (Degree n = 1; n <= reach_.top; ++n) {
    for (const auto& [weight, coefficient] : (*this)[n]) all.push_back({n, weight, coefficient});
  }
  return all;
}

GroupTable Series::table(const Integer& order) const {
  GroupTable groups;
  for (Degree n = 0; n <= reach_.top; ++n) {
    budget_->poll();
    for (const auto& [weight, count] : (*this)[n]) groups[weight][n].add(order, count);
  }
  return groups;
}

void Series::add(const Term& term) {
  if (term.degree > reach_.top || !reach_.holds(term.weight)) return;
  Coefficients& coefficients = terms_[static_cast<std::size_t>(term.degree)];
  const auto entry = coefficients.try_emplace(term.weight).first;
  if ((entry->second += term.coefficient).isZero()) coefficients.erase(entry);
}

void Series::addProducts(Degree n, const Vector<Term>& terms, int sign) {
  for (const Term& term : terms) {
    if (term.degree > n) continue;
    budget_->poll();
    const Integer factor = term.coefficient * sign;
    for (const auto& [weight, coefficient] : (*this)[n - term.degree])
      add({n, sumOfWeights(weight, term.weight), factor * coefficient});
  }
}

void Series::multiply(const Vector<Term>& terms) {
  for (Degree n = reach_.top; n > 0; --n) addProducts(n, terms, 1);
}

void Series::divide(const Vector<Term>& terms) {
  for (Degree n = 1; n <= reach_.top; ++n) {
    addProducts(n, terms, -1);
    if (n >= 256 && (n & (n - 1)) == 0 && !reach_.ceiling) requireRoomAfter(n);
  }
}

// The room that one degree takes grows as a power of the degree.
void Series::requireRoomAfter(Degree n) const {
  const auto bytesIn = [&](Degree k) {
    double bytes = bytesPer::term;
    for (const auto& entry : (*this)[k])
      bytes += bytesPer::term + static_cast<double>(entry.second.bits()) / 8;
    return bytes;
  };
  const double power = std::clamp(std::log2(bytesIn(n) / bytesIn(n / 2)), 0.0, 30.0);
  const auto top = static_cast<double>(reach_.top);
  budget_->require(bytesIn(n) * std::pow(top / static_cast<double>(n), power) * top / (power + 1),
                   "the table through degree " + std::to_string(reach_.top));
}

void Series::multiplyByFree(const Term& generators) {
  const auto& [degree, weight, count] = generators;
  const bool isOdd = degree % 2 != 0;
  const Integer exponent = count.isNegative() ? -count : count;
  Vector<Term> binomial;
  Term term{0, Weight(weight.size()), 1};
  for (std::int64_t k = 0; exponent > k && term.degree + degree <= reach_.top; ++k) {
    term = {term.degree + degree, sumOfWeights(term.weight, weight),
            exactQuotient(term.coefficient * (exponent - k), isOdd ? k + 1 : -k - 1)};
    binomial.push_back(term);
  }
  if (isOdd != count.isNegative()) {
    multiply(binomial);
  } else {
    divide(binomial);
  }
}

auto Series::generators() const -> Vector<Term> {
  Vector<Term> all;
  Series rest = *this;
  for (Degree n = 1; n <= reach_.top; ++n) {
    budget_->progress([&] { return "deviations: degree " + std::to_string(n); });
    for (const auto& [weight, count] : Coefficients(rest[n])) {
      all.push_back({n, weight, count});
      rest.multiplyByFree({n, weight, -count});
    }
  }
  return all;
}

}  // namespace cdga
