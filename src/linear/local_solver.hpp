#pragma once

#include <memory>
#include <optional>

#include "linear/echelon.hpp"

namespace cdga {

// The elimination of a matrix M over Z/p^k, kept for use. It works in words if p^k fits in one.
//
// Each elementary divisor p^s, with 0 < s < k, comes with a combination x of the rows for which
// x M is p^s z. Over Z these z generate the p-torsion of the cokernel, if k is at least twice the
// largest s.
class LocalSolver {
 public:
  // Stops when it has found `rank` divisors, the ones included. If p is no prime, this may throw
  // LargeArithmetic::ZeroDivisor; nothing else does.
  static std::unique_ptr<LocalSolver> make(SparseMatrix matrix, const Integer& p, unsigned k,
                                           std::size_t rank, Budget& budget);
  virtual ~LocalSolver() = default;

  virtual std::size_t rank() const = 0;
  // The divisors other than 1.
  virtual const Vector<Integer>& divisors() const = 0;
  // The x of a divisor, modulo that divisor.
  virtual SparseVector preimage(Index divisor, Budget& budget) = 0;
  // The coefficients of the z in a vector that has finite order in the cokernel over Z.
  virtual SparseVector coordinates(const SparseVector& vector, Budget& budget) = 0;

  // An x with x M = b, if there is one.
  virtual std::optional<SparseVector> solve(const SparseVector& b, Budget& budget) = 0;
};

// The least k > 0 for which p^k is a multiple of the part of n at the primes of p.
unsigned digitsOf(const Integer& n, const Integer& p, Budget& budget);

}  // namespace cdga
