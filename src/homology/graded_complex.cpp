#include "homology/graded_complex.hpp"
#include "support/footprints.hpp"

namespace cdga {

double sizeOf(std::span<const Piece> pieces, Degree from, Degree to) {
  double size = 0;
  for (auto piece = std::ranges::lower_bound(pieces, from, {}, &Piece::degree);
       piece != pieces.end() && piece->degree <= to; ++piece) {
    size += piece->size;
  }
  return size;
}

Vector<Run> runsFor(std::span<const Piece> pieces, const Set<Degree>& degrees) {
  // Skipping the rows that would reduce to zero is worth lower degrees of this many times the size.
  constexpr double worthOfSweep = 32;
  Vector<Run> runs;
  if (pieces.empty()) return runs;
  // Relations give the dual of a cochain complex torsion one degree below them.
  const Degree lowest = pieces.front().degree - 1;
  double size = 0;
  for (auto n = degrees.lower_bound(lowest); n != degrees.end() && *n <= pieces.back().degree;
       ++n) {
    const double here = sizeOf(pieces, *n, *n + 1);
    if (here == 0) continue;
    if (runs.empty() || runs.back().last + 2 < *n) runs.push_back({*n, *n, *n});
    runs.back().last = *n;
    size += here;
  }
  if (runs.empty()) return runs;
  const Run whole{lowest, runs.front().first, runs.back().last};
  const double cost =
      sizeOf(pieces, lowest, whole.last + 1) + static_cast<double>(whole.last - lowest);
  return cost <= worthOfSweep * size ? Vector<Run>{whole} : runs;
}

void requireRoom(std::span<const Piece> pieces, const Run& run, const Budget& budget,
                 double share) {
  const Piece* largest = nullptr;
  for (auto piece = std::ranges::lower_bound(pieces, run.start - 1, {}, &Piece::degree);
       piece != pieces.end() && piece->degree <= run.last + 1; ++piece) {
    if (largest == nullptr || piece->size > largest->size) largest = &*piece;
  }
  if (largest == nullptr) return;
  requireBasis(largest->size, std::max(share * bytesPer::matrixRow, bytesPer::packedTerm),
               largest->degree, budget);
}

}  // namespace cdga
