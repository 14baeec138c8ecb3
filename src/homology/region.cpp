#include "homology/region.hpp"

#include <array>
#include <cstdio>

#include "homology/standard_monomials.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

Integer dot(const Weight& a, const Weight& b) {
  Integer sum;
  for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k) sum += Integer(a[k]) * b[k];
  return sum;
}

// A direction in which all these generators have positive weight, by the perceptron's rule.
std::optional<Weight> directionFor(const Vector<const Generator*>& generators, std::size_t rank,
                                   Budget& budget) {
  constexpr std::size_t mostSteps = 100'000;
  Weight direction(rank);
  for (std::size_t steps = 0, right = 0, i = 0; right < generators.size(); ++i) {
    const Weight& weight = generators[i % generators.size()]->weight;
    if (++right; dot(direction, weight) > 0) continue;
    if (++steps > mostSteps || dot(weight, weight).isZero()) return std::nullopt;
    budget.poll();
    for (std::size_t k = 0; k < rank; ++k) direction[k] += weight[k];
    right = 0;
  }
  Integer common;
  for (const std::int64_t x : direction) common = gcd(common, x);
  for (std::int64_t& x : direction) x /= std::max<std::int64_t>(common.small(), 1);
  return direction;
}

// `multiplicity` bounds how often a generator can occur, or is empty if only the weight can.
// `unbounded` says why that makes the rank infinite.
Region bounded(const Generators& generators, Degree top, const std::optional<Weight>& weight,
               FunctionRef<std::optional<Integer>(Index)> multiplicity,
               FunctionRef<std::string(const Generator&)> unbounded, Budget& budget) {
  Region region{top, {}, 0, 0};
  Vector<const Generator*> needed;
  Vector<const Generator*> weighted;
  for (Index i = 0; i < generators.size(); ++i) {
    const Generator& x = generators[i];
    const bool isNeeded = !multiplicity(i);
    if (isNeeded && !weight) {
      throw Error(unbounded(x) +
                  (x.weight.empty() ? "" : "; ask for one weight with the option weight"));
    }
    if (isNeeded) needed.push_back(&x);
    if (weight && (isNeeded || !dot(x.weight, x.weight).isZero())) weighted.push_back(&x);
  }
  if (!weight) return region;
  std::optional<Weight> direction = directionFor(weighted, weight->size(), budget);
  if (!direction) direction = directionFor(needed, weight->size(), budget);
  if (!direction) throw Error(unbounded(*needed.front()) + ", which the weights do not bound");
  Integer below;  // how far the other generators can take the function down
  for (Index i = 0; i < generators.size(); ++i) {
    const Integer value = dot(*direction, generators[i].weight);
    if (value < 0) below -= value * multiplicity(i).value();
  }
  const Integer complete = std::max<Integer>(dot(*direction, *weight) + below, -1);
  if (complete + below > limits::degree) {
    throw Error("the weight is too large: it allows exponents beyond the limit of " +
                std::to_string(limits::degree));
  }
  return {top, std::move(*direction), std::max<Integer>(complete + below, 0).small(),
          complete.small()};
}

template <class Ring>
std::optional<Integer> multiplicityIn(const Algebra<Ring>& algebra, Index i, Degree top,
                                      Budget& budget) {
  const Generator& x = algebra.generators[i];
  if (x.isOdd()) return 1;
  if (x.degree > 0) return top / x.degree;
  return highestStandardPower(algebra, i, budget);
}

std::string notNilpotent(const Generator& x) {
  return "the generator " + x.name +
         " has degree 0 and is not nilpotent, so the algebra has infinite rank";
}

}  // namespace

std::int64_t Region::heightOf(const Generator& x) const {
  return std::clamp<Integer>(dot(direction, x.weight), 0, ceiling + 1).small();
}

bool Region::isComplete(const Weight& weight) const { return dot(direction, weight) <= complete; }

std::uint64_t Region::highestPower(const Generator& x) const {
  std::int64_t most = x.isOdd() ? 1 : limits::exponent;
  if (x.degree > 0) most = std::min(most, std::max<Degree>(top, 0) / x.degree);
  if (const std::int64_t height = heightOf(x); height > 0) most = std::min(most, ceiling / height);
  return static_cast<std::uint64_t>(most);
}

template <class Ring>
Region regionOf(const Algebra<Ring>& algebra, Degree top, const std::optional<Weight>& weight,
                Budget& budget) {
  return bounded(
      algebra.generators, top, weight,
      [&](Index i) { return multiplicityIn(algebra, i, top, budget); },
      [](const Generator& x) { return notNilpotent(x); }, budget);
}

template <class Ring>
Region regionOfLetters(const Algebra<Ring>& algebra, Degree top,
                       const std::optional<Weight>& weight, Budget& budget) {
  const Degree step = stepOf(algebra.grading);
  for (const Generator& x : algebra.generators) {
    if (x.degree < step) throw Error("the word [" + x.name + "] has a negative degree");
  }
  const auto multiplicity = [&](Index i) -> std::optional<Integer> {
    const std::optional<Integer> inLetter = multiplicityIn(algebra, i, top + 1, budget);
    if (!inLetter || algebra.generators[i].degree == step) return std::nullopt;
    return *inLetter * (top + 1);
  };
  const auto unbounded = [&](const Generator& x) {
    if (x.degree != step) return notNilpotent(x);
    return "the word [" + x.name + "] has degree 0, so the bar construction has infinite rank";
  };
  return bounded(algebra.generators, top + step, weight, multiplicity, unbounded, budget);
}

Degree highestDegree(const Generators& generators, const Vector<Index>& chosen, Degree top) {
  Degree highest = 0;
  for (const Index i : chosen) {
    if (!generators[i].isOdd() && generators[i].degree > 0) return top;
    highest += generators[i].degree;
  }
  return std::min(highest, top);
}

void requireDegrees(Degree top, const Budget& budget) {
  constexpr double bytesPerDegree = 1000;
  budget.require(bytesPerDegree * static_cast<double>(top),
                 "the degrees through " + std::to_string(top));
}

void requireBasis(double size, double bytesEach, Degree n, const Budget& budget) {
  if (size * bytesEach < 1e4) return;
  std::array<char, 32> shown{};
  std::snprintf(shown.data(), shown.size(), size < 1e15 ? "%.0f" : "%.3g", std::min(size, 1e300));
  const std::string what =
      "degree " + std::to_string(n) + ", with " + shown.data() + " basis elements at once,";
  budget.require(size * bytesEach, what);
  if (size >= 0x1p30) throw Error(what + " is beyond the limit of 2^30 of them");
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template Region regionOf(const Algebra<Ring>&, Degree, const std::optional<Weight>&, Budget&); \
  template Region regionOfLetters(const Algebra<Ring>&, Degree, const std::optional<Weight>&,    \
                                  Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
