// If the relations r are cycles and a regular sequence, their Koszul complex, with d(z) = r,
// resolves the quotient. Exterior generators and divided powers play no part in that question. In
// the polynomial ring that is left, c elements are regular exactly if their ideal has codimension
// c. Where all degrees are positive, they are regular through a degree exactly if the Hilbert
// series is that of a regular sequence so far.
#include "algebra/constants.hpp"
#include "algebra/reordering.hpp"
#include "free/extension.hpp"
#include "free/monomial_ideal.hpp"
#include "free/sections.hpp"
#include "numbers/primes.hpp"

namespace cdga {
namespace {

enum class Regularity { none, truncated, exact };

template <class Ring>
using Relations = Vector<Polynomial<Ring>>;

// An ideal over one residue field of the ground ring.
struct Fibre {
  Vector<Monomial> leads;
  std::size_t codimension = 0;  // that the ground ring itself contributes
};

template <class Ring>
Vector<Monomial> unitLeads(const Algebra<Ring>& algebra, Degree reach, Budget& budget) {
  Vector<Monomial> leads;
  for (const Polynomial<Ring>& g : algebra.ideal().basis(reach, budget).elements) {
    if (g.back().coefficient == 1) leads.push_back(g.back().key);
  }
  return leads;
}

// Over Z, all primes that divide no leading coefficient behave as Q does.
template <class Ring>
Vector<Fibre> fibresOf(const Algebra<Ring>& algebra, Degree reach, Budget& budget) {
  if (algebra.ring.isField()) return {{unitLeads(algebra, reach, budget)}};
  Vector<Fibre> fibres;
  if constexpr (!isRationals<Ring>) {
    Integer special = algebra.ring.characteristic();
    if constexpr (isIntegers<Ring>) {
      special = 1;
      fibres.emplace_back();
      for (const Polynomial<Ring>& g : algebra.ideal().basis(reach, budget).elements) {
        fibres[0].leads.push_back(g.back().key);
        special = lcm(special, g.back().coefficient);
      }
    }
    for (const Integer& p : easyFactors(special)) {
      fibres.push_back(
          {unitLeads(changeRing(algebra, Residues(p), std::identity(), budget), reach, budget),
           isIntegers<Ring> ? 1U : 0U});
    }
  }
  return fibres;
}

// With all generators but the chosen ones set to zero.
template <class Ring>
Regularity regularityOn(const Vector<Index>& chosen, const Algebra<Ring>& target,
                        const Relations<Ring>& relations, Degree reach, Budget& budget) {
  Algebra<Ring> body(target.ring, target.grading);
  for (const Generator& x : target.generators) body.adjoin(x);
  Numerator expected{{0, 1}};
  for (Polynomial<Ring> relation : relations) {
    budget.poll();
    multiplyByOneMinus(expected, target.degree(relation.back().key), reach);
    std::erase_if(relation, [&](const auto& term) { return !usesOnly(term.key, chosen); });
    if (relation.empty()) return Regularity::none;
    body.relations.push_back(std::move(relation));
  }
  const Vector<Fibre> fibres =
      fibresOf(body.relations == target.relations ? target : body, reach, budget);
  if (std::ranges::all_of(fibres, [&](const Fibre& fibre) {
        const bool isEmpty = std::ranges::any_of(fibre.leads, &Monomial::isOne);
        return isEmpty || hasCodimension(fibre.leads, relations.size() - fibre.codimension, budget);
      })) {
    return Regularity::exact;
  }
  const bool agrees =
      isAugmented(body) &&
      std::ranges::all_of(chosen, [&](Index i) { return target.generators[i].degree > 0; }) &&
      std::ranges::all_of(fibres, [&](const Fibre& fibre) {
        return hilbertNumerator(fibre.leads, target.generators, reach, budget) == expected;
      });
  return agrees ? Regularity::truncated : Regularity::none;
}

template <class Ring>
Regularity regularityOf(const Algebra<Ring>& target, const Relations<Ring>& relations, Degree reach,
                        Budget& budget) {
  if (relations.empty()) return Regularity::exact;
  Set<Index> occurring;
  for (const Polynomial<Ring>& relation : relations) {
    if (!target.freeDifferential(relation, budget).empty() ||
        target.degree(relation.back().key) < stepOf(target.grading)) {
      return Regularity::none;
    }
    for (const auto& term : relation) {
      for (const Power& x : term.key) {
        if (target.generators[x.generator].kind == Kind::polynomial) occurring.insert(x.generator);
      }
    }
  }
  const Vector<Index> all(occurring.begin(), occurring.end());
  if (relations.size() > all.size() + (isIntegers<Ring> ? 1 : 0)) return Regularity::none;
  // A linear section of a cone cannot have a greater codimension, and has a much smaller basis.
  const bool isCone = std::ranges::all_of(all, [&](Index i) {
    const Generator& x = target.generators[i];
    return x.degree > 0 || (!x.weight.empty() && x.weight[0] > 0);
  });
  if (isCone && relations.size() < all.size()) {
    Vector<Index> first = all;
    first.resize(relations.size());
    const Regularity found = regularityOn(first, target, relations, reach, budget);
    if (found != Regularity::none) return found;
  }
  return regularityOn(all, target, relations, reach, budget);
}

// A graded ring shows a fault in some weight, long before its Groebner basis is complete.
template <class Ring>
Regularity regularityByWeight(const Algebra<Ring>& ring, Budget& budget) {
  const Algebra<Ring> graded = regraded(ring, true);
  Degree reach = 0;
  for (const Polynomial<Ring>& relation : ring.relations)
    reach = std::max(reach, graded.degree(relation.back().key));
  for (;; reach += reach / 4 + 2) {
    const Regularity found = regularityOf(graded, ring.relations, reach, budget);
    if (found != Regularity::truncated) return found;
  }
}

// Leaves out, from the last, each relation that follows from the others.
template <class Ring>
Relations<Ring> irredundant(const Algebra<Ring>& target, Relations<Ring> relations,
                            Budget& budget) {
  for (std::size_t k = relations.size(); k-- > 0;) {
    Algebra<Ring> others(target.ring, target.grading);
    for (const Generator& x : target.generators) others.adjoin(x);
    others.relations = relations;
    others.relations.erase(others.relations.begin() + static_cast<std::ptrdiff_t>(k));
    if (others.normalForm(relations[k], budget).empty()) relations = std::move(others.relations);
  }
  return relations;
}

template <class Ring>
FreeModel<Ring> koszulComplexOf(const Algebra<Ring>& target, const Relations<Ring>& relations,
                                Budget& budget) {
  FreeModel<Ring> model{{target.ring, target.grading}, {}};
  Set<std::string> names;
  for (Index i = 0; i < target.size(); ++i) {
    names.insert(target.generators[i].name);
    model.algebra.adjoin(target.generators[i], target.differentials[i]);
    model.images.push_back(target.normalForm(Algebra<Ring>::generator(i), budget));
  }
  Map<Degree, std::size_t> counts;
  for (const Polynomial<Ring>& relation : relations) {
    const Degree n = target.degree(relation.back().key) - stepOf(target.grading);
    Generator z =
        numberedGenerator(n, ++counts[n], weightOf(target.generators, relation.back().key));
    while (!names.insert(z.name).second) z.name += '\'';
    model.algebra.adjoin(std::move(z), relation);
    model.images.emplace_back();
  }
  return model;
}

// Whether d squares to zero also without the relations.
template <class Ring>
bool hasFreeDifferential(const Algebra<Ring>& target, Budget& budget) {
  return target.relations.empty() ||
         std::ranges::all_of(target.differentials, [&](const Polynomial<Ring>& dx) {
           return target.freeDifferential(dx, budget).empty();
         });
}

// An ordinary ring whose first weights are positive, and small enough to go through one by one.
template <class Ring>
bool isGradedRing(const Algebra<Ring>& target) {
  constexpr std::int64_t mostWeight = 1000;
  return target.grading == Grading::homological &&
         std::ranges::all_of(target.generators, [&](const Generator& x) {
           return x.degree == 0 && !x.weight.empty() && x.weight[0] > 0 &&
                  x.weight[0] <= mostWeight;
         });
}

bool hasNoOtherRoute(const Generators& generators) {
  return std::ranges::any_of(generators,
                             [](const Generator& x) { return x.degree == 0 && x.weight.empty(); });
}

// Replaces the relations by fewer, or else by some of the Groebner basis.
template <class Ring>
Regularity tryOtherRelations(const Algebra<Ring>& target, Relations<Ring>& relations, Degree reach,
                             Budget& budget) {
  relations = irredundant(target, std::move(relations), budget);
  const Regularity found = regularityOf(target, relations, reach, budget);
  if (found != Regularity::none || target.hasDividedPowers()) return found;
  relations = irredundant(target, target.ideal().basis(reach, budget).elements, budget);
  return regularityOf(target, relations, reach, budget);
}

}  // namespace

template <class Ring>
std::optional<FreeModel<Ring>> regularModel(const Algebra<Ring>& target, Degree top,
                                            Budget& budget) {
  if (!hasFreeDifferential(target, budget)) return std::nullopt;
  const Degree reach = top + (target.grading == Grading::homological ? 1 : 3);
  Relations<Ring> relations = target.relations;
  std::erase_if(relations, [&](const auto& r) { return target.degree(r.back().key) > reach; });
  const bool areAll = relations.size() == target.relations.size();
  Regularity regularity = areAll && isGradedRing(target)
                              ? regularityByWeight(target, budget)
                              : regularityOf(target, relations, reach, budget);
  if (regularity == Regularity::none && hasNoOtherRoute(target.generators)) {
    regularity = tryOtherRelations(target, relations, reach, budget);
  }
  if (regularity == Regularity::none) return std::nullopt;
  FreeModel<Ring> model = koszulComplexOf(target, relations, budget);
  model.isExact = areAll && regularity == Regularity::exact;
  return model;
}

#define CDGA_INSTANTIATE(Ring) \
  template std::optional<FreeModel<Ring>> regularModel(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
