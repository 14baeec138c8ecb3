#pragma once

#include <span>

#include "linear/terms.hpp"
#include "numbers/rings.hpp"

namespace cdga {

template <class Element>
using Row = Terms<Index, Element>;

// A flag for each row or column. An empty list flags none.
using Flags = Vector<std::uint8_t>;

inline bool isFlagged(const Flags& flags, std::size_t i) { return !flags.empty() && flags[i] != 0; }
Flags complement(Flags flags, std::size_t size);
Flags reversed(Flags flags);

// A sparse matrix stored by rows. A linear map has one row for each basis element of its source.
template <class Element>
class Matrix {
 public:
  using Entry = Term<Index, Element>;

  explicit Matrix(std::size_t columns = 0) : columns_(columns) {}

  std::size_t rows() const { return starts_.size() - 1; }
  std::size_t columns() const { return columns_; }
  std::size_t entries() const { return entries_.size(); }
  [[gnu::always_inline]] std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  Row<Element> copyOfRow(std::size_t i) const { return {row(i).begin(), row(i).end()}; }

  void reserve(std::size_t rows, std::size_t entries) {
    starts_.reserve(rows + 1);
    entries_.reserve(entries);
  }
  void addEntry(Index column, Element value) { entries_.push_back({column, std::move(value)}); }
  // Ends a row whose entries came in ascending order, and are not zero.
  void endRow() { starts_.push_back(entries_.size()); }
  // Ends a row with any entries.
  template <class Ring>
  [[gnu::flatten]] void collectRow(const Ring& ring) {
    const auto begin = entries_.begin() + static_cast<std::ptrdiff_t>(starts_.back());
    const auto less = [](const Entry& a, const Entry& b) { return a.key < b.key; };
    if (!std::is_sorted(begin, entries_.end(), less)) std::sort(begin, entries_.end(), less);
    entries_.erase(sumRuns(ring, begin, entries_.end()), entries_.end());
    endRow();
  }
  void addRow(std::span<const Entry> row) {
    entries_.insert(entries_.end(), row.begin(), row.end());
    endRow();
  }

  // The transpose, with rows and columns in the opposite order. Elimination pivots on first
  // entries, and this keeps a matrix that is nearly in echelon form so.
  Matrix dual(Budget& budget) const;
  // With zero in place of the flagged rows and columns.
  Matrix without(const Flags& rows, const Flags& columns) const;
  // The same for columns, in place.
  void clearColumns(const Flags& columns);
  // The combination of the rows with these coefficients. Residues are not reduced.
  Row<Element> imageOf(const Row<Element>& vector, Budget& budget) const;

 private:
  std::size_t columns_;
  Vector<std::size_t> starts_{0};
  Vector<Entry> entries_;
};

using SparseVector = Row<Integer>;
using SparseMatrix = Matrix<Integer>;

// A vector or functional in the order of the dual matrix, or back.
template <class Element>
Row<Element> reversed(Row<Element> vector, std::size_t size) {
  for (auto& entry : vector) entry.key = static_cast<Index>(size - 1 - entry.key);
  std::ranges::reverse(vector);
  return vector;
}

// a + factor * b, in balanced residues unless the modulus is zero.
SparseVector addMultiple(SparseVector a, const Integer& factor, const SparseVector& b,
                         const Integer& modulus = 0);
// vector / divisor, which must be exact.
SparseVector dividedBy(SparseVector vector, const Integer& divisor);
// The greatest common divisor of the entries and a number.
Integer content(const SparseVector& vector, Integer number = 0);

// A rational vector over one positive denominator.
struct Fraction {
  SparseVector numerator;
  Integer denominator = 1;
};

Fraction asFraction(const Row<Rational>& vector);
inline Fraction asFraction(SparseVector vector) { return {std::move(vector), 1}; }
Row<Rational> asRationals(const Fraction& vector);

// The least positive integer that clears the denominators, and the matrix times that.
Integer commonDenominator(const Matrix<Rational>& matrix);
SparseMatrix cleared(const Matrix<Rational>& matrix);
inline SparseMatrix cleared(SparseMatrix matrix) { return matrix; }

// The image of an integer vector over the ring.
template <class Ring>
Row<typename Ring::Element> over(const Ring& ring, const SparseVector& vector) {
  Row<typename Ring::Element> image;
  for (const auto& [i, x] : vector) {
    if (auto value = ring.reduce(x); !value.isZero()) image.push_back({i, std::move(value)});
  }
  return image;
}

}  // namespace cdga
