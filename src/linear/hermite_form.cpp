#include "linear/accumulator.hpp"
#include "linear/reduced_form.hpp"

namespace cdga {
namespace {

class Hermite {
 public:
  Hermite(const Integer& modulus, std::size_t columns, Index carried, Budget& budget)
      : modulus_(modulus),
        carried_(carried),
        budget_(budget),
        pivots_(columns),
        isGiven_(columns),
        sums_(columns) {}

  // From the bottom up, each tail meets only rows that are already reduced.
  Vector<SparseVector> of(const SparseMatrix& matrix, const Flags& given) && {
    Vector<std::size_t> order;
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      if (matrix.row(i).empty()) continue;
      if (isFlagged(given, i)) {
        const Index column = matrix.row(i).front().key;
        pivots_[column] = matrix.copyOfRow(i);
        isGiven_[column] = 1;
      } else {
        order.push_back(i);
      }
    }
    std::ranges::stable_sort(order, [&](std::size_t i, std::size_t j) {
      const auto& a = matrix.row(i).front();
      const auto& b = matrix.row(j).front();
      return a.key != b.key ? a.key > b.key : a.coefficient.bits() < b.coefficient.bits();
    });
    for (const std::size_t i : order) insert(matrix.copyOfRow(i));
    return finish();
  }

 private:
  void insert(SparseVector first) {
    Vector<SparseVector> pending;
    pending.push_back(std::move(first));
    while (!pending.empty()) {
      SparseVector row = reduced(pending.back(), 0);
      pending.pop_back();
      if (row.empty() || row.front().key >= carried_) continue;
      const Index column = row.front().key;
      if (pivots_[column].empty()) {
        const Integer unit = normalizer(row.front().coefficient);
        row = scaled(unit, std::move(row));
      } else {
        pending.push_back(std::exchange(row, {}));
        row = withCommonDivisor(pending.back(), pivots_[column]);
        pending.push_back(std::exchange(pivots_[column], {}));
      }
      install(std::move(row));
      if (const Integer& lead = pivots_[column].front().coefficient;
          !modulus_.isZero() && lead != 1) {
        pending.push_back(scaled(modulus_ / lead, pivots_[column]));
      }
    }
  }

  Vector<SparseVector> finish() {
    for (auto j = static_cast<Index>(pivots_.size()); j-- > 0;) {
      if (!pivots_[j].empty() && isGiven_[j] == 0) pivots_[j] = reduced(pivots_[j], j + 1);
    }
    for (Index j = 0; j < pivots_.size(); ++j) {
      if (isGiven_[j] != 0) pivots_[j].clear();
    }
    std::erase_if(pivots_, [](const SparseVector& row) { return row.empty(); });
    return std::move(pivots_);
  }

  Integer residue(Integer x) const { return modulus_.isZero() ? std::move(x) : x % modulus_; }

  Integer normalizer(const Integer& x) const {
    return modulus_.isZero() ? Integers::normalizer(x) : Residues(modulus_).normalizer(x);
  }

  SparseVector scaled(const Integer& factor, SparseVector row) const {
    if (factor == 1) return row;
    for (auto& entry : row) entry.coefficient = residue(factor * entry.coefficient);
    std::erase_if(row, [](const auto& entry) { return entry.coefficient.isZero(); });
    return row;
  }

  // The combination that leads with the greatest common divisor of the two first entries.
  static SparseVector withCommonDivisor(const SparseVector& a, const SparseVector& b) {
    GmpInteger divisor;
    GmpInteger u;
    GmpInteger v;
    mpz_gcdext(divisor.get(), u.get(), v.get(), GmpView(a.front().coefficient),
               GmpView(b.front().coefficient));
    return addMultiple(addMultiple({}, u.value(), a), v.value(), b);
  }

  // After Kannan and Bachem, entries stay short if the rows above a new pivot are reduced at once.
  // That is worth its time only for rows that Euclid's steps will meet again, and long numbers.
  void install(SparseVector row) {
    const Index column = row.front().key;
    const SparseVector& pivot = pivots_[column] = reduced(row, column + 1);
    isGiven_[column] = 0;
    if (!modulus_.isZero()) return;
    if (pivot.front().coefficient == 1) {
      nonUnits_.erase(column);
    } else {
      nonUnits_.insert(column);
    }
    if (std::ranges::all_of(pivot, [](const auto& x) { return x.coefficient.isSmall(); })) return;
    for (auto j = std::reverse_iterator(nonUnits_.lower_bound(column)); j != nonUnits_.rend();
         ++j) {
      pivots_[*j] = reduced(pivots_[*j], *j + 1);
    }
  }

  // With the least remainders in the pivot columns from `from` on.
  SparseVector reduced(const SparseVector& row, Index from) {
    budget_.poll();
    IntegerArithmetic integers;
    for (const auto& [j, x] : row) sums_.set(j, x);
    for (Index j = sums_.next(0); j != noIndex; j = sums_.next(j + 1)) {
      sums_[j] = residue(std::move(sums_[j]));
      if (j < from || pivots_[j].empty() || sums_[j].isZero()) continue;
      const Integer quotient = sums_[j] / pivots_[j].front().coefficient;
      if (quotient.isZero()) continue;
      if (!quotient.isSmall() || j % 64 == 0) budget_.poll();
      sums_.add(integers, -quotient, pivots_[j]);
    }
    SparseVector remainder;
    sums_.unload(integers, remainder);
    return remainder;
  }

  const Integer& modulus_;
  Index carried_;
  Budget& budget_;
  Vector<SparseVector> pivots_;  // by column
  Flags isGiven_;
  Set<Index> nonUnits_;
  Accumulator<IntegerArithmetic> sums_;
};

}  // namespace

Vector<SparseVector> hermiteForm(const Integer& modulus, const SparseMatrix& matrix, Budget& budget,
                                 Index carried) {
  return Hermite(modulus, matrix.columns(), carried, budget).of(matrix, {});
}

Vector<SparseVector> howellRowsBeyond(const Flags& given, const Integer& modulus,
                                      const SparseMatrix& matrix, Budget& budget) {
  return Hermite(modulus, matrix.columns(), noIndex, budget).of(matrix, given);
}

}  // namespace cdga
