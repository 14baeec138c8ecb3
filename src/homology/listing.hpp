// The monomials of a space by multidegree and degree, counted and ready to be listed.
//
// The generators are taken in one at a time. Each set of monomials so far is a node of a decision
// diagram: those without the generator, and its multiples of another such set. So the diagram is as
// large as the number of multidegrees, and any one block is listed from it without a dead end.
#pragma once

#include "homology/multidegree_code.hpp"

namespace cdga {

// A part of one block, all in one degree.
struct Piece {
  Degree degree = 0;
  double size = 0;  // exact wherever it could be listed
  Index node = 0;
};

// Those of degree n, from a list that ascends by degree.
inline std::span<const Piece> piecesIn(std::span<const Piece> pieces, Degree n) {
  return {std::ranges::lower_bound(pieces, n, {}, &Piece::degree),
          std::ranges::upper_bound(pieces, n, {}, &Piece::degree)};
}

class Listing {
 public:
  // How many of the gradings, at least `required`, leave the blocks large enough to be worth it.
  static std::size_t worthwhile(const MonomialSpace& space, const Gradings& gradings,
                                std::size_t required, double monomials, Budget& budget);

  Listing(MonomialSpace space, Gradings gradings, Budget& budget);
  Listing(const Listing&) = delete;
  Listing& operator=(const Listing&) = delete;
  ~Listing() = default;

  const MonomialSpace& space() const { return space_; }
  const Gradings& gradings() const { return gradings_; }

  // They ascend by multidegree.
  std::size_t blocks() const { return starts_.size() - 1; }
  Multidegree multidegree(std::size_t block) const {
    return code_.multidegree(&codes_[block * code_.words()]);
  }
  std::optional<std::size_t> find(const Multidegree& multidegree) const;
  // They ascend by degree. A degree may have several.
  std::span<const Piece> pieces(std::size_t block) const {
    return {pieces_.data() + starts_[block], starts_[block + 1] - starts_[block]};
  }
  std::span<const Piece> pieces(std::size_t block, Degree n) const {
    return piecesIn(pieces(block), n);
  }

  // Appends the keys of a piece in lexicographic order, the last free generator counting most.
  // `factors` are the keys of the free generators, and then of the seeds.
  template <class Monoid>
  [[gnu::flatten]] void list(const Piece& piece, const Vector<typename Monoid::Key>& factors,
                             Vector<typename Monoid::Key>& keys, Budget& budget) const {
    using Key = typename Monoid::Key;
    Vector<std::pair<Index, Key>> pending;
    pending.reserve(32);
    for (pending.emplace_back(piece.node, Key{}); !pending.empty();) {
      auto [next, key] = std::move(pending.back());
      pending.pop_back();
      for (const Node* node = &nodes_[next];; node = &nodes_[next]) {
        const Key& factor = factors[node->factor];
        Key product = Monoid::times(
            key, node->exponent == 1 ? factor : Monoid::power(factor, node->exponent));
        if (node->without != noIndex) {
          pending.emplace_back(node->with, std::move(product));
          next = node->without;
          continue;
        }
        key = std::move(product);
        if ((next = node->with) == 0) break;
      }
      keys.push_back(std::move(key));
      while (!pending.empty() && pending.back().first == 0) {
        keys.push_back(std::move(pending.back().second));
        pending.pop_back();
      }
      if (keys.size() % 4096 == 0) budget.poll();
    }
  }

  Vector<Monomial> factors() const;
  Vector<Monomial> monomials(std::size_t block, Degree n, Budget& budget) const;

 private:
  // The set `without`, and then a power of the factor times the set `with`. Node 0 holds just 1.
  struct Node {
    Index factor = 0;
    Exponent exponent = 1;
    Index without = noIndex;
    Index with = 0;
  };
  class Builder;

  MonomialSpace space_;
  Gradings gradings_;
  MultidegreeCode code_;
  Vector<Node> nodes_;
  Vector<Piece> pieces_;
  Vector<std::size_t> starts_;
  Vector<MultidegreeCode::Word> codes_;  // of the blocks
};

}  // namespace cdga
