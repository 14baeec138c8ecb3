// Cycles, classes and bounding chains, of an algebra, its bar construction or a module.
#include "binding/modules.hpp"
#include "blocks/factors.hpp"
#include "homology/algebra_classes.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/bar_complex.hpp"
#include "homology/homology_group.hpp"
#include "modules/module_complex.hpp"

namespace cdga::gap {
namespace {

using Bidegree = std::pair<Degree, std::optional<Weight>>;

// Given if the call's algebra is the envelope of a module.
using Shape = std::optional<ModuleShape>;

template <class Ring, class Key>
std::shared_ptr<const BasedComplex<Ring, Key>> complexAround(Call<Ring>& call, const Shape& shape,
                                                             const Bidegree& bidegree) {
  const Algebra<Ring>& algebra = call.algebra();
  Budget& budget = call.budget();
  const auto& [n, weight] = bidegree;
  Gradings weights = weight ? weightsAsGradings(algebra.generators) : Gradings();
  weights.resize(weight ? weight->size() : 0);
  if constexpr (std::is_same_v<Key, BarWord>) {
    return std::make_unique<BarComplex<Ring>>(algebra, n + 1,
                                              regionOfLetters(algebra, n + 1, weight, budget),
                                              std::move(weights), budget);
  } else {
    if (shape) return complexOfModule(ownModule(call, *shape), {{n - 1, n, n + 1}, weight}, budget);
    return std::make_unique<AlgebraComplex<Ring>>(algebra, allGenerators(algebra.size()),
                                                  regionOf(algebra, n + 1, weight, budget),
                                                  Splitting{std::move(weights), {}, false}, budget);
  }
}

// The same generators come out whenever it is made again.
template <class Ring, class Key>
HomologyGroup<Ring, Key>& groupOf(Call<Ring>& call, const Shape& shape, Degree degree) {
  const Algebra<Ring>& algebra = call.algebra();
  Budget& budget = call.budget();
  const Bidegree bidegree{degree, call.options().weight};
  auto& groups = call.template kept<Map<Bidegree, HomologyGroup<Ring, Key>>>();
  if (const auto known = groups.find(bidegree); known != groups.end()) return known->second;
  const auto& [n, weight] = bidegree;
  const Locality locality = call.locality();
  if constexpr (std::is_same_v<Key, Monomial>) {
    if (!shape) {
      auto classes = classesOf(algebra, n, weight, locality, budget);
      return groups.try_emplace(bidegree, algebra.ring, std::move(classes), budget).first->second;
    }
  }
  const auto complex = complexAround<Ring, Key>(call, shape, bidegree);
  return groups.try_emplace(bidegree, algebra.ring, *complex, n, locality, weight, budget)
      .first->second;
}

template <class Ring, class Key>
Terms<Key, typename Ring::Element> reduced(Call<Ring>& call,
                                           Terms<Key, typename Ring::Element> chain) {
  if constexpr (std::is_same_v<Key, Monomial>) {
    if (!call.algebra().ring.isField())
      return call.algebra().normalForm(std::move(chain), call.budget());
  }
  return chain;
}

template <class Ring, class Key>
Obj generators(Call<Ring>& call, const Shape& shape, Degree degree) {
  auto cycles = groupOf<Ring, Key>(call, shape, degree).generators(call.budget());
  for (auto& cycle : cycles) cycle = reduced(call, std::move(cycle));
  return call.toGap()(cycles);
}

template <class Ring, class Key>
Obj coordinates(Call<Ring>& call, const Shape& shape, Degree degree,
                const Terms<Key, typename Ring::Element>& cycle) {
  const Vector<Rational> values =
      groupOf<Ring, Key>(call, shape, degree).coordinates(cycle, call.budget());
  return call.toGap()(values);
}

// Returns fail if the chain, which is homogeneous, is no boundary.
template <class Ring, class Key>
Obj boundingChain(Call<Ring>& call, const Shape& shape, Degree degree,
                  const Terms<Key, typename Ring::Element>& cycle) {
  struct Solving {
    explicit Solving(std::shared_ptr<const BasedComplex<Ring, Key>> made, Degree n,
                     Locality locality)
        : complex(std::move(made)), boundaries(*complex, n, std::move(locality)) {}
    std::shared_ptr<const BasedComplex<Ring, Key>> complex;
    Boundaries<Ring, Key> boundaries;
  };
  const Bidegree bidegree{degree, call.options().weight};
  auto& all = call.template kept<Map<Bidegree, Solving>>();
  if (!all.contains(bidegree)) {
    all.try_emplace(bidegree, complexAround<Ring, Key>(call, shape, bidegree), degree,
                    call.locality());
  }
  auto x = all.at(bidegree).boundaries.boundingMultiple(cycle, call.budget());
  if (!x) return Fail;
  const auto chain = reduced(call, std::move(x->chain));
  const ToGap toGap = call.toGap();
  return ToGap::record({{"chain", toGap(chain)}, {"factor", toGap(x->multiple)}});
}

template <class Ring, class Key>
void addOperationsOnCycles(Operations<Ring>& operations, const std::string& prefix) {
  operations.add((prefix + "generators").c_str(), generators<Ring, Key>, {"module", "degree"},
                 {"weight"});
  operations.add((prefix + "coordinates").c_str(), coordinates<Ring, Key>,
                 {"module", "degree", "cycle"}, {"weight"});
  operations.add((prefix + "bounding chain").c_str(), boundingChain<Ring, Key>,
                 {"module", "degree", "cycle"}, {"weight"});
}

const Registration cycleOperations([]<class Ring>(Operations<Ring>& operations) {
  addOperationsOnCycles<Ring, Monomial>(operations, "");
  addOperationsOnCycles<Ring, Monomial>(operations, "module ");
  addOperationsOnCycles<Ring, BarWord>(operations, "bar ");
  operations.admit(&Scope::constants,
                   {"generators", "coordinates", "bounding chain", "module generators",
                    "module coordinates", "module bounding chain"});
});

}  // namespace
}  // namespace cdga::gap
