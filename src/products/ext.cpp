#include "products/ext.hpp"

#include "algebra/reordering.hpp"
#include "free/choice.hpp"
#include "free/extension.hpp"
#include "free/homogenized.hpp"
#include "products/dual_algebra.hpp"
#include "products/enveloping.hpp"
#include "products/finest_grading.hpp"
#include "products/ground_ring.hpp"
#include "products/ring_model.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

Vector<Index> generatorsOfDegree(Degree n, const Generators& generators) {
  Vector<Index> chosen = allGenerators(static_cast<Index>(generators.size()));
  std::erase_if(chosen, [&](Index i) { return generators[i].degree != n; });
  return chosen;
}

// A grading that is positive in degree 0. It comes from the weights, if they allow it.
template <class Ring>
std::optional<Vector<std::int64_t>> heightsOf(const Algebra<Ring>& algebra, Budget& budget) {
  Generators generators = algebra.generators;
  const Vector<Index> variables = generatorsOfDegree(0, generators);
  std::optional<Weight> direction = positiveDirection(generators, variables, budget);
  if (!direction) {
    generators = withWeights(algebra, ownGradings(algebra, budget)).generators;
    direction = positiveDirection(generators, variables, budget);
  }
  if (!direction) return std::nullopt;
  Vector<std::int64_t> heights;
  for (const Generator& x : generators) {
    const Integer height = dot(*direction, x.weight);
    if (abs(height) > limits::degree) return std::nullopt;
    heights.push_back(height.small());
  }
  return heights;
}

// A model for one weight serves the lower ones too, but only in one dimension is it sure which
// those are.
std::optional<Weight> weightOfModel(const Extent& extent) {
  return extent.bound && extent.bound->size() == 1 ? extent.bound : std::nullopt;
}

// Of a chain algebra, from a grading of its own if it has no weights that serve. Where there is
// none, the model is not minimal, and so needs one more degree.
template <class Ring>
Algebra<Ring> chainModelByDegrees(Algebra<Ring> algebra, const Extent& extent, Budget& budget) {
  const Vector<Index> variables = generatorsOfDegree(0, algebra.generators);
  const std::size_t weights = rankOfWeights(algebra.generators);
  std::optional<Weight> weight = weightOfModel(extent);
  const auto heights = variables.empty() ? std::nullopt : heightsOf(algebra, budget);
  if (!heights && needsGrading(algebra, budget))
    return modelByGrading(algebra, extent.top - 1, budget).algebra;
  if (heights && variables.size() == algebra.size() && !algebra.hasDividedPowers() && !weight) {
    if (auto model = minimalModelOfRing(algebra, *heights, extent.top, budget)) return *model;
  }
  if (heights && !positiveDirection(algebra.generators, variables, budget)) {
    for (Index i = 0; i < algebra.size(); ++i)
      algebra.generators[i].weight.push_back((*heights)[i]);
    algebra.presentationChanged();
    weight.reset();
  }
  // Over Z the generators of degree top may leave torsion in place of the last classes.
  const Degree needed = std::max<Degree>(extent.top - (isIntegers<Ring> ? 1 : 2), -1);
  Algebra<Ring> model = minimalFreeModel(algebra, needed, weight, budget).algebra;
  for (Generator& x : model.generators) x.weight.resize(weights);
  model.presentationChanged();
  return model;
}

// What localFreeModel takes for the prime of a field.
template <class Ring>
Integer primeOf(const Ring& field, Degree top) {
  return isRationals<Ring> ? Integer(top + 2) : field.characteristic();
}

template <class Ring>
Algebra<Ring> chainModel(const Algebra<Ring>& algebra, const Extent& extent, Budget& budget) {
  const Degree needed = extent.top - 1;
  if (!algebra.hasDividedPowers() || !isIntegers<Ring>) {
    if (std::optional<FreeModel<Ring>> model = regularModel(algebra, needed, budget)) {
      if (!algebra.hasDividedPowers()) return std::move(model->algebra);
      return localFreeModel(model->algebra, needed, primeOf(algebra.ring, needed), budget).algebra;
    }
  }
  return chainModelByDegrees(algebra, extent, budget);
}

