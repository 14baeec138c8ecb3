// A complex that is a direct sum of blocks, one for each multidegree. Groups, classes, bounding
// chains and cones all work on one block at a time.
#pragma once

#include <memory>

#include "blocks/listing.hpp"
#include "homology/complex.hpp"
#include "homology/sweep.hpp"

namespace cdga {

// A block with its generators written out as keys.
template <class Ring, class Key>
class Block : public Complex<Ring> {
 public:
  using Complex<Ring>::Complex;
  virtual Vector<Key> basis(Degree n) = 0;
};

// What is known of the blocks before any of them is made.
class BlockLayout {
 public:
  BlockLayout() = default;
  BlockLayout(const BlockLayout&) = delete;
  BlockLayout& operator=(const BlockLayout&) = delete;
  virtual ~BlockLayout() = default;

  // They ascend by multidegree.
  virtual std::size_t blocks() const = 0;
  // It begins with the weight, if the complex was asked to keep the weights apart.
  virtual Multidegree multidegree(std::size_t block) const = 0;
  virtual std::span<const Piece> pieces(std::size_t block) const = 0;

  // Under the generators of a group of symmetries. Two such blocks are isomorphic if the complex
  // holds both of them whole.
  virtual Vector<std::size_t> imagesOf(std::size_t /*block*/) const { return {}; }
  // An estimate of the part of a large block that its largest summand holds.
  virtual double largestShare() const { return 1; }
  // Whether it is known to be free, with a zero differential.
  virtual bool isTrivial() const { return false; }
};

// It holds no budget, and its blocks may be used by different threads at once.
template <class Ring>
class GradedComplex : public BlockLayout {
 public:
  using Summands = Vector<std::unique_ptr<Complex<Ring>>>;

  virtual std::unique_ptr<Complex<Ring>> complexOf(std::size_t block, Budget& budget) const = 0;

  // Complexes whose sum is the block, from degree `from` to `to`.
  virtual Summands summandsOf(std::size_t block, Degree /*from*/, Degree /*to*/,
                              Budget& budget) const {
    Summands whole;
    whole.push_back(complexOf(block, budget));
    return whole;
  }
};

template <class Ring, class Key>
class BasedComplex : public GradedComplex<Ring> {
 public:
  virtual std::unique_ptr<Block<Ring, Key>> block(std::size_t number, Budget& budget) const = 0;
  virtual std::optional<std::size_t> blockOf(const Key& key) const = 0;

  std::unique_ptr<Complex<Ring>> complexOf(std::size_t number, Budget& budget) const final {
    return block(number, budget);
  }
};

// The number of generators in a range of degrees.
double sizeOf(std::span<const Piece> pieces, Degree from, Degree to);

// The sweeps that give those of the degrees in which the block can have homology.
Vector<Run> runsFor(std::span<const Piece> pieces, const Set<Degree>& degrees);

// Refuses a sweep whose largest matrix could not fit, even if only that share of it is needed.
void requireRoom(std::span<const Piece> pieces, const Run& run, const Budget& budget,
                 double share = 1);

// A sum of terms as a vector, in a basis that holds its keys.
template <class Key, class Element>
Row<Element> vectorOf(const Terms<Key, Element>& terms, const Map<Key, Index>& positions) {
  Row<Element> vector;
  for (const auto& [key, coefficient] : terms) vector.push_back({positions.at(key), coefficient});
  std::ranges::sort(vector, {}, &Term<Index, Element>::key);
  return vector;
}

template <class Key>
Map<Key, Index> positionsIn(Vector<Key> basis) {
  Map<Key, Index> positions;
  for (Index i = 0; i < basis.size(); ++i) positions.emplace(std::move(basis[i]), i);
  return positions;
}

}  // namespace cdga
