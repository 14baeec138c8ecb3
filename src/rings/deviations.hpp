#pragma once

#include "free/extension.hpp"
#include "linear/linear_map.hpp"
#include "rings/koszul_products.hpp"
#include "rings/series.hpp"

namespace cdga {

// The deviations of a ring within a reach. They mean nothing once a group has turned out not to be
// free.
template <class Ring>
class Deviations {
 public:
  // Sees the deviations of each degree in turn, and returns false to end there.
  using Watcher = FunctionRef<bool(Degree, const Series::Coefficients&)>;

  Deviations(const Algebra<Ring>& ring, Reach reach, Budget& budget)
      : ring_(ring),
        reach_(std::move(reach)),
        budget_(budget),
        complex_(
            ring,
            {std::max<Degree>(reach_.top - 1, 0), reach_.direction, reach_.ceiling, reach_.proof},
            budget),
        homology_(complex_.reach(), budget) {
    for (const Generator& x : ring.generators) variables_[x.weight] += 1;
    Map<Weight, Vector<Polynomial<Ring>>> relations;
    for (const Polynomial<Ring>& r : ring.relations) {
      if (r[0].key.length() == 1) relations[weightOf(ring.generators, r[0].key)].push_back(r);
    }
    for (const auto& [weight, some] : relations) {
      linear_[weight] = ring.size() - rankOf(cokernel(ring.ring, linearParts(ring, some), budget));
    }
    for (const auto& [weight, groups] : complex_.homology()) {
      for (const auto& [n, group] : groups) {
        if (n > 0) homology_.add({n, weight, rankOf(group)});
      }
    }
    for (const auto& [weight, count] : linear_) {
      homology_.multiplyByFree({1, weight, -count});
      variables_[weight] -= count;
    }
    std::erase_if(variables_, [&](const auto& entry) {
      return entry.second.isZero() || !reach_.holds(entry.first);
    });
  }

  bool areFree() const { return areFree_; }

  // Serre's bound, which is P itself through the reach exactly if isGolod.
  Series bound() const {
    Series series = boundForComplex(reach_);
    for (const auto& [weight, count] : variables_) series.multiplyByFree({1, weight, count});
    return series;
  }

  // An operation with values in H_n(K) is a part of the differential of K's bar construction, from
  // longer words of degree n + 2. So only where there are such words can P fall short at first.
  bool isGolod() {
    const Reach whole{complex_.reach().top + 2, reach_.direction,
                      complex_.highest(0, complex_.reach().top), reach_.proof};
    const Series words = boundForComplex(whole);
    Reach doubtful{0, reach_.direction, 0, reach_.proof};
    for (const auto& [n, weight, count] : homology_.termsOfPositiveDegree()) {
      if (words.at(n + 2, weight) == (n + 3 <= whole.top ? homology_.at(n + 1, weight) : 0))
        continue;
      // The model is costly in a high degree, and a plain product is the usual cause.
      if (n > 3 && linear_.empty() && ring_.ring.isField() &&
          findsProduct(complex_, n, weight, budget_))
        return false;
      doubtful.top = n + 1;
      doubtful.ceiling = std::max(*doubtful.ceiling, dot(reach_.direction, weight));
    }
    Series expected(doubtful, budget_);
    for (const Series::Term& term : boundForComplex(doubtful).generators()) expected.add(term);
    return areFree_ && watchModel(doubtful, [&](Degree n, const Series::Coefficients& found) {
             return found == expected[n];
           });
  }

  // Whether it came to the end.
  bool watch(Watcher watcher) {
    return areFree_ && (reach_.top < 1 || watcher(1, variables_)) && watchModel(reach_, watcher);
  }

 private:
  Integer rankOf(const AbelianGroup& group) {
    const std::optional<Integer> rank = freeRank(ring_.ring, group);
    areFree_ = areFree_ && rank;
    return rank.value_or(0);
  }

  Series boundForComplex(const Reach& reach) const {
    Vector<Series::Term> letters;
    for (const auto& [n, weight, count] : homology_.termsOfPositiveDegree())
      letters.push_back({n + 1, weight, -count});
    Series series(reach, budget_);
    series.divide(letters);
    return series;
  }

  // From degree 2 on.
  bool watchModel(const Reach& reach, Watcher watcher) {
    KoszulModel<Ring> model(complex_, {reach.top - 1, reach.direction, reach.ceiling, reach.proof});
    bool hasEnded = false;
    for (Degree n = 2; n <= reach.top; ++n) {
      Map<Weight, AbelianGroup> groups;
      if (!hasEnded) groups = n < reach.top ? model.extend(budget_) : model.preview(budget_);
      Series::Coefficients found;
      for (const auto& [weight, group] : groups) {
        const auto linear = n == 2 ? linear_.find(weight) : linear_.end();
        const Integer count = rankOf(group) - (linear == linear_.end() ? 0 : linear->second);
        if (!count.isZero()) found[weight] = count;
      }
      if (!areFree_ || !watcher(n, found)) return false;
      // Only a complete intersection has a deviation that vanishes (Halperin).
      hasEnded = complex_.isRegular() || (found.empty() && !reach.ceiling);
    }
    return true;
  }

  const Algebra<Ring>& ring_;
  Reach reach_;
  Budget& budget_;
  KoszulComplex<Ring> complex_;
  Series homology_;  // of the Koszul complex on as few variables as generate the ring
  Series::Coefficients variables_;
  Series::Coefficients linear_;
  bool areFree_ = true;
};

}  // namespace cdga
