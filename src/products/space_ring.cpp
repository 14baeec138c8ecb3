// The cohomology ring of K(G, n) is the Ext algebra of the (n-1)-fold bar construction of the group
// ring. For n > 1 over Z it is found one prime at a time, and then joined.
//
// Let i_1, .., i_r be a basis of H^n. The monomials in them are a basis modulo torsion, since they
// pull back to part of a basis on a product of spheres or of complex projective spaces. So they
// serve as the letters of infinite order at every prime. An automorphism of G, localized at the
// prime, takes any basis of H^n to any other, so it does not matter which one a prime has.
#include "free/extension.hpp"
#include "free/iterated.hpp"
#include "homology/algebra_complex.hpp"
#include "products/dual_algebra.hpp"
#include "products/enveloping.hpp"
#include "products/ext.hpp"
#include "products/ground_ring.hpp"

namespace cdga {
namespace {

// With x = t - 1, a factor Z/m has the relation (1 + x)^m - 1. Its terms beyond x^2 reach neither
// the model nor the coproduct, and x^2 only the coproduct.
template <class Ring>
Algebra<Ring> groupRing(const Ring& ring, const Vector<Integer>& orders, bool withSquares,
                        Budget& budget) {
  Algebra<Ring> algebra(ring, Grading::homological);
  for (const Integer& m : orders) {
    if (m == 1) continue;
    const Index x = algebra.adjoin(freeGenerator("x" + std::to_string(algebra.size()), 0));
    if (m.isZero()) continue;
    const Integer pairs = withSquares ? m * (m - 1) / 2 : 0;
    algebra.adjoin(freeGenerator("r" + std::to_string(x), 1),
                   collect(ring, Polynomial<Ring>{{{x, 1}, m}, {{x, 2}, pairs}}, budget));
  }
  return algebra;
}

// A free algebra whose bar construction has the cohomology ring at the prime.
template <class Ring>
Algebra<Ring> loopsAt(const Ring& ring, Vector<Integer> orders, Degree n, Degree top,
                      const Integer& prime, Budget& budget) {
  for (Integer& m : orders) {
    if (!m.isZero()) m = partAt(m, prime);
  }
  return lastFreeIterate(groupRing(ring, orders, n == 1, budget), n, top, prime,
                         Locality::at(prime), budget);
}

template <class Ring>
ExtAlgebra<Ring> extOfFreeAlgebra(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  if (auto enveloping = envelopingAlgebra(algebra, top, budget)) return std::move(*enveloping);
  return dualOfModel(algebra, {top}, {}, budget);
}

// Free on a basis of H^n.
ExtAlgebra<Rationals> rationalSpaceRing(const Vector<Integer>& orders, Degree n, Degree top) {
  const auto rank = static_cast<std::size_t>(std::ranges::count(orders, 0));
  return {Rationals(), {top}, true, Generators(rank, freeGenerator({}, n)), Vector<Integer>(rank)};
}

class JoinedRing {
 public:
  JoinedRing(std::size_t rank, Degree n, Degree top, Budget& budget)
      : free_(Integers(), Grading::homological), budget_(budget), ext_{Integers(), {top}} {
    for (std::size_t i = 0; i < rank; ++i) free_.adjoin(freeGenerator({}, n));
    if (rank == 0) return;
    const AlgebraComplex<Integers> complex(free_, allGenerators(free_.size()), {top, {}, 0, 0},
                                           {{}, Gradings(), false}, budget);
    for (Degree degree = n; degree <= top; degree += n) {
      const Vector<Monomial> some = complex.monomials(degree, budget);
      for (auto monomial = some.rbegin(); monomial != some.rend(); ++monomial) {
        letterOf_[*monomial] = addLetter(freeGenerator({}, degree), 0);
        monomials_.push_back(*monomial);
      }
    }
    for (Index a = 0; a < monomials_.size(); ++a) {
      budget.poll();
      for (Index b = 0; b < monomials_.size() && degreeOf(a) + degreeOf(b) <= top; ++b) {
        const int sign = koszulSign(free_.generators, monomials_[a], monomials_[b]);
        if (sign != 0)
          ext_.constants.push_back({a, b, letterOf_.at(monomials_[a] * monomials_[b]), sign});
      }
    }
  }

