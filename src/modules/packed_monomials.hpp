// Numbered monomials of a polynomial ring, with their exponents packed into words. The highest bit
// of each field is kept clear, so that one operation on a word acts on all of its fields.
#pragma once

#include <span>

#include "algebra/monomial.hpp"
#include "support/position_table.hpp"

namespace cdga::schreyer {

class Monomials {
 public:
  static constexpr Index one = 0;
  // It is in the support of every monomial. The variables share the other bits.
  static constexpr std::uint64_t always = std::uint64_t{1} << 63;

  // The heights are positive. The order lists the variables from the largest to the least.
  Monomials(Vector<std::int64_t> heights, Vector<Index> order);

  Index number(const Monomial& monomial);
  Monomial unpacked(Index a) const;

  std::int64_t height(Index a) const { return facts_[a].height; }
  std::uint64_t support(Index a) const { return facts_[a].support; }
  // That of a product is the sum.
  std::uint64_t hash(Index a) const { return facts_[a].hash; }

  bool divides(Index a, Index b) const {
    return (support(a) & ~support(b)) == 0 && divides(wordsOf(a), wordsOf(b));
  }
  bool isProduct(Index c, Index a, Index b) const {
    for (std::size_t k = 0; k < size_; ++k) {
      if (wordsOf(c)[k] != wordsOf(a)[k] + wordsOf(b)[k]) return false;
    }
    return true;
  }
  bool areCoprime(Index a, Index b) const;
  // Whether a has the lower exponent in the least variable in which they differ.
  bool isReverseLexAbove(Index a, Index b) const;

  Index product(Index a, Index b);
  // a / gcd(a, b)
  Index quotient(Index a, Index b);
  // The minimal generators of the ideal of the a / gcd(a, b), in the order of `precedes`.
  Vector<Index> colon(std::span<const Index> ideal, Index b);
  // By ascending height, and then descending. A stable ideal has linear quotients in this order.
  bool precedes(Index a, Index b) const {
    return height(a) != height(b) ? height(a) < height(b) : isReverseLexAbove(a, b);
  }

 private:
  using Word = std::uint64_t;

  struct Facts {
    std::uint64_t hash = 0;
    std::uint64_t support = always;
    std::int64_t height = 0;
  };

  const Word* wordsOf(Index a) const { return words_.data() + a * size_; }
  bool divides(const Word* a, const Word* b) const {
    for (std::size_t k = 0; k < size_; ++k) {
      if ((((b[k] | guards_) - a[k]) & guards_) != guards_) return false;
    }
    return true;
  }
  // In each field a - b, or zero where that is negative.
  Word excess(Word a, Word b) const {
    const Word difference = (a | guards_) - b;
    const Word signs = difference & guards_;
    return difference & (signs - (signs >> (bits_ - 1)));
  }

  template <class Visit>
  void forEachPower(const Word* words, Visit visit) const;
  void setWidth(unsigned bits);
  void widen();
  void pack(const Monomial& monomial);
  std::uint64_t hashOfWords(const Word* words) const;
  void rehash();
  Index numberOfScratch();

  Vector<std::int64_t> heights_;
  Vector<Index> order_;
  Vector<Index> places_;  // of the variables in that order
  unsigned bits_ = 0;     // of a field
  Word guards_ = 0;
  std::size_t size_ = 0;  // words in a monomial
  Vector<Word> words_;
  Vector<Facts> facts_;
  PositionTable table_;
  Vector<Word> scratch_;
};

}  // namespace cdga::schreyer
