// What the tests of the linear layer share.
#pragma once

#include "linear/lanes.hpp"
#include "linear/matrix.hpp"
#include "tools.hpp"

namespace cdga::test {

using Dense = Vector<Vector<Integer>>;

inline SparseMatrix sparse(const Dense& rows, std::size_t columns) {
  SparseMatrix matrix(columns);
  for (const Vector<Integer>& row : rows) {
    for (Index j = 0; j < columns; ++j) matrix.addEntry(j, row[j]);
    matrix.collectRow(Integers());
  }
  return matrix;
}

template <class Ring>
Matrix<typename Ring::Element> over(const Ring& ring, const SparseMatrix& matrix) {
  Matrix<typename Ring::Element> image(matrix.columns());
  for (std::size_t i = 0; i < matrix.rows(); ++i)
    image.addRow(cdga::over(ring, matrix.copyOfRow(i)));
  return image;
}

inline std::string describe(const Dense& rows) {
  std::string text;
  for (const auto& row : rows) {
    for (const Integer& x : row) text += x.toString() + " ";
    text += "\n";
  }
  return text;
}

// Random elementary operations on the rows and on the columns.
inline void disguise(Random& random, Dense& rows, int steps) {
  const std::size_t n = rows.front().size();
  for (int step = 0; step < steps; ++step) {
    const int factor = random.between(-3, 3);
    const std::size_t a = random.below(rows.size());
    const std::size_t b = random.below(rows.size());
    for (std::size_t j = 0; j < n && a != b; ++j) rows[a][j] += factor * rows[b][j];
    const std::size_t c = random.below(n);
    for (auto& row : rows) row[c] += c == b % n ? 0 : factor * row[b % n];
  }
}

// With each set of instructions that this processor has.
inline void onEachKernel(FunctionRef<void()> action) {
  using enum Lanes::Instructions;
  for (const auto instructions : {portable, avx2, avx512}) {
    if (!Lanes::isAvailable(instructions)) continue;
    const Lanes::Instructions former = Lanes::use(instructions);
    action();
    Lanes::use(former);
  }
}

}  // namespace cdga::test
