// LinBox's valence Smith form of the matrix in an SMS file. Prints the seconds and the diagonal.
#include <linbox/linbox-config.h>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/vector/vector.h>

// This one does not include what it needs.
#include <linbox/algorithms/smith-form-valence.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

int main(int argc, char** argv) try {
  if (argc != 2) return 2;
  using Ring = Givaro::ZRing<Givaro::Integer>;
  const Ring integers;
  std::ifstream file(argv[1]);
  LinBox::MatrixStream<Ring> stream(integers, file);
  const LinBox::SparseMatrix<Ring> matrix(stream);

  const auto start = std::chrono::steady_clock::now();
  std::vector<Givaro::Integer> diagonal;
  PAR_BLOCK { LinBox::smithValence(diagonal, matrix, std::string(argv[1])); }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << std::fixed << seconds.count();
  for (const Givaro::Integer& entry : diagonal) std::cout << ' ' << entry;
  std::cout << '\n';
} catch (...) {
  return 1;
}
