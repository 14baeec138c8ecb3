#pragma once

#include "bar/construction.hpp"
#include "homology/graded_complex.hpp"

namespace cdga {

// The bar construction through degree `top`, in blocks by the gradings of its algebra.
template <class Ring>
class BarComplex final : public BasedComplex<Ring, BarWord> {
 public:
  // The algebra must outlive it. The region is that of the letters.
  BarComplex(const Algebra<Ring>& algebra, Degree top, const Region& region, Gradings required,
             Budget& budget);

  std::size_t blocks() const override { return blocks_.size(); }
  Multidegree multidegree(std::size_t block) const override { return blocks_[block].first; }
  std::span<const Piece> pieces(std::size_t block) const override { return blocks_[block].second; }
  std::unique_ptr<Block<Ring, BarWord>> block(std::size_t number, Budget& budget) const override;
  std::optional<std::size_t> blockOf(const BarWord& key) const override;

 private:
  class WordBlock;

  // Each node is a set of words, given by their last letters and the nodes of what stands before.
  // Node 0 holds the empty word.
  struct Ending {
    Index front;
    Index letter;
  };

  const Algebra<Ring>& algebra_;
  Gradings gradings_;
  Vector<Monomial> letters_;
  Vector<Vector<Ending>> nodes_;
  Vector<std::pair<Multidegree, Vector<Piece>>> blocks_;
};

}  // namespace cdga
