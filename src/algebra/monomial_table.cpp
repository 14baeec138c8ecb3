#include "algebra/monomial_table.hpp"

#include "support/error.hpp"
#include "support/hash.hpp"

namespace cdga {

std::size_t MonomialTable::slotOf(const Monomial& monomial) const {
  std::uint64_t hash = 0;
  for (const auto [i, exponent] : monomial) hash += scramble(std::uint64_t{i} << 32 | exponent);
  for (;; ++hash) {
    const std::size_t slot = hash & (slots_.size() - 1);
    if (slots_[slot] == noIndex || monomials_[slots_[slot]] == monomial) return slot;
  }
}

Index MonomialTable::number(Monomial monomial) {
  if (2 * size() >= slots_.size()) {
    constexpr std::size_t mostProducts = std::size_t{1} << 18;
    if (size() >= std::size_t{1} << 30)
      throw Error("the relations lead to more than 2^30 monomials");
    slots_.assign(2 * slots_.size(), noIndex);
    for (Index i = 0; i < size(); ++i) slots_[slotOf(monomials_[i])] = i;
    if (products_.size() < mostProducts) products_.assign(2 * slots_.size(), {});
  }
  Index& slot = slots_[slotOf(monomial)];
  if (slot == noIndex) {
    monomials_.push_back(std::move(monomial));
    slot = static_cast<Index>(size() - 1);
  }
  return slot;
}

auto MonomialTable::newProduct(Index a, Index b) -> Product {
  Product product{noIndex, koszulSign(generators_, monomials_[a], monomials_[b])};
  if (product.sign != 0) product.number = number(monomials_[a] * monomials_[b]);
  products_[placeOf(a, b)] = {a, b, product};
  return product;
}

}  // namespace cdga
