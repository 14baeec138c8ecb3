// The gradings that a differential preserves. They cut its complex into blocks.
#pragma once

#include "algebra/algebra.hpp"
#include "linear/matrix.hpp"

namespace cdga {

// Each grading has a value for each generator.
using Gradings = Vector<Vector<std::int64_t>>;
// The value of each grading on one monomial.
using Multidegree = Vector<std::int64_t>;

Multidegree multidegreeOf(const Gradings& gradings, const Monomial& monomial);

// The components of the generators' weights.
Gradings weightsAsGradings(const Generators& generators);

// Linear conditions on a grading, each saying that two monomials have the same value.
class Homogeneity {
 public:
  explicit Homogeneity(Index generators) : conditions_(generators) {}

  // The generators of a and of b are numbered from these offsets.
  void equate(const Monomial& a, Index offsetOfA, const Monomial& b, Index offsetOfB);

  // The differentials and the relations, as far as they stay within the chosen generators.
  template <class Ring>
  void preserve(const Algebra<Ring>& algebra, const Vector<Index>& chosen, Index offset,
                Budget& budget);

  // Independent gradings on the chosen generators that meet the conditions. If there are very many,
  // or their values are very large, some are left out, which only makes the blocks larger.
  Gradings solve(const Vector<Index>& chosen, Budget& budget) const;

 private:
  SparseMatrix conditions_;
};

}  // namespace cdga
