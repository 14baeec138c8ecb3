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

// It holds no budget, and its blocks may be used by different threads at once.
template <class Ring>
class GradedComplex {
 public:
  GradedComplex() = default;
  GradedComplex(const GradedComplex&) = delete;
  GradedComplex& operator=(const GradedComplex&) = delete;
  virtual ~GradedComplex() = default;

  // They ascend by multidegree.
  virtual std::size_t blocks() const = 0;
  // It begins with the weight, if the complex was asked to keep the weights apart.
  virtual Multidegree multidegree(std::size_t block) const = 0;
  virtual std::span<const Piece> pieces(std::size_t block) const = 0;
  virtual std::unique_ptr<Complex<Ring>> complexOf(std::size_t block, Budget& budget) const = 0;

  // Whether it is known to be free, with a zero differential.
  virtual bool isTrivial() const { return false; }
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

// Refuses a sweep whose largest matrix could not fit.
void requireRoom(std::span<const Piece> pieces, const Run& run, const Budget& budget);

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
