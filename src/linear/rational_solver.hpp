// Solving over Q by p-adic lifting, after Dixon. One elimination modulo a prime serves for every
// digit of every solution, and a solution is returned only once it is known to be exact.
#pragma once

#include <memory>

#include "linear/local_solver.hpp"

namespace cdga {

// A vector of conspicuously short fractions with these residues, if there is one. It is a guess.
std::optional<Fraction> reconstructed(const SparseVector& residues, const Integer& modulus,
                                      Budget& budget);

class RationalSolver {
 public:
  // The pivots must give a minor that is not zero.
  RationalSolver(const SparseMatrix& matrix, const Pivots& pivots, Budget& budget);

  // The x, in lowest terms, with x M = b and entries on the pivot rows only, if there is one.
  std::optional<Fraction> solve(const SparseVector& b, Budget& budget);

 private:
  bool subtractDigits(SparseVector& residual, const SparseVector& digits);

  SparseMatrix rows_;
  Flags columns_;
  Integer prime_;
  std::unique_ptr<LocalSolver> modular_;
  Accumulator<IntegerArithmetic> sums_;
  // That of the last solution, if it was long. The next one mostly shares it, and with the
  // denominator known a solution needs half the digits.
  Integer denominator_ = 1;
};

}  // namespace cdga
