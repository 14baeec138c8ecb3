// The closed formula, for two maps f and g from a free algebra on x_1, .., x_k. With s_j the sign
// (-1)^|x_j|,
//
//   d(y_l) = s_l (g(x_l) - a_l),      a_l = f(x_l) + sum over j of s_j I_j( P_j(d x_l) ),
//
//   P_j(u x_j^e v) = (-1)^(|u| |x_j|)  g(u)  sum over i < e of g(x_j)^i a_j^(e-1-i)  v(a),
//
// where u is in the generators before x_j and v in those after it, and P_j takes each a_t with
// y_s := 0 for s > j. I_j multiplies by an exterior y_j on the left, and raises a divided power of
// y_j by one. If f and g are zero, only u = 1 and i = 0 remain: that is the 1-homological model.
#include <algorithm>

#include "algebra/multiplier.hpp"
#include "model/horner.hpp"
#include "model/model.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

int signOf(const Generator& x) { return x.isOdd() ? -1 : 1; }

// Products that are reduced at once, since a power can be far longer than its normal form.
template <class Ring>
struct InQuotient {
  using Operand = Polynomial<Ring>;

  Operand multiply(const Operand& a, const Operand& b) const {
    return algebra.multiply(a, b, budget);
  }
  Operand power(const Operand& a, Exponent n) const { return algebra.power(a, n, budget); }
  Operand multiplyRepeatedly(const Operand& a, const Operand& b, Exponent n) const {
    return multiply(a, power(b, n));
  }

  const Algebra<Ring>& algebra;
  Budget& budget;
};

// P_j is written in 2 k variables: number t stands for g(x_t), and number k + t for a_t.
template <class Ring>
struct Variables {
  Variables(const Algebra<Ring>& algebra, const Vector<Polynomial<Ring>>& images,
            const Algebra<Ring>& itsModel)
      : generators(algebra.generators), g(images), model(itsModel), k(algebra.size()) {
    generators.insert(generators.end(), algebra.generators.begin(), algebra.generators.end());
  }

  Index y(Index t) const { return model.size() - k + t; }

  // With zero for the model's generators from `end` on.
  Polynomial<Ring> valueOf(Index variable, Index end) const {
    if (variable < k) return g[variable];
    const Index t = variable - k;
    Polynomial<Ring> kept;
    for (const auto& term : model.differentials[y(t)]) {
      if (term.key.isOne() || term.key.last() < end) kept.push_back(term);
    }
    return add(model.ring, g[t], scale(model.ring, -signOf(generators[t]), std::move(kept)));
  }

  Generators generators;
  const Vector<Polynomial<Ring>>& g;
  const Algebra<Ring>& model;
  Index k;
};

// Adds c s_j P_j(monomial) to p[j], for each j. The sum over i is one term if g(x_j) or a_j is
// zero, or if they are equal.
template <class Ring>
void addDifferences(const Variables<Ring>& variables, const Monomial& monomial,
                    const typename Ring::Element& c, Map<Index, Polynomial<Ring>>& p,
                    Budget& budget) {
  const Index k = variables.k;
  Monomial u;
  int signOfU = 1;
  for (auto power = monomial.begin(); power != monomial.end(); ++power) {
    const Index j = power->generator;
    const Exponent e = power->exponent;
    const Generator& x = variables.generators[j];
    const auto addTerm = [&](Exponent i, Exponent copies) {
      budget.poll();
      Monomial key = u;
      key.append(j, i);
      key.append(k + j, e - 1 - i);
      std::for_each(power + 1, monomial.end(),
                    [&](Power later) { key.append(k + later.generator, later.exponent); });
      const Integer multiple = Integer(x.isOdd() ? -signOfU : 1) * Integer(copies);
      auto coefficient = variables.model.ring.reduce(c * typename Ring::Element(multiple));
      if (!coefficient.isZero()) p[j].push_back({std::move(key), std::move(coefficient)});
    };
    if (variables.g[j].empty()) return addTerm(0, 1);
    if (e == 1 || variables.model.differentials[variables.y(j)].empty()) {
      addTerm(e - 1, e);
    } else if (variables.valueOf(k + j, variables.y(j)).empty()) {
      addTerm(e - 1, 1);
    } else {
      budget.require(bytesPer::termOfDividedDifference * e,
                     "the divided difference of " + x.name + "^" + std::to_string(e));
      for (Exponent i = 0; i < e; ++i) addTerm(i, 1);
    }
    u.append(j, e);
    signOfU *= signOf(x);
  }
}

