#include "linear/matrix.hpp"

#include <numeric>

namespace cdga {

Flags complement(Flags flags, std::size_t size) {
  flags.resize(size);
  for (std::uint8_t& flag : flags) flag = flag == 0 ? 1 : 0;
  return flags;
}

Flags reversed(Flags flags) {
  std::ranges::reverse(flags);
  return flags;
}

template <class Element>
[[gnu::flatten]] Matrix<Element> Matrix<Element>::dual(Budget& budget) const {
  Matrix result(rows());
  result.starts_.assign(columns_ + 1, 0);
  for (const Entry& entry : entries_) ++result.starts_[columns_ - 1 - entry.key];
  // Each start begins at the end of its row, and moves down as the row fills.
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  result.entries_.resize(entries_.size());
  for (std::size_t i = 0; i < rows(); ++i) {
    if (i % 256 == 0) budget.poll();
    for (const auto& [column, value] : row(i)) {
      Entry& entry = result.entries_[--result.starts_[columns_ - 1 - column]];
      entry.key = static_cast<Index>(rows() - 1 - i);
      entry.coefficient = value;
    }
  }
  return result;
}

template <class Element>
Matrix<Element> Matrix<Element>::without(const Flags& rows, const Flags& columns) const {
  Matrix result(columns_);
  for (std::size_t i = 0; i < this->rows(); ++i) {
    for (const Entry& entry : isFlagged(rows, i) ? std::span<const Entry>() : row(i)) {
      if (!isFlagged(columns, entry.key)) result.entries_.push_back(entry);
    }
    result.endRow();
  }
  return result;
}

template <class Element>
[[gnu::flatten]] void Matrix<Element>::clearColumns(const Flags& columns) {
  if (columns.empty()) return;
  // One loop over all entries, without a branch that could not be foreseen. It notes the count of
  // those kept so far modulo 2^32, which is enough for the length of a row.
  Vector<Index> counts(entries_.size() + 1);
  std::size_t kept = 0;
  for (std::size_t k = 0; k < entries_.size(); ++k) {
    const Index column = entries_[k].key;
    entries_[kept].key = column;
    entries_[kept].coefficient = std::move(entries_[k].coefficient);
    kept += columns[column] == 0 ? 1U : 0U;
    counts[k + 1] = static_cast<Index>(kept);
  }
  for (std::size_t i = 1; i < starts_.size(); ++i)
    starts_[i] = starts_[i - 1] + static_cast<Index>(counts[starts_[i]] - starts_[i - 1]);
  entries_.resize(kept);
}

template <class Element>
Row<Element> Matrix<Element>::imageOf(const Row<Element>& vector, Budget& budget) const {
  std::size_t count = 0;
  for (const auto& entry : vector) count += row(entry.key).size();
  const bool dense = 16 * count > columns_;
  Row<Element> terms(dense ? columns_ : 0);
  for (const auto& [i, factor] : vector) {
    if (i % 64 == 0 || !numerator(factor).isSmall()) budget.poll();
    for (const auto& [column, value] : row(i)) {
      if (!dense) terms.emplace_back();
      Entry& sum = dense ? terms[column] : terms.back();
      sum.key = column;
      sum.coefficient += factor * value;
    }
  }
  std::erase_if(terms, [](const Entry& entry) { return entry.coefficient.isZero(); });
  using Ring = std::conditional_t<std::is_same_v<Element, Rational>, Rationals, Integers>;
  return dense ? terms : collect(Ring(), std::move(terms), budget);
}

template class Matrix<Integer>;
template class Matrix<Rational>;

SparseVector addMultiple(SparseVector a, const Integer& factor, const SparseVector& b,
                         const Integer& modulus) {
  SparseVector sum;
  sum.reserve(a.size() + b.size());
  auto i = a.begin();
  for (const auto& [index, coefficient] : b) {
    for (; i != a.end() && i->key < index; ++i) sum.push_back(std::move(*i));
    Integer value = factor * coefficient;
    if (i != a.end() && i->key == index) value += (i++)->coefficient;
    if (!modulus.isZero()) value = balancedResidue(value, modulus);
    if (!value.isZero()) sum.push_back({index, std::move(value)});
  }
  std::move(i, a.end(), std::back_inserter(sum));
  return sum;
}

SparseVector dividedBy(SparseVector vector, const Integer& divisor) {
  for (auto& entry : vector) entry.coefficient = exactQuotient(entry.coefficient, divisor);
  return vector;
}

Integer content(const SparseVector& vector, Integer number) {
  for (auto entry = vector.begin(); entry != vector.end() && number != 1; ++entry) {
    number = gcd(number, entry->coefficient);
  }
  return number;
}

Fraction asFraction(const Row<Rational>& vector) {
  Fraction result;
  for (const auto& [i, x] : vector) {
    if (!x.isInteger()) result.denominator = lcm(result.denominator, x.denominator());
  }
  for (const auto& [i, x] : vector) {
    result.numerator.push_back(
        {i, exactQuotient(result.denominator, x.denominator()) * x.numerator()});
  }
  return result;
}

Row<Rational> asRationals(const Fraction& vector) {
  Row<Rational> result;
  for (const auto& [i, x] : vector.numerator) result.push_back({i, {x, vector.denominator}});
  return result;
}

Integer commonDenominator(const Matrix<Rational>& matrix) {
  Integer common = 1;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const auto& [column, x] : matrix.row(i)) {
      if (!x.isInteger()) common = lcm(common, x.denominator());
    }
  }
  return common;
}

SparseMatrix cleared(const Matrix<Rational>& matrix) {
  const Integer common = commonDenominator(matrix);
  SparseMatrix result(matrix.columns());
  result.reserve(matrix.rows(), matrix.entries());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const auto& [column, x] : matrix.row(i)) {
      result.addEntry(column, common == 1 ? x.numerator()
                                          : exactQuotient(common, x.denominator()) * x.numerator());
    }
    result.endRow();
  }
  return result;
}

}  // namespace cdga
