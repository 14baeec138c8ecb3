// What one elimination tells about the Smith form of a matrix. Each function ignores the skipped
// rows, which must be combinations of the others over the ring in question.
#pragma once

#include "former/echelon.hpp"
#include "former/group.hpp"

namespace cdga::inline former {

struct RationalForm {
  std::size_t rank = 0;
  Flags pivots;
  Vector<Index> dependentRows;
  // Pairwise coprime numbers that cover the primes of a minor on the pivot columns. At any other
  // prime there is no torsion, and the pivots are those of a local form too.
  Vector<Integer> suspects;
};

RationalForm rationalForm(const SparseMatrix& matrix, const Flags& skipped, Budget& budget);

using RationalVector = Terms<Index, Rational>;

// For each dependent row, the vanishing combination of it, with coefficient 1, and the rows that
// are not skipped. Those must be independent.
Vector<RationalVector> dependencies(const SparseMatrix& matrix, const Flags& skipped,
                                    const Vector<Index>& dependentRows, Budget& budget);

struct LocalForm {
  Integer prime;  // or a number that behaved like one
  std::size_t rank = 0;
  Flags pivots;
  AbelianGroup torsion;  // of the cokernel
};

LocalForm formOverField(const SparseMatrix& matrix, const Flags& skipped, const Integer& prime,
                        Budget& budget);

// The forms at the primes of q, given the rank over Q. There are several if q had to be split.
Vector<LocalForm> localForms(const SparseMatrix& matrix, const Flags& skipped, const Integer& q,
                             std::size_t rank, Budget& budget);

}  // namespace cdga::inline former
