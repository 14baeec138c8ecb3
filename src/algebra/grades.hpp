#pragma once

#include "algebra/monomial.hpp"
#include "linear/matrix.hpp"

namespace cdga {

using IntegerPolynomial = Polynomial<Integers>;

// The degree of a monomial, and its mass: a second grading that does for generators of degree 0
// what the degree does for the others. Neither is negative, so what an ideal holds within a grade
// depends only on its relations within that grade.
struct Grade {
  Degree degree = 0;
  Int128 mass = 0;

  bool isWithin(const Grade& bound) const { return degree <= bound.degree && mass <= bound.mass; }
  auto operator<=>(const Grade&) const = default;  // NOLINT(modernize-use-nullptr)
};

inline constexpr Int128 anyMass = Int128{1} << 126;

// Masses in which the relations are homogeneous, positive on as many of their generators of degree
// 0 as the weights or the lengths of the terms allow.
Vector<std::int64_t> massesFor(const Generators& generators,
                               const Vector<IntegerPolynomial>& relations, Budget& budget);

}  // namespace cdga
