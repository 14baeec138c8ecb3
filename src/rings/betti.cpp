// The series P of Tor is that of the free graded-commutative algebra on the deviations. Those of
// degree 1 are the variables, and those of degree n + 1 the generators of degree n in the minimal
// model of the Koszul complex; a linear relation cancels one of each. Two cases need no model:
//
//   with a quadratic Groebner basis          P(t) = 1 / (the Hilbert series at -t)
//   if all Massey operations on K vanish     P(t) = (1 + t)^e / (1 - t H_(>0)(K)(t))
//
// All of this holds over any ground ring for as long as the groups in it are free.
#include "rings/betti.hpp"

#include "algebra/ideal.hpp"
#include "free/extension.hpp"
#include "free/iterated.hpp"
#include "free/sections.hpp"
#include "rings/deviations.hpp"

namespace cdga {
namespace {

using Counts = Vector<Series::Term>;

template <class Ring>
Reach reachOf(const Algebra<Ring>& ring, const Question& question) {
  Reach reach{question.degrees.empty() ? 0 : *question.degrees.rbegin(),
              Weight(question.weight ? question.weight->size()
                                     : std::max<std::size_t>(rankOfWeights(ring.generators), 1),
                     1),
              std::nullopt, question.accuracy.proof};
  if (question.weight) {
    reach.ceiling = std::max<Integer>(dot(reach.direction, *question.weight), 0);
    // Each degree takes at least one unit of weight, unless it resolves torsion.
    if (ring.ring.isField()) reach.top = std::min<Integer>(reach.top, *reach.ceiling).small();
  }
  return reach;
}

template <class Ring>
GroupTable freeGroups(const Ring& ring, const Counts& counts) {
  GroupTable table;
  for (const auto& [n, weight, count] : counts) table[weight][n].add(ring.characteristic(), count);
  return table;
}

GroupTable localized(GroupTable table, const Locality& locality) {
  if (locality.isEverywhere()) return table;
  for (auto& entry : table) {
    for (auto& [n, group] : entry.second) {
      const AbelianGroup whole = std::exchange(group, {});
      for (const auto& [order, count] : whole.summands())
        group.add(order.isZero() ? order : locality.partOf(order), count);
    }
  }
  return table;
}

template <class Ring>
std::optional<Series> quadraticSeries(const Algebra<Ring>& ring, const Reach& reach,
                                      Budget& budget) {
  const Generators& variables = ring.generators;
  if (variables.empty()) return Series(reach, budget);
  if (!haveOneWeight(variables)) return std::nullopt;
  const Algebra<Ring> graded = regraded(ring, false);
  const auto [elements, isComplete] = graded.ideal().basis(6, budget);
  Vector<Monomial> leads;
  for (const Polynomial<Ring>& g : elements) {
    if (g.back().key.length() > 2 || g.back().coefficient != 1) return std::nullopt;
    leads.push_back(g.back().key);
  }
  if (!isComplete) return std::nullopt;
  Counts numerator;
  for (const auto& [degree, coefficient] :
       hilbertNumerator(std::move(leads), graded.generators, 2 * reach.top, budget)) {
    const Degree n = degree / 2;
    if (n > 0) {
      numerator.push_back({n, weightOf(variables, {0, static_cast<Exponent>(n)}),
                           n % 2 == 0 ? coefficient : -coefficient});
    }
  }
  Series series(reach, budget);
  series.multiplyByFree({1, variables[0].weight, ring.size()});
  series.divide(numerator);
  return series;
}

template <class Ring>
Counts listed(Deviations<Ring>& deviations) {
  Counts counts;
  deviations.watch([&](Degree n, const Series::Coefficients& found) {
    for (const auto& [weight, count] : found) counts.push_back({n, weight, count});
    return true;
  });
  return counts;
}

template <class Ring>
GroupTable tableOf(const Algebra<Ring>& ring, const Series& series) {
  Counts counts = series.termsOfPositiveDegree();
  counts.push_back({0, series[0].begin()->first, 1});
  return freeGroups(ring.ring, counts);
}

// Without linear terms Tor of the polynomial ring is a tensor factor, by Leray and Hirsch.
template <class Ring>
GroupTable withTorsion(const Algebra<Ring>& ring, const Reach& reach, Question question,
                       Budget& budget) {
  question.byWeight = true;
  if (linearParts(ring, ring.relations).entries() > 0)
    return iteratedHomology(ring, 1, question, budget);
  const KoszulComplex<Ring> complex(ring, reach, budget);
  KoszulModel<Ring> model(complex, reach);
  for (Degree n = 1; n <= reach.top; ++n) model.extend(budget);
  Algebra<Ring> product = model.algebra();
  for (const Generator& x : ring.generators) product.adjoin(x);
  return iteratedHomology(product, 1, question, budget);
}

// A fault in a low degree is found without the work for the higher ones.
bool holdsThrough(Degree top, FunctionRef<bool(Degree)> holds) {
  for (Degree n = 3; n + 1 < top; n *= 2) {
    if (!holds(n)) return false;
  }
  return holds(top);
}

}  // namespace

template <class Ring>
GroupTable koszulHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget) {
  return localized(KoszulComplex<Ring>(ring, reachOf(ring, question), budget).homology(),
                   question.accuracy.locality);
}

