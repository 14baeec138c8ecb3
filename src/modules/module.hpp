// A DG module by generators and relations. It is the linear part of its envelope: the algebra that
// has the module's generators as further ones. So its normal forms are those of an ideal.
#pragma once

#include "algebra/algebra.hpp"
#include "blocks/exponents.hpp"

namespace cdga {

template <class Ring>
class Module {
 public:
  // The algebra as a module over itself. It is its own envelope, with the generator 1.
  explicit Module(const Algebra<Ring>& algebra);

  // The free module on generators of any degrees. Either they and those of the algebra all have
  // weights, or the algebra's are dropped.
  Module(const Algebra<Ring>& algebra, const Generators& generators);

  // From its envelope, in which the last `rank` generators are those of the module.
  Module(Algebra<Ring> envelope, Index rank, Degree shift, bool isResidue);

  static Module residue(const Algebra<Ring>& algebra, const std::string& name = "e1");

  const Algebra<Ring>& base() const { return base_; }
  // An even shift makes the degrees of the module's generators positive there.
  const Algebra<Ring>& envelope() const { return envelope_; }
  Degree shift() const { return shift_; }
  // Whether all monomials but 1 act as zero. With divided powers no relations can say that.
  bool isResidue() const { return isResidue_; }

  // Whether it has no generators, or is zero in a way that no bound on the exponents would show.
  bool isSeenToBeZero(Budget& budget) const;

  Index rank() const { return static_cast<Index>(generators_.size()); }
  // With their own degrees.
  const Generators& generators() const { return generators_; }
  Degree lowestDegree() const;
  Degree highestDegree() const;

  // The monomial a e_j of the envelope, and the way back.
  Monomial term(Monomial a, Index j) const;
  std::pair<Monomial, Index> split(const Monomial& term) const;
  Degree degree(const Monomial& term) const { return envelope_.degree(term) - shift_; }

  Polynomial<Ring> differentialOf(Index j) const;
  // Without those of the algebra.
  const Vector<Polynomial<Ring>>& relations() const { return relations_; }

  // Each takes linear elements of the envelope, and is for a free module. No relation is zero.
  void setDifferential(Index j, Polynomial<Ring> differential);
  void setRelations(Vector<Polynomial<Ring>> relations, Budget& budget);

  // The same module with other weights, all of one length, for the generators of the envelope.
  Module reweighted(const Vector<Weight>& weights) const;

  // The same presentation over a quotient of the ground ring.
  Module over(const Ring& ring, Budget& budget) const;
  // The same in the other grading, with the degrees negated. The algebra must lie in degree 0.
  Module mirrored() const;

  // The leading monomials of the Groebner basis through that degree of the module, each with
  // whether its coefficient is a unit. Those of the algebra are among them. Nothing is returned
  // where there need be no finite basis.
  std::optional<Vector<std::pair<Monomial, bool>>> leads(std::optional<Degree> top,
                                                         Budget& budget) const;

  // For each generator of the algebra a bound on its exponents in the standard monomials, if there
  // is one. Unless `inAllDegrees`, the even generators of positive degree are not examined.
  Multiplicities highestPowers(bool inAllDegrees, Budget& budget) const;
  // The first generator of degree 0 that has no such bound. Without one each degree has finite
  // rank.
  std::optional<Index> unboundedInDegreeZero(Budget& budget) const;
  // A bound on the degrees of the standard monomials, of all or of one weight, if there is one.
  std::optional<Integer> boundOnDegrees(const std::optional<Weight>& weight, Budget& budget) const;

 private:
  bool isOwnEnvelope() const { return envelope_.size() < base_.size() + rank(); }
  void setLinearRelations(Vector<Polynomial<Ring>> relations);

  Algebra<Ring> base_;
  Algebra<Ring> envelope_;
  Generators generators_;
  Vector<Polynomial<Ring>> relations_;
  Degree shift_ = 0;
  bool isResidue_ = false;
};

// The number of the module's generators in a monomial of the envelope, where they begin at `first`.
std::uint64_t linearityOf(const Monomial& monomial, Index first);

bool liesInDegreeZero(const Generators& generators);
Weight differenceOfWeights(const Weight& a, Weight b);

// A linear function of the weights. It is positive on all generators if it can be; or else on those
// of degree 0; or else on those of them that are not nilpotent; or else it is zero.
struct Height {
  template <class Ring>
  Height(const Algebra<Ring>& algebra, Budget& budget);
  // One that is known to be positive on all.
  explicit Height(Weight positive) : direction(std::move(positive)) {}

  Integer operator()(const Weight& weight) const;

  Weight direction;
  bool isPositive = true;
  bool isPositiveInDegreeZero = true;
  bool isMonotone = true;  // whether it is nowhere negative
};

}  // namespace cdga
