// The homology of K is what is left of that for the leading terms of I, once classes of one weight
// in adjacent degrees have cancelled. For terms it lies in the least common multiples of some of
// them (Taylor), of i or fewer in degree i.
#include "free/koszul.hpp"

#include <cmath>

#include "algebra/ideal.hpp"
#include "blocks/factors.hpp"
#include "free/extension.hpp"
#include "free/sections.hpp"
#include "homology/homology.hpp"

namespace cdga {
namespace {

Question throughDegree(Degree top, bool proof) {
  Question question{{}, {{}, proof}, std::nullopt, true};
  for (Degree n = 0; n <= top; ++n) question.degrees.insert(n);
  return question;
}

// For relations that are terms: the quotient by all multidegrees that do not divide their least
// common multiple. It has finite rank.
template <class Ring>
Algebra<Ring> withinMultiple(const Algebra<Ring>& ring, Monomial& multiple) {
  Vector<Exponent> highest(ring.size());
  Set<Monomial> zeros;
  for (const Polynomial<Ring>& relation : ring.relations) {
    for (const auto [i, exponent] : relation[0].key) highest[i] = std::max(highest[i], exponent);
    if (relation[0].coefficient == 1) zeros.insert(relation[0].key);
  }
  Algebra<Ring> complex = koszulAlgebra(ring);
  for (Index i = 0; i < ring.size(); ++i) {
    const Monomial power(i, highest[i]);
    multiple.append(i, highest[i]);
    if (zeros.contains(power)) continue;
    complex.relations.push_back(Algebra<Ring>::monomial(power * Monomial(i, 1)));
    complex.relations.push_back(Algebra<Ring>::monomial(power * Monomial(ring.size() + i, 1)));
  }
  return complex;
}

template <class Ring>
std::shared_ptr<const GradedComplex<Ring>> complexIn(const Algebra<Ring>& algebra,
                                                     const Region& region, Budget& budget) {
  return std::make_shared<AlgebraComplex<Ring>>(
      algebra, allGenerators(algebra.size()), region,
      Splitting{weightsAsGradings(algebra.generators), {}, false, true}, budget);
}

// Leaves the finite quotient of K in `complex`.
template <class Ring>
GroupTable homologyOfTerms(const Algebra<Ring>& terms, const Reach& reach, Algebra<Ring>& complex,
                           Budget& budget) {
  const auto height = [&](const Monomial& m) {
    return dot(reach.direction, weightOf(terms.generators, m));
  };
  // No block of it may be large, and yet the exterior part alone be hopeless.
  for (const Vector<Index>& factor : tensorFactors(terms, 0, budget).linked) {
    const auto n = std::min(static_cast<std::size_t>(reach.top), factor.size() / 2);
    double size = 1;
    for (std::size_t k = 0; k < n; ++k)
      size *= static_cast<double>(factor.size() - k) / static_cast<double>(k + 1);
    requireBasis(size, 1, static_cast<Degree>(n), budget);
  }
  Monomial multiple;
  complex = withinMultiple(terms, multiple);
  Integer highest;
  for (const Polynomial<Ring>& term : terms.relations)
    highest = std::max(highest, height(term[0].key));
  const Question question = throughDegree(reach.top, reach.proof);
  const Integer ceiling = reach.capped(highest * reach.top);
  if (ceiling >= height(multiple)) return homology(complex, question, budget);
  return homology(
      terms.ring,
      complexIn(complex, regionThrough(reach.top + 1, reach.direction, ceiling), budget),
      reach.direction.size(), question, budget);
}

// Each question is about one weight.
template <class Ring>
GroupTable answersTo(const Vector<Question>& questions, const Algebra<Ring>& complex,
                     const Reach& reach, Budget& budget) {
  if (questions.empty()) return {};
  Integer ceiling;
  for (const Question& question : questions)
    ceiling = std::max(ceiling, dot(reach.direction, question.weight.value()));
  const auto blocks =
      complexIn(complex, regionThrough(reach.top + 1, reach.direction, ceiling), budget);
  Vector<GroupTable> answers(questions.size());
  const double steps = std::ldexp(1, static_cast<int>(std::min<Index>(complex.size(), 64)));
  budget.parallelFor(questions.size(), steps, [&](std::size_t k) {
    answers[k] = homology(complex.ring, blocks, reach.direction.size(), questions[k], budget);
  });
  GroupTable table;
  for (const GroupTable& answer : answers) table += answer;
  return table;
}

// Takes the groups that may cancel out of the table of the leading terms, which reaches one degree
// further, and asks for them.
template <class Ring>
Vector<Question> takeDoubtful(const Ring& ring, GroupTable& table, const Reach& reach) {
  Vector<Question> questions;
  for (auto& [weight, groups] : table) {
    std::erase_if(groups, [](const auto& entry) { return entry.second.isTrivial(); });
    Question question{{}, {{}, reach.proof}, weight, true};
    for (const auto& [n, group] : groups) {
      const bool isCertain =
          !groups.contains(n - 1) && !groups.contains(n + 1) && freeRank(ring, group);
      if (!isCertain && n <= reach.top) question.degrees.insert(n);
    }
    for (const Degree n : question.degrees) groups.erase(n);
    if (!question.degrees.empty() && reach.holds(weight)) questions.push_back(std::move(question));
  }
  return questions;
}

// Each of the next three leaves an algebra that is equivalent to K in `complex`.
template <class Ring>
GroupTable byLeadingTerms(const Algebra<Ring>& ring, const Reach& reach, Algebra<Ring>& complex,
                          Budget& budget) {
  Algebra<Ring> terms(ring.ring, Grading::homological);
  for (const Generator& x : ring.generators) terms.adjoin(x);
  bool areTerms = true;
  for (const Polynomial<Ring>& g : ring.ideal().basis(0, budget).elements) {
    terms.relations.push_back({g.back()});
    areTerms = areTerms && g.size() == 1;
  }
  if (areTerms) return homologyOfTerms(terms, reach, complex, budget);
  Reach further = reach;
  ++further.top;
  GroupTable table = homologyOfTerms(terms, further, complex, budget);
  complex = koszulAlgebra(ring);
  table += answersTo(takeDoubtful(ring.ring, table, reach), complex, reach, budget);
  return table;
}

template <class Ring>
GroupTable bySection(const Algebra<Ring>& ring, const Section<Ring>& section, const Reach& reach,
                     Algebra<Ring>& complex, Budget& budget) {
  const Degree last = std::min<Degree>(reach.top, section.ring.size());
  Vector<Question> questions;
  for (Degree length = 1; length <= last + section.regularity; ++length) {
    const Weight weight = weightOf(ring.generators, {0, static_cast<Exponent>(length)});
    Question question{{}, {{}, reach.proof}, weight, true};
    for (Degree n = std::max<Degree>(length - section.regularity, 1); n <= std::min(length, last);
         ++n)
      question.degrees.insert(n);
    if (!question.degrees.empty() && reach.holds(weight)) questions.push_back(std::move(question));
  }
  // A model profits from all the gradings of the ring itself.
  complex = koszulAlgebra(section.isSimpler ? section.ring : ring);
  return answersTo(questions, koszulAlgebra(section.ring), reach, budget);
}

template <class Ring>
GroupTable byRegularSequence(const FreeModel<Ring>& model, const Reach& reach,
                             Algebra<Ring>& complex, Budget& budget) {
  for (const Generator& z : model.algebra.generators) {
    if (z.degree == 1) complex.adjoin(z);
  }
  return homology(complex, throughDegree(reach.top, true), budget);
}

}  // namespace

bool Reach::holds(const Weight& weight) const {
  return !ceiling || dot(direction, weight) <= *ceiling;
}

template <class Ring>
Algebra<Ring> koszulAlgebra(const Algebra<Ring>& ring) {
  Algebra<Ring> complex(ring.ring, Grading::homological);
  Set<std::string> names;
  for (const Generator& x : ring.generators) {
    complex.adjoin(x);
    names.insert(x.name);
  }
  for (Index i = 0; i < ring.size(); ++i) {
    Generator y{ring.generators[i].name, 1, Kind::exterior, ring.generators[i].weight};
    while (!names.insert(y.name).second) y.name.insert(0, 1, 's');
    complex.adjoin(std::move(y), Algebra<Ring>::generator(i));
  }
  complex.relations = ring.relations;
  return complex;
}

template <class Ring>
KoszulComplex<Ring>::KoszulComplex(const Algebra<Ring>& ring, Reach reach, Budget& budget)
    : reach_(std::move(reach)), algebra_(ring.ring, Grading::homological) {
  reach_.top = std::min<Degree>(reach_.top, ring.size());
  if (const auto regular = regularModel(ring, 0, budget)) {
    isRegular_ = true;
    homology_ = byRegularSequence(*regular, reach_, algebra_, budget);
  } else if (const auto section = linearSection(ring, budget)) {
    homology_ = bySection(ring, *section, reach_, algebra_, budget);
  } else {
    homology_ = byLeadingTerms(ring, reach_, algebra_, budget);
  }
  for (auto& entry : homology_) {
    std::erase_if(entry.second, [&](const auto& group) {
      return group.first < 1 || group.first > reach_.top || group.second.isTrivial();
    });
  }
  std::erase_if(homology_, [&](const auto& entry) {
    return entry.second.empty() || !reach_.holds(entry.first);
  });
  homology_[Weight(reach_.direction.size())][0].add(ring.ring.characteristic(), 1);
}

template <class Ring>
KoszulComplex<Ring>::KoszulComplex(const Algebra<Ring>& ring, Reach reach, GroupTable homology)
    : reach_(std::move(reach)), algebra_(koszulAlgebra(ring)), homology_(std::move(homology)) {
  reach_.top = std::min<Degree>(reach_.top, ring.size());
  const auto isTerm = [](const Polynomial<Ring>& relation) { return relation.size() == 1; };
  if (Monomial multiple; std::ranges::all_of(ring.relations, isTerm))
    algebra_ = withinMultiple(ring, multiple);
}

Integer highestIn(const GroupTable& table, const Weight& direction, Degree from, Degree to) {
  Integer height;
  for (const auto& [weight, groups] : table) {
    if (groups.lower_bound(from) != groups.upper_bound(to))
      height = std::max(height, dot(direction, weight));
  }
  return height;
}

#define CDGA_INSTANTIATE(Ring)                                \
  template Algebra<Ring> koszulAlgebra(const Algebra<Ring>&); \
  template class KoszulComplex<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
