#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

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
  void requireRoom(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                   const Budget& budget) const;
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
