// The kernel of one map modulo the image of another, as a sum of cyclic groups with generators.
#pragma once

#include <memory>

#include "linear/local_solver.hpp"
#include "linear/smith.hpp"

namespace cdga {

// Two maps whose composite is zero, with pivots of each over the field in question.
//
// The positions between them fall into targets, which are pivot columns of the first; sources,
// which are pivot rows of the second; and one essential position for each class. A cycle has one
// essential position and otherwise sources. A cocycle likewise has targets, so the two are dual.
struct Sequence {
  SparseMatrix incoming;
  SparseMatrix outgoing;
  Pivots ofIncoming;
  Pivots ofOutgoing;

  std::size_t rank() const { return outgoing.rows() - ofIncoming.rank - ofOutgoing.rank; }
  Vector<Fraction> cycles(const Integer& characteristic, Budget& budget) const;
  Vector<Fraction> cocycles(const Integer& characteristic, Budget& budget) const;
};

// For a prime, rows of the incoming map that its image does not need there.
using SpareRows = FunctionRef<Flags(const Integer& prime)>;

struct CyclicSummand {
  Integer order;  // 0 for Z or a field
  SparseVector cycle;
};

class Subquotient {
 public:
  // Over Q or Z/prime.
  Subquotient(Integer characteristic, Sequence sequence, Budget& budget);

  // Over Z, with the torsion at the primes of these forms of the incoming map. Each finite order
  // is a power of one of those.
  Subquotient(Sequence sequence, const Vector<LocalForm>& forms, SpareRows spare, Budget& budget);

  // The infinite ones come first.
  const Vector<CyclicSummand>& summands() const { return summands_; }

  // Those of a cycle, not reduced modulo the orders. Over a field this is a linear map on all
  // vectors, which kills the boundaries.
  Row<Rational> coordinates(const SparseVector& cycle, Budget& budget);

 private:
  void setFunctionals(const Vector<Fraction>& functionals, std::size_t positions, Budget& budget);

  Integer characteristic_;
  Vector<CyclicSummand> summands_;
  // Over a field, until the first coordinates are asked for.
  std::optional<Sequence> sequence_;
  // Column k, over denominator k, gives the coordinate of the k-th infinite summand.
  SparseMatrix functionals_;
  Vector<Integer> denominators_;
  Vector<std::unique_ptr<LocalSolver>> torsion_;
};

// Over Z: cycles that are a basis modulo torsion, and the functionals that are dual to them.
std::pair<Vector<SparseVector>, Vector<Fraction>> integralBasis(const Sequence& sequence,
                                                                SpareRows spare, Budget& budget);

}  // namespace cdga
