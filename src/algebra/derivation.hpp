// Leibniz's rule, for either kind of monomial. Moving x to the front of m = +-x m' makes its share
// of d(m) equal to +-d(x) m', times the exponent unless x has divided powers.
//
// Each kind calls emit(key, coefficient) for the terms, with coefficients that are not yet reduced.
#pragma once

#include <array>

#include "algebra/algebra.hpp"
#include "algebra/monoids.hpp"

namespace cdga {

// The coefficient of a term of d(x) in d(m), where x has that exponent in m = x * rest.
template <class Ring, class DividedPowers, class Key>
typename Ring::Element leibnizCoefficient(const Ring& ring, typename Ring::Element value,
                                          Exponent exponent, const DividedPowers& ofTerm,
                                          const Key& rest) {
  if (exponent > 1) value *= Integer(exponent);
  for (const auto& power : ofTerm) {
    if (const Exponent b = power.exponentIn(rest); b != 0)
      value *= ring.binomial(power.exponent, b);
  }
  return value;
}

template <class Ring>
class SparseDerivation {
 public:
  explicit SparseDerivation(const Algebra<Ring>& algebra) : algebra_(algebra) {}

  template <class Emit>
  void operator()(const Monomial& key, Emit emit) const {
    const SparseMonoid monoid(algebra_.generators);
    const auto isActive = [&](Index x) { return !algebra_.differentials[x].empty(); };
    monoid.forEachFactor(
        key, isActive, [&](Index x, Exponent exponent, const Monomial& rest, int sign) {
          if (algebra_.generators[x].isDivided()) exponent = 1;
          for (const auto& [term, coefficient] : algebra_.differentials[x]) {
            const int product = sign * monoid.sign(term, rest);
            if (product == 0) continue;
            emit(term * rest,
                 leibnizCoefficient(algebra_.ring, product < 0 ? -coefficient : coefficient,
                                    exponent, monoid.dividedPowers(term), rest));
          }
        });
  }

 private:
  const Algebra<Ring>& algebra_;
};

// Each term of each d(x) is a rule. Which rules apply to a key, and with which signs, follows for
// 64 of them at once from a few masks for each bit of the key.
template <class Ring, class Word>
class PackedDerivation {
 public:
  using Element = typename Ring::Element;
  using Monoid = PackedMonoid<Word>;

  // Only the differentials of the active generators are taken. Terms will come in descending order
  // of `place`, which must be additive on products.
  PackedDerivation(const Algebra<Ring>& algebra, const Monoid& monoid, const Vector<Index>& active,
                   FunctionRef<Int128(const Monomial&)> place)
      : ring_(algebra.ring) {
    struct Source {
      Int128 descent;
      Index x;
      const Term<Monomial, Element>* term;
    };
    Vector<Source> sources;
    for (const Index x : active) {
      for (const auto& term : algebra.differentials[x]) {
        sources.push_back({place({x, 1}) - place(term.key), x, &term});
      }
    }
    std::ranges::sort(sources, {}, &Source::descent);
    effects_.resize((sources.size() + 63) / 64 * bits);
    rules_.reserve(sources.size());
    for (const Source& source : sources) addRule(monoid, source.x, *source.term);
  }

  template <class Emit>
  [[gnu::flatten]] void operator()(Word key, Emit emit) const {
    for (std::size_t group = 0; 64 * group < rules_.size(); ++group) {
      Effect all;
      forEachBit(key & relevant_, [&](std::size_t bit) {
        const Effect& effect = effects_[group * bits + bit];
        all = {all.offers | effect.offers, all.kills | effect.kills, all.flips ^ effect.flips};
      });
      forEachBit(all.offers & ~all.kills, [&](std::size_t k) {
        const Rule& rule = rules_[64 * group + k];
        const Element& value = rule.coefficients[all.flips >> k & 1];
        const Word rest = key - rule.x;
        emit(rest + rule.term, rule.isPlain
                                   ? value
                                   : leibnizCoefficient(ring_, value, rule.power.exponentIn(key),
                                                        rule.dividedPowers, rest));
      });
    }
  }

 private:
  static constexpr std::size_t bits = 8 * sizeof(Word);

  struct Rule {
    Word x;
    Word term;
    std::array<Element, 2> coefficients;  // with either sign
    bool isPlain;                         // whether no exponent changes the coefficient
    typename Monoid::Field power;         // empty, unless the exponent of x is a factor
    Vector<typename Monoid::DividedPower> dividedPowers;
  };

  // What a bit of the key does to 64 rules: it is their x, squares a factor, or changes the sign.
  struct Effect {
    std::uint64_t offers = 0;
    std::uint64_t kills = 0;
    std::uint64_t flips = 0;
  };

  template <class Bits, class Visit>
  static void forEachBit(Bits set, Visit visit) {
    for (std::size_t base = 0; base < 8 * sizeof(Bits); base += 64) {
      for (auto word = static_cast<std::uint64_t>(set >> base); word != 0; word &= word - 1) {
        visit(base + static_cast<std::size_t>(std::countr_zero(word)));
      }
    }
  }

  void addRule(const Monoid& monoid, Index i, const Term<Monomial, Element>& source) {
    const Generator& generator = monoid.generators()[i];
    const typename Monoid::Field& field = monoid.fieldOf(i);
    const Word x = monoid.pack({i, 1});
    const Word term = monoid.pack(source.key);
    const Word own = Word{field.mask} << field.shift;
    const auto mark = [&](Word set, std::uint64_t Effect::*what) {
      relevant_ |= set;
      forEachBit(set, [&](std::size_t bit) {
        effects_[rules_.size() / 64 * bits + bit].*what |= std::uint64_t{1} << rules_.size() % 64;
      });
    };
    mark(own, &Effect::offers);
    mark(monoid.exteriorBits(term) & ~own, &Effect::kills);
    mark((monoid.passingBits(x) ^ monoid.passingBits(term)) & ~own, &Effect::flips);
    const bool hasPowers = !generator.isOdd() && !generator.isDivided();
    auto dividedPowers = monoid.dividedPowers(term);
    rules_.push_back({x,
                      term,
                      {source.coefficient, ring_.reduce(-source.coefficient)},
                      !hasPowers && dividedPowers.empty(),
                      hasPowers ? field : typename Monoid::Field(),
                      std::move(dividedPowers)});
  }

  Ring ring_;
  Vector<Rule> rules_;
  Vector<Effect> effects_;
  Word relevant_ = 0;
};

}  // namespace cdga
