#include "products/massey.hpp"

#include "algebra/reordering.hpp"
#include "homology/algebra_classes.hpp"
#include "products/relation_module.hpp"

namespace cdga {
namespace {

// Of a monomial times the cycle, which is not zero.
template <class Ring>
Monomial timesTermOf(const Monomial& monomial, const Polynomial<Ring>& cycle,
                     const Generators& generators) {
  const Weight weight = weightOf(generators, cycle.front().key);
  for (const auto& term : cycle) {
    if (weightOf(generators, term.key) != weight)
      throw Error("the algebra has infinite rank, so each cycle must lie in one weight");
  }
  return monomial * cycle.front().key;
}

// Whether a multiple of the first spanning element, by a unit of the locality, lies in the span of
// the others.
template <class Ring>
bool isFirstRedundantAt(const Locality& locality, const RelationModule<Ring>& relations) {
  const auto torsion = relations.torsion();
  if (torsion.empty() || torsion.front().front().key != 0) return false;
  return locality.partOf(numerator(torsion.front().front().coefficient)) == 1;
}

}  // namespace

template <class Ring>
Indeterminacy<Ring> indeterminacyOf(AllClasses<Ring>& classes, const Polynomial<Ring>& a,
                                    const Polynomial<Ring>& b, const Polynomial<Ring>& c, Degree n,
                                    const Polynomial<Ring>& representative, Budget& budget) {
  const Algebra<Ring>& algebra = classes.algebra();
  const bool inOneWeight = !classes.isFinite(budget) && !algebra.generators.front().weight.empty();
  if (n < 0 || (inOneWeight && (a.empty() || b.empty() || c.empty()))) return {{}, true};

  // The group of a degree, and if need be only the weight of the product of these factors.
  std::unique_ptr<Presentation<Ring, Monomial>> last;
  const auto groupOf =
      [&](Degree k,
          std::initializer_list<const Polynomial<Ring>*> factors) -> Presentation<Ring, Monomial>& {
    if (!inOneWeight) return classes.in(k, budget);
    Monomial product;
    for (const auto* x : factors) product = timesTermOf<Ring>(product, *x, algebra.generators);
    last = classesOf(algebra, k, weightOf(algebra.generators, product), classes.locality(), budget);
    return *last;
  };

  Vector<Polynomial<Ring>> cycles{representative};
  for (const auto& [factor, other] : {std::pair(&a, &c), std::pair(&c, &a)}) {
    const Degree k = factor->empty() ? -1 : n - algebra.degree(factor->front().key);
    if (k < 0) continue;
    for (const auto& summand : groupOf(k, {&b, other}).summands())
      cycles.push_back(algebra.multiply(*factor, summand.cycle, budget));
  }
  if (std::ranges::all_of(cycles, [](const auto& z) { return z.empty(); })) return {{}, true};

  Presentation<Ring, Monomial>& group = groupOf(n, {&a, &b, &c});
  const auto rows =
      classesAsRows(algebra.ring, group, allGenerators(static_cast<Index>(group.summands().size())),
                    cycles, budget);
  const RelationModule<Ring> relations(algebra.ring, rows, cycles.size(), budget);
  Indeterminacy<Ring> result{{}, true};
  for (const Index i : relations.spanning()) {
    if (i == 0) {
      result.holdsRepresentative = isFirstRedundantAt(classes.locality(), relations);
    } else {
      result.cycles.push_back(std::move(cycles[i]));
    }
  }
  return result;
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template Indeterminacy<Ring> indeterminacyOf(AllClasses<Ring>&, const Polynomial<Ring>&,       \
                                               const Polynomial<Ring>&, const Polynomial<Ring>&, \
                                               Degree, const Polynomial<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
