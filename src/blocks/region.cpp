#include "blocks/region.hpp"

#include <array>
#include <cstdio>

#include "algebra/constants.hpp"
#include "algebra/weights.hpp"
#include "blocks/exponents.hpp"
#include "blocks/standard_monomials.hpp"
#include "support/footprints.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

constexpr std::int64_t anyWeight = std::numeric_limits<std::int64_t>::max();

// Better than one for the unbounded generators alone, since it cuts off more.
std::optional<Weight> directionForAll(const Generators& generators,
                                      const Multiplicities& multiplicities, Budget& budget) {
  Vector<Index> chosen;
  for (Index i = 0; i < generators.size(); ++i) {
    const Weight& weight = generators[i].weight;
    if (!multiplicities[i] || !dot(weight, weight).isZero()) chosen.push_back(i);
  }
  return positiveDirection(generators, chosen, budget);
}

std::optional<Weight> directionFor(const Generators& generators,
                                   const Multiplicities& multiplicities, Budget& budget) {
  std::optional<Weight> direction = directionForAll(generators, multiplicities, budget);
  return direction ? direction
                   : positiveDirection(generators, unboundedAmong(multiplicities), budget);
}

void requireExponents(bool fit) {
  if (fit) return;
  throw Error("the weight is too large: it allows exponents beyond the limit of " +
              std::to_string(limits::exponent));
}

Region regionAlong(Weight direction, const Generators& generators, Degree top, const Weight& weight,
                   const Multiplicities& multiplicities) {
  const Integer depth = depthBelow(direction, generators, multiplicities);
  const Integer complete = std::max<Integer>(dot(direction, weight) + depth, -1);
  const Integer reach = std::max<Integer>(complete + depth, 0);
  requireExponents(reach.isSmall());
  const Integer unit = reach / (limits::exponent + 1) + 1;
  for (const Index i : unboundedAmong(multiplicities))
    requireExponents(dot(direction, generators[i].weight) >= unit);
  Region region{
      top,   std::move(direction), (reach / unit).small(), complete.small(), unit.small(), weight,
      weight};
  for (const Generator& x : generators) {
    for (std::size_t k = 0; k < weight.size(); ++k) {
      if (x.weight[k] > 0) region.least[k] = -anyWeight;
      if (x.weight[k] < 0) region.most[k] = anyWeight;
    }
  }
  for (std::size_t k = 0; k < weight.size(); ++k) {
    // The monomial 1 stays, so that no complex is without a block.
    region.least[k] = std::min<std::int64_t>(region.least[k], 0);
    region.most[k] = std::max<std::int64_t>(region.most[k], 0);
  }
  return region;
}

// What the degree, if there is a highest, says of the exponents.
Multiplicities byDegree(const Generators& generators, std::optional<Degree> top) {
  Multiplicities multiplicities(generators.size());
  for (Index i = 0; i < generators.size(); ++i) {
    const Generator& x = generators[i];
    if (x.isOdd()) {
      multiplicities[i] = 1;
    } else if (top && x.degree > 0) {
      multiplicities[i] = std::max<Degree>(*top, 0) / x.degree;
    }
  }
  return multiplicities;
}

// Returns the first generator that stays unbounded, and ends there unless it is to be thorough.
template <class Ring>
std::optional<Index> boundByRelations(const Algebra<Ring>& algebra, Multiplicities& multiplicities,
                                      bool isThorough, Budget& budget) {
  std::optional<Index> first;
  for (const Index i : unboundedAmong(multiplicities)) {
    multiplicities[i] = highestStandardPower(algebra, i, budget);
    if (!multiplicities[i] && !first) first = i;
    if (first && !isThorough) break;
  }
  return first;
}

std::string unboundedPowers(const Generator& x) {
  return "the generator " + x.name +
         " has degree 0 and is not nilpotent, so the algebra has infinite rank";
}

[[noreturn]] void refuse(const std::string& cause, const Generator& x, bool hasWeight) {
  if (hasWeight) throw Error(cause + ", which the weights do not bound");
  throw Error(cause + (x.weight.empty() ? "" : "; ask for one weight with the option weight"));
}