template <class Ring>
GroupTable residueHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget) {
  const Reach reach = reachOf(ring, question);
  std::optional<Series> series = quadraticSeries(ring, reach, budget);
  if (!series) {
    Deviations<Ring> found(ring, reach, budget);
    if (found.isGolod()) {
      series = found.bound();
    } else {
      series.emplace(reach, budget);
      for (const Series::Term& generators : listed(found)) series->multiplyByFree(generators);
    }
    if (!found.areFree()) return withTorsion(ring, reach, question, budget);
  }
  return localized(tableOf(ring, *series), question.accuracy.locality);
}

// The ring has the series of its leading terms, whose least common multiple bounds the numerator.
template <class Ring>
Numerator numeratorOfSeries(const Algebra<Ring>& ring, Budget& budget) {
  constexpr Degree highest = 100'000;
  Vector<Monomial> leads;
  Vector<Exponent> multiple(ring.size(), 1);
  for (const Polynomial<Ring>& g : ring.ideal().basis(0, budget).elements) {
    leads.push_back(g.back().key);
    for (const auto [i, exponent] : leads.back()) multiple[i] = std::max(multiple[i], exponent);
  }
  Generators variables = ring.generators;
  Integer bound;
  for (Index i = 0; i < ring.size(); ++i) {
    const Integer weight = dot(Weight(variables[i].weight.size(), 1), variables[i].weight);
    if ((bound += weight * multiple[i]) > highest)
      throw Error("the series may have degrees beyond the limit of " + std::to_string(highest));
    variables[i].degree = weight.small();
  }
  return hilbertNumerator(std::move(leads), variables, highest, budget);
}

template <class Ring>
GroupTable deviations(const Algebra<Ring>& ring, const Question& question, Budget& budget) {
  const Reach reach = reachOf(ring, question);
  if (const auto series = quadraticSeries(ring, reach, budget))
    return freeGroups(ring.ring, series->generators());
  Deviations<Ring> found(ring, reach, budget);
  return freeGroups(ring.ring, found.isGolod() ? found.bound().generators() : listed(found));
}

template <class Ring>
bool isGolod(const Algebra<Ring>& ring, Budget& budget) {
  return holdsThrough(ring.size() + 1, [&](Degree n) {
    return Deviations<Ring>(ring, reachOf(ring, {{n}}), budget).isGolod();
  });
}

template <class Ring>
bool isKoszulThrough(const Algebra<Ring>& ring, Degree top, Budget& budget) {
  const Reach reach = reachOf(ring, {{top}});
  const auto areLinear = [&](Degree n, const Series::Coefficients& found) {
    return std::ranges::all_of(
        found, [&](const auto& entry) { return dot(reach.direction, entry.first) == n; });
  };
  if (const auto series = quadraticSeries(ring, {1, reach.direction}, budget))
    return top < 1 || areLinear(1, (*series)[1]);
  return holdsThrough(top, [&](Degree n) {
    return Deviations<Ring>(ring, {n, reach.direction}, budget).watch(areLinear);
  });
}

#define CDGA_INSTANTIATE(Ring)                                                         \
  template GroupTable koszulHomology(const Algebra<Ring>&, const Question&, Budget&);  \
  template GroupTable residueHomology(const Algebra<Ring>&, const Question&, Budget&); \
  template GroupTable deviations(const Algebra<Ring>&, const Question&, Budget&);      \
  template Numerator numeratorOfSeries(const Algebra<Ring>&, Budget&);                 \
  template bool isGolod(const Algebra<Ring>&, Budget&);                                \
  template bool isKoszulThrough(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
