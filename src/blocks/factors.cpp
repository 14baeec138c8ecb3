#include "blocks/factors.hpp"

#include "algebra/constants.hpp"
#include "support/union_find.hpp"

namespace cdga {

bool TensorFactors::merge(FunctionRef<bool(const Vector<Index>&)> staysTogether) {
  Vector<Index> merged;
  std::erase_if(linked, [&](const Vector<Index>& factor) {
    if (!staysTogether(factor)) return false;
    merged.insert(merged.end(), factor.begin(), factor.end());
    return true;
  });
  if (merged.empty()) return false;
  std::ranges::sort(merged);
  linked.insert(linked.begin(), std::move(merged));
  return true;
}

template <class Ring>
TensorFactors tensorFactors(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  if (!constantOfIdeal(algebra, budget).isZero()) {
    // It belongs to no generator, and changes the normal forms of all.
    Vector<Index> all;
    for (Index i = 0; i < algebra.size(); ++i) {
      if (algebra.generators[i].degree <= top) all.push_back(i);
    }
    return {{std::move(all)}, {}};
  }
  UnionFind classes(algebra.size());
  Vector<bool> isLinked(algebra.size());
  const auto link = [&](Index i, const Polynomial<Ring>& polynomial) {
    if (polynomial.empty() || algebra.degree(polynomial.back().key) > top) return;
    isLinked[i] = true;
    for (const auto& term : polynomial) {
      budget.poll();
      for (const Power& power : term.key) {
        classes.join(i, power.generator);
        isLinked[power.generator] = true;
      }
    }
  };
  for (Index i = 0; i < algebra.size(); ++i) {
    if (algebra.generators[i].degree <= top) link(i, algebra.differentials[i]);
  }
  for (const Polynomial<Ring>& relation : algebra.relations)
    link(relation.back().key.first(), relation);

  TensorFactors factors;
  factors.linked.resize(algebra.size());
  for (Index i = 0; i < algebra.size(); ++i) {
    if (algebra.generators[i].degree > top) continue;
    (isLinked[i] ? factors.linked[classes.root(i)] : factors.loose).push_back(i);
  }
  std::erase_if(factors.linked, [](const Vector<Index>& factor) { return factor.empty(); });
  return factors;
}

Algebra<Integers> liftToIntegers(const Algebra<Residues>& algebra, Budget& budget) {
  const auto lift = [&](const Integer& x) {
    return balancedResidue(x, algebra.ring.characteristic());
  };
  Algebra<Integers> lifted = changeRing(algebra, Integers(), lift, budget);
  lifted.relations.clear();
  return lifted;
}

bool squaresToZero(const Algebra<Integers>& algebra, const Vector<Index>& factor, Budget& budget) {
  return std::ranges::all_of(factor, [&](Index i) {
    return algebra.differential(algebra.differentials[i], budget).empty();
  });
}

#define CDGA_INSTANTIATE(Ring) \
  template TensorFactors tensorFactors(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
