#pragma once

#include <array>
#include <span>

#include "linear/column_set.hpp"
#include "numbers/integer.hpp"

namespace cdga {

// A sparse row that is written out, so that adding another to it costs only that one's length.
template <class Arithmetic>
class Accumulator {
 public:
  using Value = typename Arithmetic::Value;
  using Entry = Term<Index, Value>;

  explicit Accumulator(std::size_t columns = 0) : sums_(columns), touched_(columns) {}

  std::size_t columns() const { return sums_.size(); }
  // The first column from this one on that may have an entry, or noIndex.
  Index next(Index column) const { return touched_.next(column); }
  typename Arithmetic::Sum& operator[](Index column) { return sums_[column]; }

  void set(Index column, Value value) {
    sums_[column] = std::move(value);
    touched_.insert(column);
  }

  void add(Arithmetic& arithmetic, Index column, const Value& a, const Value& b) {
    arithmetic.addProduct(sums_[column], a, b);
    touched_.insert(column);
  }

  [[gnu::flatten]] void add(Arithmetic& arithmetic, const Value& factor,
                            std::span<const Entry> row) {
    for (const auto& [column, value] : row) add(arithmetic, column, factor, value);
  }

  // Appends the entries in ascending order, and leaves zero behind.
  [[gnu::flatten]] void unload(const Arithmetic& arithmetic, Vector<Entry>& entries) {
    if constexpr (std::is_integral_v<Value>) return unloadWords(arithmetic, entries);
    touched_.drain([&](Index column) {
      Value value = arithmetic.reduce(std::exchange(sums_[column], {}));
      if (!Arithmetic::isZero(value)) entries.push_back({column, std::move(value)});
    });
  }

 private:
  // Through a buffer, so that no branch depends on whether an entry has cancelled.
  void unloadWords(const Arithmetic& arithmetic, Vector<Entry>& entries) {
    std::size_t count = 0;
    touched_.drain([&](Index column) {
      buffer_[count] = {column, arithmetic.reduce(std::exchange(sums_[column], {}))};
      count += Arithmetic::isZero(buffer_[count].coefficient) ? 0U : 1U;
      if (count < buffer_.size()) return;
      entries.insert(entries.end(), buffer_.begin(), buffer_.end());
      count = 0;
    });
    entries.insert(entries.end(), buffer_.begin(),
                   buffer_.begin() + static_cast<std::ptrdiff_t>(count));
  }

  std::array<Entry, std::is_integral_v<Value> ? 64 : 1> buffer_{};
  Vector<typename Arithmetic::Sum> sums_;
  ColumnSet touched_;
};

// As much of an arithmetic as an accumulator over Z needs.
struct IntegerArithmetic {
  using Value = Integer;
  using Sum = Integer;
  static Value reduce(Sum sum) { return sum; }
  static bool isZero(const Value& x) { return x.isZero(); }
  static void addProduct(Sum& sum, const Value& a, const Value& b) { sum += a * b; }
};

}  // namespace cdga
