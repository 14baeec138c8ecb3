// Products with H_1 in the Koszul homology of a ring. For each relation f, the homotopy s takes the
// cycles of one block into another. The matrix
//
//                           a copy of the block below, for each f     the target
//   the cells, for each f                    d                            s
//   the block above                          0                            d
//
// has the ranks of its boundaries d, and beyond those the rank of the products in the target.
#include "algebra/weights.hpp"
#include "linear/rank.hpp"
#include "linear/smith.hpp"
#include "modules/schreyer_resolution.hpp"

namespace cdga::schreyer {

Vector<Index> Resolution::blocksAbove(std::size_t level) const {
  Vector<Index> above(counts_[level].size(), noIndex);
  for (Index b = 0; level + 1 < counts_.size() && b < counts_[level + 1].size(); ++b) {
    if (const Index below = frame_.levels()[level + 1].blocks[b].below; below != noIndex)
      above[below] = b;
  }
  return above;
}

// Cells of level 1 that generate H_1. Over Z they are all those of its multidegrees.
Vector<Index> Resolution::minimalRelations() {
  const Vector<Index> above = blocksAbove(1);
  Vector<Index> relations;
  for (Index b = 0; b < above.size(); ++b) {
    if (counts_[1][b].left == 0) continue;
    Flags follow;
    if (above[b] != noIndex && modular_)
      follow = pivotsModulo(prime_, modular_->boundary(2, above[b]), {}, budget_).columns;
    for (const Index cell : frame_.levels()[1].membersOf(b)) {
      if (!isFlagged(follow, frame_.levels()[1].cells[cell].position)) relations.push_back(cell);
    }
  }
  return relations;
}

// For the blocks of that level that have homology.
auto Resolution::factorsByTarget(std::size_t level) -> Map<Index, Factors> {
  const Vector<Frame::Block>& sources = frame_.levels()[level - 1].blocks;
  const Vector<Frame::Block>& targets = frame_.levels()[level].blocks;
  Map<std::int64_t, Vector<Index>> sourcesByHeight;
  for (Index b = 0; b < sources.size(); ++b) {
    if (counts_[level - 1][b].left > 0) sourcesByHeight[frame_.heightOf(sources[b])].push_back(b);
  }
  Map<std::int64_t, Map<std::uint64_t, Vector<Index>>> targetsByHeight;
  for (Index b = 0; b < targets.size(); ++b) {
    if (counts_[level][b].left > 0)
      targetsByHeight[frame_.heightOf(targets[b])][targets[b].code].push_back(b);
  }
  Map<Index, Factors> factors;
  for (const Index f : minimalRelations()) {
    budget_.poll();
    const Frame::Block& own = frame_.levels()[1].blocks[frame_.levels()[1].cells[f].block];
    const std::uint64_t code = own.code - frame_.basis().codeOfGenerator(0);
    for (const auto& [height, some] : sourcesByHeight) {
      const auto byCode = targetsByHeight.find(height + frame_.heightOf(own));
      if (byCode == targetsByHeight.end()) continue;
      for (const Index source : some) {
        const auto found = byCode->second.find(sources[source].code + code);
        if (found == byCode->second.end()) continue;
        const Weight weight = sumOfWeights(frame_.weightOf(sources[source]), frame_.weightOf(own));
        for (const Index target : found->second) {
          if (frame_.weightOf(targets[target]) == weight) factors[target].emplace_back(f, source);
        }
      }
    }
  }
  return factors;
}

// Products of relations alternate. A rank modulo a prime that meets this bound holds over Q.
std::size_t Resolution::mostProducts(std::size_t level, Index target, const Factors& factors) {
  Squares own;
  std::size_t orderedTriples = 0;
  std::size_t others = 0;
  for (const auto& [f, source] : factors) {
    const std::size_t classes = counts_[level - 1][source].left;
    if (level == 2) {
      const bool holdsItself = frame_.levels()[1].cells[f].block == source;
      own.orderedPairs += own.partners[f] = classes - (holdsItself ? 1 : 0);
    } else if (level == 3 && squares_.contains(source)) {
      Squares& squares = squares_[source];
      orderedTriples +=
          squares.orderedPairs - std::min(squares.orderedPairs, 2 * squares.partners[f]);
      others += classes - squares.rank;
    } else {
      others += classes;
    }
  }
  if (level != 2) return orderedTriples / 6 + others;
  return (squares_[target] = std::move(own)).orderedPairs / 2;
}

SparseMatrix Resolution::matrixOfProducts(ConstantMaps& maps, std::size_t level, Index target,
                                          Index above, const Factors& factors) {
  Vector<SparseMatrix> boundaries;
  Index first = 0;  // of the columns of the target
  for (const auto& [f, source] : factors) {
    boundaries.push_back(maps.boundary(level - 1, source));
    first += static_cast<Index>(boundaries.back().columns());
  }
  SparseMatrix matrix(first + frame_.levels()[level].blocks[target].size);
  Index offset = 0;
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const Vector<Fraction> images = maps.homotopy(factors[k].first, level - 1, factors[k].second);
    for (std::size_t i = 0; i < images.size(); ++i) {
      for (const auto& [j, x] : boundaries[k].row(i))
        matrix.addEntry(offset + j, x * images[i].denominator);
      for (const auto& [j, x] : images[i].numerator) matrix.addEntry(first + j, x);
      matrix.endRow();
    }
    offset += static_cast<Index>(boundaries[k].columns());
  }
  const SparseMatrix incoming = above == noIndex ? SparseMatrix() : maps.boundary(level + 1, above);
  for (std::size_t i = 0; i < incoming.rows(); ++i) {
    for (const auto& [j, x] : incoming.row(i)) matrix.addEntry(first + j, x);
    matrix.endRow();
  }
  return matrix;
}

std::optional<Map<Weight, Integer>> Resolution::ranksOfProducts(Degree n) {
  if (!torsion_.empty()) return std::nullopt;
  Map<Weight, Integer> ranks;
  const auto level = static_cast<std::size_t>(n);
  if (n > top_ || level >= counts_.size()) return ranks;
  const Vector<Index> above = blocksAbove(level);
  for (const auto& entry : factorsByTarget(level)) {
    const Index target = entry.first;
    std::size_t boundaries = above[target] == noIndex ? 0 : counts_[level + 1][above[target]].rank;
    for (const auto& [f, source] : entry.second) boundaries += counts_[level - 1][source].rank;
    const std::size_t most =
        boundaries + std::min<std::size_t>(mostProducts(level, target, entry.second),
                                           counts_[level][target].left);
    const auto matrixBy = [&](ConstantMaps& maps) {
      return matrixOfProducts(maps, level, target, above[target], entry.second);
    };
    std::size_t rank = 0;
    if (ground().isField) {
      rank = pivotsModulo(prime_, matrixBy(*modular_), {}, budget_, most).rank;
      if (ground().isRational() && rank < most)
        rank = rationalPivots(matrixBy(exactMaps()), {}, budget_).rank;
    } else {
      const SmithForm form = smithForm(matrixBy(exactMaps()), {}, {}, budget_);
      if (!form.torsion().isTrivial()) return std::nullopt;
      rank = form.pivots.rank;
    }
    if (level == 2) squares_[target].rank = rank - boundaries;
    ranks[frame_.weightOf(frame_.levels()[level].blocks[target])] += rank - boundaries;
  }
  return ranks;
}

}  // namespace cdga::schreyer
