#pragma once

#include "linear/accumulator.hpp"

namespace cdga {

// How an elimination made its rows from those of the matrix M.
//
// A tag names a combination Y of the rows of M. It goes with a row z and a level s, the number of
// divisions by the prime so far, such that Y M = p^s z. The rows of M have their own numbers as
// tags. Each further tag is defined by earlier ones, and is written out only on request.
template <class Arithmetic>
class History {
 public:
  using Entries = Terms<Index, typename Arithmetic::Value>;

  explicit History(std::size_t rows) : rows_(static_cast<Index>(rows)) {}

  unsigned level(Index tag) const { return tag < rows_ ? 0 : levels_[tag - rows_]; }

  // The tag of a combination of tags.
  Index define(const Entries& combination, unsigned level) {
    entries_.insert(entries_.end(), combination.begin(), combination.end());
    starts_.push_back(entries_.size());
    levels_.push_back(level);
    return size() - 1;
  }

  // A combination of tags, in any order, as one of the rows of M.
  Entries expand(Arithmetic& arithmetic, const Entries& combination, Budget& budget) {
    // Tags are scanned from the last to the first.
    const Index last = size() - 1;
    if (sums_.columns() != size()) sums_ = Accumulator<Arithmetic>(size());
    for (const auto& [tag, value] : combination) sums_.add(arithmetic, last - tag, value, 1);
    for (Index i = sums_.next(0); i < levels_.size(); i = sums_.next(i + 1)) {
      const auto factor = arithmetic.reduce(std::exchange(sums_[i], {}));
      if (Arithmetic::isZero(factor)) continue;
      if (!std::is_integral_v<typename Arithmetic::Value> || i % 64 == 0) budget.poll();
      const std::size_t step = last - i - rows_;
      for (std::size_t k = starts_[step]; k < starts_[step + 1]; ++k) {
        sums_.add(arithmetic, last - entries_[k].key, factor, entries_[k].coefficient);
      }
    }
    Entries rows;
    sums_.unload(arithmetic, rows);
    for (auto& entry : rows) entry.key = last - entry.key;
    std::ranges::reverse(rows);
    return rows;
  }

 private:
  Index size() const { return rows_ + static_cast<Index>(levels_.size()); }

  Index rows_;
  Entries entries_;
  Vector<std::size_t> starts_{0};
  Vector<unsigned> levels_;
  Accumulator<Arithmetic> sums_;
};

}  // namespace cdga
