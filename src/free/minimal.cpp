// Degree by degree, adjoin a generator for each invariant factor of the homology of the cone.
#include "free/free_model.hpp"
#include "homology/cone.hpp"
#include "homology/homology_group.hpp"

namespace cdga {
namespace {

// Cycles (a, f) that generate the homology of the cone in degree n, each with its weight.
template <class Ring>
auto obstructions(const FreeModel<Ring>& model, const Algebra<Ring>& target, Degree n,
                  Budget& budget) {
  const Cone<Ring> cone(model.algebra, target, model.images, n + 1, std::nullopt, true, budget);
  Set<Weight> weights;
  for (std::size_t block = 0; block < cone.blocks(); ++block) {
    Weight weight = cone.multidegree(block);
    weight.resize(weightOf(target.generators, {}).size());
    if (sizeOf(cone.pieces(block), n, n) > 0) weights.insert(std::move(weight));
  }
  Vector<std::pair<Weight, Terms<ConeKey, typename Ring::Element>>> cycles;
  for (const Weight& weight : weights) {
    const HomologyGroup<Ring, ConeKey> group(target.ring, cone, n, {}, weight, budget);
    for (auto& cycle : group.generators(budget)) cycles.emplace_back(weight, std::move(cycle));
  }
  return cycles;
}

}  // namespace

void requireHomological(Grading grading) {
  if (grading != Grading::homological) throw Error("the algebra must be homologically graded");
}

template <class Ring>
FreeModel<Ring> minimalFreeModel(const Algebra<Ring>& target, Degree top, Budget& budget) {
  requireHomological(target.grading);
  // A hopeless request fails here, before the lower degrees.
  const AlgebraComplex<Ring> whole(target, allGenerators(target.size()),
                                   regionOf(target, top + 2, std::nullopt, budget), {}, budget);
  for (std::size_t block = 0; block < whole.blocks(); ++block) {
    requireRoom(whole.pieces(block), {0, 0, top + 1}, budget);
  }
  FreeModel<Ring> model{{target.ring, target.grading}, {}};
  for (Degree n = 1; n <= top + 1; ++n) {
    budget.progress([&] { return "free model: degree " + std::to_string(n); });
    std::size_t count = 0;
    for (const auto& [weight, cycle] : obstructions(model, target, n, budget)) {
      Polynomial<Ring> a;
      Polynomial<Ring> f;
      for (const auto& [key, coefficient] : cycle)
        (key.inSource ? f : a).push_back({key.monomial, coefficient});
      // d a + pi f = 0, so d x = f goes with pi x = -a. The sign is chosen for the reader.
      const int sign =
          numerator((f.empty() ? a : f).back().coefficient).isNegative() == f.empty() ? 1 : -1;
      model.algebra.adjoin(
          freeGenerator("g" + std::to_string(n) + "_" + std::to_string(++count), n, weight),
          scale(target.ring, sign, std::move(f)));
      model.images.push_back(target.normalForm(scale(target.ring, -sign, std::move(a)), budget));
    }
  }
  return model;
}

#define CDGA_INSTANTIATE(Ring) \
  template FreeModel<Ring> minimalFreeModel(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
