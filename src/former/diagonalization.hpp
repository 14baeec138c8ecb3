#pragma once

#include "former/matrix.hpp"

namespace cdga::inline former {

// Adds `factor` times the source line to the target line.
struct Operation {
  Index target;
  Index source;
  Integer factor;
};

struct DiagonalEntry {
  Index row;
  Index column;
  Integer value;
};

// Elementary operations that leave at most one entry in each row and column of a matrix.
struct Diagonalization {
  Vector<DiagonalEntry> diagonal;
  Vector<Operation> rowOperations;
  Vector<Operation> columnOperations;
};

// Over Z/modulus. The pivot is always an entry with the smallest gcd with the modulus, and among
// those with the least fill. Over Z the same steps would make the entries explode.
Diagonalization diagonalize(const SparseMatrix& matrix, const Integer& modulus, Budget& budget);

}  // namespace cdga::inline former
