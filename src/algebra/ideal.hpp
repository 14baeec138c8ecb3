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
  explicit Ideal(const Algebra<Ring>& algebra);

  bool isThatOf(const Algebra<Ring>& algebra) const;

  Polynomial<Ring> normalForm(Polynomial<Ring> polynomial, Budget& budget) const;

  // The echelon row that leads with this monomial, with a reduced tail, or else zero.
  Polynomial<Ring> rowLeadingWith(const Monomial& monomial, Budget& budget) const;

  // Whether the monomial equals a combination of smaller ones.
  bool eliminates(const Monomial& monomial, Budget& budget) const;

 private:
  void explore(const Monomial& start, Budget& budget) const;
  void exploreNew(const Monomial& start, Budget& budget) const;
  void insert(Polynomial<Ring> row, Budget& budget) const;
  Polynomial<Ring> reduced(Polynomial<Ring> polynomial, Budget& budget) const;
  Polynomial<Ring> withReducedTail(Polynomial<Ring> row, Budget& budget) const;

  Algebra<Ring> algebra_;
  mutable std::mutex mutex_;  // guards what follows
  mutable Set<Monomial> explored_;
  mutable Map<Monomial, Polynomial<Ring>> rows_;
};

}  // namespace cdga
