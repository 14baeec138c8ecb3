// LinBox's rank of the matrix in an SMS file, modulo a prime, by "elimination" or by "wiedemann".
// Prints the seconds and the rank.
#include <linbox/linbox-config.h>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/ring/modular.h>
#include <linbox/solutions/rank.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>

int main(int argc, char** argv) try {
  if (argc != 4) return 2;
  using Field = Givaro::Modular<std::uint32_t, std::uint64_t>;
  const Field field(static_cast<std::uint32_t>(std::stoul(argv[2])));
  std::ifstream file(argv[1]);
  LinBox::MatrixStream<Field> stream(field, file);
  LinBox::SparseMatrix<Field, LinBox::SparseMatrixFormat::SparseSeq> matrix(stream);

  const auto start = std::chrono::steady_clock::now();
  std::size_t rank = 0;
  if (std::string(argv[3]) == "elimination") {
    LinBox::rankInPlace(rank, matrix, LinBox::Method::SparseElimination());
  } else {
    LinBox::rank(rank, matrix, LinBox::Method::Wiedemann());
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << std::fixed << seconds.count() << ' ' << rank << '\n';
} catch (...) {
  return 1;
}
