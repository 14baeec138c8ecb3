#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// An algebra as a tensor product, as far as its complex through some degree is concerned.
struct TensorFactors {
  // The classes of generators that differentials and relations link, each ascending.
  Vector<Vector<Index>> linked;
  // Those that occur in none, and have no differential.
  Vector<Index> loose;

  // Makes one factor of all those that are to stay together, and puts it first.
  // Returns whether there is any.
  bool merge(FunctionRef<bool(const Vector<Index>&)> staysTogether);
};

template <class Ring>
TensorFactors tensorFactors(const Algebra<Ring>& algebra, Degree top, Budget& budget);

// Whether a relation of the algebra lies in that factor.
template <class Ring>
bool hasRelations(const Algebra<Ring>& algebra, const Vector<Index>& factor) {
  return std::ranges::any_of(algebra.relations, [&](const Polynomial<Ring>& relation) {
    return usesOnly(relation.back().key, factor);
  });
}

// The generators and differentials over Z, with the least coefficients that reduce to the given
// ones. Kunneth's formula fails over Z/p^k, but holds for a factor whose lift squares to zero.
Algebra<Integers> liftToIntegers(const Algebra<Residues>& algebra, Budget& budget);
bool squaresToZero(const Algebra<Integers>& algebra, const Vector<Index>& factor, Budget& budget);

// The degree through which a complex is needed for its homology through degree `top`. Over Z the
// dual of a cochain complex with relations takes one degree more.
template <class Ring>
Degree reachFor(const Algebra<Ring>& algebra, Degree top) {
  const bool dualOfQuotient =
      isIntegers<Ring> && algebra.grading == Grading::cohomological && !algebra.relations.empty();
  return top + (dualOfQuotient ? 2 : 1);
}

}  // namespace cdga
