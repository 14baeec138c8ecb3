#pragma once

#include <memory>
#include <mutex>

#include "algebra/algebra.hpp"
#include "algebra/groebner.hpp"

namespace cdga {

// The ideal of an algebra's relations, with as much of its Groebner basis as has been needed.
// Several threads may use it at once. A call that fails leaves it as it was made.
//
// Normal forms are the remainders by the ideal's reduced echelon form in the order of monomials:
// Hermite's over Z, Howell's over Z/m. A monomial is standard unless it leads a row with a unit.
template <class Ring>
class Ideal {
 public:
  struct Basis {
    Vector<Polynomial<Ring>> elements;  // reduced, and ascending; without the odd squares
    bool isComplete = false;
  };

  explicit Ideal(const Algebra<Ring>& algebra);

  bool isThatOf(const Algebra<Ring>& algebra) const;

  // That of each monomial is kept.
  Polynomial<Ring> normalForm(Polynomial<Ring> polynomial, Budget& budget) const;

  // The echelon row that leads with this monomial, with a reduced tail, or else zero.
  Polynomial<Ring> rowLeadingWith(const Monomial& monomial, Budget& budget) const;

  // Whether the monomial equals a combination of smaller ones.
  bool eliminates(const Monomial& monomial, Budget& budget) const;

  // In no particular order. Returns false if the visitor, which must not use the ideal, stopped it.
  bool forEachStandard(const MonomialRange& range, StandardVisitor visit, Budget& budget) const;

  // Where relations have divided powers, and the ring is not Q, there may be no last chance for a
  // generator of positive degree or weight. The search then ends at the relations' total length.
  std::optional<Exponent> leastEliminatedPower(Index generator, Budget& budget) const;

  // Relations with divided powers, over another ring than Q, need have none.
  bool hasFiniteBasis() const;
  // The minimal strong basis through that degree. Fails where there need be no finite one.
  Basis basis(Degree top, Budget& budget) const;

 private:
  class Access;
  // A monomial is, up to a sign, its part in the generators of the relations times the rest.
  std::pair<Monomial, Monomial> split(const Monomial& monomial) const;
  Integer leadingCoefficient(const Monomial& monomial, Budget& budget) const;
  // Over Q, the monomial in ordinary powers is this times the one in divided powers.
  Integer factorialsOf(const Monomial& monomial) const;
  void appendReduced(Polynomial<Ring> inner, const Monomial& outer, Access& basis,
                     Polynomial<Ring>& terms, Budget& budget) const;

  Ring ring_;
  Generators generators_;
  Vector<Polynomial<Ring>> relations_;
  Flags isRelated_;
  mutable std::mutex mutex_;  // guards the basis
  mutable std::unique_ptr<GroebnerBasis> basis_;
};

}  // namespace cdga
