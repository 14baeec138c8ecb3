#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// 0, .., count - 1
Vector<Index> allGenerators(Index count);

// Repeatedly takes the first generator whose differential uses only generators already taken.
// The result is short of those that cannot be taken.
template <class Ring>
Vector<Index> triangularOrder(const Algebra<Ring>& algebra);

// The same among the chosen generators, which ascend, followed by those that cannot be taken.
template <class Ring>
Vector<Index> nearlyTriangularOrder(const Algebra<Ring>& algebra, const Vector<Index>& chosen);

// An algebra with its generators in triangular order, and the isomorphism to the original.
template <class Ring>
class Triangular {
 public:
  // Fails if there is no such order.
  Triangular(const Algebra<Ring>& original, Budget& budget);

  const Algebra<Ring>& algebra() const { return algebra_; }
  // The new index of each original generator, and the original index of each new one.
  const Vector<Index>& position() const { return position_; }
  const Vector<Index>& origin() const { return origin_; }

 private:
  Vector<Index> origin_;
  Vector<Index> position_;
  Algebra<Ring> algebra_;
};

// A polynomial of the algebra, with generator i renamed to position[i].
template <class Ring>
Polynomial<Ring> renumbered(const Algebra<Ring>& algebra, const Vector<Index>& position,
                            Polynomial<Ring> polynomial, Budget& budget);

// The algebra whose generator i is generator chosen[i], without relations. Terms of the
// differentials that use any other generator are dropped.
template <class Ring>
Algebra<Ring> onGenerators(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                           Budget& budget);

}  // namespace cdga
