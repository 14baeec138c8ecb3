#include "modules/schreyer_resolution.hpp"

#include "linear/rank.hpp"
#include "linear/smith.hpp"

namespace cdga::schreyer {
namespace {

// Over Q the resolution modulo it is that of the relations modulo it.
Integer primeFor(const Basis& basis) {
  if (!basis.ground.isRational()) return basis.ground.characteristic;
  for (std::uint32_t p = primeBelow(wordBound);; p = primeBelow(p)) {
    const auto isKept = [&](const Element<Integer>& g) { return g[0].coefficient.residue(p) != 0; };
    if (std::ranges::all_of(basis.ideal, isKept) && std::ranges::all_of(basis.relations, isKept))
      return p;
  }
}

// By Hilbert's syzygy theorem.
Degree lastDegree(const Basis& basis, Degree top) {
  return basis.ideal.empty() ? std::min(top, static_cast<Degree>(basis.kept.size())) : top;
}

}  // namespace

Resolution::Resolution(const Basis& basis, Degree top, Budget& budget)
    : top_(lastDegree(basis, top)),
      budget_(budget),
      frame_(basis, top_ + 1, budget),
      prime_(primeFor(basis)) {
  for (const Frame::Level& level : frame_.levels()) {
    Vector<Count>& counts = counts_.emplace_back();
    for (const Frame::Block& block : level.blocks) counts.push_back({0, block.size});
  }
  if (!ground().isField) {
    findSmithForms();
    return;
  }
  modular_ = ConstantMaps::make(frame_, prime_, budget);
  findRanksModuloPrime();
  if (ground().isRational()) certifyRanks();
}

ConstantMaps& Resolution::exactMaps() {
  if (!exact_) exact_ = ConstantMaps::make(frame_, 0, budget_);
  return *exact_;
}

void Resolution::setRank(std::size_t level, Index block, std::size_t rank) {
  Count& count = counts_[level][block];
  const Index more = static_cast<Index>(rank) - count.rank;
  count.rank += more;
  count.left -= more;
  counts_[level - 1][frame_.levels()[level].blocks[block].below].left -= more;
}

// The least height of a class rises with the degree. So a block that lies too low is exact, and
// the rank of the boundary into it is known.
void Resolution::findRanksModuloPrime() {
  std::int64_t least = std::numeric_limits<std::int64_t>::min();  // two levels down
  Vector<Flags> pivotsBelow(counts_[0].size());
  for (std::size_t level = 1; level < counts_.size(); ++level) {
    Vector<Flags> pivots(counts_[level].size());
    for (Index b = 0; b < pivots.size(); ++b) {
      const Frame::Block& block = frame_.levels()[level].blocks[b];
      if (block.below == noIndex) continue;
      std::size_t rank = counts_[level - 1][block.below].left;
      if (rank > 0 && frame_.heightOf(block) > least) {
        Pivots found = pivotsModulo(prime_, modular_->boundary(level, b).dual(budget_),
                                    pivotsBelow[block.below], budget_);
        rank = found.rank;
        pivots[b] = std::move(found.columns);
      }
      setRank(level, b, rank);
    }
    pivotsBelow = std::move(pivots);
    least = std::numeric_limits<std::int64_t>::max();
    for (Index b = 0; b < counts_[level - 1].size(); ++b) {
      if (counts_[level - 1][b].left > 0)
        least = std::min(least, frame_.heightOf(frame_.levels()[level - 1].blocks[b]));
    }
  }
}

// A rank can be greater over Q only if the prime leaves homology at both of its ends.
void Resolution::certifyRanks() {
  const Basis& basis = frame_.basis();
  for (std::size_t level = 1; level < counts_.size(); ++level) {
    if (basis.ideal.empty() && level > basis.kept.size()) break;
    for (Index b = 0; b < counts_[level].size(); ++b) {
      const Index below = frame_.levels()[level].blocks[b].below;
      if (below == noIndex || counts_[level][b].left == 0 || counts_[level - 1][below].left == 0)
        continue;
      setRank(level, b, rationalPivots(exactMaps().boundary(level, b), {}, budget_).rank);
    }
  }
}

void Resolution::findSmithForms() {
  for (std::size_t level = 1; level < counts_.size(); ++level) {
    for (Index b = 0; b < counts_[level].size(); ++b) {
      const Frame::Block& block = frame_.levels()[level].blocks[b];
      if (block.below == noIndex || counts_[level - 1][block.below].left == 0) continue;
      SparseMatrix matrix = exactMaps().boundary(level, b);
      if (matrix.entries() == 0) continue;
      const SmithForm form = smithForm(std::move(matrix), {}, {}, budget_);
      setRank(level, b, form.pivots.rank);
      if (const AbelianGroup torsion = form.torsion(); !torsion.isTrivial())
        torsion_[frame_.weightOf(block)][static_cast<Degree>(level) - 1] += torsion;
    }
  }
}

GroupTable Resolution::table() const {
  GroupTable table = torsion_;
  for (std::size_t level = 0; level < counts_.size() && !frame_.isLast(level); ++level) {
    Map<Index, std::pair<const Frame::Block*, std::size_t>> byWeight;
    for (Index b = 0; b < counts_[level].size(); ++b) {
      if (b % 1024 == 0) budget_.poll();
      const Frame::Block& block = frame_.levels()[level].blocks[b];
      if (counts_[level][b].left == 0 || frame_.heightOf(block) > frame_.basis().ceiling) continue;
      byWeight.try_emplace(block.weight, &block, 0).first->second.second += counts_[level][b].left;
    }
    for (const auto& entry : byWeight) {
      budget_.poll();
      const auto [block, rank] = entry.second;
      table[frame_.weightOf(*block)][static_cast<Degree>(level)].add(frame_.basis().order, rank);
    }
  }
  return table;
}

}  // namespace cdga::schreyer
