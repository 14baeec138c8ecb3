// The monomials of a space by multidegree and degree, counted and ready to be listed.
//
// The generators are taken in one at a time. Each set of monomials so far is a node of a decision
// diagram: those without the generator, and its multiples of another such set. So the diagram is as
// large as the number of multidegrees, and any one block is listed from it without a dead end.
#pragma once

#include "blocks/multidegree_code.hpp"

namespace cdga {

// A part of one block, all in one degree.
struct Piece {
  Degree degree = 0;
  double size = 0;  // exact wherever it could be listed
  Index node = 0;
};

// Those in a range of degrees, from a list that ascends by degree.
inline std::span<const Piece> piecesIn(std::span<const Piece> pieces, Degree from, Degree to) {
  return {std::ranges::lower_bound(pieces, from, {}, &Piece::degree),
          std::ranges::upper_bound(pieces, to, {}, &Piece::degree)};
}
inline std::span<const Piece> piecesIn(std::span<const Piece> pieces, Degree n) {
  return piecesIn(pieces, n, n);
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

  // The number of all monomials.
  double size() const;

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

  template <class Monoid>
  class Lister;
  // How many keys it pays to write out, for a lister that serves all blocks.
  std::size_t worthwhileStock() const;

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

// Lists pieces as the keys of a monoid. Nearly every path through the diagram ends in its first few
// nodes, so their sets are written out once.
template <class Monoid>
class Listing::Lister {
 public:
  using Key = typename Monoid::Key;

  // It writes out at most `stock` keys.
  Lister(const Listing& listing, const Monoid& monoid, std::size_t stock) : nodes_(listing.nodes_) {
    for (const Index i : listing.space_.free) factors_.push_back(monoid.pack({i, 1}));
    for (const Monomial& seed : listing.space_.seeds) factors_.push_back(monoid.pack(seed));
    for (Index i = 1; i < nodes_.size(); ++i) {
      const Node& node = nodes_[i];
      const std::size_t lower = node.without == noIndex ? 0 : sizeOf(node.without);
      if (stock_.size() + lower + sizeOf(node.with) > stock) break;
      if (lower > 0) appendStock(node.without, Key{}, stock_);
      appendStock(node.with, powerOf(node), stock_);
      starts_.push_back(static_cast<Index>(stock_.size()));
    }
  }

  // Appends the keys of a piece in lexicographic order, the last free generator counting most.
  [[gnu::flatten]] void list(const Piece& piece, Vector<Key>& keys, Budget& budget) const {
    Vector<std::pair<Index, Key>> pending;
    pending.reserve(32);
    pending.emplace_back(piece.node, Key{});
    for (std::size_t steps = 1; !pending.empty(); ++steps) {
      auto [next, key] = std::move(pending.back());
      pending.pop_back();
      while (next >= starts_.size() - 1) {
        const Node& node = nodes_[next];
        Key product = Monoid::times(key, powerOf(node));
        if (node.without == noIndex) {
          key = std::move(product);
          next = node.with;
        } else {
          pending.emplace_back(node.with, std::move(product));
          next = node.without;
        }
      }
      appendStock(next, key, keys);
      if (steps % 256 == 0) budget.poll();
    }
  }

 private:
  std::size_t sizeOf(Index node) const { return starts_[node + 1] - starts_[node]; }

  Key powerOf(const Node& node) const {
    const Key& factor = factors_[node.factor];
    return node.exponent == 1 ? factor : Monoid::power(factor, node.exponent);
  }

  void appendStock(Index node, const Key& factor, Vector<Key>& keys) const {
    for (Index k = starts_[node], end = starts_[node + 1]; k < end; ++k) {
      keys.push_back(Monoid::times(factor, stock_[k]));
    }
  }

  const Vector<Node>& nodes_;
  Vector<Key> factors_;  // the free generators, and then the seeds
  Vector<Key> stock_{Key{}};
  Vector<Index> starts_{0, 1};  // of the first nodes in the stock
};

}  // namespace cdga
