#include "free/iterated.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "free/extension.hpp"
#include "homology/factors.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// Filtering by word length bounds the homology by that with the linear part of the differential
// alone. If that part is exact, its algebra is a product of pairs with d(x) = y. Such a pair is
// acyclic if y is odd, and otherwise below the first divided power y^[p] for a prime in question.
bool isAcyclic(const Algebra<Integers>& model, const Vector<Index>& factor, Degree top,
               const Locality& locality, Budget& budget) {
  SparseMatrix linear(model.size());
  Degree leastEven = top + 2;
  for (const Index i : factor) {
    for (const auto& [key, coefficient] : model.differentials[i]) {
      if (key.length() > 1) break;
      linear.addEntry(key.first(), coefficient);
      if (model.generators[i].isOdd()) leastEven = std::min(leastEven, model.degree(key));
    }
    linear.collectRow(Integers());
  }
  const auto matters = [&](std::uint32_t p) { return locality.partOf(p) != 1; };
  if (std::ranges::any_of(primesUpTo(static_cast<std::uint64_t>((top + 1) / leastEven)), matters))
    return false;
  const SmithForm form = smithForm(linear, {}, locality, budget);
  return 2 * form.pivots.rank == factor.size() && form.torsion().isTrivial();
}

// An acyclic tensor factor stays acyclic, but its iterated models would grow all the same. That is
// the case of K(Z/m, n) at each prime that does not divide m.
Algebra<Integers> withoutAcyclicFactors(const Algebra<Integers>& model, Degree top,
                                        const Locality& locality, Budget& budget) {
  TensorFactors factors = tensorFactors(model, limits::degree, budget);
  for (const Vector<Index>& factor : factors.linked) {
    if (isAcyclic(model, factor, top, locality, budget)) continue;
    factors.loose.insert(factors.loose.end(), factor.begin(), factor.end());
  }
  if (factors.loose.size() == model.size()) return model;
  std::ranges::sort(factors.loose);
  return onGenerators(model, factors.loose, budget);
}

// Each bar construction gains a degree of validity, so the k-th from the end needs top - k.
template <class Ring>
GroupTable homologyAt(Algebra<Ring> algebra, Degree n, Question question, const Integer& prime,
                      const Locality& locality, Budget& budget) {
  const Degree top = *question.degrees.rbegin();
  for (; n > 0 && algebra.size() > 0; --n) {
    algebra = homologicalModel(
        localFreeModel(algebra, std::max<Degree>(top - n, -1), prime, budget).algebra, budget);
    if constexpr (isIntegers<Ring>) algebra = withoutAcyclicFactors(algebra, top, locality, budget);
  }
  question.accuracy.locality = locality;
  return homology(algebra, question, budget);
}

GroupTable primeByPrime(const Algebra<Rationals>& algebra, Degree n, const Question& question,
                        Budget& budget) {
  return homologyAt(algebra, n, question, *question.degrees.rbegin() + 2, {}, budget);
}

GroupTable primeByPrime(const Algebra<Integers>& algebra, Degree n, const Question& question,
                        Budget& budget) {
  if (const Locality& locality = question.accuracy.locality; !locality.isEverywhere()) {
    return homologyAt(algebra, n, question, locality.primes(), locality, budget);
  }
  const Degree top = *question.degrees.rbegin();
  // Divided powers have degree 2 or more, so a larger prime never meets a y^[p].
  const Vector<std::uint32_t> primes = primesUpTo(static_cast<std::uint64_t>(top + 1) / 2);
  Vector<GroupTable> parts(primes.size());
  const auto atPrime = [&](std::size_t i) {
    parts[i] = homologyAt(algebra, n, question, primes[i], Locality::at(primes[i]), budget);
    for (auto& groups : parts[i]) {
      for (auto& entry : groups.second) entry.second = entry.second.torsion();
    }
  };
  // The prime 2 is most of the work, and can use every thread itself.
  if (!primes.empty()) atPrime(0);
  budget.parallelFor(primes.size() - (primes.empty() ? 0 : 1), static_cast<double>(top * top),
                     [&](std::size_t i) { atPrime(i + 1); });
  Integer small = 1;
  for (const std::uint32_t p : primes) small *= p;
  GroupTable table = homologyAt(algebra, n, question, top + 2, Locality::awayFrom(small), budget);
  for (const GroupTable& part : parts) table += part;
  return table;
}

GroupTable primeByPrime(const Algebra<Residues>& algebra, Degree n, const Question& question,
                        Budget& budget) {
  const Integer m = question.accuracy.locality.partOf(algebra.ring.characteristic());
  GroupTable table;
  for (const Integer& prime : easyFactors(m)) {
    const Residues ring(partAt(m, prime));
    const Algebra<Residues> reduced = changeRing(algebra, ring, std::identity(), budget);
    // The constants of a free model do not lift to Z once they are reduced, so it is made over Z.
    if (const Algebra<Integers> lifted = liftToIntegers(reduced, budget);
        !ring.isField() && squaresToZero(lifted, allGenerators(lifted.size()), budget)) {
      Question integral = question;
      integral.degrees = withDegreesBelow(question.degrees);
      table += withCoefficients(homologyAt(lifted, n, integral, prime, Locality::at(prime), budget),
                                ring.characteristic());
    } else {
      table += homologyAt(reduced, n, question, prime, {}, budget);
    }
  }
  return table;
}

template <class Ring>
GroupTable homologyOfIterates(const Algebra<Ring>& algebra, Degree n, const Question& question,
                              Budget& budget) {
  const Degree top = *question.degrees.rbegin();
  if (!algebra.relations.empty()) {
    const Degree needed = std::max<Degree>(top - n, -1);
    std::optional<FreeModel<Ring>> model = regularModel(algebra, needed, budget);
    if (!model) model = minimalFreeModel(algebra, needed, question.weight, budget);
    return homologyOfIterates(model->algebra, n, question, budget);
  }
  if (n == 1 && !algebra.hasDividedPowers()) {
    return homology(homologicalModel(algebra, budget), question, budget);
  }
  requireDegrees(top, budget);
  return primeByPrime(algebra, n, question, budget);
}

}  // namespace

template <class Ring>
GroupTable iteratedHomology(const Algebra<Ring>& algebra, Degree n, const Question& question,
                            Budget& budget) {
  requireHomological(algebra.grading);
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return {};
  GroupTable table = homologyOfIterates(algebra, n, question, budget);
  // A model without generators has forgotten how long a weight is.
  if (question.byWeight && rankOfWeights(algebra.generators) > 0) {
    if (auto unit = table.extract(Weight()))
      table[Weight(rankOfWeights(algebra.generators))] += unit.mapped();
  }
  return table;
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable iteratedHomology(const Algebra<Ring>&, Degree, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
