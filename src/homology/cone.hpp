#pragma once

#include "homology/algebra_complex.hpp"

namespace cdga {

struct ConeKey {
  bool inSource = false;
  Monomial monomial;
  auto operator<=>(const ConeKey&) const = default;  // NOLINT(modernize-use-nullptr)
};

// What a cone holds of each algebra. If the weights are kept apart, it may lack whole weights of
// the target, to which the map is then taken to be zero.
struct ConeRegions {
  Region source;
  Region target;
  bool byWeight = false;
};

// The cone of a map f: F -> A of algebras. In degree n it has the pairs of an a in A, of that
// degree, and an x in F, of the degree to which d leads; and d(a, x) = (d a + f x, -d x).
// Its blocks are those of the gradings that both differentials and the map preserve.
template <class Ring>
class Cone final : public BasedComplex<Ring, ConeKey> {
 public:
  // Through degree `top`: of one weight, of each weight on its own, or of all. The algebras and the
  // images of the generators must outlive it. F has no divided powers.
  Cone(const Algebra<Ring>& source, const Algebra<Ring>& target,
       const Vector<Polynomial<Ring>>& images, Degree top, const std::optional<Weight>& weight,
       bool byWeight, Budget& budget);
  Cone(const Algebra<Ring>& source, const Algebra<Ring>& target,
       const Vector<Polynomial<Ring>>& images, const ConeRegions& regions, Budget& budget);

  std::size_t blocks() const override { return blocks_.size(); }
  Multidegree multidegree(std::size_t block) const override { return blocks_[block].multidegree; }
  std::span<const Piece> pieces(std::size_t block) const override { return blocks_[block].pieces; }
  std::unique_ptr<Block<Ring, ConeKey>> block(std::size_t number, Budget& budget) const override;
  std::optional<std::size_t> blockOf(const ConeKey& key) const override;

 private:
  class PairBlock;

  struct Pair {
    Multidegree multidegree;
    std::optional<std::size_t> inSource;
    std::optional<std::size_t> inTarget;
    Vector<Piece> pieces;
  };

  const Algebra<Ring>& algebra_;  // the target
  const Vector<Polynomial<Ring>>& images_;
  std::optional<AlgebraComplex<Ring>> source_;
  std::optional<AlgebraComplex<Ring>> target_;
  Vector<Pair> blocks_;
};

}  // namespace cdga
