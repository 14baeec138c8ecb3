#pragma once

#include <span>

#include "linear/terms.hpp"
#include "numbers/rings.hpp"

namespace cdga::inline former {

using SparseVector = Terms<Index, Integer>;

// An integer matrix stored by rows. A linear map has one row for each basis element of its source.
class SparseMatrix {
 public:
  using Entry = Term<Index, Integer>;

  explicit SparseMatrix(std::size_t columns = 0) : columns_(columns) {}

  std::size_t rows() const { return starts_.size() - 1; }
  std::size_t columns() const { return columns_; }
  std::size_t entries() const { return entries_.size(); }
  std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  SparseVector copyOfRow(std::size_t i) const { return {row(i).begin(), row(i).end()}; }

  // A row under construction may list a column twice, and in any order, if the matrix is only
  // going to be transposed.
  void addEntry(Index column, Integer value) { entries_.push_back({column, std::move(value)}); }
  void endRow() { starts_.push_back(entries_.size()); }
  void addRow(std::span<const Entry> row);
  void reserve(std::size_t entries) { entries_.reserve(entries); }

  SparseMatrix transposed(Budget& budget) const;
  // With both the rows and the columns in the opposite order.
  SparseMatrix reversed() const;
  // The combination of the rows with these coefficients.
  SparseVector imageOf(const SparseVector& vector, Budget& budget) const;

 private:
  void mergeRepeatedColumns();

  std::size_t columns_;
  Vector<std::size_t> starts_{0};
  Vector<Entry> entries_;
};

// a + factor * b, in balanced residues modulo modulusOf(index).
template <class ModulusOf>
SparseVector addMultiple(SparseVector a, const Integer& factor, const SparseVector& b,
                         ModulusOf modulusOf) {
  SparseVector sum;
  sum.reserve(a.size() + b.size());
  auto i = a.begin();
  for (const auto& [index, coefficient] : b) {
    for (; i != a.end() && i->key < index; ++i) sum.push_back(std::move(*i));
    Integer value = factor * coefficient;
    if (i != a.end() && i->key == index) value += (i++)->coefficient;
    if (const Integer& m = modulusOf(index); !m.isZero()) value = balancedResidue(value, m);
    if (!value.isZero()) sum.push_back({index, std::move(value)});
  }
  std::move(i, a.end(), std::back_inserter(sum));
  return sum;
}

inline SparseVector addMultiple(SparseVector a, const Integer& factor, const SparseVector& b,
                                const Integer& modulus) {
  return addMultiple(std::move(a), factor, b, [&](Index) -> const Integer& { return modulus; });
}

// vector / divisor, which must be exact.
inline SparseVector dividedBy(SparseVector vector, const Integer& divisor) {
  for (auto& entry : vector) entry.coefficient = entry.coefficient / divisor;
  return vector;
}

// The least positive integer that clears the denominators of all these rows.
template <class Key, class Element>
Integer commonDenominator(const Vector<Terms<Key, Element>>& rows) {
  Integer common = 1;
  for (const auto& row : rows) {
    for (const auto& term : row) {
      if (denominator(term.coefficient) != 1) common = lcm(common, denominator(term.coefficient));
    }
  }
  return common;
}

// multiplier * vector, which must be integral.
inline SparseVector cleared(const Terms<Index, Rational>& vector, const Integer& multiplier) {
  SparseVector integral;
  for (const auto& [i, x] : vector)
    integral.push_back({i, multiplier / x.denominator() * x.numerator()});
  return integral;
}

// An integer that stands for x: times a common denominator over Q, and small over Z/m.
template <class Ring>
Integer liftToInteger(const Ring& ring, const typename Ring::Element& x,
                      const Integer& multiplier) {
  return balancedResidue(multiplier / denominator(x) * numerator(x), ring.characteristic());
}

}  // namespace cdga::inline former
