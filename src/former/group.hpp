#pragma once

#include "linear/terms.hpp"
#include "numbers/primes.hpp"

namespace cdga::inline former {

// The primes at which an answer is wanted. The others count as units.
class Locality {
 public:
  Locality() = default;
  // `primes` is any product of them.
  static Locality at(Integer primes) { return {std::move(primes), true}; }
  static Locality awayFrom(Integer primes) { return {std::move(primes), false}; }
  static Locality rational() { return at(1); }

  bool isEverywhere() const { return !kept_ && primes_ == 1; }
  // The largest divisor of n > 0 that has only the wanted primes.
  Integer partOf(const Integer& n) const {
    return kept_ ? partAt(n, primes_) : n / partAt(n, primes_);
  }
  // The wanted parts of these numbers, other than 1.
  Vector<Integer> among(const Vector<Integer>& numbers) const;
  const Integer& primes() const { return primes_; }

 private:
  Locality(Integer primes, bool kept) : primes_(std::move(primes)), kept_(kept) {}

  Integer primes_ = 1;
  bool kept_ = false;
};

// Orders of cyclic groups with their multiplicities. The order of Z is 0.
using Summands = Terms<Integer, Integer>;

// A finitely generated abelian group, whose summands are counted and never listed.
class AbelianGroup {
 public:
  void add(const Integer& order, const Integer& multiplicity);
  AbelianGroup& operator+=(const AbelianGroup& other);

  const Summands& summands() const { return summands_; }
  bool isTrivial() const { return summands_.empty(); }
  Integer rank() const;
  AbelianGroup torsion() const;

  // Ascending, each dividing the next, and then 0.
  Summands invariantFactors() const;
  // 0, then ascending prime powers. A large part that easyFactors cannot split stays whole.
  Summands primaryFactors() const;

 private:
  // The torsion at each member of a coprime base of the orders.
  Vector<AbelianGroup> primaryParts() const;

  Summands summands_;
};

// The groups of a chain complex in degrees 0, 1, ..
using GroupSeries = Vector<AbelianGroup>;
// Those in chosen degrees. A trivial one may be left out.
using Groups = Map<Degree, AbelianGroup>;

void operator+=(Groups& sum, const Groups& more);

// H_n of a tensor product of free complexes over Z or, with ranks for dimensions, over a field.
AbelianGroup kunneth(const GroupSeries& a, const GroupSeries& b, Degree n, Budget& budget);

// H_n with coefficients in Z/m, from the integral H_n and H_(n-1).
AbelianGroup withCoefficients(const AbelianGroup& group, const AbelianGroup& below,
                              const Integer& m);

}  // namespace cdga::inline former
