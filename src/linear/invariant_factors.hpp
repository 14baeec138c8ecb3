#pragma once

#include "linear/matrix.hpp"

namespace cdga {

// Regroups a sum of cyclic groups by its invariant factors: ascending, each dividing the next, and
// then the infinite ones. The k-th largest takes the k-th largest part at each prime.
class InvariantFactors {
 public:
  // The order of Z, or of a field, is 0.
  InvariantFactors(const Vector<Integer>& orders, Budget& budget);

  const Vector<Integer>& orders() const { return orders_; }
  // The generator of factor k, as a combination of the old ones.
  const SparseVector& generator(Index k) const { return generators_[k]; }
  // From coordinates in the old generators. A finite one comes out reduced.
  Vector<Rational> coordinates(const Row<Rational>& old) const;

 private:
  Vector<Integer> orders_;
  Vector<SparseVector> generators_;
  Vector<SparseVector> shares_;  // of each old coordinate in the new ones
};

}  // namespace cdga
