// Poincare duality. If all generators are exterior and d never reaches their product, then
// multiplication into that product is a perfect pairing of complexes, over any ring. It pairs each
// block with that of the complementary multidegree, so half of the work gives all of the groups.
#pragma once

#include "blocks/gradings.hpp"
#include "linear/group.hpp"

namespace cdga {

class Duality {
 public:
  // Of the tensor factor on these generators, if it has one.
  template <class Ring>
  static std::optional<Duality> of(const Algebra<Ring>& algebra, const Vector<Index>& factor,
                                   Budget& budget);

  // The product of the generators.
  const Monomial& top() const { return top_; }
  Degree degree() const { return degree_; }

  // The degrees of the dual block from which these follow.
  Set<Degree> mirrored(const Set<Degree>& degrees) const;
  // The lower half of them, and the mirror of the upper half.
  Set<Degree> folded(const Set<Degree>& degrees) const;
  bool isInLowerHalf(Degree n) const { return 2 * n <= degree_; }

  // The groups of the dual block, as far as they follow from those of one block.
  Groups mirrored(const Groups& groups) const;

 private:
  Duality(Monomial top, Degree degree, bool overZ)
      : top_(std::move(top)), degree_(degree), shift_(overZ ? 1 : 0) {}

  Monomial top_;
  Degree degree_;
  Degree shift_;  // of the torsion
};

}  // namespace cdga
