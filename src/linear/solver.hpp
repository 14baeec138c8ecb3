#pragma once

#include <memory>

#include "linear/group.hpp"
#include "linear/rational_solver.hpp"

namespace cdga {

// Solves x M = b over the ring, for one matrix M and any number of vectors b.
template <class Ring>
class Solver {
 public:
  using Element = typename Ring::Element;

  // Whoever knows pivots of a largest minor, over the ring's fractions, saves the search for them.
  Solver(const Ring& ring, const Matrix<Element>& matrix, Budget& budget,
         const Pivots* pivots = nullptr);

  std::optional<Row<Element>> solve(const Row<Element>& b, Budget& budget);

  // An x and a positive c without primes of the locality, for which x M = c b. It is the least such
  // c, as far as easyFactors can tell.
  std::optional<std::pair<Row<Element>, Integer>> solveMultiple(const Row<Element>& b,
                                                                const Locality& locality,
                                                                Budget& budget);

 private:
  std::optional<SparseVector> solveModulo(const Integer& m, const SparseVector& b, Budget& budget);
  std::optional<SparseVector> solveInIntegers(const SparseVector& b, Budget& budget);

  Ring ring_;
  SparseMatrix matrix_;  // over Q, times the scale
  Integer scale_ = 1;
  std::optional<RationalSolver> rational_;
  Map<std::pair<Integer, unsigned>, std::unique_ptr<LocalSolver>> local_;  // by prime and precision
};

}  // namespace cdga
