#pragma once

#include "algebra/algebra.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cdga {

// Evaluates polynomials at given values of their generators. It takes out the common factor of
// the terms, and applies Horner's rule to the last generator of what is left. So a long
// polynomial is only ever multiplied by one of the values, which are short.
template <class Ring, class Arithmetic>
class Horner {
 public:
  using Value = typename Arithmetic::Operand;

  // `generators` are those of the polynomials to be evaluated; the values are multiplied as by a
  // Multiplier.
  Horner(const Ring& ring, const Generators& generators, Arithmetic multiplier,
         Map<Index, Value> values, Budget& budget)
      : ring_(ring),
        generators_(generators),
        multiplier_(std::move(multiplier)),
        values_(std::move(values)),
        budget_(budget) {}

  Value evaluate(Polynomial<Ring> terms, std::size_t depth = 0) {
    if (depth > limits::nesting) {
      throw Error("the terms of a differential nest beyond the limit of " +
                  std::to_string(limits::nesting));
    }
    Monomial common = terms.front().key;
    for (const auto& term : terms) common = gcd(common, term.key);
    for (auto& [key, coefficient] : terms) {
      key = divide(key, common).value();
      if (koszulSign(generators_, key, common) < 0) coefficient = ring_.reduce(-coefficient);
    }
    Value value = sumByLastGenerator(std::move(terms), depth);
    for (const auto [generator, exponent] : common)
      value = times(std::move(value), generator, exponent);
    return value;
  }

 private:
  Value sumByLastGenerator(Polynomial<Ring> terms, std::size_t depth) {
    Vector<Value> parts;
    Map<Index, Map<Exponent, Polynomial<Ring>>> cofactors;
    for (auto& [key, coefficient] : terms) {
      if (key.isOne()) {
        parts.push_back({{{}, std::move(coefficient)}});
        continue;
      }
      const auto [generator, exponent] = key.powers().back();
      cofactors[generator][exponent].push_back(
          {divide(key, {generator, exponent}).value(), std::move(coefficient)});
    }
    for (auto& [generator, byExponent] : cofactors) {
      Value sum;
      for (auto entry = byExponent.rbegin(); entry != byExponent.rend(); ++entry) {
        const auto next = std::next(entry);
        sum = add(ring_, std::move(sum), evaluate(std::move(entry->second), depth + 1));
        sum = times(std::move(sum), generator,
                    entry->first - (next == byExponent.rend() ? 0 : next->first));
      }
      parts.push_back(std::move(sum));
    }
    return addAll(ring_, std::move(parts), budget_);
  }

  Value times(Value factor, Index generator, Exponent exponent) {
    const Value& base = values_.at(generator);
    if (factor.empty() || exponent == 1) return multiplier_.multiply(factor, base);
    if (factor.size() > 1 && base.size() > 1) {
      return multiplier_.multiplyRepeatedly(std::move(factor), base, exponent);
    }
    const auto [power, isNew] = powers_.try_emplace({generator, exponent});
    if (isNew) power->second = multiplier_.power(base, exponent);
    return multiplier_.multiply(factor, power->second);
  }

  const Ring& ring_;
  const Generators& generators_;
  Arithmetic multiplier_;
  Map<Index, Value> values_;
  Map<std::pair<Index, Exponent>, Value> powers_;
  Budget& budget_;
};

}  // namespace cdga
