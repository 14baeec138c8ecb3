// Pivots that are units go first, exactly and sparsely. What they leave is small, falls into
// blocks, and is treated modulo primes, as many as a bound on its minors asks for.
#include "algebra/polynomial_matrix.hpp"

#include <cmath>
#include <numeric>

#include "linear/rank.hpp"
#include "numbers/primes.hpp"
#include "support/union_find.hpp"

namespace cdga {
namespace {

using EntryTerms = std::span<const Term<MatrixPlace, Integer>>;

// Visits the terms of each entry of a row.
template <class Visit>
void forEachEntry(EntryTerms row, Visit visit) {
  while (!row.empty()) {
    std::size_t count = 1;
    while (count < row.size() && row[count].key.column == row[0].key.column) ++count;
    visit(row.first(count));
    row = row.subspan(count);
  }
}

EntryTerms entryAt(EntryTerms row, Index column) {
  const auto columnOf = [](const auto& term) { return term.key.column; };
  return {std::ranges::lower_bound(row, column, {}, columnOf),
          std::ranges::upper_bound(row, column, {}, columnOf)};
}

double sumOfLargest(Vector<double> values, std::size_t count) {
  std::ranges::sort(values, std::greater());
  values.resize(std::min(count, values.size()));
  return std::accumulate(values.begin(), values.end(), 0.0);
}

// The next point whose entries are within the bounds, and whose sum is within the total.
bool advanceOnGrid(Vector<std::uint32_t>& point, const Vector<double>& bounds, double total) {
  for (std::size_t j = 0; j < point.size(); point[j++] = 0) {
    if (++point[j] <= bounds[j] && std::accumulate(point.begin(), point.end(), 0.0) <= total)
      return true;
  }
  return false;
}

double sizeOfGrid(const Vector<double>& bounds, double total) {
  double box = 1;
  double simplex = 1;
  double dimension = 0;
  for (const double bound : bounds) {
    box *= bound + 1;
    if (bound > 0) simplex *= 1 + total / ++dimension;
  }
  return std::min(box, simplex);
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

  // Returns the number of pivots. Their rows and columns are zero afterwards.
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

void PolynomialMatrix::addRow(const Terms<MatrixPlace, Rational>& row, Budget& budget) {
  Integer common = 1;
  for (const auto& term : row) common = lcm(common, term.coefficient.denominator());
  Entries entries;
  entries.reserve(row.size());
  for (const auto& [place, x] : row)
    entries.push_back({place, x.numerator() * exactQuotient(common, x.denominator())});
  if (!row.empty()) rows_.push_back(collect(Integers(), std::move(entries), budget));
}

Vector<PolynomialMatrix> PolynomialMatrix::components() && {
  UnionFind classes(columns_);
  Flags isUsed(columns_);
  for (const Entries& row : rows_) {
    for (const auto& term : row) {
      classes.join(term.key.column, row[0].key.column);
      isUsed[term.key.column] = 1;
    }
  }
  Vector<PolynomialMatrix> parts;
  Vector<Index> partOf(columns_, noIndex);
  Vector<Index> position(columns_);
  for (Index j = 0; j < columns_; ++j) {
    if (isUsed[j] == 0) continue;
    Index& part = partOf[classes.root(j)];
    if (part == noIndex) {
      part = static_cast<Index>(parts.size());
      parts.emplace_back(0, parameters_, table_);
    }
    position[j] = static_cast<Index>(parts[part].columns_++);
  }
  for (Entries& row : rows_) {
    if (row.empty()) continue;
    PolynomialMatrix& part = parts[partOf[classes.root(row[0].key.column)]];
    for (auto& term : row) term.key.column = position[term.key.column];
    part.rows_.push_back(std::move(row));
  }
  return parts;
}

double PolynomialMatrix::degreeOfMinors(std::size_t size,
                                        FunctionRef<std::uint64_t(const Monomial&)> degree) const {
  Vector<double> ofRows(rows_.size());
  Vector<double> ofColumns(columns_);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    for (const auto& term : rows_[i]) {
      const auto value = static_cast<double>(degree(table_[term.key.monomial]));
      ofRows[i] = std::max(ofRows[i], value);
      ofColumns[term.key.column] = std::max(ofColumns[term.key.column], value);
    }
  }
  return std::min(sumOfLargest(std::move(ofRows), size), sumOfLargest(std::move(ofColumns), size));
}

// By Hadamard's inequality.
MinorBound PolynomialMatrix::boundOnMinors(std::size_t size) const {
  size = std::min({size, rows_.size(), columns_});
  Vector<double> lengths;
  for (const Entries& row : rows_) {
    Integer squares;
    forEachEntry(row, [&](EntryTerms entry) {
      Integer norm;
      for (const auto& term : entry) norm += abs(term.coefficient);
      squares += norm * norm;
    });
    lengths.push_back(squares.log2() / 2);
  }
  return {degreeOfMinors(size, [](const Monomial& m) { return m.length(); }),
          sumOfLargest(std::move(lengths), size) + 1};
}

std::size_t PolynomialMatrix::rankAt(const Vector<std::uint32_t>& point, std::uint32_t prime,
                                     Budget& budget) const {
  const WordArithmetic words(prime, 1);
  const auto valueOf = [&](const Term<MatrixPlace, Integer>& term) {
    std::uint32_t value = words.fromInteger(term.coefficient);
    for (auto [j, exponent] : table_[term.key.monomial]) {
      for (std::uint32_t base = point[j]; exponent > 0; exponent /= 2) {
        if (exponent % 2 != 0) value = words.multiply(value, base);
        base = words.multiply(base, base);
      }
    }
    return value;
  };
  SparseMatrix values(columns_);
  for (const Entries& row : rows_) {
    forEachEntry(row, [&](EntryTerms entry) {
      std::uint32_t sum = 0;
      for (const auto& term : entry) sum = words.reduce(std::uint64_t{sum} + valueOf(term));
      if (sum != 0) values.addEntry(entry[0].key.column, sum);
    });
    values.endRow();
  }
  return pivotsModulo(prime, values, {}, budget).rank;
}

std::size_t PolynomialMatrix::lowerBoundOnRank(Budget& budget) const {
  static const std::uint32_t prime = primeBelow(wordBound / 101 * 97);
  Vector<std::uint32_t> point;
  for (std::uint64_t x = 0x9e3779b9; point.size() < parameters_;
       x = (x * x * 3 + 0x7f4a7c15) % prime)
    point.push_back(static_cast<std::uint32_t>(x %= prime));
  return rankAt(point, prime, budget);
}

// A polynomial is zero if it vanishes at the exponents that its degrees allow, taken as points.
// So either the minors of the next size are zero, or the grid has a point of greater rank.
std::optional<std::size_t> PolynomialMatrix::rankAbove(std::size_t rank, Budget& budget) const {
  if (rank == std::min(rows_.size(), columns_)) return std::nullopt;
  const MinorBound bound = boundOnMinors(rank + 1);
  Vector<double> degrees;
  double terms = 0;
  for (const Entries& row : rows_) terms += static_cast<double>(row.size());
  for (Index j = 0; j < parameters_; ++j) {
    budget.poll();
    degrees.push_back(degreeOfMinors(rank + 1, [&](const Monomial& m) { return m.exponentOf(j); }));
  }
  const double stepsEach = 1000 + 10 * terms + static_cast<double>(rank * rows_.size() * columns_);
  if (sizeOfGrid(degrees, bound.degree) * std::ceil(bound.bits / 30) * stepsEach > 3e11) {
    throw Error(
        "a proof of the generic dimensions would take too long; use the option proof := false, "
        "which takes random values of the parameters");
  }
  std::uint32_t prime = wordBound;
  for (double bits = bound.bits; bits > 0;) {
    prime = primeBelow(prime);
    bits -= std::log2(prime);
    Vector<std::uint32_t> point(parameters_);
    do {
      budget.poll();
      if (const std::size_t found = rankAt(point, prime, budget); found > rank) return found;
    } while (advanceOnGrid(point, degrees, bound.degree));
  }
  return std::nullopt;
}

std::size_t PolynomialMatrix::genericRank(Budget& budget) && {
  std::size_t total = Elimination(*this, Units::constants, budget).run();
  total += Elimination(*this, Units::monomials, budget).run();
  for (const PolynomialMatrix& part : std::move(*this).components()) {
    std::size_t rank = part.lowerBoundOnRank(budget);
    while (const std::optional<std::size_t> greater = part.rankAbove(rank, budget)) rank = *greater;
    total += rank;
  }
  return total;
}

RankDrops PolynomialMatrix::rankDrops(Budget& budget) && {
  RankDrops all{Elimination(*this, Units::constants, budget).run(), {}};
  for (const PolynomialMatrix& part : std::move(*this).components()) {
    constexpr int highestDegree = 100'000;
    if (part.boundOnMinors(part.columns_).degree > highestDegree) {
      throw Error(
          "the minors of a boundary may have a degree in the parameter beyond the limit of " +
          std::to_string(highestDegree));
    }
    Vector<Vector<Coefficients>> dense;
    for (const Entries& row : part.rows_) {
      budget.poll();
      Vector<Coefficients>& entries = dense.emplace_back(part.columns_);
      for (const auto& [place, x] : row) {
        const std::size_t degree = table_[place.monomial].length();
        entries[place.column].resize(std::max(entries[place.column].size(), degree + 1));
        entries[place.column][degree] = x;
      }
    }
    RankDrops drops = cdga::rankDrops(
        dense, [&](std::size_t size) { return part.boundOnMinors(size); }, budget);
    all.rank += drops.rank;
    std::ranges::move(drops.radicals, std::back_inserter(all.radicals));
  }
  return all;
}

}  // namespace cdga
