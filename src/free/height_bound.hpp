#pragma once

#include "blocks/region.hpp"

namespace cdga {

// For an algebra with generators of degree 0: a height that is positive on those, and how high the
// generators of each degree of a minimal free model can lie.
class HeightBound {
 public:
  // For the degrees through `last`, and for what one weight needs, if that is given.
  template <class Ring>
  HeightBound(const Algebra<Ring>& algebra, Degree last, const std::optional<Weight>& weight,
              Budget& budget);

  const Weight& direction() const { return direction_; }
  // All that the search for the generators of degree n needs.
  Region regionFor(Degree n) const;

 private:
  Weight direction_;
  Integer descent_;  // the most by which one degree can lower the height
  Vector<Integer> bounds_;
};

}  // namespace cdga
