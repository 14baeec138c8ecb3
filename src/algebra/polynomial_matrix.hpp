// Sparse matrices whose entries are polynomials in some parameters, and their ranks.
#pragma once

#include <span>

#include "algebra/monomial_table.hpp"
#include "linear/rank_drops.hpp"

namespace cdga {

// A column, and the number of a monomial in the parameters.
struct MatrixPlace {
  Index column = 0;
  Index monomial = 0;
  auto operator<=>(const MatrixPlace&) const = default;  // NOLINT(modernize-use-nullptr)
};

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

class PolynomialMatrix {
 public:
  using Entries = Terms<MatrixPlace, Integer>;

  // The table numbers the monomials in that many parameters, and must outlive this.
  PolynomialMatrix(std::size_t columns, Index parameters, MonomialTable& table)
      : columns_(columns), parameters_(parameters), table_(table) {}

  // Its terms come in any order. It is scaled to integers.
  void addRow(const Terms<MatrixPlace, Rational>& row, Budget& budget);

  // The rank at one arbitrary point, modulo a prime. That is at most the generic one.
  std::size_t lowerBoundOnRank(Budget& budget) const;
  // The rank over the field of rational functions.
  std::size_t genericRank(Budget& budget) &&;
  // For one parameter.
  RankDrops rankDrops(Budget& budget) &&;

 private:
  // A constant is a unit for all values of the parameters, and a monomial for the generic ones.
  enum class Units { constants, monomials };
  class Elimination;

  // Returns the number of pivots. Their rows and columns are zero afterwards.
  std::size_t eliminate(Units units, Budget& budget);
  // The diagonal blocks of which it consists, without rows and columns of zeros.
  Vector<PolynomialMatrix> components() &&;
  // Each term counts with the degree that the function gives its monomial.
  double degreeOfMinors(std::size_t size, FunctionRef<std::uint64_t(const Monomial&)> degree) const;
  MinorBound boundOnMinors(std::size_t size) const;
  std::size_t rankAt(const Vector<std::uint32_t>& point, std::uint32_t prime, Budget& budget) const;
  std::optional<std::size_t> rankAbove(std::size_t rank, Budget& budget) const;
  // For one parameter.
  void requireDense(Budget& budget) const;
  Vector<Vector<Coefficients>> dense(Budget& budget) const;

  std::size_t columns_;
  Index parameters_;
  MonomialTable& table_;
  Vector<Entries> rows_;
};

}  // namespace cdga
