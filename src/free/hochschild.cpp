#include "free/hochschild.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "free/prime_by_prime.hpp"
#include "free/sullivan.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// An exterior v that goes to 0, with d(v) = c x + r for a unit c and a polynomial x that r does not
// hold, generates an acyclic ideal. Dividing by it puts -r / c for x. Returns whether there is one.
template <class Ring>
bool cancelLinearRelation(FreeModel<Ring>& model, Budget& budget) {
  Algebra<Ring>& free = model.algebra;
  const Ring& ring = free.ring;
  for (Index v = 0; v < free.size(); ++v) {
    if (!free.generators[v].isOdd() || !model.images[v].empty()) continue;
    const Polynomial<Ring>& dv = free.differentials[v];
    for (const auto& [key, c] : dv) {
      if (key.length() > 1) break;
      const Index x = key.first();
      const auto inverse = ring.fromRational(1 / Rational(c));
      const auto holdsX = [&](const auto& term) { return term.key.exponentOf(x) > 0; };
      if (!inverse || std::ranges::count_if(dv, holdsX) > 1) continue;

      Vector<Index> kept = allGenerators(free.size());
      Vector<Polynomial<Ring>> values;
      for (const Index i : kept) values.push_back(free.generator(i));
      values[x] = add(ring, std::move(values[x]), scale(ring, -*inverse, dv));
      values[v].clear();
      for (Polynomial<Ring>& d : free.differentials) d = free.substitute(d, values, budget);
      std::erase_if(kept, [&](Index i) { return i == v || i == x; });
      FreeModel<Ring> smaller{onGenerators(free, kept, budget), {}};
      for (const Index i : kept) smaller.images.push_back(std::move(model.images[i]));
      model = std::move(smaller);
      return true;
    }
  }
  return false;
}

template <class Ring>
std::optional<FreeModel<Ring>> shortModel(const Algebra<Ring>& algebra, Degree top,
                                          Budget& budget) {
  if (algebra.hasDividedPowers()) return std::nullopt;
  std::optional<FreeModel<Ring>> model = regularModel(algebra, top, budget);
  while (model && cancelLinearRelation(*model, budget)) budget.poll();
  if (model && triangularOrder(model->algebra).size() < model->algebra.size()) model.reset();
  return model;
}

// A cochain algebra with a positive grading h that d preserves is a chain algebra in the degrees
// 2 h - |x|, if those are positive. So it has a free model over any ring, which serves in the
// cohomological degrees from 0 on wherever h is at most `reach`.
template <class Ring>
FreeModel<Ring> regradedModel(const Algebra<Ring>& algebra,
                              FunctionRef<Integer(const Generator&)> h, const Integer& reach,
                              Budget& budget) {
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
  FreeModel<Ring> model =
      minimalFreeModel(chains, degree(std::max<Integer>(2 * reach, 0)) - 1, std::nullopt, budget);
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

// With h a multiple of a linear function of the weight.
template <class Ring>
std::optional<FreeModel<Ring>> modelInWeight(const Algebra<Ring>& algebra, const Weight& weight,
                                             Budget& budget) {
  const std::optional<Weight> direction =
      positiveDirection(algebra.generators, allGenerators(algebra.size()), budget);
  if (!direction) return std::nullopt;
  Integer multiple = 1;
  for (const Generator& x : algebra.generators) {
    multiple = std::max(multiple, Integer(x.degree) / (2 * dot(*direction, x.weight)) + 1);
  }
  return regradedModel(
      algebra, [&](const Generator& x) { return multiple * dot(*direction, x.weight); },
      multiple * dot(*direction, weight), budget);
}

// With h the degree, for a free module with d = 0. A letter of its Hochschild complex has a degree
// of at least h / 2.
template <class Ring>
std::optional<FreeModel<Ring>> modelOfGradedRing(const Algebra<Ring>& algebra, Degree top,
                                                 Budget& budget) {
  if (!std::ranges::all_of(algebra.differentials, &Polynomial<Ring>::empty)) return std::nullopt;
  Degree reach = 2 * top + 2;
  for (const Polynomial<Ring>& relation : algebra.relations) {
    reach = std::max(reach, algebra.degree(relation.back().key));
  }
  const AlgebraComplex<Ring> module(algebra, allGenerators(algebra.size()),
                                    regionOf(algebra, reach, std::nullopt, budget),
                                    {{}, Gradings(), false}, budget);
  if (!module.isFree()) return std::nullopt;
  // In the new grading, degree n lies below 3 n.
  return regradedModel(
      algebra, [](const Generator& x) { return Integer(x.degree); }, (3 * top + 3) / 2, budget);
}

// A generator of degree n gives one of degree n - 1, so the model must serve through top + 1.
template <class Ring>
FreeModel<Ring> modelOfCochains(const Algebra<Ring>& algebra, Degree top,
                                const std::optional<Weight>& weight, Budget& budget) {
  const auto lowest = [](const Algebra<Ring>& some) {
    return some.size() == 0 ? 2 : std::ranges::min(some.generators, {}, &Generator::degree).degree;
  };
  std::optional<FreeModel<Ring>> model = shortModel(algebra, top + 1, budget);
  if (model && lowest(model->algebra) >= (weight ? 1 : 2)) return std::move(*model);
  if (lowest(algebra) == 0) {
    throw Error(
        "a generator of degree 0 gives the Hochschild complex of a cochain algebra negative "
        "degrees; use the homological grading");
  }
  const bool hasMinimalModels = isIntegers<Ring> || algebra.ring.isField();
  if (hasMinimalModels && isSimplyConnected(algebra, budget)) {
    return sullivanModel(algebra, top + 1, budget);
  }
  model = weight ? modelInWeight(algebra, *weight, budget) : std::nullopt;
  if (!model && lowest(algebra) >= 2) model = modelOfGradedRing(algebra, top, budget);
  if (model) return std::move(*model);
  const std::string otherwise = ", or else have positive weights, and be asked for one weight";
  if (hasMinimalModels) {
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
  if (auto model = shortModel(algebra, top - 1, budget)) return std::move(*model);
  // The first generators are cheap, and show a hopeless request.
  for (Degree early = 4; 2 * early < top; early += early / 2) {
    const FreeModel<Ring> part = minimalFreeModel(algebra, early, weight, budget);
    requireFeasible(modelOver(algebra, part, budget), top, weight, budget);
  }
  return minimalFreeModel(algebra, top - 1, weight, budget);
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
                                   : modelOfCochains(algebra, top, question.weight, budget);
  return homology(modelOver(algebra, free, budget), question, budget);
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable hochschildHomology(const Algebra<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
