// Smith forms over Z, without an elimination over Z that could let the entries explode.
//
//   1. Pivots of 1 and -1 are cancelled, at every prime at once.
//   2. A largest minor of what is left gives the rank, and the primes that can give torsion.
//   3. At each of those an elimination modulo a power of it gives the torsion. Large primes
//      mostly give a cyclic group, whose order two rational solutions show.
//      Where only one prime is wanted, the rank is enough of step 2.
//
// In a complex each pivot column marks a row of the next matrix that depends on the others, since
// d d = 0. Each step skips those rows, which would be by far the dearest.
#pragma once

#include "linear/echelon.hpp"
#include "linear/group.hpp"

namespace cdga {

struct LocalForm {
  Integer prime;  // or a number that behaved like one
  Flags columns;  // of the pivots, if they are known
  AbelianGroup torsion;
};

// Over a field only the first two members are used.
struct SmithForm {
  Pivots pivots;             // over Q
  Flags units;               // the pivot columns that serve at every prime
  Vector<Integer> suspects;  // cover the primes at which those over Q do not serve; 0 covers all
  Vector<LocalForm> local;

  // Pivot columns at the primes of q: all of them, or else only the units.
  const Flags& columnsAt(const Integer& q) const;
  // Of the cokernel.
  AbelianGroup torsion() const;
  // Keeps only the rank and the torsion.
  void forgetPivots();
};

// `previous` is the form of a matrix whose product with this one is zero, or is empty.
SmithForm smithForm(SparseMatrix matrix, const SmithForm& previous, const Locality& locality,
                    Budget& budget);

// The same without step 1.
SmithForm smithFormByPrimes(const SparseMatrix& matrix, const SmithForm& previous,
                            const Locality& locality, Budget& budget);

// The same where the rank is known, and all torsion is at the primes of m. It has no pivots over Q.
SmithForm smithFormOfRank(std::size_t rank, const Integer& m, const SparseMatrix& matrix,
                          const SmithForm& previous, Budget& budget);

}  // namespace cdga
