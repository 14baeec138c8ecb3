#pragma once

#include <bit>
#include <cstdint>

#include "linear/terms.hpp"

namespace cdga {

// A set of columns that finds its next member quickly: a bit for each column, and a summary bit
// for each word of those.
class ColumnSet {
 public:
  explicit ColumnSet(std::size_t columns) : bits_(columns / 64 + 1), summary_(columns / 4096 + 1) {}

  void insert(Index column) {
    bits_[column / 64] |= std::uint64_t{1} << column % 64;
    summary_[column / 4096] |= std::uint64_t{1} << column / 64 % 64;
  }

  // The least member from `column` on, or noIndex.
  [[gnu::always_inline]] Index next(Index column) const {
    if (const std::uint64_t rest = bits_[column / 64] >> column % 64; rest != 0) {
      return column + lowest(rest);
    }
    Index page = column / 4096;
    std::uint64_t words = summary_[page] & (~std::uint64_t{1} << column / 64 % 64);
    while (words == 0) {
      if (++page == summary_.size()) return noIndex;
      words = summary_[page];
    }
    const Index word = 64 * page + lowest(words);
    return 64 * word + lowest(bits_[word]);
  }

  // Visits the members in ascending order, and leaves the set empty.
  template <class Visit>
  void drain(Visit visit) {
    for (Index page = 0; page < summary_.size(); ++page) {
      for (auto words = std::exchange(summary_[page], 0); words != 0; words &= words - 1) {
        const Index word = 64 * page + lowest(words);
        for (auto bits = std::exchange(bits_[word], 0); bits != 0; bits &= bits - 1)
          visit(64 * word + lowest(bits));
      }
    }
  }

 private:
  static Index lowest(std::uint64_t bits) { return static_cast<Index>(std::countr_zero(bits)); }

  Vector<std::uint64_t> bits_;
  Vector<std::uint64_t> summary_;
};

}  // namespace cdga
