// The series P of Tor is that of the free graded-commutative algebra on the deviations. Those of
// degree 1 are the variables, and those of degree n + 1 the generators of degree n in the minimal
// model of the Koszul complex; a linear relation cancels one of each. Two cases need no model:
//
//   with a quadratic Groebner basis          P(t) = 1 / (the Hilbert series at -t)
//   if all Massey operations on K vanish     P(t) = (1 + t)^e / (1 - t H_(>0)(K)(t))
//
// All of this holds over any ground ring for as long as the groups in it are free.
#include "rings/betti.hpp"

#include <variant>

#include "algebra/ideal.hpp"
#include "free/extension.hpp"
#include "free/iterated.hpp"
#include "free/sections.hpp"
#include "rings/deviations.hpp"

namespace cdga {
namespace {

using Counts = Vector<Series::Term>;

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

// Those of the normal forms, if they show a quadratic Groebner basis.
template <class Ring>
std::optional<Vector<Monomial>> quadraticLeads(const Algebra<Ring>& ring, Budget& budget) {
  if (!haveOneWeight(ring.generators)) return std::nullopt;
  const auto [elements, isComplete] = regraded(ring, false).ideal().basis(6, budget);
  Vector<Monomial> leads;
  for (const Polynomial<Ring>& g : elements) {
    if (g.back().key.length() > 2 || g.back().coefficient != 1) return std::nullopt;
    leads.push_back(g.back().key);
  }
  return isComplete ? std::optional(std::move(leads)) : std::nullopt;
}

std::optional<Vector<Monomial>> quadraticLeads(const Generators& variables, const Survey& survey) {
  if (!haveOneWeight(variables) || !survey.basis) return std::nullopt;
  Vector<Monomial> leads = survey.basis->leadsOfRelations();
  const auto isLong = [](const Monomial& lead) { return lead.length() > 2; };
  return std::ranges::any_of(leads, isLong) ? std::nullopt : std::optional(std::move(leads));
}

Series quadraticSeries(Generators variables, Vector<Monomial> leads, const Reach& reach,
                       Budget& budget) {
  Series series(reach, budget);
  if (variables.empty()) return series;
  for (Generator& x : variables) x.degree = 1;
  Counts numerator;
  for (const auto& [n, coefficient] :
       hilbertNumerator(std::move(leads), variables, reach.top, budget)) {
    if (n > 0) {
      numerator.push_back({n, weightOf(variables, {0, static_cast<Exponent>(n)}),
                           n % 2 == 0 ? coefficient : -coefficient});
    }
  }
  series.multiplyByFree({1, variables[0].weight, variables.size()});
  series.divide(numerator);
  return series;
}

// Either the series of a ring with a quadratic Groebner basis, or its survey. In low degrees the
// products are quick, and the basis of the normal forms is worth a try only if it is at hand.
template <class Ring>
std::variant<Series, Survey> quadraticOrSurvey(const Algebra<Ring>& ring, Degree top,
                                               const Reach& reach, Budget& budget) {
  const auto isTerm = [](const Polynomial<Ring>& relation) { return relation.size() == 1; };
  const bool triesFirst = top > lastByProducts || std::ranges::all_of(ring.relations, isTerm);
  std::optional<Vector<Monomial>> leads;
  if (triesFirst) leads = quadraticLeads(ring, budget);
  if (!leads) {
    Survey survey = surveyOf(ring, reach, budget);
    leads = quadraticLeads(ring.generators, survey);
    if (!triesFirst && !survey.basis && !survey.isRegular) leads = quadraticLeads(ring, budget);
    if (!leads) return survey;
  }
  return quadraticSeries(ring.generators, std::move(*leads), reach, budget);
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
std::optional<GroupTable> tableByResolution(const Algebra<Ring>& ring, const Reach& reach,
                                            Budget& budget) {
  PresentedModule<Ring> residue{ring, {Weight(reach.direction.size())}, {}};
  for (Index i = 0; i < ring.size(); ++i)
    residue.relations.push_back({Algebra<Ring>::generator(i)});
  return tableOverQuotient(residue, reach, budget);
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
  if (top > 3 && !holds(3)) return false;
  if (top > lastByProducts && !holds(lastByProducts)) return false;
  for (Degree n = 6; n + 1 < top; n *= 2) {
    if (!holds(n)) return false;
  }
  return holds(top);
}

}  // namespace

template <class Ring>
GroupTable koszulHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget) {
  return localized(koszulTable(ring, reachOf(ring, question), budget), question.accuracy.locality);
}

template <class Ring>
GroupTable residueHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget) {
  const Reach reach = reachOf(ring, question);
  const Integer& order = ring.ring.characteristic();
  const Locality& locality = question.accuracy.locality;
  const auto known = quadraticOrSurvey(ring, reach.top, reach, budget);
  if (const Series* series = std::get_if<Series>(&known))
    return localized(series->table(order), locality);
  Deviations<Ring> found(ring, std::get<Survey>(known), reach, budget);
  Series series(reach, budget);
  if (reach.top > lastByProducts && found.isGolod()) {
    series = found.bound();
  } else {
    for (const Series::Term& generators : listed(found)) series.multiplyByFree(generators);
  }
  if (found.areFree()) return localized(series.table(order), locality);
  if (std::get<Survey>(known).basis && found.routeFor(reach) != DeviationRoute::model) {
    if (auto table = tableByResolution(ring, reach, budget))
      return localized(std::move(*table), locality);
  }
  return withTorsion(ring, reach, question, budget);
}