// One whose weight is zero is the plainest cause.
Index culpritAmong(const Generators& generators, const Multiplicities& multiplicities) {
  const Vector<Index> unbounded = unboundedAmong(multiplicities);
  const auto found = std::ranges::find_if(
      unbounded, [&](Index i) { return dot(generators[i].weight, generators[i].weight).isZero(); });
  return found == unbounded.end() ? unbounded.front() : *found;
}

template <class Ring>
Region regionOfAllWeights(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  Multiplicities multiplicities = byDegree(algebra.generators, top);
  if (const auto i = boundByRelations(algebra, multiplicities, false, budget))
    refuse(unboundedPowers(algebra.generators[*i]), algebra.generators[*i], false);
  return {top, {}, 0, 0};
}

// The relations are asked only where the weights do not suffice, since that may take the whole
// Groebner basis.
template <class Ring>
std::optional<Weight> boundingDirection(const Algebra<Ring>& algebra, const Weight& weight,
                                        Multiplicities& multiplicities, Budget& budget) {
  std::optional<Weight> direction = directionFor(algebra.generators, multiplicities, budget);
  if (direction && dot(*direction, weight) <= limits::exponent) return direction;
  boundByRelations(algebra, multiplicities, true, budget);
  return positiveDirection(algebra.generators, unboundedAmong(multiplicities), budget);
}

// Where weights cancel, the relations may still bound the powers within one weight.
template <class Ring>
Region sliceOf(const Algebra<Ring>& algebra, Degree top, const Weight& weight,
               Multiplicities multiplicities, Budget& budget) {
  const Generators& generators = algebra.generators;
  const Vector<Monomial> leads = eliminatedLeads(algebra, 0, budget);
  if (!boundWithin(weight, generators, leads, multiplicities, budget)) {
    const Generator& x = generators[culpritAmong(generators, multiplicities)];
    refuse(unboundedPowers(x), x, true);
  }
  Multiplicities ofRelated = byDegree(generators, top);
  Integer highest;
  for (const Index i : unboundedAmong(ofRelated))
    highest = std::max(highest, multiplicities[i].value());
  requireExponents(highest <= limits::exponent);
  // A slice holds back only the generators of the relations. The others need a height.
  for (const Monomial& lead : leads) {
    for (const Power& power : lead) ofRelated[power.generator] = multiplicities[power.generator];
  }
  const Weight direction = directionFor(generators, ofRelated, budget).value();
  Region region = regionAlong(direction, generators, top, weight, ofRelated);
  region.slice = {weight, static_cast<Exponent>(highest.small())};
  return region;
}

std::string describeBasis(double size, Degree n) {
  std::array<char, 32> shown{};
  std::snprintf(shown.data(), shown.size(), size < 1e15 ? "%.0f" : "%.3g", std::min(size, 1e300));
  return "degree " + std::to_string(n) + ", with " + shown.data() + " basis elements at once,";
}

}  // namespace

std::int64_t Region::heightOf(const Generator& x) const {
  return std::clamp<Integer>(dot(direction, x.weight) / unit, 0, ceiling + 1).small();
}

bool Region::isInBox(const Weight& weight) const {
  for (std::size_t k = 0; k < std::min(weight.size(), most.size()); ++k) {
    if (weight[k] < least[k] || weight[k] > most[k]) return false;
  }
  return true;
}

bool Region::isComplete(const Weight& weight) const {
  return slice ? weight == slice->weight : dot(direction, weight) <= complete && isInBox(weight);
}

std::uint64_t Region::highestPower(const Generator& x) const {
  std::int64_t power = x.isOdd() ? 1 : limits::exponent;
  if (x.degree > 0) power = std::min(power, std::max<Degree>(top, 0) / x.degree);
  if (const std::int64_t height = heightOf(x); height > 0)
    power = std::min(power, ceiling / height);
  return static_cast<std::uint64_t>(power);
}

Exponent Region::highestNeededPower(const Generator& x) const {
  auto power = static_cast<std::int64_t>(highestPower(x));
  if (slice && x.degree == 0) power = std::min<std::int64_t>(power, slice->highestPower);
  for (std::size_t k = 0; k < most.size(); ++k) {
    if (x.weight[k] != 0)
      power = std::min(power, (x.weight[k] > 0 ? most[k] : least[k]) / x.weight[k]);
  }
  return static_cast<Exponent>(power);
}