// Nothing is returned if only the bar complex serves.
template <class Ring>
std::optional<Algebra<Ring>> cochainModel(const Algebra<Ring>& algebra, const Extent& extent,
                                          Budget& budget) {
  if (extent.bound && isSullivanAlgebra(algebra)) return algebra;
  SullivanConstruction<Ring> construction(algebra);
  const ModelRequest<Ring> request{extent.top + 1, weightOfModel(extent), ModelUse::bar,
                                   &construction};
  if (auto model = chooseFreeModel(algebra, request, budget)) return std::move(model->algebra);
  const bool hasLoops = !generatorsOfDegree(1, algebra.generators).empty();
  if (generatorsOfDegree(0, algebra.generators).empty() && (extent.bound || !hasLoops))
    return std::nullopt;
  throw Error(
      "a cochain algebra must be simply connected, or else have generators of positive degrees "
      "and a bound from the option weight");
}

template <class Ring>
void requireBound(const Algebra<Ring>& algebra, const Weight& bound) {
  for (const Generator& x : algebra.generators) {
    if (std::ranges::min(x.weight) < 0) {
      throw Error("the option weight is a bound, so no weight may be negative, as that of " +
                  x.name + " is");
    }
    if (x.degree == stepOf(algebra.grading) && dot(x.weight, x.weight).isZero())
      throw Error(x.name + " has degree 1, so it needs a weight that is not zero");
  }
  if (!bound.empty() && std::ranges::min(bound) < 0)
    throw Error("the option weight is a bound, so it must not be negative");
}

template <class Ring>
std::optional<Algebra<Ring>> freeModelFor(const Algebra<Ring>& algebra, const Extent& extent,
                                          Budget& budget) {
  requireFieldOrIntegers(algebra.ring);
  if (extent.bound) requireBound(algebra, *extent.bound);
  if (algebra.grading == Grading::homological) return chainModel(algebra, extent, budget);
  return cochainModel(algebra, extent, budget);
}

}  // namespace

template <class Ring>
ExtAlgebra<Ring> extAlgebra(const Algebra<Ring>& algebra, const Extent& extent, Budget& budget) {
  if (extent.top == 0 && algebra.grading == Grading::homological) {
    requireFieldOrIntegers(algebra.ring);
    if (extent.bound) requireBound(algebra, *extent.bound);
    return {algebra.ring, extent};
  }
  const std::optional<Algebra<Ring>> model = freeModelFor(algebra, extent, budget);
  if (!model) return dualOfBarConstruction(algebra, extent, budget);
  if (!extent.bound) {
    if (auto enveloping = envelopingAlgebra(*model, extent.top, budget))
      return std::move(*enveloping);
  }
  return dualOfModel(*model, extent, {}, budget);
}

template <class Ring>
ExtAlgebra<Ring> homotopyLieAlgebra(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  requireField(algebra.ring);
  if (const std::optional<Algebra<Ring>> model = freeModelFor(algebra, {top}, budget)) {
    if (auto enveloping = envelopingAlgebra(*model, top, budget)) return std::move(*enveloping);
  }
  const Algebra<Ring> model = algebra.grading == Grading::homological
                                  ? chainModelByDegrees(algebra, {top}, budget)
                                  : sullivanModel(algebra, top + 1, budget).algebra;
  if (auto enveloping = envelopingAlgebra(model, top, budget)) return std::move(*enveloping);
  throw Error(
      "no minimal model is known, since no grading is positive on the generators of degree 0");
}

#define CDGA_INSTANTIATE(Ring)                                                        \
  template ExtAlgebra<Ring> extAlgebra(const Algebra<Ring>&, const Extent&, Budget&); \
  template ExtAlgebra<Ring> homotopyLieAlgebra(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
