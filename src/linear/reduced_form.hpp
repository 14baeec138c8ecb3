// Reduced row echelon forms. Each is unique: a row for each pivot, in ascending order of columns.
#pragma once

#include "linear/matrix.hpp"

namespace cdga {

// Over Z/prime, for a prime below 2^31. Pivots are 1, and entries are from 0 to prime - 1.
Vector<SparseVector> reducedFormModulo(std::uint32_t prime, const SparseMatrix& matrix,
                                       Budget& budget);

// Over Q, with each row scaled to coprime integers and a positive pivot. It is found modulo primes,
// and returned only once every row of the matrix is seen to be a combination of its rows.
Vector<SparseVector> rationalReducedForm(const SparseMatrix& matrix, Budget& budget);

// Hermite's form over Z, for a modulus of zero, or else Howell's over Z/modulus. Pivots are
// positive, and divide the modulus. The entries above a pivot p are from 0 to p - 1, and each
// combination that vanishes before a column is one of the rows that do.
//
// Columns from `carried` on get no pivots, and what vanishes before them is dropped.
Vector<SparseVector> hermiteForm(const Integer& modulus, const SparseMatrix& matrix, Budget& budget,
                                 Index carried = noIndex);

// What the other rows add to the flagged ones, over Z/modulus. The flagged rows lead in different
// columns, with divisors of the modulus. They reduce the others, but are left as they are and not
// returned, and their multiples that lose the first entry are taken to be known.
Vector<SparseVector> howellRowsBeyond(const Flags& given, const Integer& modulus,
                                      const SparseMatrix& matrix, Budget& budget);

}  // namespace cdga
