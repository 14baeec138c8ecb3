// A largest nonzero minor of an integer matrix. Every prime of the cokernel's torsion divides it.
#pragma once

#include "linear/echelon.hpp"

namespace cdga {

struct Minor {
  Pivots pivots;
  // Pairwise coprime numbers that, with the next, cover the primes of its value.
  Vector<Integer> primes;
  // The whole of its value at some large primes, which no cheap factoring finds; or else 1.
  Integer roughPart = 1;
};

// By elimination over Q as long as the fractions stay short, and else by Chinese remainders.
Minor largestMinor(const SparseMatrix& matrix, const Flags& skipped, Budget& budget);

}  // namespace cdga
