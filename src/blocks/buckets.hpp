// Splits a block again, by the gradings that its listing dropped.
//
// A random linear function of those gradings labels each monomial, and the leading bits of the
// label give its bucket. A bucket is thus a sum of finer blocks: at most one large, or many small.
#pragma once

#include "blocks/listing.hpp"

namespace cdga {

class Buckets {
 public:
  // The listing must outlive this.
  Buckets(const Listing& listing, const Gradings& dropped, Budget& budget);

  // How many are worthwhile for so many monomials. It is a power of 2.
  static std::size_t countFor(double monomials);

  // The bucket of each monomial of the piece, in the order of a lister. There are at least two.
  Vector<std::uint32_t> of(const Piece& piece, std::size_t count, Budget& budget) const;

  // An estimate of the part of a large piece that its largest bucket holds.
  double largestShare() const { return largestShare_; }

 private:
  // Monomials under multiplication, as a lister sees them, and their labels under addition.
  struct Labels {
    using Key = std::uint32_t;
    Key pack(const Monomial& monomial) const;
    static Key times(Key a, Key b) { return a + b; }
    static Key power(Key a, Exponent exponent) { return a * exponent; }

    const Gradings& gradings;
  };

  Listing::Lister<Labels> lister_;
  double largestShare_ = 1;
};

}  // namespace cdga
