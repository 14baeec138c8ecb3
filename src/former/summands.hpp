// The steps of presentHomology. Each gives the kernel of one map modulo the image of another, or a
// part of that, as a sum of cyclic groups.
#pragma once

#include "former/cycles.hpp"
#include "former/smith.hpp"

namespace cdga::inline former {

// Over Z/m. All summands have one denominator.
Presentation modularSummands(const SparseMatrix& outgoing, const SparseMatrix& incoming,
                             const Integer& m, Budget& budget);

// One degree of a complex over Z, in its own direction, with what the sweep has found about it.
class IntegralDegree {
 public:
  IntegralDegree(Complex& complex, Grading grading, Degree n, const Locality& locality,
                 Budget& budget);

  const SparseMatrix& incoming() const { return incoming_; }

  // With denominator 1.
  Presentation torsionSummands() const;
  // Their cycles need not be killed by the functionals of the torsion.
  Presentation freeSummands() const;

 private:
  const SmithForm& incomingForm() const { return forms_[homological_ ? 2 : 1]; }

  // The torsion of the quotient by the boundaries and by further cycles, at a prime where `bound`
  // kills it. In place of each cycle z of order q stands an x with d(x) = q z. The
  // positions of x are the further cycles, and then the rows of the incoming map.
  Presentation preimages(const Vector<SparseVector>& further, const Integer& prime,
                         const Integer& bound) const;

  bool homological_;
  const Locality& locality_;
  Budget& budget_;
  std::array<SmithForm, 3> forms_;
  SparseMatrix boundary_;    // of the chain complex, from degree n
  SparseMatrix coboundary_;  // from degree n
  SparseMatrix incoming_;
};

}  // namespace cdga::inline former
