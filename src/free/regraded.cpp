#include "free/regraded.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "free/free_module.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// A cochain algebra with a positive grading h that d preserves is a chain algebra in the degrees
// 2 h - |x|, if those are positive. So it has a free model over any ring, which serves in the
// cohomological degrees from 0 on wherever h is at most `reach`.
template <class Ring>
FreeModel<Ring> regradedModel(const Algebra<Ring>& algebra,
                              FunctionRef<Integer(const Generator&)> h, const Integer& reach,
                              std::optional<Weight> weight, Budget& budget) {
  const auto degree = [](const Integer& n) {
    if (n > limits::degree) throw Error("the weights are too large for a free model");
    return n.small();
  };
  Algebra<Ring> chains = algebra;
  chains.grading = Grading::homological;
  for (Generator& x : chains.generators) {
    x.weight.push_back(degree(h(x)));
    x.degree = degree(2 * x.weight.back() - x.degree);
  }
  chains.presentationChanged();
  if (weight) weight->push_back(degree(std::max<Integer>(reach, 0)));
  FreeModel<Ring> model =
      minimalFreeModel(chains, degree(std::max<Integer>(2 * reach, 0)) - 1, weight, budget);
  model.algebra.grading = Grading::cohomological;
  for (Generator& x : model.algebra.generators) {
    x.degree = 2 * x.weight.back() - x.degree;
    x.weight.pop_back();
    if (x.degree < 1) {
      throw Error("the algebra's torsion gives its Hochschild complex negative degrees");
    }
  }
  return model;
}

}  // namespace

// With h a multiple of a height. Each degree of the chain algebra is visited, so a common factor
// of the heights is taken out.
template <class Ring>
std::optional<FreeModel<Ring>> modelInWeight(const Algebra<Ring>& algebra, const Weight& weight,
                                             Budget& budget) {
  const std::optional<Weight> direction =
      positiveDirection(algebra.generators, allGenerators(algebra.size()), budget);
  if (!direction) return std::nullopt;
  Integer unit = algebra.size() == 0 ? 1 : 0;
  for (const Generator& x : algebra.generators) unit = gcd(unit, dot(*direction, x.weight));
  const auto height = [&](const Weight& w) { return dot(*direction, w) / unit; };
  Integer multiple = 1;
  for (const Generator& x : algebra.generators) {
    multiple = std::max(multiple, Integer(x.degree) / (2 * height(x.weight)) + 1);
  }
  return regradedModel(
      algebra, [&](const Generator& x) { return multiple * height(x.weight); },
      multiple * height(weight), weight, budget);
}

// With h the degree. A letter of the Hochschild complex has a degree of at least h / 2.
template <class Ring>
std::optional<FreeModel<Ring>> modelOfGradedRing(const Algebra<Ring>& algebra, Degree top,
                                                 Budget& budget) {
  if (!std::ranges::all_of(algebra.differentials, &Polynomial<Ring>::empty)) return std::nullopt;
  Degree reach = 2 * top + 2;
  for (const Polynomial<Ring>& relation : algebra.relations) {
    reach = std::max(reach, algebra.degree(relation.back().key));
  }
  if (!isFreeModule(algebra, reach, budget)) return std::nullopt;
  // In the new grading, degree n lies below 3 n.
  return regradedModel(
      algebra, [](const Generator& x) { return Integer(x.degree); }, (3 * top + 3) / 2,
      std::nullopt, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                               \
  template std::optional<FreeModel<Ring>> modelInWeight(const Algebra<Ring>&, const Weight&, \
                                                        Budget&);                            \
  template std::optional<FreeModel<Ring>> modelOfGradedRing(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
