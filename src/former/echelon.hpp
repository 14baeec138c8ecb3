// Row echelon form over a local ring.
//
// The pivot of a row is its first unit. Most rows of a coboundary matrix have a pivot column of
// their own, and cost no arithmetic at all. The others are reduced until they get one, or hold no
// unit. Those that hold none are divided by the prime and go round again: a pivot found after s
// divisions is an elementary divisor p^s.
#pragma once

#include <utility>

#include "linear/column_set.hpp"
#include "former/matrix.hpp"

namespace cdga::inline former {

// A flag for each row or column. An empty list flags none.
using Flags = Vector<bool>;

template <class Arithmetic>
class Echelon {
 public:
  using Value = typename Arithmetic::Value;

  Echelon(const SparseMatrix& matrix, Arithmetic arithmetic, Budget& budget)
      : matrix_(matrix),
        arithmetic_(std::move(arithmetic)),
        budget_(budget),
        pivots_(matrix.columns()),
        touched_(matrix.columns()) {}

  std::size_t rank() const { return rank_; }

  // Takes in the rows of the matrix that are not skipped, until the rank reaches `enough`.
  void insertRows(const Flags& skipped, std::size_t enough) {
    Vector<Index> colliding;
    for (auto i = static_cast<Index>(matrix_.rows()); i-- > 0;) {
      if (i % 1024 == 0) budget_.poll();
      if (!skipped.empty() && skipped[i]) continue;
      if (const Index loser = claimPivot(i); loser != noIndex) colliding.push_back(loser);
    }
    if (!colliding.empty()) sums_.resize(matrix_.columns());
    for (const Index i : colliding) {
      if (rank_ < enough) {
        loadRow(i);
        if (insertLoadedRow()) continue;
      }
      dependent_.push_back(i);
    }
  }

  // The rows that insertRows gave no pivot.
  const Vector<Index>& dependentRows() const { return dependent_; }

  // Row i, reduced up to its first unit without a pivot. It is not taken in.
  Terms<Index, Value> remainderOf(Index i) {
    sums_.resize(matrix_.columns());
    loadRow(i);
    reduceLoadedRow();
    Vector<Entry> remainder;
    unload(remainder);
    return remainder;
  }

  // Takes in the rows that are left, divided by the prime. Returns false if it cannot.
  bool insertDividedRows(std::size_t enough) {
    if (leftover_.empty() || arithmetic_.precision() == 1) return false;
    const Arithmetic before = arithmetic_;
    arithmetic_.loseDigit();
    const Vector<Entry> entries = std::exchange(leftoverEntries_, {});
    for (const auto [begin, end] : std::exchange(leftover_, {})) {
      if (rank_ >= enough) break;
      for (std::size_t k = begin; k < end; ++k) {
        load(entries[k].key, before.divideByPrime(entries[k].coefficient));
      }
      insertLoadedRow();
    }
    return true;
  }

  Flags pivotColumns() const {
    Flags flags(pivots_.size());
    for (std::size_t column = 0; column < flags.size(); ++column)
      flags[column] = pivots_[column].exists();
    return flags;
  }

  template <class Visit>
  void forEachPivotValue(Visit visit) const {
    for (Index column = 0; column < pivots_.size(); ++column) {
      const Pivot& pivot = pivots_[column];
      if (pivot.stored != noIndex) {
        visit(stored_[pivot.stored].lead);
      } else if (pivot.exists()) {
        const auto row = matrix_.row(pivot.row);
        visit(arithmetic_.fromInteger(
            std::ranges::lower_bound(row, column, {}, &SparseMatrix::Entry::key)->coefficient));
      }
    }
  }

 private:
  using Entry = Term<Index, Value>;

  struct Range {
    std::size_t begin;
    std::size_t end;
  };

  // A row of the matrix itself, until it is first used for a reduction.
  struct Pivot {
    Index row = noIndex;
    Index stored = noIndex;
    bool exists() const { return row != noIndex || stored != noIndex; }
  };

  struct StoredRow {
    Range others;  // the entries but for the pivot
    Value lead;
    Value negativeInverse{};  // of the lead, or zero until it is needed
  };

