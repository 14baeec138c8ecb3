// The exact and sparse part of the elimination in a matrix of polynomials.
#include "algebra/polynomial_matrix.hpp"

namespace cdga {
namespace {

EntryTerms entryAt(EntryTerms row, Index column) {
  const auto columnOf = [](const auto& term) { return term.key.column; };
  return {std::ranges::lower_bound(row, column, {}, columnOf),
          std::ranges::upper_bound(row, column, {}, columnOf)};
}

}  // namespace

// In rounds, each of which takes the cheapest pivots by Markowitz's count.
class PolynomialMatrix::Elimination {
 public:
  Elimination(PolynomialMatrix& matrix, Units units, Budget& budget)
      : rows_(matrix.rows_),
        table_(matrix.table_),
        units_(units),
        budget_(budget),
        rowsOf_(matrix.columns_) {}

  std::size_t run() {
    std::size_t rank = 0;
    for (Vector<Pivot> pivots; !(pivots = cheapestPivots()).empty();) {
      isChanged_.assign(rows_.size(), 0);
      for (const Pivot& pivot : pivots) {
        if (pivot.cost > 2 * pivots.front().cost + 16) break;
        if (isChanged_[pivot.row] != 0) continue;
        eliminate(pivot);
        ++rank;
      }
    }
    return rank;
  }

 private:
  struct Pivot {
    std::size_t cost;
    Index row;
    Index column;
  };

  // One for each row that has a unit, in ascending order.
  Vector<Pivot> cheapestPivots() {
    std::erase_if(rows_, [](const Entries& row) { return row.empty(); });
    Vector<std::size_t> terms(rowsOf_.size());
    for (Vector<Index>& list : rowsOf_) list.clear();
    for (Index i = 0; i < rows_.size(); ++i) {
      forEachEntry(rows_[i], [&](EntryTerms entry) {
        terms[entry[0].key.column] += entry.size();
        rowsOf_[entry[0].key.column].push_back(i);
      });
    }
    Vector<Pivot> pivots;
    for (Index i = 0; i < rows_.size(); ++i) {
      budget_.poll();
      std::optional<Pivot> best;
      forEachEntry(rows_[i], [&](EntryTerms entry) {
        const auto& [place, x] = entry[0];
        if (entry.size() > 1 || (units_ == Units::constants && !table_[place.monomial].isOne()))
          return;
        const std::size_t cost = (rows_[i].size() - 1) * (terms[place.column] - 1) + x.bits();
        if (!best || cost < best->cost) best = {cost, i, place.column};
      });
      if (best) pivots.push_back(*best);
    }
    std::ranges::stable_sort(pivots, {}, &Pivot::cost);
    return pivots;
  }

  void eliminate(const Pivot& pivot) {
    const Entries source = std::exchange(rows_[pivot.row], {});
    const auto& unit = entryAt(source, pivot.column)[0];
    for (const Index i : std::exchange(rowsOf_[pivot.column], {})) {
      const EntryTerms entry = entryAt(rows_[i], pivot.column);
      if (entry.empty()) continue;
      budget_.poll();
      Entries sum = multiple(unit.coefficient, unit.key.monomial, rows_[i]);
      for (const auto& [place, x] : entry)
        sum = add(Integers(), std::move(sum), multiple(-x, place.monomial, source));
      forEachEntry(source, [&](EntryTerms more) {
        const Index column = more[0].key.column;
        if (entryAt(rows_[i], column).empty()) rowsOf_[column].push_back(i);
      });
      rows_[i] = withoutContent(std::move(sum));
      isChanged_[i] = 1;
    }
  }

  Entries multiple(const Integer& factor, Index monomial, Entries row) {
    for (auto& term : row) term.coefficient *= factor;
    if (table_[monomial].isOne()) return row;
    for (auto& term : row) term.key.monomial = table_.product(monomial, term.key.monomial).number;
    return collect(Integers(), std::move(row), budget_);
  }

  Entries withoutContent(Entries row) {
    Integer common;
    for (auto term = row.begin(); term != row.end() && common != 1; ++term)
      common = gcd(common, term->coefficient);
    if (common > 1) {
      for (auto& term : row) term.coefficient = exactQuotient(term.coefficient, common);
    }
    if (units_ == Units::constants || row.empty()) return row;
    Monomial factor = table_[row[0].key.monomial];
    for (auto term = row.begin(); term != row.end() && !factor.isOne(); ++term)
      factor = gcd(factor, table_[term->key.monomial]);
    if (factor.isOne()) return row;
    for (auto& term : row)
      term.key.monomial = table_.number(divide(table_[term.key.monomial], factor).value());
    return collect(Integers(), std::move(row), budget_);
  }

  Vector<Entries>& rows_;
  MonomialTable& table_;
  Units units_;
  Budget& budget_;
  Vector<Vector<Index>> rowsOf_;  // for each column; some may have lost their entry
  Flags isChanged_;               // in this round
};

std::size_t PolynomialMatrix::eliminate(Units units, Budget& budget) {
  return Elimination(*this, units, budget).run();
}

}  // namespace cdga
