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
  std::size_t total = eliminate(Units::constants, budget);
  total += eliminate(Units::monomials, budget);
  for (const PolynomialMatrix& part : std::move(*this).components()) {
    std::size_t rank = part.lowerBoundOnRank(budget);
    while (const std::optional<std::size_t> greater = part.rankAbove(rank, budget)) rank = *greater;
    total += rank;
  }
  return total;
}

// The matrix is held over Z and modulo a prime, and all of it is searched for each pivot.
void PolynomialMatrix::requireDense(Budget& budget) const {
  constexpr int highestDegree = 100'000;
  if (boundOnMinors(columns_).degree > highestDegree) {
    throw Error("the minors of a boundary may have a degree in the parameter beyond the limit of " +
                std::to_string(highestDegree));
  }
  const auto entries = static_cast<double>(rows_.size() * columns_);
  if (entries < 1e6) return;
  budget.require(2 * sizeof(Coefficients) * entries, "the dense part of a boundary");
  const std::size_t rank = lowerBoundOnRank(budget);
  requireHopeForDrops(static_cast<double>(rank) * entries, boundOnMinors(rank).bits);
}

Vector<Vector<Coefficients>> PolynomialMatrix::dense(Budget& budget) const {
  Vector<Vector<Coefficients>> matrix;
  for (const Entries& row : rows_) {
    budget.poll();
    Vector<Coefficients>& entries = matrix.emplace_back(columns_);
    for (const auto& [place, x] : row) {
      const std::size_t degree = table_[place.monomial].length();
      entries[place.column].resize(std::max(entries[place.column].size(), degree + 1));
      entries[place.column][degree] = x;
    }
  }
  return matrix;
}

RankDrops PolynomialMatrix::rankDrops(Budget& budget) && {
  RankDrops all{eliminate(Units::constants, budget), {}};
  for (const PolynomialMatrix& part : std::move(*this).components()) {
    part.requireDense(budget);
    RankDrops drops = cdga::rankDrops(
        part.dense(budget), [&](std::size_t size) { return part.boundOnMinors(size); }, budget);
    all.rank += drops.rank;
    std::ranges::move(drops.radicals, std::back_inserter(all.radicals));
  }
  return all;
}

}  // namespace cdga
