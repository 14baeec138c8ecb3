#include "free/iterated.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "free/free_model.hpp"
#include "former/basis.hpp"
#include "former/homology.hpp"
#include "former/linear_part.hpp"
#include "former/splitting.hpp"
#include "model/model.hpp"

namespace cdga {
namespace {

// An acyclic tensor factor stays acyclic, but its iterated models would grow all the same. That is
// the case of K(Z/m, n) at each prime that does not divide m.
Algebra<Integers> withoutAcyclicFactors(const Algebra<Integers>& model, Degree top,
                                        const Locality& locality, Budget& budget) {
  Vector<Index> kept;
  for (const Vector<Index>& factor : tensorFactors(model)) {
    const LinearPart linear(onGenerators(model, factor, budget), budget);
    if (linear.survivors() != Flags(factor.size()) ||
        !locality.among(linear.torsionPrimes(top + 1)).empty()) {
      kept.insert(kept.end(), factor.begin(), factor.end());
    }
  }
  return onGenerators(model, kept, budget);
}

// Each bar construction gains a degree of validity, so the k-th from the end needs top - k.
template <class Ring>
Groups homologyAt(Algebra<Ring> algebra, Degree n, const Set<Degree>& degrees, const Integer& prime,
                  const Locality& locality, Budget& budget) {
  const Degree top = *degrees.rbegin();
  for (; n > 0 && algebra.size() > 0; --n) {
    algebra = homologicalModel(
        localFreeModel(algebra, std::max<Degree>(top - n, -1), prime, budget).algebra, budget);
    if constexpr (std::is_same_v<Ring, Integers>)
      algebra = withoutAcyclicFactors(algebra, top, locality, budget);
  }
  return homology(algebra, degrees, budget, locality, true);
}

Groups primeByPrime(const Algebra<Rationals>& algebra, Degree n, const Set<Degree>& degrees,
                    const Locality& locality, Budget& budget) {
  return homologyAt(algebra, n, degrees, *degrees.rbegin() + 2, locality, budget);
}

Groups primeByPrime(const Algebra<Integers>& algebra, Degree n, const Set<Degree>& degrees,
                    const Locality& locality, Budget& budget) {
  if (!locality.isEverywhere())
    return homologyAt(algebra, n, degrees, locality.primes(), locality, budget);
  const Degree top = *degrees.rbegin();
  // Divided powers have degree 2 or more, so a larger prime never meets a y^[p].
  const Vector<std::uint32_t> primes = primesUpTo(static_cast<std::uint64_t>(top + 1) / 2);
  Vector<Groups> parts(primes.size() + 1);
  // The prime 2 is most of the work, and can use every thread itself.
  const auto atPrime = [&](std::size_t i) {
    parts[i] = homologyAt(algebra, n, degrees, primes[i], Locality::at(primes[i]), budget);
    for (auto& entry : parts[i]) entry.second = entry.second.torsion();
  };
  if (!primes.empty()) atPrime(0);
  budget.parallelFor(primes.size() - (primes.empty() ? 0 : 1), static_cast<double>(top * top),
                     [&](std::size_t i) { atPrime(i + 1); });
  Integer small = 1;
  for (const std::uint32_t p : primes) small *= p;
  Groups groups = homologyAt(algebra, n, degrees, top + 2, Locality::awayFrom(small), budget);
  for (const Groups& part : parts) groups += part;
  return groups;
}

bool squaresToZero(const Algebra<Integers>& algebra, Budget& budget) {
  return std::ranges::all_of(algebra.differentials, [&](const auto& x) {
    return algebra.differential(x, budget).empty();
  });
}

Groups primeByPrime(const Algebra<Residues>& algebra, Degree n, const Set<Degree>& degrees,
                    const Locality& locality, Budget& budget) {
  const Integer m = locality.partOf(algebra.ring.characteristic());
  Groups groups;
  for (const Integer& prime : easyFactors(m)) {
    const Integer part = partAt(m, prime);
    const auto lift = [&](const Integer& x) { return balancedResidue(x, part); };
    // Kunneth's formula fails over Z/p^k, but holds for a lift to Z if there is one.
    if (const auto lifted = changeRing(algebra, Integers(), lift, budget);
        !isPrime(part) && squaresToZero(lifted, budget)) {
      Groups integral =
          homologyAt(lifted, n, withDegreesBelow(degrees), prime, Locality::at(prime), budget);
      for (const Degree k : degrees)
        groups[k] += withCoefficients(integral[k], integral[k - 1], part);
    } else {
      groups += homologyAt(changeRing(algebra, Residues(part), lift, budget), n, degrees, prime, {},
                           budget);
    }
  }
  return groups;
}

}  // namespace

template <class Ring>
Groups iteratedHomology(const Algebra<Ring>& algebra, Degree n, const Set<Degree>& degrees,
                        Budget& budget, const Locality& locality) {
  requireHomological(algebra.grading);
  if (degrees.empty()) return {};
  const Degree top = *degrees.rbegin();
  if (!algebra.relations.empty()) {
    return iteratedHomology(
        minimalFreeModel(algebra, std::max<Degree>(top - n, -1), budget).algebra, n, degrees,
        budget, locality);
  }
  if (n == 1 && !algebra.hasDividedPowers())
    return homology(homologicalModel(algebra, budget), degrees, budget, locality, true);
  requireDegrees(top, budget);
  return primeByPrime(algebra, n, degrees, locality, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template Groups iteratedHomology(const Algebra<Ring>&, Degree, const Set<Degree>&, Budget&, \
                                   const Locality&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