  // Makes row i a pivot if it can. Returns the row that must be reduced instead, if any.
  Index claimPivot(Index i) {
    for (const auto& [column, value] : matrix_.row(i)) {
      if (!arithmetic_.isUnit(arithmetic_.fromInteger(value))) continue;
      Index& holder = pivots_[column].row;
      if (holder == noIndex) {
        ++rank_;
      } else if (matrix_.row(holder).size() <= matrix_.row(i).size()) {
        return i;
      }
      return std::exchange(holder, i);
    }
    return i;
  }

  const StoredRow& pivotRow(Index column) {
    Pivot& pivot = pivots_[column];
    if (pivot.stored == noIndex) {
      const std::size_t begin = entries_.size();
      for (const auto& entry : matrix_.row(pivot.row)) {
        Value value = arithmetic_.fromInteger(entry.coefficient);
        if (!Arithmetic::isZero(value)) entries_.push_back({entry.key, std::move(value)});
      }
      store(column, begin);
    }
    StoredRow& row = stored_[pivot.stored];
    if (Arithmetic::isZero(row.negativeInverse))
      row.negativeInverse = arithmetic_.negativeInverse(row.lead);
    return row;
  }

  // The entries from `begin` on become the pivot row of the column.
  void store(Index column, std::size_t begin) {
    std::size_t lead = begin;
    while (entries_[lead].key != column) ++lead;
    std::swap(entries_[begin], entries_[lead]);
    pivots_[column].stored = static_cast<Index>(stored_.size());
    stored_.push_back({{begin + 1, entries_.size()}, std::move(entries_[begin].coefficient)});
  }

  void load(Index column, Value value) {
    sums_[column] = std::move(value);
    touched_.insert(column);
  }

  void loadRow(Index i) {
    for (const auto& [column, value] : matrix_.row(i)) load(column, arithmetic_.fromInteger(value));
  }

  void unload(Vector<Entry>& entries) {
    touched_.drain([&](Index column) {
      Value value = arithmetic_.reduce(std::exchange(sums_[column], {}));
      if (!Arithmetic::isZero(value)) entries.push_back({column, std::move(value)});
    });
  }

  // Returns the column of the first unit without a pivot, if any. A pivot row has only multiples
  // of the prime before its pivot, so no unit appears behind the scan.
  Index reduceLoadedRow() {
    budget_.poll();
    for (Index column = touched_.next(0); column != noIndex; column = touched_.next(column + 1)) {
      const Value value = arithmetic_.reduce(sums_[column]);
      if (!arithmetic_.isUnit(value)) continue;
      if (!pivots_[column].exists()) return column;
      if constexpr (!std::is_integral_v<Value>) budget_.poll();
      const StoredRow& pivot = pivotRow(column);
      const Value factor = arithmetic_.multiply(value, pivot.negativeInverse);
      sums_[column] = {};
      for (std::size_t k = pivot.others.begin; k < pivot.others.end; ++k) {
        arithmetic_.addProduct(sums_[entries_[k].key], factor, entries_[k].coefficient);
        touched_.insert(entries_[k].key);
      }
    }
    return noIndex;
  }

  // Returns whether the row became a pivot.
  bool insertLoadedRow() {
    const Index column = reduceLoadedRow();
    Vector<Entry>& entries = column == noIndex ? leftoverEntries_ : entries_;
    const std::size_t begin = entries.size();
    unload(entries);
    if (column != noIndex) {
      store(column, begin);
      ++rank_;
    } else if (entries.size() > begin) {
      leftover_.push_back({begin, entries.size()});
    }
    return column != noIndex;
  }

  const SparseMatrix& matrix_;
  Arithmetic arithmetic_;
  Budget& budget_;
  std::size_t rank_ = 0;
  Vector<Pivot> pivots_;
  Vector<StoredRow> stored_;
  Vector<Entry> entries_;
  Vector<Index> dependent_;
  Vector<Range> leftover_;
  Vector<Entry> leftoverEntries_;
  // The row being reduced.
  Vector<typename Arithmetic::Sum> sums_;
  ColumnSet touched_;
};

}  // namespace cdga::inline former
