// The homology of a complex, from the Smith forms of its boundaries.
//
// The degrees are swept upwards, eliminating the rows of each coboundary. A pivot column of one
// matrix marks a row of the next that depends on the others, since d d = 0, and that row is
// skipped. The rank, and the primes that can give torsion, come from an elimination over Q unless
// they are known beforehand. The torsion at each of those primes comes from a local elimination.
#pragma once

#include <functional>

#include "homology/complex.hpp"

namespace cdga {

struct Foreknowledge {
  // The rank over Q of the boundary from degree n.
  std::function<std::size_t(Degree n)> rank;
  // Pairwise coprime numbers, primes if they are below 2^31, that cover all torsion.
  Vector<Integer> primes;
};

// For a complex of free modules over Z, localized.
Groups integralHomology(Complex& complex, const Set<Degree>& degrees, const Locality& locality,
                        const Foreknowledge* known, Budget& budget);

// For a complex of free modules over Z/prime. A dimension is given as a rank.
Groups homologyOverField(Complex& complex, const Set<Degree>& degrees, const Integer& prime,
                         Budget& budget);

// For any complex, as abelian groups.
Groups homologyOf(Complex& complex, const Set<Degree>& degrees, const Ground& ground, Budget& budget);

// The torsion of the cokernel.
AbelianGroup elementaryDivisors(const SparseMatrix& matrix, const Locality& locality, Budget& budget);

// Turns dimensions, given as ranks, into vector spaces over Z/prime.
Groups asVectorSpaces(Groups dimensions, const Integer& prime);

}  // namespace cdga
