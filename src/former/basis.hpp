#pragma once

#include "algebra/monomial.hpp"
#include "support/budget.hpp"

namespace cdga::inline former {

// Throws if a generator of degree 0 makes the rank infinite.
void requireFiniteType(const Generators& generators);

// The lesser of `top` and the highest degree that has a monomial.
Degree highestDegree(const Generators& generators, Degree top);

// Refuses work that visits every degree through `top`, if even an empty visit to each cannot fit.
void requireDegrees(Degree top, const Budget& budget);

// Refuses degree n if that many basis elements, at so many bytes each, cannot fit.
void requireBasis(double size, double bytesEach, Degree n, const Budget& budget);

// The numbers of monomials up to a degree, found without listing any.
class MonomialCounts {
 public:
  MonomialCounts(const Generators& generators, Degree top, Budget& budget);

  const Generators& generators() const { return generators_; }
  // In the generators before `end`. Exact wherever the monomials could be listed.
  double before(Index end, Degree n) const {
    return n < 0 || n > top_
               ? 0
               : counts_[end * static_cast<std::size_t>(top_ + 1) + static_cast<std::size_t>(n)];
  }
  double in(Degree n) const { return before(static_cast<Index>(generators_.size()), n); }

 private:
  const Generators& generators_;
  Degree top_;
  Vector<double> counts_;
};

// The monomials of one degree in lexicographic order, the last generator counting most. They are
// the leaves of a tree in which common factors are stored once.
class MonomialBasis {
 public:
  MonomialBasis() = default;
  MonomialBasis(const MonomialCounts& counts, Degree n, Budget& budget);

  std::size_t size() const { return leaves_.size(); }
  Monomial monomial(Index i) const;

  // In ascending order of the generators.
  template <class Visit>
  void forEachPower(Index i, Visit visit) const {
    for (Index node = leaves_[i]; node != 0; node = nodes_[node].parent) visit(nodes_[node].power);
  }

  // For each monomial, the sum of exponent times weight, modulo 2^64.
  Vector<std::uint64_t> weights(const Vector<std::uint64_t>& ofGenerators) const;

 private:
  struct Node {
    Index parent = 0;
    Power power;
  };

  void grow(const MonomialCounts& counts, Index node, Index end, Degree rest, Budget& budget);

  Vector<Node> nodes_;
  Vector<Index> leaves_;
};

}  // namespace cdga::inline former
