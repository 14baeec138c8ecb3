#pragma once

#include <algorithm>

#include "bar/alphabet.hpp"
#include "numbers/rings.hpp"
#include "support/budget.hpp"
#include "support/error.hpp"
#include "support/hash.hpp"
#include "support/position_table.hpp"

namespace cdga {

// A linear combination of words, in which equal words merge as they arise.
template <class Ring>
class Chain {
 public:
  using Element = typename Ring::Element;

  Chain(const Ring& ring, Budget& budget) : ring_(&ring), budget_(&budget) {}

  void add(Word word, const Element& coefficient) {
    budget_->poll();
    if (table_.isCrowdedBy(entries_.size())) grow();
    const std::uint32_t hash = hashOf(word);
    Index& position = table_.entry(std::uint64_t{hash} << 32, [&](Index i) {
      return entries_[i].hash == hash && std::ranges::equal(wordOf(entries_[i]), word);
    });
    if (position != noIndex) {
      Entry& entry = entries_[position];
      nonzero_ -= entry.coefficient.isZero() ? 0U : 1U;
      entry.coefficient = ring_->reduce(entry.coefficient + coefficient);
      nonzero_ += entry.coefficient.isZero() ? 0U : 1U;
      return;
    }
    entries_.push_back(
        {store(word), static_cast<Index>(word.size()), hash, ring_->reduce(coefficient)});
    position = static_cast<Index>(entries_.size() - 1);
    nonzero_ += entries_.back().coefficient.isZero() ? 0U : 1U;
  }

  void add(const Chain& other, int sign = 1) {
    other.forEach([&](Word word, const Element& c) { add(word, sign < 0 ? -c : c); });
  }

  template <class Visit>
  void forEach(Visit visit) const {
    for (const Entry& entry : entries_) {
      budget_->poll();
      if (!entry.coefficient.isZero()) visit(wordOf(entry), entry.coefficient);
    }
  }

  std::size_t size() const { return nonzero_; }
  bool isZero() const { return nonzero_ == 0; }
  // The zero chain over the same ring.
  Chain zero() const { return {*ring_, *budget_}; }

  Chain(Chain&&) noexcept = default;
  Chain& operator=(Chain&&) noexcept = default;
  Chain(const Chain& other) : ring_(other.ring_), budget_(other.budget_) { add(other); }
  Chain& operator=(const Chain&) = delete;
  ~Chain() = default;

 private:
  struct Entry {
    const Letter* letters;
    Index length;
    std::uint32_t hash;
    Element coefficient;
  };

  static Word wordOf(const Entry& entry) { return {entry.letters, entry.length}; }

  static std::uint32_t hashOf(Word word) {
    std::uint64_t hash = 0;
    for (const Letter letter : word) hash = (hash + letter) * 0x9e3779b97f4a7c15;
    return static_cast<std::uint32_t>(scramble(hash));
  }

  // Pages never move, so growing costs no long copy during which an interrupt would wait.
  const Letter* store(Word word) {
    if (pages_.empty() || pages_.back().size() + word.size() > pages_.back().capacity()) {
      const std::size_t page = std::size_t{64} << std::min<std::size_t>(pages_.size(), 14);
      pages_.emplace_back().reserve(std::max(page, word.size()));
    }
    Vector<Letter>& page = pages_.back();
    page.insert(page.end(), word.begin(), word.end());
    return page.data() + (page.size() - word.size());
  }

  void grow() {
    if (entries_.size() >= noIndex / 2) throw Error("a chain has more than 2^31 words");
    table_ = PositionTable(entries_.size(), [&](Index i) {
      if (i % 4096 == 0) budget_->poll();
      return std::uint64_t{entries_[i].hash} << 32;
    });
  }

  const Ring* ring_;
  Budget* budget_;
  Vector<Vector<Letter>> pages_;
  Vector<Entry> entries_;
  PositionTable table_;
  std::size_t nonzero_ = 0;
};

}  // namespace cdga
