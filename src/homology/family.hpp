// The homology of a family of algebras or modules over Q, as its parameters vary.
#pragma once

#include "algebra/algebra.hpp"
#include "linear/rank_drops.hpp"

namespace cdga {

struct Family {
  // Its last generators are the parameters, of degree and weight zero.
  const Algebra<Rationals>& total;
  Index parameters = 0;
  // For a family of modules, the number of generators before those in which it is linear.
  std::optional<Index> rank{};
};

// A dimension, as a function of the parameters.
struct VaryingDimension {
  std::int64_t generic = 0;
  // At any value, each of these squarefree polynomials that vanishes there adds its number.
  Map<Coefficients, std::int64_t> jumps;
};

struct FamilyQuestion {
  Set<Degree> degrees;
  std::optional<Weight> weight{};  // only this one
  bool byWeight = false;           // each on its own; otherwise all are under the empty one
  bool withJumps = false;          // for one parameter
};

// In the family's own grading. All is certified.
Map<Degree, Map<Weight, VaryingDimension>> homologyOfFamily(const Family& family,
                                                            const FamilyQuestion& question,
                                                            Budget& budget);

}  // namespace cdga