  // Takes in the torsion of the ring at one prime.
  void join(const ExtAlgebra<Integers>& local) {
    Vector<Index> position(local.size(), noIndex);
    Vector<Index> torsion;
    for (Index a = 0; a < local.size(); ++a) {
      if (local.orders[a].isZero()) continue;
      position[a] = addLetter(local.letters[a], local.orders[a]);
      torsion.push_back(a);
    }
    for (const auto& [a, b, c, value] : local.constants) {
      if (position[a] != noIndex && position[b] != noIndex)
        ext_.constants.push_back({position[a], position[b], position[c], value});
    }
    const auto add = [&](Index a, Index b, const SparseVector& x, const SparseVector& y) {
      for (auto& [c, value] : local.tableProduct(x, y, budget_))
        ext_.constants.push_back({a, b, position[c], std::move(value)});
    };
    const Vector<SparseVector> values = valuesOfMonomials(local);
    for (Index a = 0; a < monomials_.size(); ++a) {
      for (const Index t : torsion) {
        add(a, position[t], values[a], {{t, 1}});
        add(position[t], a, {{t, 1}}, values[a]);
      }
      // The square of an odd class has order 2.
      for (Index b = 0; b < monomials_.size() && degreeOf(a) + degreeOf(b) <= ext_.extent.top;
           ++b) {
        if (koszulSign(free_.generators, monomials_[a], monomials_[b]) == 0)
          add(a, b, values[a], values[b]);
      }
    }
  }

  ExtAlgebra<Integers> finish() {
    ext_.arrange(budget_);
    return std::move(ext_);
  }

 private:
  Degree degreeOf(Index a) const { return ext_.letters[a].degree; }

  Index addLetter(Generator letter, Integer order) {
    ext_.letters.push_back(std::move(letter));
    ext_.orders.push_back(std::move(order));
    return ext_.size() - 1;
  }

  // The first letters there are the basis of H^n.
  Vector<SparseVector> valuesOfMonomials(const ExtAlgebra<Integers>& local) const {
    Vector<SparseVector> values;
    for (const Monomial& monomial : monomials_) {
      const SparseVector first{{monomial.first(), 1}};
      const Monomial rest = divide(monomial, {monomial.first(), 1}).value();
      values.push_back(
          rest.isOne() ? first : local.tableProduct(first, values[letterOf_.at(rest)], budget_));
    }
    return values;
  }

  Algebra<Integers> free_;
  Budget& budget_;
  ExtAlgebra<Integers> ext_;
  Vector<Monomial> monomials_;  // the first letters
  Map<Monomial, Index> letterOf_;
};

ExtAlgebra<Integers> integralSpaceRing(const Vector<Integer>& orders, Degree n, Degree top,
                                       Budget& budget) {
  const auto rank = static_cast<std::size_t>(std::ranges::count(orders, 0));
  Vector<Integer> sources = orders;
  std::erase_if(sources, [](const Integer& m) { return m < 2; });
  if (n == 1) return extOfFreeAlgebra(groupRing(Integers(), orders, true, budget), top, budget);
  if (n == 2 && sources.empty())
    return extOfFreeAlgebra(loopsAt(Integers(), orders, n, top, 2, budget), top, budget);

  requireDegrees(top, budget);
  // For G = Z the first torsion at p is the Bockstein of the first reduced power, if n > 2.
  if (rank > 0 && n > 2 && top > n) {
    for (const std::uint32_t p : primesUpTo(static_cast<std::uint64_t>(top - n + 1) / 2))
      sources.emplace_back(p);
  }
  // The least prime is the most work, so a hopeless request fails first.
  Vector<ExtAlgebra<Integers>> parts;
  for (const Integer& p : easyBase(sources)) {
    parts.push_back(dualOfModel(loopsAt(Integers(), orders, n, top, p, budget), {top},
                                Locality::at(p), budget));
  }
  JoinedRing ring(rank, n, top, budget);
  for (; !parts.empty(); parts.erase(parts.begin())) ring.join(parts.front());
  return ring.finish();
}

}  // namespace

template <class Ring>
ExtAlgebra<Ring> eilenbergMacLaneRing(const Ring& ring, const Vector<Integer>& orders, Degree n,
                                      Degree top, Budget& budget) {
  requireFieldOrIntegers(ring);
  if (top < n) return {ring, {top}};
  // Below degree 2 n there are no products, and the groups are stable under suspension.
  if (const Degree shift = 2 * n - 1 - top; shift > 0) {
    ExtAlgebra<Ring> ext = eilenbergMacLaneRing(ring, orders, n - shift, top - shift, budget);
    for (Generator& letter : ext.letters) letter = freeGenerator({}, letter.degree + shift);
    ext.extent.top = top;
    return ext;
  }
  if constexpr (isIntegers<Ring>) {
    return integralSpaceRing(orders, n, top, budget);
  } else if constexpr (isRationals<Ring>) {
    return rationalSpaceRing(orders, n, top);
  } else {
    return extOfFreeAlgebra(loopsAt(ring, orders, n, top, ring.characteristic(), budget), top,
                            budget);
  }
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template ExtAlgebra<Ring> eilenbergMacLaneRing(const Ring&, const Vector<Integer>&, Degree, \
                                                 Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
