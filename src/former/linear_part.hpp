// What the linear part of its differential tells about the homology of a model.
//
// Over Q the homology of a model is the free algebra on the homology of the linear part. Filtering
// by word length bounds the homology modulo p from above by that of the linear part's own
// algebra. So p gives no torsion in a degree where it gives none there: that is, unless p divides
// an elementary divisor of the linear part, or the degree is at least that of some y^[p] with y a
// boundary of the linear part. None of this holds for algebras that are not models.
#pragma once

#include "algebra/algebra.hpp"
#include "former/echelon.hpp"

namespace cdga::inline former {

class LinearPart {
 public:
  LinearPart(const Algebra<Integers>& model, Budget& budget);

  // Generators with the same degrees and weights as a basis of its homology.
  const Flags& survivors() const { return survivors_; }

  // Coprime numbers that cover the torsion of the boundaries from degrees up to n.
  Vector<Integer> torsionPrimes(Degree n) const;

 private:
  Flags survivors_;
  Vector<Integer> divisors_;
  Degree leastEvenBoundary_ = 0;  // zero if there is none
};

}  // namespace cdga::inline former
