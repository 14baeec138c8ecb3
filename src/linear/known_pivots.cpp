// After Faugere and Lachartre, with A triangular:
//
//   A B      1  A^-1 B
//   C D  ->  0  D - C A^-1 B
//
// The lanes hold columns of B and D, so the work goes with their number, not with that of the rows.
#include "linear/known_pivots.hpp"

#include "linear/arithmetic.hpp"
#include "linear/lanes.hpp"

namespace cdga {

std::optional<SparseMatrix> withKnownPivotsCleared(std::uint32_t prime, const SparseMatrix& matrix,
                                                   const Flags& skipped, Budget& budget) {
  const WordArithmetic words(prime, 1);
  Vector<Index> holders(matrix.columns(), noIndex);
  std::size_t rows = 0;
  std::size_t entries = 0;
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (isFlagged(skipped, i) || matrix.row(i).empty()) continue;
    ++rows;
    entries += matrix.row(i).size();
    const auto& [column, x] = matrix.row(i).front();
    if (words.fromInteger(x) != 0) holders[column] = i;
  }
  Vector<Index> others;
  for (Index j = 0; j < holders.size(); ++j) {
    if (holders[j] == noIndex) others.push_back(j);
  }
  const std::size_t width = others.size();
  const std::size_t colliding = rows - (holders.size() - width);
  if (colliding < std::max(2 * width, Lanes::count) || rows * width > 4 * entries)
    return std::nullopt;

  Vector<Terms<Index, std::uint32_t>> columns(matrix.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    budget.poll();
    if (isFlagged(skipped, i)) continue;
    for (const auto& [j, x] : matrix.row(i)) {
      if (holders[j] != i) columns[j].push_back({i, words.fromInteger(x)});
    }
  }
  Vector<std::uint32_t> multipliers(matrix.rows());  // not zero for the rows of A
  for (const Index i : holders) {
    if (i != noIndex)
      multipliers[i] = words.negativeInverse(words.fromInteger(matrix.row(i).front().coefficient));
  }

  Lanes lanes(matrix.rows(), prime);
  Vector<Vector<std::uint32_t>> right(matrix.rows());
  for (Index i = 0; i < matrix.rows(); ++i) right[i].resize(isFlagged(skipped, i) ? 0 : width);
  for (std::size_t first = 0; first < width; first += Lanes::count) {
    const std::size_t count = std::min(Lanes::count, width - first);
    for (std::size_t lane = 0; lane < count; ++lane) {
      for (const auto [i, x] : columns[others[first + lane]]) lanes[i][lane] = x;
    }
    const auto finish = [&](Index i, std::uint32_t multiplier, Lanes::Entries above) {
      if (i % 256 == 0) budget.poll();
      if (lanes.isZero(i)) return;
      std::copy_n(lanes.eliminate(i, multiplier, above).begin(), count, &right[i][first]);
    };
    for (std::size_t j = holders.size(); j-- > 0;) {
      if (holders[j] != noIndex) finish(holders[j], multipliers[holders[j]], columns[j]);
    }
    for (Index i = 0; i < matrix.rows(); ++i) {
      if (multipliers[i] == 0) finish(i, 1, {});
    }
  }

  SparseMatrix cleared(matrix.columns());
  cleared.reserve(matrix.rows(), rows * (width + 1));
  for (Index i = 0; i < matrix.rows(); ++i) {
    budget.poll();
    if (multipliers[i] != 0) cleared.addEntry(matrix.row(i).front().key, prime - 1);
    for (std::size_t k = 0; k < right[i].size(); ++k) {
      if (right[i][k] != 0) cleared.addEntry(others[k], right[i][k]);
    }
    cleared.endRow();
  }
  return cleared;
}

}  // namespace cdga
