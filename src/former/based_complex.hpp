#pragma once

#include <algorithm>

#include "algebra/algebra.hpp"
#include "former/complex.hpp"
#include "support/error.hpp"

namespace cdga::inline former {

// A complex whose generators are written out as keys, so that vectors and elements translate into
// each other.
template <class Ring, class Key>
class BasedComplex : public Complex {
 public:
  using Element = typename Ring::Element;
  using Combination = Terms<Key, Element>;

  BasedComplex(const Algebra<Ring>& algebra, Budget& budget) : algebra_(algebra), budget_(budget) {}

  Budget& budget() const { return budget_; }

  const Algebra<Ring>& algebra() const { return algebra_; }

  // Ascending.
  const Vector<Key>& basis(Degree n) {
    const auto [entry, isNew] = bases_.try_emplace(n);
    if (isNew && n >= 0) {
      entry->second = enumerate(n);
      std::ranges::sort(entry->second, [&](const Key& a, const Key& b) {
        budget_.poll();
        return a < b;
      });
    }
    return entry->second;
  }

  virtual Combination differential(const Key& key) = 0;
  // The relation whose largest term is a multiple of the key, if there is one.
  virtual Combination relation(const Key& /*key*/) { return {}; }

  Terms<Index, Element> vector(Degree n, const Combination& element) {
    const Vector<Key>& keys = basis(n);
    Terms<Index, Element> entries;
    for (const auto& [key, coefficient] : element) {
      const auto found = std::ranges::lower_bound(keys, key);
      if (found == keys.end() || *found != key) {
        throw Error("the element is not homogeneous of degree " + std::to_string(n));
      }
      entries.push_back({static_cast<Index>(found - keys.begin()), coefficient});
    }
    return entries;
  }

  Combination element(Degree n, const SparseVector& entries) {
    Combination terms;
    for (const auto& [i, value] : entries) terms.push_back({basis(n)[i], value});
    return collect(algebra_.ring, std::move(terms), budget_);
  }

  std::size_t dimension(Degree n) override { return basis(n).size(); }

  SparseMatrix boundary(Degree n) override {
    return isHomological() ? map(n) : map(n - 1).transposed(budget_);
  }
  SparseMatrix coboundary(Degree n) override {
    return isHomological() ? map(n).transposed(budget_) : map(n - 1);
  }

  Vector<SparseVector> relations(Degree n) override {
    Vector<SparseVector> rows;
    for (const Key& key : basis(n)) {
      if (const Combination row = relation(key); !row.empty())
        rows.push_back(lifted(vector(n, row), 1));
    }
    return rows;
  }

  SparseVector lifted(const Terms<Index, Element>& entries, const Integer& multiplier) const {
    SparseVector row;
    for (const auto& [i, x] : entries)
      row.push_back({i, liftToInteger(algebra_.ring, x, multiplier)});
    return row;
  }

 protected:
  virtual Vector<Key> enumerate(Degree n) = 0;

 private:
  bool isHomological() const { return algebra_.grading == Grading::homological; }

  // The differential from degree n. Over Q a multiple of it, which has the same cycles and
  // boundaries.
  SparseMatrix map(Degree n) {
    const Degree target = n + stepOf(algebra_.grading);
    Vector<Terms<Index, Element>> rows;
    for (const Key& key : basis(n)) rows.push_back(vector(target, differential(key)));
    const Integer multiplier = commonDenominator(rows);
    SparseMatrix matrix(dimension(target));
    for (const auto& row : rows) matrix.addRow(lifted(row, multiplier));
    return matrix;
  }

  const Algebra<Ring>& algebra_;
  Budget& budget_;
  Map<Degree, Vector<Key>> bases_;
};

}  // namespace cdga::inline former
