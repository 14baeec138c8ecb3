#pragma once

#include "homology/complex.hpp"

namespace cdga {

// Takes a cycle of a presented complex, in one degree, to the cycle of its free replacement.
class CycleLift {
 public:
  // The relations are those where the differential leads.
  CycleLift(SparseMatrix differential, Vector<SparseVector> relations);

  const SparseMatrix& differential() const { return differential_; }
  const Vector<SparseVector>& relations() const { return relations_; }

  SparseVector lift(const SparseVector& cycle, Budget& budget) const;
  // The way back, for any chain.
  SparseVector project(const SparseVector& chain) const;

 private:
  SparseMatrix differential_;
  Vector<SparseVector> relations_;
  Vector<Index> startingAt_;  // for each column
};

// A complex of free Z-modules with the homology of a presented one over Z or Z/m: the cone of the
// inclusion of the relations, among which are m times the generators. In degree n it has the
// relations of the degree to which d leads, and then the generators of degree n.
template <class Ring>
class FreeReplacement final : public Complex<Integers> {
 public:
  explicit FreeReplacement(Complex<Ring>& presented)
      : Complex<Integers>({}, presented.grading, presented.budget), presented_(presented) {}

  std::size_t dimension(Degree n) override;
  SparseMatrix differential(Degree n, const Flags& spare) override;
  const CycleLift& liftIn(Degree n);

 private:
  Complex<Ring>& presented_;
  Map<Degree, CycleLift> lifts_;
};

}  // namespace cdga
