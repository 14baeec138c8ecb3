#include "free/iterated.hpp"

#include <algorithm>

#include "algebra/reordering.hpp"
#include "blocks/factors.hpp"
#include "free/choice.hpp"
#include "free/extension.hpp"
#include "free/prime_by_prime.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"
#include "support/footprints.hpp"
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

// The generators of n further models, counted by degree. In the free model at p, an even one gives
// way to a u for each power of p, and a z for each but the first.
void requireRoomForIterates(const Generators& generators, Degree n, Degree top,
                            const Integer& prime, Budget& budget) {
  const Degree p = std::min<Integer>(prime, top + 2).small();
  Map<Degree, double> counts;
  for (const Generator& x : generators) ++counts[x.degree];
  for (; n > 0 && !counts.empty(); --n) {
    double total = 0;
    for (const auto& [degree, count] : std::exchange(counts, {})) {
      budget.poll();
      for (Degree k = degree; k <= top - n + 1; k *= p) {
        counts[k + 1] += count;
        if (k > degree && k <= top - n) counts[k + 2] += count;
        total += count;
        if (degree % 2 != 0) break;
      }
    }
    budget.require(bytesPer::generator * total, "the generators of the iterated model");
  }
}

template <class Ring>
Algebra<Ring> nextIterate(const Algebra<Ring>& free, Degree top, const Locality& locality,
                          Budget& budget) {
  Algebra<Ring> model = homologicalModel(free, budget);
  if constexpr (isIntegers<Ring>) return withoutAcyclicFactors(model, top, locality, budget);
  return model;
}

template <class Ring>
GroupTable homologyAt(const Algebra<Ring>& algebra, Degree n, Question question,
                      const Integer& prime, const Locality& locality, Budget& budget) {
  const Degree top = *question.degrees.rbegin();
  const Algebra<Ring> free = lastFreeIterate(algebra, n, top, prime, locality, budget);
  question.accuracy.locality = locality;
  return homology(nextIterate(free, top, locality, budget), question, budget);
}

template <class Ring>
GroupTable homologyOfIterates(const Algebra<Ring>& algebra, Degree n, const Question& question,
                              Budget& budget) {
  const Degree top = *question.degrees.rbegin();
  if (!algebra.relations.empty()) {
    const ModelRequest<Ring> request{std::max<Degree>(top - n, -1), question.weight,
                                     ModelUse::primeByPrime};
    return homologyOfIterates(chooseFreeModel(algebra, request, budget).value().algebra, n,
                              question, budget);
  }
  if (n == 1 && !algebra.hasDividedPowers()) {
    return homology(homologicalModel(algebra, budget), question, budget);
  }
  requireDegrees(top, budget);
  const auto locally = [&](const auto& local, const Question& part, const Integer& prime,
                           const Locality& locality) {
    return homologyAt(local, n, part, prime, locality, budget);
  };
  return primeByPrime(algebra, question, locally, budget);
}

}  // namespace

// Each bar construction gains a degree of validity, so the k-th from the end needs top - k.
template <class Ring>
Algebra<Ring> lastFreeIterate(Algebra<Ring> algebra, Degree n, Degree top, const Integer& prime,
                              const Locality& locality, Budget& budget) {
  for (const Degree first = n; algebra.size() > 0; --n) {
    // By now the acyclic factors are gone, and so are generators of degree 0.
    if (n == first - 1) requireRoomForIterates(algebra.generators, n, top, prime, budget);
    algebra = localFreeModel(algebra, std::max<Degree>(top - n, -1), prime, budget).algebra;
    if (n == 1) break;
    algebra = nextIterate(algebra, top, locality, budget);
  }
  return algebra;
}

template <class Ring>
GroupTable iteratedHomology(const Algebra<Ring>& algebra, Degree n, const Question& question,
                            Budget& budget) {
  requireHomological(algebra.grading);
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return {};
  return withWeightsOf(algebra.generators, question,
                       homologyOfIterates(algebra, n, question, budget));
}

#define CDGA_INSTANTIATE(Ring)                                                          \
  template Algebra<Ring> lastFreeIterate(Algebra<Ring>, Degree, Degree, const Integer&, \
                                         const Locality&, Budget&);                     \
  template GroupTable iteratedHomology(const Algebra<Ring>&, Degree, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
