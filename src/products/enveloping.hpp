// The homotopy Lie algebra of a free model, and the arithmetic of Ext algebras.
#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

// The Ext algebra of a free model through degree `top`, from the quadratic part of its
// differential. Nothing is returned if a linear part is left once the contractible pairs are
// cancelled. In cohomological grading the generators must have degree 2 or more.
template <class Ring>
std::optional<ExtAlgebra<Ring>> envelopingAlgebra(const Algebra<Ring>& model, Degree top,
                                                  Budget& budget);

// The brackets of the letters of degrees i and j: a dense row for each pair, in lexicographic
// order.
template <class Ring>
Vector<Vector<typename Ring::Element>> bracketMatrix(const ExtAlgebra<Ring>& enveloping, Degree i,
                                                     Degree j, Budget& budget);

// Multiplies in an Ext algebra of either form, and remembers how letters pass monomials. The
// algebra must outlive it. A product beyond its extent is an error.
template <class Ring>
class ExtMultiplier {
 public:
  explicit ExtMultiplier(const ExtAlgebra<Ring>& ext) : ext_(ext) {}

  Polynomial<Ring> operator()(const Polynomial<Ring>& x, const Polynomial<Ring>& y, Budget& budget);

 private:
  using Element = typename Ring::Element;

  void requireWithinExtent(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                           Budget& budget) const;
  Polynomial<Ring> inTable(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                           Budget& budget) const;
  Polynomial<Ring> times(Power power, Polynomial<Ring> y, std::size_t depth, Budget& budget);
  Polynomial<Ring> times(const Row<Element>& x, const Monomial& m, std::size_t depth,
                         Budget& budget);
  const Polynomial<Ring>& straightened(Index a, const Monomial& m, std::size_t depth,
                                       Budget& budget);

  const ExtAlgebra<Ring>& ext_;
  Map<std::pair<Index, Monomial>, Polynomial<Ring>> straightened_;
};

}  // namespace cdga
