#include "linear/echelon.hpp"

namespace cdga {
namespace {

template <class Arithmetic>
constexpr bool hasDigits = requires(Arithmetic arithmetic) {
  arithmetic.withoutDigit();
};

}  // namespace

template <class Arithmetic>
Echelon<Arithmetic>::Echelon(const SparseMatrix& matrix, Arithmetic arithmetic,
                             History<Arithmetic>* history)
    : matrix_(matrix),
      arithmetic_(arithmetic),
      known_(std::move(arithmetic)),
      history_(history),
      pivots_(matrix.columns()) {}

template <class Arithmetic>
[[gnu::flatten]] void Echelon<Arithmetic>::claimPivots(const Flags& skipped, Budget& budget) {
  for (auto i = static_cast<Index>(matrix_.rows()); i-- > 0;) {
    if (i % 1024 == 1023) budget.poll();
    if (isFlagged(skipped, i) || matrix_.row(i).empty()) continue;
    if (!claimPivot(i)) colliding_.push_back({i, i, {}});
  }
}

template <class Arithmetic>
void Echelon<Arithmetic>::insertColliding(const Flags& skipped, std::size_t enough,
                                          Budget& budget) {
  std::erase_if(colliding_, [&](const Waiting& row) { return isFlagged(skipped, row.row); });
  insertAll(std::exchange(colliding_, {}), {}, enough, budget);
  if constexpr (!Arithmetic::isLocal) {
    // A later row may have brought a pivot to the column at which an earlier one stopped.
    const auto isStuck = [&](const Waiting& row) {
      return !hasPivot(leftoverEntries_[row.range.begin].key);
    };
    while (rank_ < enough) {
      const auto freed = std::stable_partition(leftover_.begin(), leftover_.end(), isStuck);
      if (freed == leftover_.end()) break;
      const Vector<Waiting> rows(freed, leftover_.end());
      leftover_.erase(freed, leftover_.end());
      insertAll(rows, leftoverEntries_, enough, budget);
    }
  }
}

template <class Arithmetic>
bool Echelon<Arithmetic>::insertDividedRows(std::size_t enough, Budget& budget) {
  if constexpr (hasDigits<Arithmetic>) {
    if (leftover_.empty() || known_.precision() == 1) return false;
    known_ = known_.withoutDigit();
    ++level_;
    Entries entries = std::exchange(leftoverEntries_, {});
    for (Entry& entry : entries) entry.coefficient = known_.divideByPrime(entry.coefficient);
    insertAll(std::exchange(leftover_, {}), entries, enough, budget);
  }
  return hasDigits<Arithmetic>;
}

template <class Arithmetic>
void Echelon<Arithmetic>::schurComplement(FunctionRef<void(Index, const Entries&)> visit,
                                          Budget& budget) {
  if constexpr (!Arithmetic::isLocal) {
    std::ranges::sort(leftover_, {}, &Waiting::row);
    Entries entries;
    for (const Waiting& row : leftover_) {
      forEachEntry(row, leftoverEntries_, [&](Index j, Value x) { loaded_.set(j, x); });
      reduceLoadedRow(true, nullptr, budget);
      entries.clear();
      loaded_.unload(known_, entries);
      if (!entries.empty()) visit(row.row, entries);
    }
  }
}

template <class Arithmetic>
Pivots Echelon<Arithmetic>::pivots() const {
  // Without a branch, which could not be foreseen: the other columns flag a row beyond the last.
  const auto beyond = static_cast<Index>(matrix_.rows());
  Pivots found{rank_, Flags(matrix_.rows() + 1), Flags(pivots_.size())};
  std::uint8_t* const rows = found.rows.data();
  std::uint8_t* column = found.columns.data();
  for (const Pivot pivot : pivots_) {
    rows[std::min(pivot.row, beyond)] = 1;
    *column++ = pivot.row != noIndex;
  }
  found.rows.pop_back();
  return found;
}

template <class Arithmetic>
void Echelon<Arithmetic>::forEachPivot(FunctionRef<void(Index, Index, const Value&)> visit) const {
  for (Index column = 0; column < pivots_.size(); ++column) {
    const auto [row, stored] = pivots_[column];
    if (stored != noIndex) {
      visit(row, stored_[stored].tag, stored_[stored].lead);
    } else if (row != noIndex) {
      const auto entries = matrix_.row(row);
      const auto lead = std::ranges::lower_bound(entries, column, {}, &SparseMatrix::Entry::key);
      visit(row, row, arithmetic_.fromInteger(lead->coefficient));
    }
  }
}

template <class Arithmetic>
auto Echelon<Arithmetic>::monicTail(Index column) -> Entries {
  const StoredRow& row = pivotRow(column);
  const Value inverse = arithmetic_.multiply(row.negativeInverse, arithmetic_.fromInteger(-1));
  Entries tail(entriesOf(row).begin(), entriesOf(row).end());
  for (Entry& entry : tail) entry.coefficient = arithmetic_.multiply(entry.coefficient, inverse);
  return tail;
}

template <class Arithmetic>
bool Echelon<Arithmetic>::removeUnits(Entries& vector, Entries& used, Budget& budget) {
  if (loaded_.columns() == 0) loaded_ = Accumulator<Arithmetic>(matrix_.columns());
  for (Entry& entry : vector) loaded_.set(entry.key, std::move(entry.coefficient));
  const Index column = reduceLoadedRow(false, &used, budget);
  vector.clear();
  loaded_.unload(arithmetic_, vector);
  return column == noIndex;
}

// The first row to ask gets the column, even if it is longer. Rows that are reduced in their order,
// and by earlier ones only, cancel the most.
template <class Arithmetic>
bool Echelon<Arithmetic>::claimPivot(Index i) {
  for (const auto& [column, value] : matrix_.row(i)) {
    const Value x = arithmetic_.fromInteger(value);
    if (arithmetic_.isNegligible(x)) continue;
    if (!arithmetic_.isUnit(x) || hasPivot(column)) break;
    pivots_[column].row = i;
    ++rank_;
    return true;
  }
  return false;
}

template <class Arithmetic>
auto Echelon<Arithmetic>::pivotRow(Index column) -> const StoredRow& {
  const Pivot& pivot = pivots_[column];
  if (pivot.stored == noIndex) {
    const std::size_t begin = entries_.size();
    forEachEntry({pivot.row, pivot.row, {}}, entries_, [&](Index j, Value value) {
      if (!Arithmetic::isZero(value)) entries_.push_back({j, std::move(value)});
    });
    store(column, pivot.row, begin);
  }
  StoredRow& row = stored_[pivot.stored];
  if (Arithmetic::isZero(row.negativeInverse)) {
    row.negativeInverse = arithmetic_.negativeInverse(row.lead);
  }
  return row;
}

// The entries from `begin` on become the pivot row of the column.
template <class Arithmetic>
void Echelon<Arithmetic>::store(Index column, Index tag, std::size_t begin) {
  std::size_t lead = begin;
  while (entries_[lead].key != column) ++lead;
  std::swap(entries_[begin], entries_[lead]);
  pivots_[column].stored = static_cast<Index>(stored_.size());
  stored_.push_back({{begin + 1, entries_.size()}, tag, std::move(entries_[begin].coefficient)});
}

template <class Arithmetic>
void Echelon<Arithmetic>::insertAll(const Vector<Waiting>& rows, const Entries& source,
                                    std::size_t enough, Budget& budget) {
  if (!rows.empty() && loaded_.columns() == 0) loaded_ = Accumulator<Arithmetic>(matrix_.columns());
  enough = std::min(enough, matrix_.columns());
  Entries used;
  // Each time that the lanes soon give up, more rows are taken before they are tried again.
  constexpr std::size_t fewestForLanes = 8;
  constexpr std::size_t manyInLanes = 256;
  constexpr std::size_t outlay = 2048;
  std::size_t sample = fewestForLanes;
  for (std::size_t k = 0; k < rows.size() && rank_ < enough;) {
    // A round of the lanes has an outlay and visits every column, so the rows must come near that.
    const std::size_t much = sample * (matrix_.columns() / fewestForLanes + outlay);
    const std::size_t end = std::min(k + sample, rows.size());
    for (work_ = 0; k < end && rank_ < enough && work_ <= much; ++k)
      insert(rows[k], source, used, budget);
    if constexpr (std::is_same_v<Arithmetic, WordArithmetic>) {
      if (work_ > much && k + fewestForLanes <= rows.size()) {
        const std::size_t done = insertInLanes(std::span(rows).subspan(k), source, enough, budget);
        k += done;
        sample = done > manyInLanes ? fewestForLanes : 2 * sample;
      }
    }
  }
}

template <class Arithmetic>
void Echelon<Arithmetic>::insert(const Waiting& row, const Entries& source, Entries& used,
                                 Budget& budget) {
  forEachEntry(row, source, [&](Index j, Value x) { loaded_.set(j, std::move(x)); });
  Index column = reduceLoadedRow(false, history_ != nullptr ? &used : nullptr, budget);
  if (column != noIndex && !arithmetic_.isUnit(arithmetic_.reduce(loaded_[column]))) {
    column = noIndex;
  }
  Entries& entries = column == noIndex ? leftoverEntries_ : entries_;
  const std::size_t begin = entries.size();
  loaded_.unload(known_, entries);
  keep(row, column, begin, used);
}

// Returns the first column, if any, with no pivot and an entry that is not negligible. A pivot row
// has only negligible entries before its pivot, so no other appears behind the scan.
template <class Arithmetic>
Index Echelon<Arithmetic>::reduceLoadedRow(bool fully, Entries* used, Budget& budget) {
  budget.poll();
  for (Index column = loaded_.next(0); column != noIndex; column = loaded_.next(column + 1)) {
    const Value value = arithmetic_.reduce(loaded_[column]);
    if (arithmetic_.isNegligible(value)) continue;
    if (!hasPivot(column)) {
      if (fully) continue;
      return column;
    }
    if constexpr (!std::is_integral_v<Value>) budget.poll();
    const StoredRow& pivot = pivotRow(column);
    Value factor = arithmetic_.multiply(value, pivot.negativeInverse);
    loaded_[column] = {};
    loaded_.add(arithmetic_, factor, entriesOf(pivot));
    work_ += entriesOf(pivot).size();
    if (used != nullptr) used->push_back({pivot.tag, std::move(factor)});
  }
  return noIndex;
}

// The reduced row stands from `begin` on: among the pivot rows, or if it has no column, the
// leftover.
template <class Arithmetic>
void Echelon<Arithmetic>::keep(Waiting row, Index column, std::size_t begin, Entries& used) {
  const bool vanished = column == noIndex && leftoverEntries_.size() == begin;
  if constexpr (hasDigits<Arithmetic>) {
    if (history_ != nullptr && !vanished) {
      for (auto& [tag, factor] : used) {
        for (unsigned s = history_->level(tag); s < level_; ++s) {
          factor = arithmetic_.multiply(factor, arithmetic_.prime());
        }
      }
      used.push_back({row.tag, 1});
      row.tag = history_->define(used, level_);
    }
  }
  used.clear();
  if (column != noIndex) {
    pivots_[column].row = row.row;
    store(column, row.tag, begin);
    ++rank_;
  } else if (!vanished) {
    leftover_.push_back({row.row, row.tag, {begin, leftoverEntries_.size()}});
  }
}

template class Echelon<WordArithmetic>;
template class Echelon<LargeArithmetic>;
template class Echelon<RationalArithmetic>;
template class Echelon<UnitArithmetic>;

}  // namespace cdga
