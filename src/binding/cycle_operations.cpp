// Cycles, classes and bounding chains, of an algebra or its bar construction. The arguments begin
// with the prime at which the algebra is valid or 0, a degree, and a weight or false.
#include "binding/call.hpp"
#include "binding/questions.hpp"
#include "blocks/factors.hpp"
#include "homology/algebra_classes.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/bar_complex.hpp"
#include "homology/homology_group.hpp"

namespace cdga::gap {
namespace {

using Place = std::pair<Degree, std::optional<Weight>>;

template <class Ring>
Place placeOf(Call<Ring>& call) {
  return {toSmall(call[1]), toWeight(call[2])};
}

template <class Ring, class Key>
std::unique_ptr<BasedComplex<Ring, Key>> complexAround(const Algebra<Ring>& algebra,
                                                       const Place& place, Budget& budget) {
  const auto& [n, weight] = place;
  Gradings weights = weight ? weightsAsGradings(algebra.generators) : Gradings();
  weights.resize(weight ? weight->size() : 0);
  if constexpr (std::is_same_v<Key, BarWord>) {
    return std::make_unique<BarComplex<Ring>>(algebra, n + 1,
                                              regionOfLetters(algebra, n + 1, weight, budget),
                                              std::move(weights), budget);
  } else {
    return std::make_unique<AlgebraComplex<Ring>>(algebra, allGenerators(algebra.size()),
                                                  regionOf(algebra, n + 1, weight, budget),
                                                  Splitting{std::move(weights), {}, false}, budget);
  }
}

// The same generators come out whenever it is made again.
template <class Ring, class Key>
HomologyGroup<Ring, Key>& groupOf(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.algebra();
  Budget& budget = call.budget();
  const Place place = placeOf(call);
  auto& groups = call.template kept<Map<Place, HomologyGroup<Ring, Key>>>();
  if (const auto known = groups.find(place); known != groups.end()) return known->second;
  const auto& [n, weight] = place;
  const Locality locality = toLocality(call[0]);
  if constexpr (std::is_same_v<Key, BarWord>) {
    const auto complex = complexAround<Ring, Key>(algebra, place, budget);
    return groups.try_emplace(place, algebra.ring, *complex, n, locality, weight, budget)
        .first->second;
  } else {
    return groups
        .try_emplace(place, algebra.ring, classesOf(algebra, n, weight, locality, budget), budget)
        .first->second;
  }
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
Obj generators(Call<Ring>& call) {
  auto cycles = groupOf<Ring, Key>(call).generators(call.budget());
  for (auto& cycle : cycles) cycle = reduced(call, std::move(cycle));
  return call.toGap()(cycles);
}

template <class Ring, class Key>
Obj coordinates(Call<Ring>& call) {
  const Vector<Rational> values =
      groupOf<Ring, Key>(call).coordinates(call.template element<Key>(3), call.budget());
  return call.toGap()(values);
}

// Returns fail if the chain, which is homogeneous, is no boundary.
template <class Ring, class Key>
Obj boundingChain(Call<Ring>& call) {
  struct Solving {
    explicit Solving(std::unique_ptr<BasedComplex<Ring, Key>> made, Degree n)
        : complex(std::move(made)), boundaries(*complex, n) {}
    std::unique_ptr<BasedComplex<Ring, Key>> complex;
    Boundaries<Ring, Key> boundaries;
  };
  const Place place = placeOf(call);
  auto& all = call.template kept<Map<Place, Solving>>();
  if (!all.contains(place)) {
    all.try_emplace(place, complexAround<Ring, Key>(call.algebra(), place, call.budget()),
                    place.first);
  }
  auto x = all.at(place).boundaries.boundingChain(call.template element<Key>(3), call.budget());
  return x ? call.toGap()(reduced(call, std::move(*x))) : Fail;
}

}  // namespace

template <class Ring>
Operations<Ring> cycleOperations() {
  return {{"generators", generators<Ring, Monomial>},
          {"coordinates", coordinates<Ring, Monomial>},
          {"bounding chain", boundingChain<Ring, Monomial>},
          {"bar generators", generators<Ring, BarWord>},
          {"bar coordinates", coordinates<Ring, BarWord>},
          {"bar bounding chain", boundingChain<Ring, BarWord>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> cycleOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
