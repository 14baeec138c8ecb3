// Ranks over a field, each with a minor that shows it. Each function ignores the skipped rows.
#pragma once

#include "linear/echelon.hpp"

namespace cdga {

// Over Z/prime. It stops when the rank reaches `enough`.
Pivots pivotsModulo(const Integer& prime, const SparseMatrix& matrix, const Flags& skipped,
                    Budget& budget, std::size_t enough = anyRank);

// Over Q, with the rank known.
Pivots pivotsOfRank(std::size_t rank, const SparseMatrix& matrix, const Flags& skipped,
                    Budget& budget);

// Over Q. A minor that is not zero modulo a prime bounds the rank from below, and spansRows from
// above.
Pivots rationalPivots(const SparseMatrix& matrix, const Flags& skipped, Budget& budget);

// Whether, over Q, the rows that are not skipped are combinations of the pivot rows.
bool spansRows(const SparseMatrix& matrix, const Pivots& pivots, const Flags& skipped,
               Budget& budget);

// Over Q or Z/prime, by the characteristic: for each of the rows, which depend on the pivot rows,
// the vanishing combination of those and it, in which it has the coefficient 1.
Vector<Fraction> dependencies(const Integer& characteristic, const SparseMatrix& matrix,
                              const Pivots& pivots, const Vector<Index>& rows, Budget& budget);

// The rows that are neither pivots nor skipped, ascending.
Vector<Index> dependentRows(std::size_t rows, const Pivots& pivots, const Flags& skipped);

}  // namespace cdga
