#include "free/choice.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "free/homogenized.hpp"
#include "free/regraded.hpp"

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
      if (key.isOne()) continue;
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

bool isForBar(ModelUse use) { return use == ModelUse::bar || use == ModelUse::hochschild; }

template <class Ring>
bool hasSimplyConnectedModel(const Algebra<Ring>& target, const ModelRequest<Ring>& request,
                             Budget& budget) {
  return request.sullivan != nullptr && hasMinimalModels(target.ring) &&
         isSimplyConnected(target, budget, request.sullivan->locality());
}

Vector<Index> belowDegree(Degree n, const Generators& generators) {
  Vector<Index> low = allGenerators(static_cast<Index>(generators.size()));
  std::erase_if(low, [&](Index i) { return generators[i].degree >= n; });
  return low;
}

template <class Ring>
std::optional<FreeModel<Ring>> byRegularRelations(const Algebra<Ring>& target,
                                                  const ModelRequest<Ring>& request,
                                                  Budget& budget) {
  if (target.hasDividedPowers() && request.use != ModelUse::primeByPrime) return std::nullopt;
  std::optional<FreeModel<Ring>> model = regularModel(target, request.top, budget);
  if (!model || !isForBar(request.use)) return model;
  while (cancelLinearRelation(*model, budget)) budget.poll();
  const Algebra<Ring>& free = model->algebra;
  if (triangularOrder(free).size() < free.size()) return std::nullopt;
  if (free.grading == Grading::homological) return model;
  // A generator of degree 1 gives one of degree 0, whose powers only a weight can bound.
  if (!belowDegree(request.weight ? 1 : 2, free.generators).empty()) return std::nullopt;
  // Where the weights do not bound them, a minimal model may do without those generators.
  const bool isFinite =
      positiveDirection(free.generators, belowDegree(2, free.generators), budget).has_value();
  if (!isFinite && hasSimplyConnectedModel(target, request, budget)) return std::nullopt;
  return model;
}

template <class Ring>
FreeModel<Ring> byKillingClasses(const Algebra<Ring>& target, const ModelRequest<Ring>& request,
                                 Budget& budget) {
  const bool lacksGrading = needsGrading(target, budget);
  const auto through = [&](Degree top) {
    return lacksGrading ? modelByGrading(target, top, budget)
                        : minimalFreeModel(target, top, request.weight, budget);
  };
  for (Degree early = 4; request.foresee && 2 * early <= request.top; early += early / 2) {
    request.foresee(through(early));
  }
  return through(request.top);
}

template <class Ring>
FreeModel<Ring> bySullivan(const ModelRequest<Ring>& request, Budget& budget) {
  if (!request.weight) return request.sullivan->through(request.top, budget);
  return request.sullivan->forWeight(*request.weight, budget).through(request.top, budget);
}

template <class Ring>
std::optional<FreeModel<Ring>> byRegrading(const Algebra<Ring>& target,
                                           const ModelRequest<Ring>& request, Budget& budget) {
  if (request.weight) {
    if (auto model = modelInWeight(target, *request.weight, budget)) return model;
  }
  if (!belowDegree(2, target.generators).empty()) return std::nullopt;
  return modelOfGradedRing(target, request.top - 1, budget);
}

}  // namespace

template <class Ring>
std::optional<FreeModel<Ring>> chooseFreeModel(const Algebra<Ring>& target,
                                               const ModelRequest<Ring>& request, Budget& budget) {
  if (auto model = byRegularRelations(target, request, budget)) return model;
  if (target.grading == Grading::homological) return byKillingClasses(target, request, budget);
  if (hasSimplyConnectedModel(target, request, budget)) return bySullivan(request, budget);
  if (request.use == ModelUse::hochschild) return byRegrading(target, request, budget);
  return std::nullopt;
}

template <class Ring>
FreeModel<Ring> freeModel(const Algebra<Ring>& target, Degree top,
                          const std::optional<Weight>& weight, Budget& budget) {
  std::optional<FreeModel<Ring>> model = chooseFreeModel(target, {top, weight}, budget);
  if (!model) requireHomological(target.grading);
  return std::move(model).value();
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template std::optional<FreeModel<Ring>> chooseFreeModel(const Algebra<Ring>&,                  \
                                                          const ModelRequest<Ring>&, Budget&);   \
  template FreeModel<Ring> freeModel(const Algebra<Ring>&, Degree, const std::optional<Weight>&, \
                                     Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
