#pragma once

#include "linear/terms.hpp"
#include "numbers/primes.hpp"

namespace cdga {

// The primes at which an answer is wanted. The others count as units.
class Locality {
 public:
  Locality() = default;
  // `primes` is any product of them.
  static Locality at(Integer primes) { return {std::move(primes), true}; }
  static Locality awayFrom(Integer primes) { return {std::move(primes), false}; }
  static Locality rational() { return at(1); }

  bool isEverywhere() const { return !kept_ && primes_ == 1; }
  bool isAtOnePrime() const { return kept_ && isPrime(primes_); }
  // The largest divisor of n > 0 that has only the wanted primes.
  Integer partOf(const Integer& n) const {
    return kept_ ? partAt(n, primes_) : n / partAt(n, primes_);
  }
  // The wanted parts of these numbers, other than 1.
  Vector<Integer> among(const Vector<Integer>& numbers) const;
  const Integer& primes() const { return primes_; }
  bool operator==(const Locality&) const = default;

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
  void addTensor(const AbelianGroup& a, const AbelianGroup& b);
  void addTor(const AbelianGroup& a, const AbelianGroup& b);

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

// The groups of a complex in chosen degrees. A trivial one may be left out.
using Groups = Map<Degree, AbelianGroup>;

void operator+=(Groups& sum, const Groups& more);

}  // namespace cdga
