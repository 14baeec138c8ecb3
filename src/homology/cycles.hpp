// Cycles that generate a homology group, and the coordinates of any cycle in them.
#pragma once

#include "algebra/algebra.hpp"
#include "homology/complex.hpp"

namespace cdga {

struct CyclicSummand {
  Integer order;  // 0 for Z
  SparseVector cycle;
  // On a cycle that cycleVector has prepared, this functional gives the coordinate times the
  // denominator, modulo the order.
  SparseVector functional;
  Integer denominator = 1;
};

using Presentation = Vector<CyclicSummand>;

// Of H_n, or of H^n if the complex is the dual of a cohomological one, by invariant factors.
Presentation presentHomology(Complex& complex, Grading grading, Degree n, const Ground& ground,
                             Budget& budget);

SparseVector cycleVector(Complex& complex, Degree n, SparseVector cycle, const Ground& ground,
                         Budget& budget);

// The steps of presentHomology. Each gives the kernel of one map modulo the image of another, or a
// part of that, as a sum of cyclic groups.

// Over Z/m. All summands have one denominator.
Presentation modularSummands(const SparseMatrix& outgoing, const SparseMatrix& incoming,
                             const Integer& m, Budget& budget);

// The torsion over Z, with denominator 1.
Presentation torsionSummands(const SparseMatrix& incoming, const Locality& locality, Budget& budget);

// The free part over Z. Its cycles need not be killed by the functionals of the torsion.
Presentation freeSummands(const SparseMatrix& outgoing, const SparseMatrix& incoming,
                          const Locality& locality, Budget& budget);

// The same torsion, but in place of each cycle z of order q, an x with d(x) = q z.
Presentation torsionPreimages(const SparseMatrix& incoming, const Locality& locality, Budget& budget);

}  // namespace cdga
