// Above its highest class K is an acyclic ideal, so the model may map to the quotient by that.
#include "free/extension.hpp"
#include "free/koszul.hpp"
#include "homology/homology.hpp"
#include "support/footprints.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// Below a ceiling the blocks are many, and the middle degrees are the largest.
void requireRoomWithin(const Reach& reach, const Generators& generators, Budget& budget) {
  const Degree last = std::min(reach.top, furthestForeseen);
  if (!reach.ceiling) {
    requireBasis(monomialsAhead(generators, {last, {}, 0, 0}, budget).back(), bytesPer::matrixRow,
                 last, budget);
    return;
  }
  const Integer ceiling = std::min<Integer>(*reach.ceiling, limits::degree);
  const Vector<double> counts =
      monomialsAhead(generators, regionThrough(last, reach.direction, ceiling), budget);
  const auto most = std::ranges::max_element(counts);
  requireBasis(*most, 1, most - counts.begin(), budget);
}

}  // namespace

template <class Ring>
KoszulModel<Ring>::KoszulModel(const KoszulComplex<Ring>& complex, Reach reach)
    : complex_(complex),
      reach_(std::move(reach)),
      model_{{complex.algebra().ring, Grading::homological}, {}} {}

// A new generator maps to a class of K, or bounds a cycle of the model.
template <class Ring>
ConeRegions KoszulModel<Ring>::nextRegions(Budget& budget) const {
  budget.progress([&] { return "model of the Koszul complex: degree " + std::to_string(next_); });
  requireRoomWithin(reach_, model_.algebra.generators, budget);
  Integer height = complex_.highest(next_, next_);
  for (const Generator& x : model_.algebra.generators)
    height = std::max(height, dot(reach_.direction, x.weight) * (next_ - 1) / x.degree);
  height = reach_.capped(height);
  return {
      regionThrough(next_, reach_.direction, height),
      regionThrough(next_ + 1, reach_.direction, std::min(height, complex_.highest(0, reach_.top))),
      true};
}

template <class Ring>
Map<Weight, AbelianGroup> KoszulModel<Ring>::extend(Budget& budget) {
  const Cone<Ring> cone(model_.algebra, complex_.algebra(), model_.images, nextRegions(budget),
                        budget);
  return cdga::extend(
      model_, complex_.algebra(), cone, next_++, [](const Weight&) { return true; }, budget);
}

template <class Ring>
Map<Weight, AbelianGroup> KoszulModel<Ring>::preview(Budget& budget) const {
  const auto cone = std::make_shared<Cone<Ring>>(model_.algebra, complex_.algebra(), model_.images,
                                                 nextRegions(budget), budget);
  Map<Weight, AbelianGroup> found;
  for (auto& [weight, groups] : homology<Ring>(model_.algebra.ring, cone, reach_.direction.size(),
                                               {{next_}, {{}, reach_.proof}, {}, true}, budget)) {
    if (!groups[next_].isTrivial()) found[weight] = std::move(groups[next_]);
  }
  return found;
}

#define CDGA_INSTANTIATE(Ring) template class KoszulModel<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
