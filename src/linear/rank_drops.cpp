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
#include "linear/rational_solver.hpp"
#include "numbers/primes.hpp"

namespace cdga {
namespace {

// F_p[t]
class ModularPolynomials {
 public:
  using Element = Vector<std::uint32_t>;

  ModularPolynomials(std::uint32_t p, Budget& budget) : words_(p, 1), budget_(budget) {}

  Element image(const Coefficients& f) const {
    Element result;
    for (const Integer& x : f) result.push_back(words_.fromInteger(x));
    trim(result);
    return result;
  }

  // The c for which a + c t^k b has a lower degree than a.
  std::uint32_t cancelling(const Element& a, const Element& b) const {
    return words_.multiply(a.back(), words_.negativeInverse(b.back()));
  }

  // a += c t^shift b
  void addMultiple(Element& a, std::uint32_t c, std::size_t shift, const Element& b) const {
    if (b.empty()) return;
    if (a.size() < b.size() + shift) a.resize(b.size() + shift);
    for (std::size_t k = 0; k < b.size(); ++k)
      a[k + shift] = words_.reduce(a[k + shift] + std::uint64_t{c} * b[k]);
    trim(a);
  }

  // Leaves the remainder in a, and returns the quotient up to its sign.
  Element divide(Element& a, const Element& b) const {
    if (a.size() < b.size()) return {};
    Element quotient(a.size() - b.size() + 1);
    const std::uint32_t inverse = words_.negativeInverse(b.back());
    while (a.size() >= b.size()) {
      const std::size_t shift = a.size() - b.size();
      if (shift % 64 == 63) budget_.poll();
      quotient[shift] = words_.multiply(a.back(), inverse);
      addMultiple(a, quotient[shift], shift, b);
    }
    return quotient;
  }

  Element product(const Element& a, const Element& b) const {
    Element result;
    for (std::size_t k = 0; k < a.size(); ++k) addMultiple(result, a[k], k, b);
    return result;
  }

  Element gcd(Element a, Element b) const {
    for (; !b.empty(); a.swap(b)) {
      budget_.poll();
      divide(a, b);
    }
    return a;
  }

  Element monic(const Element& f) const {
    if (f.empty()) return f;
    return product({words_.prime() - words_.negativeInverse(f.back())}, f);
  }

  // The degree is below p.
  Element radical(Element f) const {
    Element derivative;
    for (std::uint32_t k = 1; k < f.size(); ++k) derivative.push_back(words_.multiply(k, f[k]));
    return divide(f, gcd(f, std::move(derivative)));
  }

 private:
  static void trim(Element& f) {
    while (!f.empty() && f.back() == 0) f.pop_back();
  }

  WordArithmetic words_;
  Budget& budget_;
};

using ModularPolynomial = ModularPolynomials::Element;

class Diagonalization {
 public:
  Diagonalization(const Vector<Vector<Coefficients>>& matrix, const ModularPolynomials& ring,
                  Budget& budget)
      : ring_(ring), budget_(budget) {
    for (const Vector<Coefficients>& row : matrix) {
      budget.poll();
      Vector<ModularPolynomial>& image = rows_.emplace_back();
      for (const Coefficients& entry : row) image.push_back(ring.image(entry));
    }
  }

  // Removes one entry of the diagonal, unless the rest is zero.
  std::optional<ModularPolynomial> next() {
    std::erase_if(rows_, [](const auto& row) { return lowestEntry(row) == row.size(); });
    if (rows_.empty()) return std::nullopt;
    const auto lowest = [](const auto& row) { return row[lowestEntry(row)].size(); };
    for (std::size_t j = lowestEntry(*std::ranges::min_element(rows_, {}, lowest));;) {
      Vector<ModularPolynomial>& row = rows_[clearColumn(j)];
      // The pivot is alone in its column, so column operations change this row only.
      ModularPolynomial pivot = std::exchange(row[j], {});
      for (ModularPolynomial& entry : row) ring_.divide(entry, pivot);
      const std::size_t smaller = lowestEntry(row);
      if (smaller == row.size()) return pivot;
      row[std::exchange(j, smaller)] = std::move(pivot);
    }
  }

