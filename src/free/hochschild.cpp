#include "free/hochschild.hpp"

#include <algorithm>

#include "algebra/constants.hpp"
#include "algebra/reordering.hpp"
#include "free/choice.hpp"
#include "free/prime_by_prime.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"

namespace cdga {
namespace {

// A generator of degree n gives one of degree n - 1, so the model must serve through top + 1.
template <class Ring>
FreeModel<Ring> modelOfCochains(const Algebra<Ring>& algebra, Degree top, const Question& question,
                                Budget& budget) {
  if (std::ranges::count(algebra.generators, 0, &Generator::degree) > 0) {
    throw Error(
        "a generator of degree 0 gives the Hochschild complex of a cochain algebra negative "
        "degrees; use the homological grading");
  }
  if (!isAugmented(algebra)) {
    throw Error(
        "a constant relation gives the Hochschild complex of a cochain algebra negative degrees; "
        "use the homological grading, or that quotient as the ground ring");
  }
  SullivanConstruction<Ring> construction(algebra, std::nullopt, question.accuracy.locality);
  const ModelRequest<Ring> request{top + 1, question.weight, ModelUse::hochschild, &construction};
  if (auto model = chooseFreeModel(algebra, request, budget)) return std::move(*model);
  const std::string otherwise = ", or else have positive weights, and be asked for one weight";
  if (hasMinimalModels(algebra.ring)) {
    throw Error(std::string("the Hochschild complex has infinite rank: a cochain algebra must have "
                            "H^1 = 0") +
                (isIntegers<Ring> ? " and no torsion in H^2" : "") + otherwise);
  }
  throw Error("over " + algebra.ring.name() +
              " a cochain algebra must have generators of degree 2 or more, and either regular "
              "relations or d = 0 on a free module" +
              otherwise);
}

template <class Ring>
Algebra<Ring> modelOver(const Algebra<Ring>& algebra, const FreeModel<Ring>& free, Budget& budget) {
  return twoSidedModel(free.algebra, algebra, free.images, free.images, budget);
}

// Each monomial of a tensor factor has to be visited, however small the blocks are.
template <class Ring>
void requireFeasible(const Algebra<Ring>& model, Degree top, const std::optional<Weight>& weight,
                     Budget& budget) {
  constexpr double mostMonomials = 1e12;
  const Region region = regionOf(model, top + 1, weight, budget);
  for (const Vector<Index>& factor : tensorFactors(model, top + 1, budget).linked) {
    const AlgebraComplex<Ring> complex(model, factor, region, {{}, Gradings(), false}, budget);
    if (complex.blocks() > 0 && sizeOf(complex.pieces(0), top - 1, top + 1) > mostMonomials) {
      throw Error("degree " + std::to_string(top) +
                  " and its neighbours have more than 10^12 basis elements, too many to visit");
    }
  }
}

// A generator of degree n gives one of degree n + 1, so the model must serve through top - 1.
template <class Ring>
FreeModel<Ring> modelOfChains(const Algebra<Ring>& algebra, Degree top,
                              const std::optional<Weight>& weight, Budget& budget) {
  ModelRequest<Ring> request{top - 1, weight, ModelUse::hochschild};
  request.foresee = [&](const FreeModel<Ring>& early) {
    requireFeasible(modelOver(algebra, early, budget), top, weight, budget);
  };
  return chooseFreeModel(algebra, request, budget).value();
}

template <class Ring>
bool hasLocalModels(const Algebra<Ring>& algebra) {
  return algebra.grading == Grading::homological && algebra.relations.empty() &&
         std::ranges::none_of(algebra.generators,
                              [](const Generator& x) { return x.isDivided() && x.degree == 0; });
}

}  // namespace

template <class Ring>
GroupTable hochschildHomology(const Algebra<Ring>& algebra, const Question& question,
                              Budget& budget) {
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return {};
  const Degree top = *question.degrees.rbegin();
  if (isZeroRing(algebra, budget)) return {};
  // A question of infinite rank fails here, before a model is built.
  regionOf(algebra, top + 1, question.weight, budget);
  if (algebra.hasDividedPowers() && hasLocalModels(algebra)) {
    requireDegrees(top, budget);
    const auto locally = [&](const auto& local, Question part, const Integer& prime,
                             const Locality& locality) {
      part.accuracy.locality = locality;
      return homology(modelOver(local, localFreeModel(local, top - 1, prime, budget), budget), part,
                      budget);
    };
    return primeByPrime(algebra, question, locally, budget);
  }
  const FreeModel<Ring> free = algebra.grading == Grading::homological
                                   ? modelOfChains(algebra, top, question.weight, budget)
                                   : modelOfCochains(algebra, top, question, budget);
  return homology(modelOver(algebra, free, budget), question, budget);
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable hochschildHomology(const Algebra<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
