// Readers of GAP objects. They accept kernel representations only, so they never call into the
// GAP library, whose errors would skip C++ destructors. Anything else is an Error.
#pragma once

#include <string>

#include "algebra/algebra.hpp"
#include "algebra/encoding.hpp"
#include "algebra/format.hpp"
#include "bar/construction.hpp"
#include "binding/gap.hpp"
#include "support/error.hpp"

namespace cdga::gap {

// A dense list, indexed from 0.
class List {
 public:
  explicit List(Obj list, const char* what = "an argument");
  std::size_t size() const { return size_; }
  Obj operator[](std::size_t i) const;

 private:
  Obj list_;
  const char* what_;
  std::size_t size_ = 0;
};

Obj component(Obj record, const char* name);
// The same, or null if it is not bound.
Obj findComponent(Obj record, const char* name);
bool isString(Obj object);

bool toBool(Obj object);
Integer toInteger(Obj object);
Rational toRational(Obj object);
std::int64_t toSmall(Obj object);
std::string toString(Obj object);
Vector<Integer> toIntegers(Obj list, const char* what = "an argument");
Weight toWeight(Obj weight);

// Each returns false if the key is zero, and puts the odd generator that is the cause in `squared`.
bool read(const Generators& generators, Obj object, Monomial& monomial,
          std::optional<Index>* squared);
bool read(const Generators& generators, Obj object, BarWord& word, std::optional<Index>* squared);

// From [key, coefficient, ...], in any order.
template <class Key, class Ring>
Terms<Key, typename Ring::Element> toTerms(const Algebra<Ring>& algebra, Obj encoding,
                                           Budget& budget,
                                           std::optional<Index>* squared = nullptr) {
  const List list(encoding, "an encoding");
  if (list.size() % 2 != 0) throw Error("an encoding must have a coefficient after each monomial");
  Terms<Key, typename Ring::Element> terms;
  terms.reserve(list.size() / 2);
  for (std::size_t i = 0; i < list.size(); i += 2) {
    budget.poll();
    const Rational fraction = toRational(list[i + 1]);
    auto coefficient = algebra.ring.fromRational(fraction);
    if (!coefficient) throw Error(outsideRing(fraction, algebra.ring.name()));
    if (Key key; read(algebra.generators, list[i], key, squared)) {
      terms.push_back({std::move(key), std::move(*coefficient)});
    }
  }
  return collect(algebra.ring, std::move(terms), budget);
}

template <class Ring>
Vector<Polynomial<Ring>> toPolynomials(const Algebra<Ring>& algebra, Obj encodings,
                                       Budget& budget) {
  const List list(encodings);
  Vector<Polynomial<Ring>> polynomials;
  for (std::size_t i = 0; i < list.size(); ++i) {
    polynomials.push_back(toTerms<Monomial>(algebra, list[i], budget));
  }
  return polynomials;
}

// These two read the record that the GAP library keeps for an algebra.
Generators toGenerators(Obj data);

// Its differentials are left zero.
template <class Ring>
Algebra<Ring> toGradedAlgebra(const Ring& ring, Obj data, Budget& budget) {
  const bool cohomological = toBool(component(data, "cohomological"));
  Algebra<Ring> algebra(ring, cohomological ? Grading::cohomological : Grading::homological);
  algebra.generators = toGenerators(data);
  algebra.differentials.resize(algebra.size());
  algebra.relations = toPolynomials(algebra, component(data, "relations"), budget);
  return algebra;
}

}  // namespace cdga::gap
