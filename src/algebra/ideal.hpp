#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// Normal forms modulo the relations of an algebra.
//
// In each degree the ideal is spanned by the multiples of the relations by monomials. Only the
// multiples that are linked to a given monomial through shared terms matter to it. They are found
// on demand and kept in echelon form: Hermite's over Z, Howell's over Z/m.
template <class Ring>
class Ideal {
 public:
  explicit Ideal(const Algebra<Ring>& algebra) : algebra_(algebra) {}

  Polynomial<Ring> normalForm(Polynomial<Ring> polynomial);

  // The echelon row that leads with this monomial, with a reduced tail, or else zero.
  Polynomial<Ring> rowLeadingWith(const Monomial& monomial);

  // Whether the monomial equals a combination of smaller ones.
  bool eliminates(const Monomial& monomial);

 private:
  void explore(const Monomial& start);
  void insert(Polynomial<Ring> row);
  Polynomial<Ring> reduced(Polynomial<Ring> polynomial) const;
  Polynomial<Ring> withReducedTail(Polynomial<Ring> row) const;

  const Algebra<Ring>& algebra_;
  Set<Monomial> explored_;
  Map<Monomial, Polynomial<Ring>> rows_;
};

}  // namespace cdga
