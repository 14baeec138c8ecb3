#pragma once

#include "homology/classes.hpp"

namespace cdga {

// The homology of an algebra in its own grading, with the weights kept apart. Each degree is found
// when it is first needed.
template <class Ring>
class AllClasses {
 public:
  using Group = Presentation<Ring, Monomial>;

  // The algebra must outlive it. A bound leaves out the weights beyond it, and a locality the
  // torsion at other primes.
  explicit AllClasses(const Algebra<Ring>& algebra, std::optional<Weight> bound = std::nullopt,
                      Locality locality = {})
      : algebra_(algebra), bound_(std::move(bound)), locality_(std::move(locality)) {}

  const Algebra<Ring>& algebra() const { return algebra_; }
  const Locality& locality() const { return locality_; }

  // Whether all weights can be listed: the rank is finite, or it is the Koszul complex of a ring.
  bool isFinite(Budget& budget) const;

  Group& in(Degree n, Budget& budget);

 private:
  const Algebra<Ring>& algebra_;
  std::optional<Weight> bound_;
  Locality locality_;
  Map<Degree, std::unique_ptr<Group>> groups_;
};

// Holds the monomials through that degree, and the weights up to the bound, which must be positive.
template <class Ring>
Region regionUpTo(const Algebra<Ring>& algebra, Degree top, const Weight& bound, Budget& budget);

// The classes of these cycles, in some of the summands, which ascend and must hold them. A row for
// the order of each finite one follows.
template <class Ring>
Matrix<typename Ring::Element> classesAsRows(const Ring& ring, Presentation<Ring, Monomial>& group,
                                             const Vector<Index>& summands,
                                             const Vector<Polynomial<Ring>>& cycles,
                                             Budget& budget);

}  // namespace cdga