 private:
  // The column of an entry of least degree, or the length of a row that is zero.
  static std::size_t lowestEntry(const Vector<ModularPolynomial>& row) {
    std::size_t best = row.size();
    for (std::size_t j = 0; j < row.size(); ++j) {
      if (!row[j].empty() && (best == row.size() || row[j].size() < row[best].size())) best = j;
    }
    return best;
  }

  struct Candidate {
    std::size_t length;  // of its entry in the column
    std::size_t excess;  // by how much the longest entry of the row is longer
    std::size_t row;
    auto operator<=>(const Candidate&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  Candidate candidate(std::size_t i, std::size_t j) const {
    std::size_t longest = 0;
    for (const ModularPolynomial& entry : rows_[i]) longest = std::max(longest, entry.size());
    return {rows_[i][j].size(), longest - rows_[i][j].size(), i};
  }

  // Euclid's algorithm on all rows at once, which returns the one that is left. The highest term
  // is cancelled by the row that raises the other degrees least, or they would double each time.
  std::size_t clearColumn(std::size_t j) {
    Vector<Candidate> open;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (!rows_[i][j].empty()) open.push_back(candidate(i, j));
    }
    while (open.size() > 1) {
      budget_.poll();
      std::iter_swap(std::max_element(open.begin(), open.end()), open.end() - 1);
      const std::size_t i = open.back().row;
      open.pop_back();
      const Vector<ModularPolynomial>& other =
          rows_[std::ranges::min_element(open, {}, &Candidate::excess)->row];
      Vector<ModularPolynomial>& row = rows_[i];
      const std::uint32_t c = ring_.cancelling(row[j], other[j]);
      const std::size_t shift = row[j].size() - other[j].size();
      for (std::size_t k = 0; k < row.size(); ++k) ring_.addMultiple(row[k], c, shift, other[k]);
      if (!row[j].empty()) open.push_back(candidate(i, j));
    }
    return open.front().row;
  }

  const ModularPolynomials& ring_;
  Budget& budget_;
  Vector<Vector<ModularPolynomial>> rows_;
};

// Squarefree factors of the invariant factors. That of a multiplicity e and a number k has the
// roots of which k or more invariant factors have multiplicity e or more.
template <class Factor>
struct SmithLayers {
  std::size_t rank = 0;
  Map<std::pair<std::size_t, std::size_t>, Factor> factors;  // e and k are counted from 0
};

template <class A, class B>
bool haveOneShape(const SmithLayers<A>& a, const SmithLayers<B>& b) {
  return a.rank == b.rank && std::ranges::equal(a.factors, b.factors, [](auto& f, auto& g) {
           return f.first == g.first && f.second.size() == g.second.size();
         });
}

// The factors are monic.
SmithLayers<ModularPolynomial> layersModulo(std::uint32_t p,
                                            const Vector<Vector<Coefficients>>& matrix,
                                            Budget& budget) {
  const ModularPolynomials ring(p, budget);
  SmithLayers<ModularPolynomial> layers;
  // Each root goes to the first factor that lacks it.
  const auto insert = [&](std::size_t e, ModularPolynomial roots) {
    for (std::size_t k = 0; roots.size() > 1; ++k) {
      ModularPolynomial& factor = layers.factors.try_emplace({e, k}, 1, 1).first->second;
      ModularPolynomial common = ring.gcd(factor, roots);
      factor = ring.monic(ring.product(factor, ring.divide(roots, common)));
      roots = std::move(common);
    }
  };
  Diagonalization diagonal(matrix, ring, budget);
  for (; std::optional<ModularPolynomial> entry = diagonal.next(); ++layers.rank) {
    ModularPolynomial roots = ring.radical(*entry);
    for (std::size_t e = 0; roots.size() > 1; ++e) {
      insert(e, roots);
      entry = ring.divide(*entry, roots);
      roots = ring.gcd(std::move(roots), *entry);
    }
  }
  return layers;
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
    }
    return true;
  }

 private:
  SmithLayers<ModularPolynomial> atNextPrime() {
    p_ = primeBelow(p_);
    return layersModulo(p_, matrix_, budget_);
  }

  const Vector<Vector<Coefficients>>& matrix_;
  Budget& budget_;
  std::uint32_t p_ = wordBound / 101 * 97;  // far from the numbers that people type
};

}  // namespace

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
