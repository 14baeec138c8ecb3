#pragma once

#include <deque>

#include "algebra/monomial.hpp"
#include "support/position_table.hpp"

namespace cdga {

// Numbers the monomials that are met, and remembers their latest products.
class MonomialTable {
 public:
  struct Product {
    Index number = noIndex;
    int sign = 0;  // zero if an odd generator is squared
  };

  explicit MonomialTable(const Generators& generators) : generators_(generators) {}

  std::size_t size() const { return monomials_.size(); }
  // The reference stays valid as the table grows.
  const Monomial& operator[](Index number) const { return monomials_[number]; }
  Index find(const Monomial& monomial) const;
  Index number(Monomial monomial);

  // Without the binomials of divided powers.
  Product product(Index a, Index b) {
    const Known& known = products_[placeOf(a, b)];
    return known.a == a && known.b == b ? known.product : newProduct(a, b);
  }

 private:
  struct Known {
    Index a = noIndex;
    Index b = noIndex;
    Product product;
  };

  std::size_t placeOf(Index a, Index b) const {
    return (a * 0x9e3779b1 + b) & (products_.size() - 1);
  }
  Product newProduct(Index a, Index b);

  const Generators& generators_;
  std::deque<Monomial, memory::Allocator<Monomial>> monomials_;
  PositionTable numbers_;
  Vector<Known> products_ = Vector<Known>(16);  // a power of two of them
};

}  // namespace cdga
