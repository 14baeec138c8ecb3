#pragma once

#include "blocks/gradings.hpp"
#include "linear/arithmetic.hpp"

namespace cdga {

// The span of some gradings on chosen generators, by an orthogonal basis modulo a large prime. It
// only guides choices, so an unlucky prime can cost time, but no answer.
class GradingSpan {
 public:
  explicit GradingSpan(Vector<Index> chosen) : chosen_(std::move(chosen)) {}

  // Returns whether the span has grown.
  bool add(const Vector<std::int64_t>& grading);

  // An entry of the orthogonal projection onto the span, by positions among the chosen generators.
  // A permutation keeps the span exactly if it keeps these entries.
  std::uint32_t projection(std::size_t i, std::size_t j) const;

 private:
  using Values = Vector<std::uint32_t>;
  struct Direction {
    Values values;
    Values scaled;  // divided by the square of their length, and negated
  };

  std::uint32_t product(const Values& a, const Values& b) const;

  WordArithmetic words_{(1U << 31) - 1, 1};
  Vector<Index> chosen_;
  Vector<Direction> basis_;
};

}  // namespace cdga
