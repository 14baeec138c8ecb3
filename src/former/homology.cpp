#include "former/homology.hpp"

#include "former/complexes.hpp"
#include "former/free_homology.hpp"
#include "former/smith.hpp"

namespace cdga::inline former {

template <class Ring>
Groups homology(const Algebra<Ring>& algebra, const Set<Degree>& degrees, Budget& budget,
                const Locality& locality, bool isModel) {
  const Ground ground = groundOf(algebra.ring, locality);
  if (algebra.relations.empty()) {
    const Integer multiplier = commonDenominator(algebra.differentials);
    const auto lift = [&](const auto& x) { return liftToInteger(algebra.ring, x, multiplier); };
    return freeHomology(changeRing(algebra, Integers(), lift, budget), degrees, ground, isModel,
                        budget);
  }
  if (degrees.empty()) return {};
  AlgebraComplex<Ring> complex(algebra, *degrees.rbegin() + 1, budget);
  return homologyOf(complex, withLowerDegrees(complex, degrees), ground, budget);
}

template <class Ring>
Groups homologyOfBarConstruction(const Algebra<Ring>& algebra, const Set<Degree>& degrees,
                                 Budget& budget, const Locality& locality) {
  if (degrees.empty()) return {};
  BarComplex<Ring> complex(algebra, *degrees.rbegin() + 1, budget);
  return homologyOf(complex, withLowerDegrees(complex, degrees), groundOf(algebra.ring, locality),
                    budget);
}

Set<Degree> withDegreesBelow(const Set<Degree>& degrees) {
  Set<Degree> all = degrees;
  for (const Degree n : degrees) {
    if (n > 0) all.insert(n - 1);
  }
  return all;
}

Groups integralCohomology(Groups homology, const Set<Degree>& degrees) {
  Groups cohomology;
  for (const Degree n : degrees) {
    AbelianGroup& group = cohomology[n] = homology[n - 1].torsion();
    group.add(0, homology[n].rank());
  }
  return cohomology;
}

#define CDGA_INSTANTIATE(Ring)                                                                 \
  template Groups homology(const Algebra<Ring>&, const Set<Degree>&, Budget&, const Locality&, \
                           bool);                                                              \
  template Groups homologyOfBarConstruction(const Algebra<Ring>&, const Set<Degree>&, Budget&, \
                                            const Locality&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::inline former