template <class Ring>
Region regionOf(const Algebra<Ring>& algebra, Degree top, const std::optional<Weight>& weight,
                Budget& budget) {
  if (!weight) return regionOfAllWeights(algebra, top, budget);
  Multiplicities multiplicities = byDegree(algebra.generators, top);
  if (const auto direction = boundingDirection(algebra, *weight, multiplicities, budget)) {
    return regionAlong(*direction, algebra.generators, top, *weight, multiplicities);
  }
  return sliceOf(algebra, top, *weight, std::move(multiplicities), budget);
}

template <class Ring>
Region regionOfLetters(const Algebra<Ring>& algebra, Degree top,
                       const std::optional<Weight>& weight, Budget& budget) {
  const Generators& generators = algebra.generators;
  const Degree step = stepOf(algebra.grading);
  for (const Generator& x : generators) {
    if (x.degree < step) throw Error("the word [" + x.name + "] has a negative degree");
  }
  Multiplicities multiplicities = byDegree(generators, top + 1);
  const auto inWords = [&] {
    Multiplicities all(generators.size());
    for (Index i = 0; i < generators.size(); ++i) {
      if (multiplicities[i] && generators[i].degree != step)
        all[i] = *multiplicities[i] * (top + 1);
    }
    return all;
  };
  std::optional<Weight> direction;
  if (weight) direction = directionFor(generators, inWords(), budget);
  if (!direction) {
    boundByRelations(algebra, multiplicities, weight.has_value(), budget);
    if (weight) direction = directionFor(generators, inWords(), budget);
  }
  if (direction) return regionAlong(*direction, generators, top + step, *weight, inWords());
  if (unboundedAmong(inWords()).empty()) return {top + step, {}, 0, 0};
  const Generator& x =
      generators[weight ? culpritAmong(generators, inWords()) : unboundedAmong(inWords()).front()];
  refuse(x.degree == step
             ? "the word [" + x.name + "] has degree 0, so the bar construction has infinite rank"
             : unboundedPowers(x),
         x, weight.has_value());
}

template <class Ring>
std::optional<Vector<Integer>> highestPowers(const Algebra<Ring>& algebra,
                                             const std::optional<Weight>& weight, Budget& budget) {
  const Generators& generators = algebra.generators;
  if (isZeroRing(algebra, budget)) return Vector<Integer>(generators.size());
  Multiplicities multiplicities = byDegree(generators, std::nullopt);
  if (!weight) {
    // By Krull's theorem each even generator takes a relation.
    if (algebra.relations.size() < unboundedAmong(multiplicities).size() ||
        (algebra.hasDividedPowers() && !isRationals<Ring>) ||
        boundByRelations(algebra, multiplicities, false, budget))
      return std::nullopt;
  } else if (!boundWithin(*weight, generators, {}, multiplicities, budget)) {
    boundByRelations(algebra, multiplicities, true, budget);
    const auto leads = eliminatedLeads(algebra, std::numeric_limits<Degree>::max(), budget);
    if (!boundWithin(*weight, generators, leads, multiplicities, budget)) return std::nullopt;
  }
  Vector<Integer> powers;
  for (const std::optional<Integer>& power : multiplicities) powers.push_back(power.value());
  return powers;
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
  budget.require(bytesPer::degree * static_cast<double>(top),
                 "the degrees through " + std::to_string(top));
}

void requireNumbering(double size, Degree n) {
  if (size >= 0x1p30) throw Error(describeBasis(size, n) + " is beyond the limit of 2^30 of them");
}

void requireBasis(double size, double bytesEach, Degree n, const Budget& budget) {
  if (size * bytesEach < 1e4) return;
  budget.require(size * bytesEach, describeBasis(size, n));
  requireNumbering(size, n);
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template Region regionOf(const Algebra<Ring>&, Degree, const std::optional<Weight>&, Budget&); \
  template Region regionOfLetters(const Algebra<Ring>&, Degree, const std::optional<Weight>&,    \
                                  Budget&);                                                      \
  template std::optional<Vector<Integer>> highestPowers(const Algebra<Ring>&,                    \
                                                        const std::optional<Weight>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
