// The closed formula. Write d(x_l) as the sum over j of x_j m_j, where no generator of m_j is
// before x_j. Then
//
//   d(y_l) = sum over j of I_j( m_j at x_t := -d(y_t), with y_s := 0 for s > j ),
//
// where I_j multiplies by an exterior y_j on the left, and raises a divided power of y_j by one.
#include <algorithm>

#include "model/horner.hpp"
#include "model/model.hpp"

namespace cdga {
namespace {

// The summand of one j.
template <class Ring>
class Summand {
 public:
  Summand(const Algebra<Ring>& algebra, const Algebra<Ring>& model, Index j, Polynomial<Ring> m,
          Budget& budget)
      : algebra_(algebra), model_(model), j_(j), m_(std::move(m)), budget_(budget) {
    std::erase_if(m_, [&](const auto& term) {
      return std::ranges::any_of(term.key, [&](Power x) { return valueOf(x.generator).empty(); });
    });
  }

  Polynomial<Ring> compute() {
    if (m_.empty()) return {};
    const ExponentBounds bounds = exponentBounds();
    if (PackedMonoid<std::uint64_t>::fits(bounds)) {
      return computeIn(PackedMonoid<std::uint64_t>(model_.generators, bounds));
    }
    if (PackedMonoid<Uint128>::fits(bounds)) {
      return computeIn(PackedMonoid<Uint128>(model_.generators, bounds));
    }
    return computeIn(SparseMonoid(model_.generators));
  }

 private:
  const Polynomial<Ring>& valueOf(Index t) {
    const auto [entry, isNew] = values_.try_emplace(t);
    if (isNew) {
      for (const auto& [key, coefficient] : model_.differentials[t]) {
        if (key.last() <= j_) entry->second.push_back({key, model_.ring.reduce(-coefficient)});
      }
    }
    return entry->second;
  }

  ExponentBounds exponentBounds() {
    Map<Index, ExponentBounds> ofValue;
    ExponentBounds bounds;
    for (const auto& term : m_) {
      budget_.poll();
      ExponentBounds ofTerm;
      for (const auto [t, exponent] : term.key) {
        const auto [entry, isNew] = ofValue.try_emplace(t);
        if (isNew) entry->second = largestExponents(valueOf(t));
        for (const auto& [s, bound] : entry->second) {
          ofTerm[s] = std::min<std::uint64_t>(ofTerm[s] + bound * exponent, limits::exponent);
        }
      }
      for (const auto& [s, bound] : ofTerm) bounds[s] = std::max(bounds[s], bound);
    }
    ++bounds[j_];
    for (auto& [s, bound] : bounds) {
      if (model_.generators[s].isOdd()) bound = 1;
    }
    std::erase_if(values_, [&](const auto& entry) { return !ofValue.contains(entry.first); });
    return bounds;
  }

  static ExponentBounds largestExponents(const Polynomial<Ring>& polynomial) {
    ExponentBounds largest;
    for (const auto& term : polynomial) {
      for (const auto [s, exponent] : term.key)
        largest[s] = std::max<std::uint64_t>(largest[s], exponent);
    }
    return largest;
  }

  template <class Monoid>
  Polynomial<Ring> computeIn(const Monoid& monoid) {
    using Value = typename Horner<Ring, Monoid>::Value;
    Map<Index, Value> packed;
    for (auto& [t, value] : values_) {
      Value& terms = packed[t];
      for (auto& [key, coefficient] : value)
        terms.push_back({monoid.pack(key), std::move(coefficient)});
    }
    Value value = Horner(model_.ring, algebra_.generators, monoid, std::move(packed), budget_)
                      .evaluate(std::move(m_));

    // I_j keeps the order of the terms, and has no binomial.
    const typename Monoid::Key yj = monoid.pack({j_, 1});
    Polynomial<Ring> result;
    result.reserve(value.size());
    for (auto& [key, coefficient] : value) {
      budget_.poll();
      const int sign = monoid.sign(yj, key);
      if (sign == 0) continue;
      if (sign < 0) coefficient = model_.ring.reduce(-coefficient);
      result.push_back({monoid.unpack(Monoid::times(yj, key)), std::move(coefficient)});
    }
    return result;
  }

  const Algebra<Ring>& algebra_;
  const Algebra<Ring>& model_;
  Index j_;
  Polynomial<Ring> m_;
  Budget& budget_;
  Map<Index, Polynomial<Ring>> values_;
};

}  // namespace

template <class Ring>
void closedFormula(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget) {
  for (Index l = 0; l < algebra.size(); ++l) {
    budget.progress([&] { return "computing d(" + model.generators[l].name + ")"; });
    Map<Index, Polynomial<Ring>> cofactors;
    for (const auto& [key, coefficient] : algebra.differentials[l]) {
      cofactors[key.first()].push_back({divide(key, {key.first(), 1}).value(), coefficient});
    }
    Vector<Polynomial<Ring>> summands;
    for (auto& [j, m] : cofactors)
      summands.push_back(Summand(algebra, model, j, std::move(m), budget).compute());
    model.differentials[l] = addAll(model.ring, std::move(summands), budget);
  }
}

#define CDGA_INSTANTIATE(Ring) \
  template void closedFormula(const Algebra<Ring>&, Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
