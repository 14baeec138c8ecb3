#pragma once

#include "free/koszul.hpp"

namespace cdga {

// A power series in t and the weights, within a reach. Its constant term is 1.
class Series {
 public:
  using Coefficients = Map<Weight, Integer>;  // of one power of t, without zeros

  struct Term {
    Degree degree;
    Weight weight;
    Integer coefficient;
  };

  // The series 1.
  Series(Reach reach, Budget& budget);

  const Coefficients& operator[](Degree n) const { return terms_[static_cast<std::size_t>(n)]; }
  Integer at(Degree n, const Weight& weight) const;
  Vector<Term> termsOfPositiveDegree() const;
  // As sums of cyclic groups of that order.
  GroupTable table(const Integer& order) const;
  void add(const Term& term);

  // By 1 plus these terms, which have positive degrees.
  void multiply(const Vector<Term>& terms);
  void divide(const Vector<Term>& terms);

  // By the series of the free graded-commutative algebra on so many generators of that degree and
  // weight: (1 + u)^count or (1 - u)^(-count). The count may be negative.
  void multiplyByFree(const Term& generators);
  // The generators of which it is the free algebra.
  Vector<Term> generators() const;

 private:
  void addProducts(Degree n, const Vector<Term>& terms, int sign);
  void requireRoomAfter(Degree n) const;

  Reach reach_;
  Budget* budget_;
  Vector<Coefficients> terms_;
};

}  // namespace cdga
