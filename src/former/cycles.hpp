// Cycles that generate a homology group, and the coordinates of any cycle in them.
#pragma once

#include "algebra/algebra.hpp"
#include "former/complex.hpp"

namespace cdga::inline former {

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

}  // namespace cdga::inline former
