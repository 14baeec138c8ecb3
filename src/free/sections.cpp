// Bayer and Stillman: let the relations have length m or less. If linear forms, taken in turn, act
// injectively on the part of length m until nothing is left of it, then the ideal is m-regular, and
// they act injectively on all longer parts too. So the Hilbert functions through m + 1 prove both
// the bound and which forms are regular. Chance decides only whether a proof is found.
#include "free/sections.hpp"

#include <random>

#include "algebra/ideal.hpp"
#include "free/monomial_ideal.hpp"

namespace cdga {
namespace {

// Through that length, of a regraded ring.
template <class Ring>
Vector<Integer> hilbertFunction(const Algebra<Ring>& ring, Degree last, Budget& budget) {
  Vector<Monomial> leads;
  for (const Polynomial<Ring>& g : ring.ideal().basis(2 * last, budget).elements)
    leads.push_back(g.back().key);
  Vector<Integer> values(static_cast<std::size_t>(last) + 1);
  for (const auto& [n, x] : hilbertNumerator(std::move(leads), ring.generators, 2 * last, budget))
    values[static_cast<std::size_t>(n / 2)] = x;
  for (Index i = 0; i < ring.size(); ++i) {
    for (std::size_t n = 1; n < values.size(); ++n) values[n] += values[n - 1];
  }
  return values;
}

// With the last variable set to a combination of the others.
template <class Ring>
Algebra<Ring> hyperplane(const Algebra<Ring>& ring, std::mt19937& source, Budget& budget) {
  Algebra<Ring> section(ring.ring, ring.grading);
  Vector<Polynomial<Ring>> values;
  Polynomial<Ring> form;
  for (Index i = 0; i + 1 < ring.size(); ++i) {
    values.push_back(Algebra<Ring>::generator(section.adjoin(ring.generators[i])));
    const auto x = static_cast<std::int64_t>(source() % (isRationals<Ring> ? 7 : 1'000'003));
    form.push_back({{i, 1}, Integer(x - 3)});
  }
  values.push_back(collect(ring.ring, std::move(form), budget));
  Vector<Polynomial<Ring>> relations;
  for (const Polynomial<Ring>& relation : ring.relations) {
    relations.push_back(section.substitute(relation, values, budget));
    if (relations.back().empty()) relations.pop_back();
  }
  section.relations = std::move(relations);
  section.presentationChanged();
  return section;
}

template <class Ring>
struct Proof {
  Algebra<Ring> section;  // by the forms that are regular
  bool areAllRegular = true;
};

template <class Ring>
std::optional<Proof<Ring>> proveRegularity(Algebra<Ring> ring, Degree m, std::mt19937& source,
                                           Budget& budget) {
  constexpr int tries = 3;
  const auto last = static_cast<std::size_t>(m);
  Vector<Integer> values = hilbertFunction(ring, m + 1, budget);
  Proof<Ring> proof{ring};
  for (int failures = 0; !values[last].isZero();) {
    if (failures == tries || values[last + 1] < values[last]) return std::nullopt;
    Algebra<Ring> next = hyperplane(ring, source, budget);
    Vector<Integer> left = hilbertFunction(next, m + 1, budget);
    const auto isInjective = [&](std::size_t n) {
      return left[n + 1] == values[n + 1] - values[n];
    };
    if (!isInjective(last)) {
      ++failures;
      continue;
    }
    for (std::size_t n = 0; n < last; ++n) proof.areAllRegular &= isInjective(n);
    if (proof.areAllRegular) proof.section = next;
    ring = std::move(next);
    values = std::move(left);
    failures = 0;
  }
  return proof;
}

}  // namespace

template <class Ring>
std::optional<Section<Ring>> linearSection(const Algebra<Ring>& ring, Budget& budget) {
  // Sections are dense, and have lost all gradings but one.
  constexpr Index fewestVariables = 5;
  constexpr std::int64_t mostMonomials = 200'000;
  const auto isTerm = [](const Polynomial<Ring>& relation) { return relation.size() == 1; };
  if (!ring.ring.isField() || ring.size() < fewestVariables || !haveOneWeight(ring.generators) ||
      std::ranges::all_of(ring.relations, isTerm)) {
    return std::nullopt;
  }
  const Algebra<Ring> graded = regraded(ring, false);
  std::uint64_t m = 1;
  for (const Polynomial<Ring>& relation : ring.relations) m = std::max(m, relation[0].key.length());
  std::mt19937 source(1);  // NOLINT(cert-msc51-cpp): the same input is to take the same route
  for (int spare = 2; binomialOfSum(ring.size() - 1, m + 1) <= mostMonomials; ++m) {
    const auto length = static_cast<Degree>(m);
    const bool isComplete = graded.ideal().basis(2 * length + 2, budget).isComplete;
    if (isComplete && spare-- == 0) break;
    std::optional<Proof<Ring>> proof = proveRegularity(graded, length, source, budget);
    if (!proof) continue;
    if (isComplete && (!proof->areAllRegular || proof->section.size() == ring.size())) break;
    for (Generator& x : proof->section.generators) x.degree = 0;
    proof->section.presentationChanged();
    return Section<Ring>{std::move(proof->section), length - 1, !isComplete};
  }
  return std::nullopt;
}

#define CDGA_INSTANTIATE(Ring) \
  template std::optional<Section<Ring>> linearSection(const Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
