#include "blocks/grading_span.hpp"

namespace cdga {

bool GradingSpan::add(const Vector<std::int64_t>& grading) {
  Values rest;
  for (const Index i : chosen_) rest.push_back(words_.fromInteger(grading[i]));
  for (const auto& [values, scaled] : basis_) {
    const std::uint64_t factor = product(rest, scaled);
    for (std::size_t i = 0; i < rest.size(); ++i)
      rest[i] = words_.reduce(rest[i] + factor * values[i]);
  }
  const std::uint32_t square = product(rest, rest);
  if (square == 0) return false;
  const std::uint32_t scale = words_.negativeInverse(square);
  Values scaled = rest;
  for (std::uint32_t& x : scaled) x = words_.multiply(x, scale);
  basis_.push_back({std::move(rest), std::move(scaled)});
  return true;
}

std::uint32_t GradingSpan::projection(std::size_t i, std::size_t j) const {
  std::uint64_t sum = 0;
  for (const auto& [values, scaled] : basis_) words_.addProduct(sum, values[i], scaled[j]);
  return words_.reduce((words_.modulus() - 1ULL) * words_.reduce(sum));
}

std::uint32_t GradingSpan::product(const Values& a, const Values& b) const {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) words_.addProduct(sum, a[i], b[i]);
  return words_.reduce(sum);
}

}  // namespace cdga
