// A generator of degree n shows in Tor_(n+1), which is no larger than for the zero differential and
// the ideal of leading terms. There each syzygy is of the kind of the last: a generator, or a
// divisor of a leading monomial, and a proper one if its coefficient is a unit. So each degree adds
// at most the height of one such (Backelin).
#include "free/height_bound.hpp"

#include "algebra/ideal.hpp"
#include "free/extension.hpp"
#include "free/koszul.hpp"

namespace cdga {
namespace {

template <class Ring>
Weight directionOf(const Algebra<Ring>& algebra, Budget& budget) {
  Vector<Index> chosen;
  for (Index i = 0; i < algebra.size(); ++i) {
    const Generator& x = algebra.generators[i];
    if (x.degree > 0) continue;
    chosen.push_back(i);
    if (x.isDivided()) {
      throw Error("the divided powers of " + x.name +
                  " have degree 0, so there is no finite free model");
    }
    if (dot(x.weight, x.weight).isZero()) {
      throw Error("the generator " + x.name + " has degree 0, so it needs a positive weight " +
                  (algebra.hasDividedPowers() && algebra.relations.empty()
                       ? "or a prime, for a free model of the divided powers"
                       : "unless the relations are a regular sequence of cycles, which they are "
                         "not seen to be"));
    }
  }
  std::optional<Weight> direction = positiveDirection(algebra.generators, chosen, budget);
  if (!direction) {
    throw Error(
        "a product of generators of degree 0 has weight zero, and the relations are not "
        "seen to be a regular sequence of cycles, so no finite free model is known");
  }
  return std::move(*direction);
}

template <class Ring>
Vector<Integer> backelinBounds(const Algebra<Ring>& algebra, const Weight& direction, Degree last,
                               Budget& budget) {
  const auto height = [&](Index i) {
    return std::max<Integer>(dot(direction, algebra.generators[i].weight), 0);
  };
  Integer first;
  for (Index i = 0; i < algebra.size(); ++i) first = std::max(first, height(i));
  Integer step = first;
  for (const Polynomial<Ring>& g : algebra.ideal().basis(last + 1, budget).elements) {
    Integer whole;
    Integer least = g.back().coefficient == 1 ? first : 0;
    for (const auto [i, exponent] : g.back().key) {
      whole += height(i) * exponent;
      least = std::min(least, height(i));
    }
    step = std::max(step, whole - least);
  }
  Vector<Integer> bounds;
  for (Degree n = 0; n <= last; ++n) bounds.push_back(first + step * n);
  return bounds;
}

// For an ordinary ring, Tor is no higher than the products of the variables and of the generators
// of the model of its Koszul complex, each one degree up. That is usually much less.
template <class Ring>
Vector<Integer> boundsForRing(const Algebra<Ring>& ring, const Reach& reach, Budget& budget) {
  const KoszulComplex<Ring> complex(ring, reach, budget);
  KoszulModel<Ring> model(complex, reach);
  Vector<Integer> bounds(1);
  for (const Generator& x : ring.generators)
    bounds[0] = std::max(bounds[0], dot(reach.direction, x.weight));
  for (Degree n = 1; n <= reach.top; ++n) {
    Integer highest;
    for (const auto& entry : n < reach.top ? model.extend(budget) : model.preview(budget))
      highest = std::max(highest, dot(reach.direction, entry.first));
    for (std::size_t k = 0; k < bounds.size(); ++k)
      highest = std::max(highest, bounds[k] + bounds[bounds.size() - 1 - k]);
    bounds.push_back(highest);
  }
  return bounds;
}

}  // namespace

template <class Ring>
HeightBound::HeightBound(const Algebra<Ring>& algebra, Degree last,
                         const std::optional<Weight>& weight, Budget& budget)
    : direction_(directionOf(algebra, budget)) {
  requireDegrees(last, budget);
  for (const Generator& x : algebra.generators) {
    if (x.degree > 0) descent_ = std::max(descent_, -(dot(direction_, x.weight) / x.degree));
  }
  std::optional<Integer> enough;
  if (weight) enough = dot(direction_, *weight) + descent_ * (last + 1);
  if (std::ranges::count(algebra.generators, 0, &Generator::degree) == algebra.size()) {
    bounds_ = boundsForRing(algebra, {last, direction_, enough}, budget);
  } else if (algebra.ideal().hasFiniteBasis()) {
    bounds_ = backelinBounds(algebra, direction_, last, budget);
  } else if (enough) {
    bounds_.resize(static_cast<std::size_t>(last + 1), *enough);
  } else {
    throw Error(
        "with divided powers in the relations no bound on the weights of a free model is known; "
        "ask for the groups of one weight with the option weight");
  }
  for (Integer& bound : bounds_) bound = std::min(bound, enough.value_or(bound));
}

Region HeightBound::regionFor(Degree n) const {
  return regionThrough(n + 1, direction_, bounds_[static_cast<std::size_t>(n)], descent_ * (n + 1));
}

#define CDGA_INSTANTIATE(Ring)                                                                  \
  template HeightBound::HeightBound(const Algebra<Ring>&, Degree, const std::optional<Weight>&, \
                                    Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