// The ring has the series of its leading terms, whose least common multiple bounds the numerator.
template <class Ring>
Numerator numeratorOfSeries(const Algebra<Ring>& ring, Budget& budget) {
  constexpr Degree highest = 100'000;
  Vector<Monomial> leads =
      schreyer::basisOf(ring, reachOf(ring, {}), budget).value().leadsOfRelations();
  Vector<Exponent> multiple(ring.size(), 1);
  for (const Monomial& lead : leads) {
    for (const auto [i, exponent] : lead) multiple[i] = std::max(multiple[i], exponent);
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
  const auto known = quadraticOrSurvey(ring, reach.top, reach, budget);
  if (const Series* series = std::get_if<Series>(&known))
    return freeGroups(ring.ring, series->generators());
  Deviations<Ring> found(ring, std::get<Survey>(known), reach, budget);
  const bool meetsBound = reach.top > lastByProducts && found.isGolod();
  return freeGroups(ring.ring, meetsBound ? found.bound().generators() : listed(found));
}

template <class Ring>
bool isGolod(const Algebra<Ring>& ring, Budget& budget) {
  const Survey survey = surveyOf(ring, reachOf(ring, {{lastByProducts}}), budget);
  return holdsThrough(ring.size() + 1, [&](Degree n) {
    return Deviations<Ring>(ring, survey, reachOf(ring, {{n}}), budget).isGolod();
  });
}

template <class Ring>
bool isKoszulThrough(const Algebra<Ring>& ring, Degree top, Budget& budget) {
  const Weight direction = reachOf(ring, {}).direction;
  const auto areLinear = [&](Degree n, const Series::Coefficients& found) {
    return std::ranges::all_of(found,
                               [&](const auto& entry) { return dot(direction, entry.first) == n; });
  };
  const auto holds = [&](const Survey& survey, const Reach& reach) {
    return Deviations<Ring>(ring, survey, reach, budget).watch(areLinear);
  };
  // The variables and the relations are judged without the rest of the Groebner basis.
  Reach first{std::min<Degree>(top, 2), direction, 2};
  for (const Generator& x : ring.generators)
    first.ceiling = std::max(*first.ceiling, dot(direction, x.weight));
  for (const Polynomial<Ring>& r : ring.relations)
    first.ceiling = std::max(*first.ceiling, dot(direction, weightOf(ring.generators, r[0].key)));
  if (*first.ceiling > 2 || top <= 2) {
    if (!holds(surveyOf(ring, first, budget), first)) return false;
    if (top <= 2) return true;
  }
  const auto known = quadraticOrSurvey(ring, top, {1, direction}, budget);
  if (const Series* series = std::get_if<Series>(&known)) return areLinear(1, (*series)[1]);
  return holdsThrough(top, [&](Degree n) {
    return holds(std::get<Survey>(known), {n, direction});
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
