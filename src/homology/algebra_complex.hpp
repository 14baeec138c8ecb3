#pragma once

#include "algebra/reordering.hpp"
#include "blocks/buckets.hpp"
#include "blocks/cut.hpp"
#include "homology/graded_complex.hpp"

namespace cdga {

// How finely a complex is cut into blocks.
struct Splitting {
  // These come first in each multidegree.
  Gradings required;
  // Of these it takes as many as are worth it. If none are given it finds its own.
  std::optional<Gradings> optional;
  // Whether each basis is to descend in the order of the monomials, which is not the fastest.
  bool ordered = false;
  // Whether to prepare for groups, by finding symmetries and an order that keeps matrices sparse.
  bool isForGroups = false;
};

// The complex of an algebra, or of a tensor factor of it, within a region. Its generators are the
// monomials that the relations do not express by smaller ones.
template <class Ring>
class AlgebraComplex final : public BasedComplex<Ring, Monomial> {
 public:
  // The algebra must outlive it. The chosen generators ascend.
  AlgebraComplex(const Algebra<Ring>& algebra, const Vector<Index>& chosen, const Region& region,
                 Splitting splitting, Budget& budget);
  ~AlgebraComplex() override;

  std::size_t blocks() const override { return listing_->blocks(); }
  Multidegree multidegree(std::size_t block) const override { return listing_->multidegree(block); }
  std::span<const Piece> pieces(std::size_t block) const override {
    return listing_->pieces(block);
  }
  std::unique_ptr<Block<Ring, Monomial>> block(std::size_t number, Budget& budget) const override;
  std::optional<std::size_t> blockOf(const Monomial& key) const override {
    return listing_->find(multidegreeOf(listing_->gradings(), key));
  }
  typename GradedComplex<Ring>::Summands summandsOf(std::size_t block, Degree from, Degree to,
                                                    Budget& budget) const override {
    Blocks parts = split(block, from, to, budget);
    return {std::make_move_iterator(parts.begin()), std::make_move_iterator(parts.end())};
  }
  Vector<std::size_t> imagesOf(std::size_t block) const override;
  double largestShare() const override { return buckets_ ? buckets_->largestShare() : 1; }
  bool isTrivial() const override { return isFree_ && !hasDifferential_; }

  // The summands, with their bases.
  using Blocks = Vector<std::unique_ptr<Block<Ring, Monomial>>>;
  Blocks split(std::size_t number, Degree from, Degree to, Budget& budget) const;

  const Listing& listing() const { return *listing_; }
  bool isFree() const { return isFree_; }

  // Of all blocks, in ascending order.
  Vector<Monomial> monomials(Degree n, Budget& budget) const;

  // Makes blocks, with monomials stored in the least space that they allow.
  class Storage;

 private:
  void refineListing(const Algebra<Ring>& algebra, const Vector<Index>& chosen, Splitting splitting,
                     Budget& budget);

  std::unique_ptr<Listing> listing_;
  Vector<MultidegreeMap> symmetries_;
  std::optional<Buckets> buckets_;
  std::unique_ptr<Storage> storage_;
  bool isFree_ = true;
  bool hasDifferential_ = false;
};

}  // namespace cdga
