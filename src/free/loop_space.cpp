// The bar construction loses a degree, so a free model through top + 1 gives it through top. Where
// there is none, the bar complex itself serves for an algebra that is a free module.
#include "free/loop_space.hpp"

#include "free/choice.hpp"
#include "free/extension.hpp"
#include "free/free_module.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"

namespace cdga {
namespace {

template <class Ring>
std::optional<GroupTable> fromBarComplex(const Algebra<Ring>& algebra, Degree top,
                                         const Question& question, Budget& budget) {
  const auto isHigh = [](const Generator& x) { return x.degree > 1; };
  if (!question.weight && !std::ranges::all_of(algebra.generators, isHigh)) return std::nullopt;
  const Region region = regionOfLetters(algebra, top + 1, question.weight, budget);
  const AlgebraComplex<Ring> letters(algebra, allGenerators(algebra.size()), region,
                                     {{}, Gradings(), false}, budget);
  if (letters.isFree()) return homologyOfBarConstruction(algebra, question, budget);
  if constexpr (!isRationals<Ring>) {
    if (const auto table = presentedOnBasis(algebra, region.top, budget)) {
      return homologyOfBarConstruction(*table, question, budget);
    }
  }
  return std::nullopt;
}

}  // namespace

template <class Ring>
GroupTable loopSpaceGroups(SullivanConstruction<Ring>& construction, const Question& question,
                           Budget& budget) {
  const Algebra<Ring>& algebra = construction.target();
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return {};
  const Degree top = *question.degrees.rbegin();
  const ModelRequest<Ring> request{top + 1, question.weight, ModelUse::bar, &construction};
  if (const auto model = chooseFreeModel(algebra, request, budget)) {
    return withWeightsOf(algebra.generators, question,
                         homology(homologicalModel(model->algebra, budget), question, budget));
  }
  if (auto groups = fromBarComplex(algebra, top, question, budget))
    return withWeightsOf(algebra.generators, question, std::move(*groups));
  if (question.weight) {
    throw Error("a cochain algebra that is not simply connected must be a free module over " +
                algebra.ring.name());
  }
  if (!hasMinimalModels(algebra.ring)) {
    throw Error("over " + algebra.ring.name() +
                " a cochain algebra must be a free module, with generators of degree 2 or more");
  }
  throw Error(isIntegers<Ring>
                  ? "a cochain algebra must be simply connected, with H^0 = Z, H^1 = 0 "
                    "and no torsion in H^2"
                  : "a cochain algebra must be simply connected, with H^0 the ground "
                    "field and H^1 = 0");
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable loopSpaceGroups(SullivanConstruction<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
