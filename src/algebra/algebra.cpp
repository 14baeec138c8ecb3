#include "algebra/algebra.hpp"

#include <algorithm>

#include "algebra/derivation.hpp"
#include "algebra/ideal.hpp"
#include "algebra/multiplier.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cdga {

template <class Ring>
Index Algebra<Ring>::adjoin(Generator generator, Polynomial<Ring> differential) {
  if (generators.size() >= limits::generators) {
    throw Error("the number of generators is beyond the limit of " +
                std::to_string(limits::generators));
  }
  if (generator.degree > limits::degree) {
    throw Error("the degree " + std::to_string(generator.degree) + " of " + generator.name +
                " is beyond the limit of " + std::to_string(limits::degree));
  }
  generators.push_back(std::move(generator));
  differentials.push_back(std::move(differential));
  presentationChanged();
  return size() - 1;
}

template <class Ring>
bool Algebra<Ring>::hasDividedPowers() const {
  return std::ranges::any_of(generators, &Generator::isDivided);
}

template <class Ring>
auto Algebra<Ring>::structureConstant(const Monomial& a, const Monomial& b) const -> Element {
  Element constant = koszulSign(generators, a, b);
  for (const auto [generator, exponent] : a) {
    if (generators[generator].isDivided() && !constant.isZero()) {
      constant *= ring.binomial(exponent, b.exponentOf(generator));
    }
  }
  return ring.reduce(std::move(constant));
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::freeProduct(const Polynomial<Ring>& a, const Polynomial<Ring>& b,
                                            Budget& budget) const {
  const SparseMonoid monoid(generators);
  return Multiplier(ring, monoid, budget).multiply(a, b);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::freePower(const Polynomial<Ring>& base, std::uint64_t exponent,
                                          Budget& budget) const {
  const SparseMonoid monoid(generators);
  return Multiplier(ring, monoid, budget).power(base, exponent);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::freeDifferential(const Polynomial<Ring>& polynomial,
                                                 Budget& budget) const {
  Polynomial<Ring> terms;
  const SparseDerivation<Ring> d(*this);
  for (const auto& term : polynomial) {
    d(term.key, [&](Monomial key, const Element& value) {
      budget.poll();
      terms.push_back({std::move(key), term.coefficient * value});
    });
  }
  return collect(ring, std::move(terms), budget);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::substitute(const Polynomial<Ring>& polynomial,
                                           const Vector<Polynomial<Ring>>& values,
                                           Budget& budget) const {
  Vector<Polynomial<Ring>> parts;
  for (const auto& [key, coefficient] : polynomial) {
    if (std::ranges::any_of(key, [&](Power p) { return values[p.generator].empty(); })) continue;
    Polynomial<Ring> image{{Monomial(), coefficient}};
    for (const auto [i, exponent] : key)
      image = multiply(image, power(values[i], exponent, budget), budget);
    parts.push_back(std::move(image));
  }
  return normalForm(addAll(ring, std::move(parts), budget), budget);
}

template <class Ring>
const Ideal<Ring>& Algebra<Ring>::ideal() const {
  if (!ideal_.checked) {
    const std::lock_guard lock(ideal_.mutex);
    if (!ideal_.pointer || !ideal_.pointer->isThatOf(*this)) {
      ideal_.pointer = std::make_shared<const Ideal<Ring>>(*this);
    }
    ideal_.checked = true;
  }
  return *ideal_.pointer;
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::normalForm(Polynomial<Ring> polynomial, Budget& budget) const {
  if (relations.empty()) return polynomial;
  return ideal().normalForm(std::move(polynomial), budget);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::multiply(const Polynomial<Ring>& a, const Polynomial<Ring>& b,
                                         Budget& budget) const {
  return normalForm(freeProduct(a, b, budget), budget);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::power(const Polynomial<Ring>& base, std::uint64_t exponent,
                                      Budget& budget) const {
  if (relations.empty() || exponent < 2)
    return normalForm(freePower(base, exponent, budget), budget);
  const Polynomial<Ring> root = power(base, exponent / 2, budget);
  const Polynomial<Ring> square = normalForm(freePower(root, 2, budget), budget);
  return exponent % 2 == 0 ? square : multiply(square, base, budget);
}

template <class Ring>
Polynomial<Ring> Algebra<Ring>::differential(const Polynomial<Ring>& polynomial,
                                             Budget& budget) const {
  return normalForm(freeDifferential(polynomial, budget), budget);
}

#define CDGA_INSTANTIATE(Ring) template class Algebra<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
