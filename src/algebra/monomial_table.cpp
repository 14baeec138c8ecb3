#include "algebra/monomial_table.hpp"

#include "support/error.hpp"
#include "support/hash.hpp"

namespace cdga {
namespace {

std::uint64_t hashOfPowers(const Monomial& monomial) {
  std::uint64_t hash = 0;
  for (const auto [i, exponent] : monomial) hash += scramble(std::uint64_t{i} << 32 | exponent);
  return hash;
}

}  // namespace

Index MonomialTable::find(const Monomial& monomial) const {
  if (size() == 0) return noIndex;
  return numbers_.find(hashOfPowers(monomial), [&](Index i) { return monomials_[i] == monomial; });
}

Index MonomialTable::number(Monomial monomial) {
  if (numbers_.isCrowdedBy(size())) {
    constexpr std::size_t mostProducts = std::size_t{1} << 18;
    if (size() >= std::size_t{1} << 30)
      throw Error("the relations lead to more than 2^30 monomials");
    numbers_ = PositionTable(size(), [&](Index i) { return hashOfPowers(monomials_[i]); });
    if (products_.size() < mostProducts) products_.assign(2 * numbers_.slots(), {});
  }
  Index& slot =
      numbers_.entry(hashOfPowers(monomial), [&](Index i) { return monomials_[i] == monomial; });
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
