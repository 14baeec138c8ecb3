#include "rings/deviations.hpp"

#include "free/extension.hpp"
#include "linear/linear_map.hpp"
#include "rings/koszul_products.hpp"

namespace cdga {
namespace {

// Without zeros, and without the weights beyond the reach.
Series::Coefficients trimmed(Series::Coefficients counts, const Reach& reach) {
  std::erase_if(counts, [&](const auto& entry) {
    return entry.second.isZero() || !reach.holds(entry.first);
  });
  return counts;
}

}  // namespace

template <class Ring>
Deviations<Ring>::Deviations(const Algebra<Ring>& ring, const Survey& survey, Reach reach,
                             Budget& budget)
    : ring_(ring),
      survey_(survey),
      reach_(std::move(reach)),
      koszulReach_{std::clamp<Degree>(reach_.top - 1, 0, ring.size()), reach_.direction,
                   reach_.ceiling, reach_.proof},
      budget_(budget),
      homology_(koszulReach_, budget) {
  findKoszulHomology();
  for (const Generator& x : ring.generators) variables_[x.weight] += 1;
  Map<Weight, Vector<Polynomial<Ring>>> relations;
  for (const Polynomial<Ring>& r : ring.relations) {
    if (r[0].key.length() == 1) relations[weightOf(ring.generators, r[0].key)].push_back(r);
  }
  for (const auto& [weight, some] : relations)
    linear_[weight] = ring.size() - rankOf(cokernel(ring.ring, linearParts(ring, some), budget));
  for (const auto& [weight, groups] : table_) {
    for (const auto& [n, group] : groups) {
      if (n > 0) homology_.add({n, weight, rankOf(group)});
    }
  }
  for (const auto& [weight, count] : linear_) {
    homology_.multiplyByFree({1, weight, -count});
    variables_[weight] -= count;
  }
  variables_ = trimmed(std::move(variables_), reach_);
}

template <class Ring>
Integer Deviations<Ring>::rankOf(const AbelianGroup& group) {
  const std::optional<Integer> rank = freeRank(ring_.ring, group);
  areFree_ = areFree_ && rank;
  return rank.value_or(0);
}

// What a route builds is kept, since the deviations may need it again.
template <class Ring>
void Deviations<Ring>::findKoszulHomology() {
  const KoszulRoute route = koszulRouteFor(survey_, koszulReach_, budget_);
  if (route == KoszulRoute::resolution) {
    table_ = resolution().table();
  } else if (route == KoszulRoute::complex) {
    table_ = complex_.emplace(ring_, koszulReach_, budget_).homology();
  } else {
    table_ = koszulTableBy(route, ring_, survey_, koszulReach_, budget_);
  }
}

template <class Ring>
schreyer::Resolution& Deviations<Ring>::resolution() {
  if (!resolution_) resolution_.emplace(survey_.basis.value(), koszulReach_.top, budget_);
  return *resolution_;
}

template <class Ring>
const KoszulComplex<Ring>& Deviations<Ring>::complex() {
  if (!complex_) {
    complex_.emplace(survey_.basis ? onVariables(ring_, survey_.basis->kept, budget_) : ring_,
                     koszulReach_, table_);
  }
  return *complex_;
}

template <class Ring>
Series::Coefficients Deviations<Ring>::koszulRanks(Degree n) {
  Series::Coefficients ranks;
  for (const auto& [weight, groups] : table_) {
    if (groups.contains(n)) ranks[weight] = rankOf(groups.at(n));
  }
  return ranks;
}

template <class Ring>
Series Deviations<Ring>::boundForComplex(const Reach& reach) const {
  Terms letters;
  for (const auto& [n, weight, count] : homology_.termsOfPositiveDegree())
    letters.push_back({n + 1, weight, -count});
  Series series(reach, budget_);
  series.divide(letters);
  return series;
}

template <class Ring>
Series Deviations<Ring>::bound() const {
  Series series = boundForComplex(reach_);
  for (const auto& [weight, count] : variables_) series.multiplyByFree({1, weight, count});
  return series;
}

// From degree 2 on they lie in the weights of words in Koszul homology.
template <class Ring>
Integer Deviations<Ring>::highestDeviation(const Reach& reach) const {
  const Terms letters = homology_.termsOfPositiveDegree();
  Vector<Integer> highest(static_cast<std::size_t>(reach.top) + 1);
  for (std::size_t n = 2; n < highest.size(); ++n) {
    budget_.poll();
    for (const Series::Term& letter : letters) {
      const auto length = static_cast<std::size_t>(letter.degree) + 1;
      if (length > n) break;
      highest[n] = std::max(highest[n], highest[n - length] + dot(reach.direction, letter.weight));
    }
  }
  return reach.capped(std::ranges::max(highest));
}

// An operation with values in H_n(K) is a part of the differential of K's bar construction, from
// longer words of degree n + 2. So only where there are such words can P fall short at first.
template <class Ring>
auto Deviations<Ring>::doubtfulClasses() const -> Terms {
  const Degree top = koszulReach_.top;
  const Series words = boundForComplex(
      {top + 2, reach_.direction, highestIn(table_, reach_.direction, 0, top), reach_.proof});
  Terms classes = homology_.termsOfPositiveDegree();
  std::erase_if(classes, [&](const Series::Term& term) {
    const Degree n = term.degree;
    const Integer letters = n < top ? homology_.at(n + 1, term.weight) : 0;
    return words.at(n + 2, term.weight) == letters;
  });
  return classes;
}

// The deviations are costly in a high degree, and a plain product is the usual cause of a fault.
template <class Ring>
bool Deviations<Ring>::hasProductAmong(const Terms& classes) {
  if (!linear_.empty() || survey_.isRegular) return false;
  Set<Degree> degrees;
  for (const Series::Term& term : classes) degrees.insert(term.degree);
  if (degrees.empty() || *degrees.rbegin() < lastByProducts) return false;
  const auto hasProductWithRelation = [&](Degree n) {
    const std::optional<Series::Coefficients> ranks = resolution_->ranksOfProducts(n);
    return !ranks || !trimmed(*ranks, reach_).empty();
  };
  if (resolution_ && std::ranges::any_of(degrees, hasProductWithRelation)) return true;
  return ring_.ring.isField() && std::ranges::any_of(classes, [&](const Series::Term& term) {
           return term.degree >= lastByProducts &&
                  findsProduct(complex(), term.degree, term.weight, budget_);
         });
}

template <class Ring>
bool Deviations<Ring>::meetsBoundThrough(const Terms& classes) {
  Reach doubtful{0, reach_.direction, 0, reach_.proof};
  for (const Series::Term& term : classes) {
    doubtful.top = term.degree + 1;
    doubtful.ceiling = std::max(*doubtful.ceiling, dot(reach_.direction, term.weight));
  }
  Series expected(doubtful, budget_);
  for (const Series::Term& term : boundForComplex(doubtful).generators()) expected.add(term);
  return watchWithin(
      doubtful, routeFor(doubtful),
      [&](Degree n, const Series::Coefficients& found) { return found == expected[n]; });
}

template <class Ring>
bool Deviations<Ring>::isGolod() {
  const Terms classes = doubtfulClasses();
  return areFree_ && !hasProductAmong(classes) && meetsBoundThrough(classes);
}

// The resolution has a factor 1 + t for each variable, which the model lacks. But the model needs
// the Koszul complex, up to its highest class.
template <class Ring>
DeviationRoute Deviations<Ring>::routeFor(const Reach& reach) {
  if (survey_.isRegular) return DeviationRoute::regularSequence;
  if (!survey_.basis) return DeviationRoute::model;
  if (reach.top <= lastByProducts) return DeviationRoute::products;
  constexpr double cellsPerMonomial = 0.25;
  constexpr double hopeless = 1e8;
  const Integer height = reach.capped(highestIn(table_, reach.direction, 0, reach.top - 1));
  const schreyer::Basis residue = survey_.basis->residueModule(highestDeviation(reach));
  // Both are counted ever further, so that the larger is never counted in full.
  for (double enough = 1e4; enough <= hopeless; enough *= 10) {
    const double monomials =
        sizeOfKoszulComplex(*survey_.basis, reach.top, height, enough, budget_);
    const double most = cellsPerMonomial * std::min(monomials, enough);
    if (schreyer::Colons(residue, budget_).cells(reach.top, most) <= most)
      return DeviationRoute::resolution;
    if (monomials <= enough) break;
  }
  return DeviationRoute::model;
}

template <class Ring>
bool Deviations<Ring>::watch(DeviationRoute route, Watcher watcher) {
  return areFree_ && (reach_.top < 1 || watcher(1, variables_)) &&
         watchWithin(reach_, route, watcher);
}

template <class Ring>
bool Deviations<Ring>::watchWithin(const Reach& reach, DeviationRoute route, Watcher watcher) {
  if (reach.top < 2) return true;
  if (koszulReach_.top > 0 && !watcher(2, trimmed(homology_[1], reach))) return false;
  switch (route) {
    case DeviationRoute::products:
      return watchProducts(reach, watcher);
    case DeviationRoute::resolution:
      return watchResolution(reach, watcher);
    case DeviationRoute::model:
      return watchModel(reach, watcher);
    case DeviationRoute::regularSequence:
      break;
  }
  for (Degree n = 3; n <= reach.top; ++n) {
    if (!watcher(n, {})) return false;
  }
  return true;
}

// The model has generators H_1 in degree 1, and H_2 / H_1 H_1 in degree 2. Those of degree 3 map to
// H_3 / H_1 H_2, or bound the kernel of the map from the exterior square of H_1 to H_2.
template <class Ring>
bool Deviations<Ring>::watchProducts(const Reach& reach, Watcher watcher) {
  Series kernel({2, reach.direction, reach.ceiling}, budget_);
  for (Degree n = 2; n < reach.top; ++n) {
    const std::optional<Series::Coefficients> products = resolution().ranksOfProducts(n);
    if (areFree_ = areFree_ && products; !products) return false;
    Series::Coefficients found = koszulRanks(n);
    for (const auto& [weight, rank] : *products) found[weight] -= rank;
    if (n == 2 && reach.top > 3) {
      for (const auto& [weight, rank] : koszulRanks(1)) kernel.multiplyByFree({1, weight, rank});
      for (const auto& [weight, rank] : *products) kernel.add({2, weight, -rank});
    } else {
      for (const auto& [weight, rank] : kernel[2]) found[weight] += rank;
    }
    if (!watcher(n + 1, trimmed(std::move(found), reach))) return false;
  }
  return true;
}

// Dividing by a regular variable changes no deviation from degree 3 on.
template <class Ring>
bool Deviations<Ring>::watchResolution(const Reach& reach, Watcher watcher) {
  const schreyer::Basis residue = survey_.basis.value().residueModule(highestDeviation(reach));
  const Reach within{reach.top, reach.direction, residue.ceiling};
  Series series(within, budget_);
  for (const auto& [weight, groups] : schreyer::Resolution(residue, reach.top, budget_).table()) {
    for (const auto& [n, group] : groups) {
      if (n > 0) series.add({n, weight, rankOf(group)});
    }
  }
  if (!areFree_) return false;
  Series found(within, budget_);
  for (const Series::Term& term : series.generators()) found.add(term);
  for (Degree n = 3; n <= reach.top; ++n) {
    if (!watcher(n, found[n])) return false;
  }
  return true;
}

template <class Ring>
bool Deviations<Ring>::watchModel(const Reach& reach, Watcher watcher) {
  if (reach.top < 3) return true;
  KoszulModel<Ring> model(complex(), {reach.top - 1, reach.direction, reach.ceiling, reach.proof});
  model.extend(budget_);
  bool hasEnded = complex().isRegular();
  for (Degree n = 3; n <= reach.top; ++n) {
    Map<Weight, AbelianGroup> groups;
    if (!hasEnded) groups = n < reach.top ? model.extend(budget_) : model.preview(budget_);
    Series::Coefficients found;
    for (const auto& [weight, group] : groups) found[weight] = rankOf(group);
    if (!areFree_ || !watcher(n, found)) return false;
    // Only a complete intersection has a deviation that vanishes (Halperin).
    hasEnded = hasEnded || (found.empty() && !reach.ceiling);
  }
  return true;
}

#define CDGA_INSTANTIATE(Ring) template class Deviations<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
