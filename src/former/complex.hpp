#pragma once

#include "former/group.hpp"
#include "former/matrix.hpp"

namespace cdga::inline former {

// The ring over which a complex of integer matrices is to be read: Z/modulus, or if the modulus is
// zero, Z with the primes outside the locality inverted.
struct Ground {
  Integer modulus;
  Locality locality;
};

template <class Ring>
Ground groundOf(const Ring& ring, const Locality& locality) {
  if (ring.characteristic().isZero())
    return {0, isRationals<Ring> ? Locality::rational() : locality};
  return {locality.partOf(ring.characteristic()), {}};
}

// A chain complex of finitely presented modules. A cochain complex presents its dual.
class Complex {
 public:
  Complex() = default;
  Complex(const Complex&) = delete;
  Complex& operator=(const Complex&) = delete;
  virtual ~Complex() = default;

  // The number of generators in degree n.
  virtual std::size_t dimension(Degree n) = 0;
  // The map from degree n to degree n - 1, and its transpose.
  virtual SparseMatrix boundary(Degree n) = 0;
  virtual SparseMatrix coboundary(Degree n) = 0;
  // Relations among the generators in degree n, with distinct last columns.
  virtual Vector<SparseVector> relations(Degree /*n*/) { return {}; }

  // Whether H_n depends on relations.
  bool hasRelationsAround(Degree n) { return !relations(n).empty() || !relations(n - 1).empty(); }
};

// A complex of free Z-modules with the same homology as a presented one over Z/modulus: the cone
// of the inclusion of the relations. In degree n it has the generators of degree n, followed by
// the relations of degree n - 1.
class FreeReplacement final : public Complex {
 public:
  FreeReplacement(Complex& presented, Integer modulus, Budget& budget)
      : presented_(presented), modulus_(std::move(modulus)), budget_(budget) {}

  std::size_t dimension(Degree n) override;
  SparseMatrix boundary(Degree n) override;
  SparseMatrix coboundary(Degree n) override { return boundary(n).transposed(budget_); }

  // The cycle here that corresponds to a cycle of the presented complex.
  SparseVector lift(Degree n, SparseVector cycle);

 private:
  struct Relations {
    Vector<SparseVector> rows;
    Vector<Index> endingAt;  // for each generator
  };

  const Relations& relationsIn(Degree n);
  const SparseMatrix& presentedBoundary(Degree n);

  Complex& presented_;
  Integer modulus_;
  Budget& budget_;
  Map<Degree, Relations> relations_;
  Map<Degree, SparseMatrix> boundaries_;
};

}  // namespace cdga::inline former
