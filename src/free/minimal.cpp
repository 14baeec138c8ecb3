// Degree by degree, adjoin a generator for each invariant factor of the homology of the cone. With
// generators of degree 0 that homology is a module over them, and is taken height by height.
#include "free/extension.hpp"
#include "free/height_bound.hpp"
#include "linear/linear_map.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// If the short route gives a model whose linear part cancels in pairs and leaves a free module, the
// minimal one is a retract of it, and has no generators in other degrees.
template <class Ring>
std::optional<Set<Degree>> degreesOfShortRoute(const Algebra<Ring>& target, Degree top,
                                               Budget& budget) {
  if (target.hasDividedPowers() || linearParts(target, target.differentials).entries() > 0 ||
      !freeRank(target.ring,
                cokernel(target.ring, linearParts(target, target.relations), budget))) {
    return std::nullopt;
  }
  const std::optional<FreeModel<Ring>> model = regularModel(target, top + 1, budget);
  if (!model) return std::nullopt;
  Set<Degree> degrees{0};
  for (const Generator& x : model->algebra.generators) {
    if (x.degree <= top + 1) degrees.insert(x.degree);
  }
  return degrees;
}

void requireRoomAtTop(const Region& region, const Generators& generators, Budget& budget) {
  requireBasis(monomialsAhead(generators, region, budget).back(), bytesPer::monomialOfCone,
               region.top, budget);
}

template <class Ring>
FreeModel<Ring> byDegrees(const Algebra<Ring>& target, Degree top,
                          const std::optional<Weight>& weight, Budget& budget) {
  const std::optional<Set<Degree>> needed = degreesOfShortRoute(target, top, budget);
  const Degree last = needed ? *needed->rbegin() : top + 1;
  const Region region = regionOfModel(target, weight, budget);
  const auto isWanted = [&](const Weight& w) { return region.isComplete(w); };
  // A hopeless request fails here, before the lower degrees.
  const AlgebraComplex<Ring> whole(
      target, allGenerators(target.size()), withTop(region, last + 1),
      {weight ? weightsAsGradings(target.generators) : Gradings(), {}, false}, budget);
  for (std::size_t block = 0; block < whole.blocks(); ++block) {
    if (isWanted(whole.multidegree(block))) requireRoom(whole.pieces(block), {0, 0, last}, budget);
  }
  FreeModel<Ring> model{{target.ring, target.grading}, {}};
  for (Degree n = 1; n <= last; ++n) {
    if (needed) n = *needed->lower_bound(n);
    budget.progress([&] { return "free model: degree " + std::to_string(n); });
    const Cone<Ring> cone(model.algebra, target, model.images,
                          {withTop(region, n), withTop(region, n + 1), true}, budget);
    if (!extend(model, target, cone, n, isWanted, budget).empty() && !needed && n < last) {
      requireRoomAtTop(withTop(region, std::min(last, furthestForeseen)), model.algebra.generators,
                       budget);
    }
  }
  return model;
}

template <class Ring>
FreeModel<Ring> byHeights(const Algebra<Ring>& target, Degree top,
                          const std::optional<Weight>& weight, Budget& budget) {
  const HeightBound bound(target, top + 1, weight, budget);
  const auto height = [&](const Weight& w) { return dot(bound.direction(), w); };
  FreeModel<Ring> model{{target.ring, target.grading}, {}};
  Region ahead = bound.regionFor(std::min(top + 1, furthestForeseen));
  --ahead.top;
  for (Degree n = 0; n <= top + 1; ++n) {
    if (n <= ahead.top) requireRoomAtTop(ahead, model.algebra.generators, budget);
    const Region region = bound.regionFor(n);
    Region ofSource = region;
    --ofSource.top;
    std::optional<Integer> done;
    for (bool hasGrown = true; hasGrown;) {
      const Cone<Ring> cone(model.algebra, target, model.images, {ofSource, region, true}, budget);
      Set<Integer> heights;
      for (std::size_t block = 0; block < cone.blocks(); ++block) {
        const Integer h = height(cone.multidegree(block));
        if ((!done || h > *done) && h <= region.complete && sizeOf(cone.pieces(block), n, n) > 0)
          heights.insert(h);
      }
      hasGrown = std::ranges::any_of(heights, [&](const Integer& h) {
        budget.progress(
            [&] { return "free model: degree " + std::to_string(n) + ", weight " + h.toString(); });
        done = h;
        const auto isWanted = [&](const Weight& w) { return height(w) == h; };
        return !extend(model, target, cone, n, isWanted, budget).empty();
      });
    }
  }
  return model;
}

}  // namespace

void requireHomological(Grading grading) {
  if (grading != Grading::homological) throw Error("the algebra must be homologically graded");
}

template <class Ring>
FreeModel<Ring> minimalFreeModel(const Algebra<Ring>& target, Degree top,
                                 const std::optional<Weight>& weight, Budget& budget) {
  requireHomological(target.grading);
  const bool isConnected = std::ranges::count(target.generators, 0, &Generator::degree) == 0;
  return isConnected ? byDegrees(target, top, weight, budget)
                     : byHeights(target, top, weight, budget);
}

#define CDGA_INSTANTIATE(Ring)                                            \
  template FreeModel<Ring> minimalFreeModel(const Algebra<Ring>&, Degree, \
                                            const std::optional<Weight>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
