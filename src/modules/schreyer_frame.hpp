// The free modules of Schreyer's resolution, which the leading terms alone decide.
//
// A basis element, or cell, of level i + 1 is a child of one of level i: its boundary leads with a
// monomial times that parent. The monomials of the children of a cell generate a colon ideal: that
// of its elder siblings' monomials, and of the leading monomials of the ring, by its own.
#pragma once

#include <deque>

#include "modules/schreyer_basis.hpp"

namespace cdga::schreyer {

// The colon ideals that occur. They are far fewer than the cells.
class Colons {
 public:
  // The basis must outlive it.
  Colons(const Basis& basis, Budget& budget);

  Index ofGenerator(Index j) const { return roots_[j]; }
  Index ofChild(Index ideal, Index k);
  const Vector<Index>& generators(Index ideal) const { return ideals_[ideal].generators; }
  // It meets the support of each term that can be reduced, in a component with that ideal.
  std::uint64_t filter(Index ideal) const { return ideals_[ideal].filter; }

  // The number of cells through that level, or some number beyond `enough`.
  double cells(Degree last, double enough);

 private:
  struct Node {
    Vector<Index> generators;
    Vector<Index> prefixes;  // that end with each of them
    std::uint64_t filter = 0;
  };

  // The first generators of some ideals, which decide the colon ideal by the last of them.
  struct Prefix {
    Index shorter = noIndex;
    Index last = noIndex;
    Index ideal = noIndex;  // that has no further generators
    Index colon = noIndex;
  };

  Index extended(Index prefix, Index generator);
  Index number(Vector<Index> generators);

  const Basis& basis_;
  Budget& budget_;
  Vector<Index> leads_;  // of the ring
  Vector<Prefix> prefixes_ = Vector<Prefix>(1);
  PositionTable table_;
  std::deque<Node, memory::Allocator<Node>> ideals_;
  Vector<Index> roots_;
};

class Frame {
 public:
  struct Cell {
    Index parent = noIndex;
    Index monomial = Monomials::one;
    Index ideal = noIndex;  // of its children, which follow one another
    Index firstChild = 0;
    Index block = 0;
    Index position = 0;  // in its block
  };

  // The cells of one level and multidegree.
  struct Block {
    std::uint64_t code = 0;
    Index weight = 0;
    Index below = noIndex;  // the block of the level before, with the same multidegree
    Index begin = 0;
    Index size = 0;
  };

  struct Level {
    Vector<Cell> cells;
    Vector<std::uint64_t> filters;
    Vector<Block> blocks;
    Vector<Index> members;

    std::span<const Index> membersOf(Index block) const {
      return std::span(members).subspan(blocks[block].begin, blocks[block].size);
    }
  };

  // Through the level `last`, of which it has only the heights that the one before reaches. Those
  // of level 1 are the relations of the basis, which must outlive it.
  Frame(const Basis& basis, Degree last, Budget& budget);

  const Basis& basis() const { return basis_; }
  // They end early if one is empty.
  const Vector<Level>& levels() const { return levels_; }
  bool isLast(std::size_t level) const { return static_cast<Degree>(level) == last_; }
  const Vector<Index>& monomialsOfChildren(const Cell& cell) const {
    return colons_.generators(cell.ideal);
  }
  const Weight& weightOf(const Block& block) const { return *weights_[block.weight].weight; }
  std::int64_t heightOf(const Block& block) const { return weights_[block.weight].height; }

 private:
  struct NumberedWeight {
    const Weight* weight;
    std::int64_t height;
  };

  // Finds the blocks of a level by their multidegrees.
  class Directory;

  Index number(Weight weight);
  Block multidegreeOf(Index monomial);
  Index sumOf(Index a, Index b);
  void addLevel(std::int64_t ceiling, Directory& directory, Budget& budget);
  void finishLevel();

  const Basis& basis_;
  Degree last_;
  Colons colons_;
  Vector<Level> levels_;
  Map<Weight, Index> weightNumbers_;
  Vector<NumberedWeight> weights_;
  Map<std::pair<Index, Index>, Index> sums_;
  Vector<std::optional<Block>> ofMonomials_;
};

}  // namespace cdga::schreyer
