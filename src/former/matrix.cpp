#include "former/matrix.hpp"

#include <numeric>

namespace cdga::inline former {

void SparseMatrix::addRow(std::span<const Entry> row) {
  entries_.insert(entries_.end(), row.begin(), row.end());
  endRow();
}

SparseMatrix SparseMatrix::transposed(Budget& budget) const {
  SparseMatrix result(rows());
  result.starts_.assign(columns_ + 1, 0);
  for (const Entry& entry : entries_) ++result.starts_[entry.key + 1];
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  result.entries_.resize(entries_.size());
  Vector<std::size_t> next = result.starts_;
  bool repeats = false;
  for (Index i = 0; i < rows(); ++i) {
    if (i % 256 == 0) budget.poll();
    for (const auto& [column, value] : row(i)) {
      const std::size_t place = next[column]++;
      repeats |= place > result.starts_[column] && result.entries_[place - 1].key == i;
      result.entries_[place] = {i, value};
    }
  }
  if (repeats) result.mergeRepeatedColumns();
  return result;
}

SparseMatrix SparseMatrix::reversed() const {
  SparseMatrix result(columns_);
  for (std::size_t i = rows(); i-- > 0;) {
    for (auto entry = row(i).rbegin(); entry != row(i).rend(); ++entry) {
      result.addEntry(static_cast<Index>(columns_ - 1 - entry->key), entry->coefficient);
    }
    result.endRow();
  }
  return result;
}

void SparseMatrix::mergeRepeatedColumns() {
  SparseMatrix merged(columns_);
  for (std::size_t i = 0; i < rows(); ++i) {
    for (auto entry = row(i).begin(); entry != row(i).end();) {
      Entry sum = *entry;
      while (++entry != row(i).end() && entry->key == sum.key)
        sum.coefficient += entry->coefficient;
      if (!sum.coefficient.isZero()) merged.entries_.push_back(std::move(sum));
    }
    merged.endRow();
  }
  *this = std::move(merged);
}

SparseVector SparseMatrix::imageOf(const SparseVector& vector, Budget& budget) const {
  SparseVector terms;
  for (const auto& [i, factor] : vector) {
    for (const auto& [column, value] : row(i)) terms.push_back({column, factor * value});
  }
  return collect(Integers(), std::move(terms), budget);
}

}  // namespace cdga::inline former
