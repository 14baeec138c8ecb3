// The maps of Schreyer's resolution. Each is found when it is first needed, a block at a time.
//
// Let h(y) be the quotients of y on division by the boundaries of the next level, so that d h(y) =
// y for a cycle y. Then
//
//   d(the child m of e) = m e - h(m d(e))
//   s(e)                = h(f e - s(d(e)))
//
// where s is a homotopy for the multiplication by a relation f of a cyclic module. With the
// variables set to zero, s is the multiplication by the class of f in Koszul homology. A cycle
// leaves no remainder, so h can pass over every term that no leading term divides.
#pragma once

#include "linear/matrix.hpp"
#include "modules/schreyer_frame.hpp"

namespace cdga::schreyer {

// With the variables set to zero. A matrix has a row for each cell of a block, and its columns are
// the positions in the block to which that maps.
class ConstantMaps {
 public:
  // Modulo a prime that divides no leading coefficient, or exactly if that is zero. The frame and
  // the budget must outlive it.
  static std::unique_ptr<ConstantMaps> make(const Frame& frame, const Integer& modulus,
                                            Budget& budget);

  ConstantMaps() = default;
  ConstantMaps(const ConstantMaps&) = delete;
  ConstantMaps& operator=(const ConstantMaps&) = delete;
  virtual ~ConstantMaps() = default;

  virtual SparseMatrix boundary(std::size_t level, Index block) = 0;
  // For the relation that is cell f of level 1. The frame must reach two levels further.
  virtual Vector<Fraction> homotopy(Index f, std::size_t level, Index block) = 0;
};

}  // namespace cdga::schreyer
