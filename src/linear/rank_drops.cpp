// Over Q[t] elimination swells the coefficients, so the matrix is diagonalized over F_p[t]. The
// invariant factors are guessed from a few primes, and proved by further ones.
//
// Let the minors have degree at most N, and absolute value at most H on the unit circle. Let c a be
// an algebraic integer for a root a of the guess. If a minor vanishes at a to a lower order than
// the guess says, then c^N times its first nonzero Taylor coefficient there is an algebraic integer
// that each agreeing prime divides. It and its conjugates are at most H (2 c max(1, |a|))^N, so
// enough primes exclude that. The guess then divides the true determinantal divisors, and it has no
// lower degree, since some of the primes divides none of their leading coefficients.
#include "linear/rank_drops.hpp"

#include <cmath>

#include "linear/chinese_remainders.hpp"
#include "linear/modular_smith.hpp"
#include "linear/rational_solver.hpp"
#include "numbers/primes.hpp"

namespace cdga {
namespace {

template <class A, class B>
bool haveOneShape(const SmithLayers<A>& a, const SmithLayers<B>& b) {
  return a.rank == b.rank && std::ranges::equal(a.factors, b.factors, [](auto& f, auto& g) {
           return f.first == g.first && f.second.size() == g.second.size();
         });
}

double bitsOfNorm(const Coefficients& f) {
  Integer norm;
  for (const Integer& x : f) norm += abs(x);
  return norm.log2();
}

// A bound for c max(1, |a|) over the roots a, where c makes them integral; the roots by Fujiwara's
// bound. In the norm of an element, Mahler's measure of f serves as well.
double bitsOfRoots(const Coefficients& f, Budget& budget) {
  const Integer& lead = f.back();
  Integer c = 1;
  Integer powerOfC = 1;  // modulo the leading coefficient
  double radius = 0;
  for (std::size_t k = 1; k < f.size() && c < abs(lead); ++k) {
    budget.poll();
    powerOfC = powerOfC * c % lead;
    const Integer missing = abs(lead) / gcd(lead, powerOfC * f[f.size() - 1 - k]);
    c *= missing;
    if (missing > 1) powerOfC = power(c, k) % lead;
  }
  for (std::size_t k = 1; k < f.size(); ++k) {
    if (const Integer& x = f[f.size() - 1 - k]; !x.isZero())
      radius = std::max(radius, 1 + (abs(x).log2() - abs(lead).log2()) / static_cast<double>(k));
  }
  return std::min(std::min(c, abs(lead)).log2() + radius, bitsOfNorm(f));
}

class SmithSearch {
 public:
  SmithSearch(const Vector<Vector<Coefficients>>& matrix, Budget& budget)
      : matrix_(matrix), budget_(budget) {}

  // From those of the next primes that behave as the first does. The factors are primitive.
  std::optional<SmithLayers<Coefficients>> guess(std::size_t primes) {
    const SmithLayers<ModularPolynomial> first = atNextPrime();
    SmithLayers<SparseVector> residues{first.rank, {}};
    for (const auto& [place, factor] : first.factors) {
      for (Index k = 0; k < factor.size(); ++k)
        residues.factors[place].push_back({k, balancedResidue(factor[k], p_)});
    }
    Integer modulus = p_;
    for (; primes > 1; --primes) {
      const SmithLayers<ModularPolynomial> next = atNextPrime();
      if (!haveOneShape(next, first)) continue;
      const RemainderStep step(modulus, p_);
      for (auto& [place, row] : residues.factors) {
        for (auto& [k, x] : row) step.lift(x, next.factors.at(place)[k]);
      }
      modulus *= p_;
    }
    SmithLayers<Coefficients> result{first.rank, {}};
    for (const auto& [place, row] : residues.factors) {
      const std::optional<Fraction> factor = reconstructed(row, modulus, budget_);
      if (!factor) return std::nullopt;
      Coefficients& f = result.factors[place] = Coefficients(row.size());
      for (auto& [k, x] : dividedBy(factor->numerator, content(factor->numerator)))
        f[k] = std::move(x);
      if (f.back().isZero()) return std::nullopt;
    }
    return result;
  }

  // With the factors in the place of the minors, the same argument shows that they are nested.
  bool confirms(const SmithLayers<Coefficients>& guess, const MinorBound& bound) {
    double size = bound.bits;
    double growth = 0;
    for (const auto& entry : guess.factors) {
      size = std::max(size, bitsOfNorm(entry.second));
      growth = std::max(growth, 1 + bitsOfRoots(entry.second, budget_));
    }
    for (double bits = size + bound.degree * growth + 1; bits > 0;) {
      const SmithLayers<ModularPolynomial> next = atNextPrime();
      if (!haveOneShape(guess, next)) return false;
      const ModularPolynomials ring(p_, budget_);
      for (const auto& [place, factor] : guess.factors) {
        if (ring.monic(ring.image(factor)) != next.factors.at(place)) return false;
      }
      bits -= std::log2(p_);
      requireHopeForDrops(stepsOfPrime_, bits);
    }
    return true;
  }

 private:
  SmithLayers<ModularPolynomial> atNextPrime() {
    p_ = primeBelow(p_);
    const ModularPolynomials ring(p_, budget_);
    SmithLayers<ModularPolynomial> layers = layersModulo(ring, matrix_, budget_);
    stepsOfPrime_ = static_cast<double>(ring.steps());
    return layers;
  }

  const Vector<Vector<Coefficients>>& matrix_;
  Budget& budget_;
  double stepsOfPrime_ = 0;
  std::uint32_t p_ = wordBound / 101 * 97;  // far from the numbers that people type
};

}  // namespace

void requireHopeForDrops(double stepsOfPrime, double bits) {
  constexpr double hopeless = 1e13;
  if (stepsOfPrime * bits / std::log2(wordBound) <= hopeless) return;
  throw Error(
      "a proof of the jumps would take more than 10^13 steps; look at members of the family with "
      "SpecializedCDGA");
}

RankDrops rankDrops(const Vector<Vector<Coefficients>>& matrix,
                    FunctionRef<MinorBound(std::size_t)> boundOnMinors, Budget& budget) {
  SmithSearch search(matrix, budget);
  for (std::size_t primes = 1;; primes *= 2) {
    std::optional<SmithLayers<Coefficients>> guess = search.guess(primes);
    if (!guess || !search.confirms(*guess, boundOnMinors(guess->rank + 1))) continue;
    RankDrops drops{guess->rank, {}};
    for (auto& [place, factor] : guess->factors) {
      if (place.first == 0) drops.radicals.push_back(std::move(factor));
    }
    return drops;
  }
}

}  // namespace cdga
