#pragma once

#include <optional>
#include <utility>

#include "algebra/monomial.hpp"
#include "linear/terms.hpp"
#include "numbers/rings.hpp"
#include "support/budget.hpp"

namespace cdga {

enum class Grading { homological, cohomological };

// The degree of the differential.
inline Degree stepOf(Grading grading) { return grading == Grading::homological ? -1 : 1; }

// A CDGA by generators and relations. Its operations are those of the free algebra; an Ideal
// takes their results to the quotient. It carries the budget of the call that made it.
template <class Ring>
class Algebra {
 public:
  using Element = typename Ring::Element;

  Algebra(Ring groundRing, Grading itsGrading, Budget& budget)
      : ring(std::move(groundRing)), grading(itsGrading), budget_(&budget) {}

  Ring ring;
  Grading grading;
  Generators generators;
  Vector<Polynomial<Ring>> differentials;
  Vector<Polynomial<Ring>> relations;

  Budget& budget() const { return *budget_; }
  Index size() const { return static_cast<Index>(generators.size()); }
  Index adjoin(Generator generator, Polynomial<Ring> differential = {});
  Degree degree(const Monomial& monomial) const { return degreeOf(generators, monomial); }
  bool hasDividedPowers() const;

  static Polynomial<Ring> monomial(Monomial key) { return {{std::move(key), 1}}; }
  static Polynomial<Ring> generator(Index i) { return monomial({i, 1}); }

  // The c with a b = c (a * b).
  Element structureConstant(const Monomial& a, const Monomial& b) const;
  Polynomial<Ring> multiply(const Polynomial<Ring>& a, const Polynomial<Ring>& b) const;
  Polynomial<Ring> power(const Polynomial<Ring>& base, std::uint64_t exponent) const;
  Polynomial<Ring> differential(const Polynomial<Ring>& polynomial) const;

  // The image of a polynomial in free generators under the homomorphism with these values.
  Polynomial<Ring> substitute(const Polynomial<Ring>& polynomial,
                              const Vector<Polynomial<Ring>>& values) const;

 private:
  Budget* budget_;
};

// The same generators over another ring, with each coefficient converted.
template <class Target, class Ring, class Convert>
Algebra<Target> changeRing(const Algebra<Ring>& algebra, const Target& ring, Convert convert) {
  Algebra<Target> result(ring, algebra.grading, algebra.budget());
  result.generators = algebra.generators;
  const auto image = [&](const Polynomial<Ring>& polynomial) {
    Polynomial<Target> terms;
    for (const auto& [key, coefficient] : polynomial) terms.push_back({key, convert(coefficient)});
    return collect(ring, std::move(terms), algebra.budget());
  };
  for (const auto& differential : algebra.differentials)
    result.differentials.push_back(image(differential));
  for (const auto& relation : algebra.relations) result.relations.push_back(image(relation));
  return result;
}

}  // namespace cdga
