#include "algebra/weights.hpp"

#include <algorithm>

#include "numbers/rational.hpp"
#include "support/error.hpp"

namespace cdga {
namespace {

// The perceptron's rule gives short directions, and soon unless the weights nearly cancel.
std::optional<Vector<Integer>> byPerceptron(const Vector<Weight>& weights, Budget& budget) {
  constexpr int mostPasses = 20;
  Weight direction(weights.front().size());
  for (int pass = 0; pass < mostPasses; ++pass) {
    bool isRight = true;
    for (const Weight& weight : weights) {
      budget.poll();
      if (dot(direction, weight) > 0) continue;
      isRight = false;
      for (std::size_t k = 0; k < direction.size(); ++k) {
        if (__builtin_add_overflow(direction[k], weight[k], &direction[k])) return std::nullopt;
      }
    }
    if (isRight) return Vector<Integer>(direction.begin(), direction.end());
  }
  return std::nullopt;
}

// The first phase of the simplex method, with Bland's rule, looks for x >= 0 with sum x_i w_i = 0
// and sum x_i = 1. If there is none, the dual solution is a direction.
std::optional<Vector<Integer>> bySimplex(const Vector<Weight>& weights, Budget& budget) {
  const std::size_t count = weights.size();
  const std::size_t rank = weights.front().size();
  const std::size_t last = count + rank + 1;  // the column of right-hand sides
  Vector<Vector<Rational>> rows(rank + 2, Vector<Rational>(last + 1));
  Vector<Rational>& costs = rows.back();
  Vector<std::size_t> basis;
  for (std::size_t k = 0; k <= rank; ++k) {
    budget.poll();
    for (std::size_t i = 0; i < count; ++i) {
      rows[k][i] = k < rank ? Integer(weights[i][k]) : 1;
      costs[i] += -rows[k][i];
    }
    rows[k][basis.emplace_back(count + k)] = 1;
  }
  rows[rank][last] = 1;
  costs[last] = -1;
  const auto isNegative = [](const Rational& x) { return x.numerator().isNegative(); };
  while (!costs[last].isZero()) {
    const auto j =
        static_cast<std::size_t>(std::ranges::find_if(costs, isNegative) - costs.begin());
    if (j == last) {
      Integer common = 1;
      for (std::size_t k = 0; k < rank; ++k) common = lcm(common, costs[count + k].denominator());
      Vector<Integer> direction;
      for (std::size_t k = 0; k < rank; ++k)
        direction.push_back(((costs[count + k] - 1) * common).numerator());
      return direction;
    }
    std::size_t pivot = rows.size();
    for (std::size_t k = 0; k <= rank; ++k) {
      if (!isNegative(-rows[k][j])) continue;
      if (pivot == rows.size()) pivot = k;
      const Rational gap = rows[k][last] / rows[k][j] - rows[pivot][last] / rows[pivot][j];
      if (isNegative(gap) || (gap.isZero() && basis[k] < basis[pivot])) pivot = k;
    }
    basis[pivot] = j;
    const Rational inverse = 1 / rows[pivot][j];
    for (Rational& x : rows[pivot]) x *= inverse;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      budget.poll();
      const Rational factor = -rows[k][j];
      if (k == pivot || factor.isZero()) continue;
      for (std::size_t i = 0; i <= last; ++i) rows[k][i] += factor * rows[pivot][i];
    }
  }
  return std::nullopt;
}

}  // namespace

Integer dot(const Weight& a, const Weight& b) {
  Integer sum;
  for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k) sum += Integer(a[k]) * b[k];
  return sum;
}

Weight sumOfWeights(Weight a, const Weight& b) {
  for (std::size_t k = 0; k < a.size(); ++k) {
    const Integer sum = Integer(b[k]) + a[k];
    if (!sum.isSmall()) throw Error("the weight of a monomial is beyond the limit of 2^62");
    a[k] = sum.small();
  }
  return a;
}

std::optional<Weight> positiveDirection(const Generators& generators, const Vector<Index>& chosen,
                                        Budget& budget) {
  if (chosen.empty()) return Weight();
  Set<Weight> distinct;
  for (const Index i : chosen) {
    const Weight& weight = generators[i].weight;
    if (dot(weight, weight).isZero()) return std::nullopt;
    distinct.insert(weight);
  }
  const Vector<Weight> weights(distinct.begin(), distinct.end());
  std::optional<Vector<Integer>> found = byPerceptron(weights, budget);
  if (!found) found = bySimplex(weights, budget);
  if (!found) return std::nullopt;
  Integer common;
  for (const Integer& x : *found) common = gcd(common, x);
  Weight direction;
  for (const Integer& x : *found) {
    const Integer entry = exactQuotient(x, common);
    if (!entry.isSmall()) throw Error("the weights cancel too nearly for the limit of 2^62");
    direction.push_back(entry.small());
  }
  return direction;
}

}  // namespace cdga
