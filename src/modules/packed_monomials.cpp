#include "modules/packed_monomials.hpp"

#include "numbers/integer.hpp"
#include "support/hash.hpp"

namespace cdga::schreyer {

Monomials::Monomials(Vector<std::int64_t> heights, Vector<Index> order)
    : heights_(std::move(heights)), order_(std::move(order)), places_(order_.size()) {
  for (Index k = 0; k < order_.size(); ++k) places_[order_[k]] = k;
  setWidth(8);
  number({});
}

// Visits the place and the exponent of each variable that occurs.
template <class Visit>
void Monomials::forEachPower(const Word* words, Visit visit) const {
  const Word field = (Word{1} << bits_) - 1;
  for (std::size_t k = 0; k < size_; ++k) {
    std::size_t place = k * (64 / bits_);
    for (Word word = words[k]; word != 0; word >>= bits_, ++place) {
      if ((word & field) != 0) visit(place, static_cast<Exponent>(word & field));
    }
  }
}

void Monomials::setWidth(unsigned bits) {
  bits_ = bits;
  guards_ = ~Word{0} / ((Word{1} << bits) - 1) << (bits - 1);
  size_ = (order_.size() * bits + 63) / 64;
  scratch_.resize(size_);
}

void Monomials::widen() {
  if (bits_ == 32) throw Error(exponentBeyondLimit("2^31"));
  Vector<Monomial> all;
  for (Index a = 0; a < facts_.size(); ++a) all.push_back(unpacked(a));
  setWidth(2 * bits_);
  words_.clear();
  for (const Monomial& monomial : all) {
    pack(monomial);
    words_.insert(words_.end(), scratch_.begin(), scratch_.end());
  }
  rehash();
}

void Monomials::pack(const Monomial& monomial) {
  std::ranges::fill(scratch_, 0);
  for (const auto [i, exponent] : monomial) {
    const std::size_t bit = std::size_t{places_[i]} * bits_;
    scratch_[bit / 64] |= Word{exponent} << bit % 64;
  }
}

std::uint64_t Monomials::hashOfWords(const Word* words) const {
  std::uint64_t sum = 0;
  for (std::size_t k = 0; k < size_; ++k) sum = (sum ^ (sum >> 29) ^ words[k]) * 0x9e3779b97f4a7c15;
  return scramble(sum);
}

void Monomials::rehash() {
  table_ = PositionTable(facts_.size(), [&](Index a) { return hashOfWords(wordsOf(a)); });
}

Index Monomials::numberOfScratch() {
  if (table_.isCrowdedBy(facts_.size())) rehash();
  Index& entry = table_.entry(hashOfWords(scratch_.data()), [&](Index a) {
    for (std::size_t k = 0; k < size_; ++k) {
      if (wordsOf(a)[k] != scratch_[k]) return false;
    }
    return true;
  });
  if (entry != PositionTable::absent) return entry;
  Facts facts;
  Int128 height = 0;
  forEachPower(scratch_.data(), [&](std::size_t place, Exponent exponent) {
    facts.hash += scramble(place) * exponent;
    facts.support |= std::uint64_t{1} << place % 63;
    height += Int128{heights_[order_[place]]} * exponent;
  });
  if (height >= Int128{1} << 62)
    throw Error("the weight of a monomial is beyond the limit of 2^62");
  facts.height = static_cast<std::int64_t>(height);
  words_.insert(words_.end(), scratch_.begin(), scratch_.end());
  facts_.push_back(facts);
  return entry = static_cast<Index>(facts_.size() - 1);
}

Index Monomials::number(const Monomial& monomial) {
  for (const Power& x : monomial) {
    while (x.exponent >> (bits_ - 1) != 0) widen();
  }
  pack(monomial);
  return numberOfScratch();
}

Monomial Monomials::unpacked(Index a) const {
  Vector<Power> powers;
  forEachPower(wordsOf(a), [&](std::size_t place, Exponent exponent) {
    powers.push_back({order_[place], exponent});
  });
  std::ranges::sort(powers, {}, &Power::generator);
  Monomial monomial;
  monomial.assign(powers);
  return monomial;
}

bool Monomials::areCoprime(Index a, Index b) const {
  for (std::size_t k = 0; k < size_; ++k) {
    if (excess(wordsOf(a)[k], wordsOf(b)[k]) != wordsOf(a)[k]) return false;
  }
  return true;
}

bool Monomials::isReverseLexAbove(Index a, Index b) const {
  for (std::size_t k = size_; k-- > 0;) {
    if (wordsOf(a)[k] != wordsOf(b)[k]) return wordsOf(a)[k] < wordsOf(b)[k];
  }
  return false;
}

Index Monomials::product(Index a, Index b) {
  for (;; widen()) {
    Word all = 0;
    for (std::size_t k = 0; k < size_; ++k) all |= scratch_[k] = wordsOf(a)[k] + wordsOf(b)[k];
    if ((all & guards_) == 0) return numberOfScratch();
  }
}

Index Monomials::quotient(Index a, Index b) {
  for (std::size_t k = 0; k < size_; ++k) scratch_[k] = excess(wordsOf(a)[k], wordsOf(b)[k]);
  return numberOfScratch();
}

// The last of the ideal tend to be nearest to b, and so to divide the others. The variables among
// the generators are kept together, as the fields that they fill.
Vector<Index> Monomials::colon(std::span<const Index> ideal, Index b) {
  const Word lowest = guards_ >> (bits_ - 1);
  Vector<Index> generators;
  Vector<Word> others(size_);  // after those fields
  std::size_t end = 1;
  const auto at = [&](std::size_t j) { return others.data() + j * size_; };
  for (auto a = ideal.rbegin(); a != ideal.rend(); ++a) {
    Word covered = 0;
    Word all = 0;
    std::size_t occupied = 0;
    for (std::size_t k = 0; k < size_; ++k) {
      const Word word = scratch_[k] = excess(wordsOf(*a)[k], wordsOf(b)[k]);
      covered |= word & others[k];
      all |= word;
      occupied += word != 0 ? 1 : 0;
    }
    if (occupied == 0) return {one};
    if (covered != 0) continue;
    std::size_t j = 1;
    while (j < end && !divides(at(j), scratch_.data())) ++j;
    if (j < end) continue;
    while (--j > 0) {
      if (divides(scratch_.data(), at(j)) && j < --end) std::copy_n(at(end), size_, at(j));
    }
    if (occupied == 1 && (all & (all - 1)) == 0 && (all & lowest) != 0) {
      for (std::size_t k = 0; k < size_; ++k) others[k] |= (scratch_[k] << bits_) - scratch_[k];
      generators.push_back(numberOfScratch());
    } else {
      others.resize(end++ * size_);
      others.insert(others.end(), scratch_.begin(), scratch_.end());
    }
  }
  for (std::size_t j = 1; j < end; ++j) {
    std::copy_n(at(j), size_, scratch_.data());
    generators.push_back(numberOfScratch());
  }
  const auto less = [&](Index x, Index y) { return precedes(x, y); };
  std::ranges::reverse(generators);
  if (!std::ranges::is_sorted(generators, less)) std::ranges::sort(generators, less);
  return generators;
}

}  // namespace cdga::schreyer