// I_j of the value of a polynomial in the variables.
template <class Ring>
class Integral {
 public:
  Integral(const Variables<Ring>& variables, Index j, Polynomial<Ring> p, Budget& budget)
      : variables_(variables),
        model_(variables.model),
        y_(variables.y(j)),
        p_(std::move(p)),
        budget_(budget) {
    std::erase_if(p_, [&](const auto& term) {
      return std::ranges::any_of(term.key, [&](Power x) { return valueOf(x.generator).empty(); });
    });
  }

  Polynomial<Ring> compute() {
    if (p_.empty()) return {};
    if (!model_.relations.empty()) {
      return computeIn(SparseMonoid(model_.generators), InQuotient<Ring>{model_, budget_});
    }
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
  // I_j kills the multiples of an exterior y_j.
  const Polynomial<Ring>& valueOf(Index variable) {
    const auto [entry, isNew] = values_.try_emplace(variable);
    if (isNew)
      entry->second = variables_.valueOf(variable, model_.generators[y_].isOdd() ? y_ : y_ + 1);
    return entry->second;
  }

  ExponentBounds exponentBounds() {
    Map<Index, ExponentBounds> ofValue;
    ExponentBounds bounds;
    for (const auto& term : p_) {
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
    ++bounds[y_];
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
    return computeIn(monoid, Multiplier(model_.ring, monoid, budget_));
  }

  template <class Monoid, class Arithmetic>
  Polynomial<Ring> computeIn(const Monoid& monoid, const Arithmetic& arithmetic) {
    using Value = typename Arithmetic::Operand;
    Map<Index, Value> packed;
    for (auto& [t, value] : values_) {
      Value& terms = packed[t];
      for (auto& [key, coefficient] : value)
        terms.push_back({monoid.pack(key), std::move(coefficient)});
    }
    Value value = Horner(model_.ring, variables_.generators, arithmetic, std::move(packed), budget_)
                      .evaluate(std::move(p_));

    // I_j keeps the order of the terms, and has no binomial.
    const typename Monoid::Key yj = monoid.pack({y_, 1});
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

  const Variables<Ring>& variables_;
  const Algebra<Ring>& model_;
  Index y_;
  Polynomial<Ring> p_;
  Budget& budget_;
  Map<Index, Polynomial<Ring>> values_;
};

}  // namespace

template <class Ring>
void closedFormula(const Algebra<Ring>& algebra, const Vector<Polynomial<Ring>>& f,
                   const Vector<Polynomial<Ring>>& g, Algebra<Ring>& model, Budget& budget) {
  const Ring& ring = model.ring;
  const Variables<Ring> variables(algebra, g, model);
  for (Index l = 0; l < algebra.size(); ++l) {
    const Index y = variables.y(l);
    budget.progress([&] { return "computing d(" + model.generators[y].name + ")"; });
    const int sign = signOf(algebra.generators[l]);
    Map<Index, Polynomial<Ring>> p;
    for (const auto& [key, coefficient] : algebra.differentials[l]) {
      addDifferences(variables, key, sign < 0 ? coefficient : -coefficient, p, budget);
    }
    Vector<Polynomial<Ring>> summands{scale(ring, sign, g[l]), scale(ring, -sign, f[l])};
    for (auto& [j, terms] : p)
      summands.push_back(Integral(variables, j, std::move(terms), budget).compute());
    model.differentials[y] = model.normalForm(addAll(ring, std::move(summands), budget), budget);
  }
}

#define CDGA_INSTANTIATE(Ring)                                                       \
  template void closedFormula(const Algebra<Ring>&, const Vector<Polynomial<Ring>>&, \
                              const Vector<Polynomial<Ring>>&, Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
