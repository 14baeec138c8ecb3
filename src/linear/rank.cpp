#include "linear/rank.hpp"

#include "linear/rational_solver.hpp"

namespace cdga {

Pivots pivotsModulo(const Integer& prime, const SparseMatrix& matrix, const Flags& skipped,
                    Budget& budget, std::size_t enough) {
  const auto pivotsIn = [&](auto arithmetic) {
    Echelon echelon(matrix, std::move(arithmetic));
    echelon.insertRows(skipped, enough, budget);
    return echelon.pivots();
  };
  if (prime >= wordBound) return pivotsIn(LargeArithmetic(prime, 1));
  return pivotsIn(WordArithmetic(static_cast<std::uint32_t>(prime.small()), 1));
}

Pivots pivotsOfRank(std::size_t rank, const SparseMatrix& matrix, const Flags& skipped,
                    Budget& budget) {
  for (std::uint32_t p = primeBelow(wordBound);; p = primeBelow(p)) {
    Pivots pivots = pivotsModulo(p, matrix, skipped, budget, rank);
    if (pivots.rank == rank) return pivots;
  }
}

Pivots rationalPivots(const SparseMatrix& matrix, const Flags& skipped, Budget& budget) {
  const std::size_t rows = dependentRows(matrix.rows(), {}, skipped).size();
  for (std::uint32_t p = primeBelow(wordBound);; p = primeBelow(p)) {
    Pivots pivots = pivotsModulo(p, matrix, skipped, budget);
    if (rows <= matrix.columns()
            ? spansRows(matrix, pivots, skipped, budget)
            : spansRows(matrix.without(skipped, {}).dual(budget), pivots.dual(), {}, budget)) {
      return pivots;
    }
  }
}

bool spansRows(const SparseMatrix& matrix, const Pivots& pivots, const Flags& skipped,
               Budget& budget) {
  std::optional<RationalSolver> solver;
  return std::ranges::all_of(dependentRows(matrix.rows(), pivots, skipped), [&](Index i) {
    if (matrix.row(i).empty()) return true;
    if (!solver) solver.emplace(matrix, pivots, budget);
    return solver->solve(matrix.copyOfRow(i), budget).has_value();
  });
}

Vector<Fraction> dependencies(const Integer& characteristic, const SparseMatrix& matrix,
                              const Pivots& pivots, const Vector<Index>& rows, Budget& budget) {
  std::optional<RationalSolver> rational;
  std::unique_ptr<LocalSolver> modular;
  const auto solve = [&](const SparseVector& b) -> Fraction {
    if (b.empty()) return {};
    if (characteristic.isZero()) {
      if (!rational) rational.emplace(matrix, pivots, budget);
      return rational->solve(b, budget).value();
    }
    if (!modular) {
      modular = LocalSolver::make(matrix.without(complement(pivots.rows, matrix.rows()), {}),
                                  characteristic, 1, pivots.rank, budget);
    }
    return {modular->solve(b, budget).value(), 1};
  };
  Vector<Fraction> combinations;
  for (const Index i : rows) {
    Fraction x = solve(matrix.copyOfRow(i));
    x.numerator = addMultiple({{i, x.denominator}}, -1, x.numerator);
    combinations.push_back(std::move(x));
  }
  return combinations;
}

Vector<Index> dependentRows(std::size_t rows, const Pivots& pivots, const Flags& skipped) {
  Vector<Index> dependent;
  for (Index i = 0; i < rows; ++i) {
    if (!isFlagged(pivots.rows, i) && !isFlagged(skipped, i)) dependent.push_back(i);
  }
  return dependent;
}

}  // namespace cdga
