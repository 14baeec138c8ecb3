// The homology of one block in one degree, in its own grading, with cycles.
#pragma once

#include "homology/replacement.hpp"
#include "homology/sweep.hpp"
#include "linear/solver.hpp"
#include "linear/subquotient.hpp"

namespace cdga {

// It is plain data, and outlives its complex.
class BlockClasses {
 public:
  // For the one degree of the run. Nothing is returned if there is no homology.
  template <class Ring>
  static std::optional<BlockClasses> of(Complex<Ring>& complex, const Run& run,
                                        const Locality& locality);

  // Each finite order is a prime power. Over a field all orders are given as 0.
  Vector<CyclicSummand> summands() const;
  // As Subquotient::coordinates.
  Row<Rational> coordinates(const SparseVector& cycle, Budget& budget);

 private:
  BlockClasses(Subquotient subquotient, std::optional<CycleLift> lift)
      : subquotient_(std::move(subquotient)), lift_(std::move(lift)) {}

  Subquotient subquotient_;
  std::optional<CycleLift> lift_;  // if the subquotient is that of a free replacement
};

// Solves d x = z for any z of one block and degree. It too outlives its complex.
template <class Ring>
class BlockBoundaries {
 public:
  BlockBoundaries(Complex<Ring>& complex, const Run& run, Locality locality = {});

  // An x and a c with d x = c z, as from Solver::solveMultiple.
  std::optional<std::pair<Row<typename Ring::Element>, Integer>> solve(
      const Row<typename Ring::Element>& z, Budget& budget);

 private:
  std::size_t sources_;  // the rows after these are relations
  Locality locality_;
  std::optional<Solver<Ring>> solver_;
};

}  // namespace cdga
