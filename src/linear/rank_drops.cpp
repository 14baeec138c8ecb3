// Over Q[t] elimination swells the coefficients, so the matrix is diagonalized over F_p[t]. The
// radicals R_k of the invariant factors are guessed from a few primes, and proved by further ones.
//
// Let the minors have degree at most N, and absolute value at most H on the unit circle. If an
// irreducible f divides R_k but not a minor M of size k, each prime that agrees with the guess
// divides their resultant deg f times, and that is at most H^(deg f) |R_k|^N. If an irreducible g
// divides all those minors but not R_k, each such prime divides its leading coefficient or its
// resultant with R_k, whose product is at most H^(1 + deg R_k) |R_k|^N. More primes exclude both.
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

struct ModularDrops {
  std::size_t rank = 0;
  Vector<ModularPolynomial> radicals;  // monic; each is a multiple of the next

  bool hasShapeOf(const ModularDrops& other) const {
    constexpr auto length = [](const ModularPolynomial& f) { return f.size(); };
    return rank == other.rank && std::ranges::equal(radicals, other.radicals, {}, length, length);
  }
};

ModularDrops dropsModulo(std::uint32_t p, const Vector<Vector<Coefficients>>& matrix,
                         Budget& budget) {
  const ModularPolynomials ring(p, budget);
  Diagonalization diagonal(matrix, ring, budget);
  ModularDrops drops;
  for (; const std::optional<ModularPolynomial> entry = diagonal.next(); ++drops.rank) {
    // Each root goes to the first radical that lacks it.
    ModularPolynomial roots = ring.radical(*entry);
    for (std::size_t k = 0; roots.size() > 1; ++k) {
      if (k == drops.radicals.size()) drops.radicals.push_back({1});
      ModularPolynomial common = ring.gcd(drops.radicals[k], roots);
      drops.radicals[k] = ring.monic(ring.product(drops.radicals[k], ring.divide(roots, common)));
      roots = std::move(common);
    }
  }
  return drops;
}

class RankDropSearch {
 public:
  RankDropSearch(const Vector<Vector<Coefficients>>& matrix, Budget& budget)
      : matrix_(matrix), budget_(budget) {}

  // From those of the next primes that behave as the first does.
  std::optional<RankDrops> guess(std::size_t primes) {
    const ModularDrops first = atNextPrime();
    Vector<SparseVector> residues;
    for (const ModularPolynomial& radical : first.radicals) {
      SparseVector& row = residues.emplace_back();
      for (Index k = 0; k < radical.size(); ++k)
        row.push_back({k, balancedResidue(radical[k], p_)});
    }
    Integer modulus = p_;
    for (; primes > 1; --primes) {
      const ModularDrops drops = atNextPrime();
      if (!drops.hasShapeOf(first)) continue;
      const RemainderStep step(modulus, p_);
      for (std::size_t i = 0; i < residues.size(); ++i) {
        for (auto& [k, x] : residues[i]) step.lift(x, drops.radicals[i][k]);
      }
      modulus *= p_;
    }
    RankDrops result{first.rank, {}};
    for (const SparseVector& row : residues) {
      const std::optional<Fraction> radical = reconstructed(row, modulus, budget_);
      if (!radical) return std::nullopt;
      Coefficients& f = result.radicals.emplace_back(row.size());
      for (auto& [k, x] : dividedBy(radical->numerator, content(radical->numerator)))
        f[k] = std::move(x);
      if (f.back().isZero()) return std::nullopt;
    }
    return result;
  }

  bool confirms(const RankDrops& guess, const MinorBound& bound) {
    double roots = 0;
    double height = 0;
    for (const Coefficients& radical : guess.radicals) {
      Integer norm;
      for (const Integer& x : radical) norm += abs(x);
      roots = std::max(roots, static_cast<double>(radical.size() - 1));
      height = std::max(height, norm.log2());
    }
    for (double bits = (roots + 1) * bound.bits + bound.degree * height + 1; bits > 0;) {
      const ModularDrops drops = atNextPrime();
      const ModularPolynomials ring(p_, budget_);
      const auto agrees = [&](const Coefficients& f, const ModularPolynomial& g) {
        return f.size() == g.size() && ring.monic(ring.image(f)) == g;
      };
      if (drops.rank != guess.rank || !std::ranges::equal(guess.radicals, drops.radicals, agrees))
        return false;
      bits -= std::log2(p_);
    }
    return true;
  }

 private:
  ModularDrops atNextPrime() {
    p_ = primeBelow(p_);
    return dropsModulo(p_, matrix_, budget_);
  }

  const Vector<Vector<Coefficients>>& matrix_;
  Budget& budget_;
  std::uint32_t p_ = wordBound / 101 * 97;  // far from the numbers that people type
};

}  // namespace

RankDrops rankDrops(const Vector<Vector<Coefficients>>& matrix,
                    FunctionRef<MinorBound(std::size_t)> boundOnMinors, Budget& budget) {
  RankDropSearch search(matrix, budget);
  for (std::size_t primes = 1;; primes *= 2) {
    std::optional<RankDrops> guess = search.guess(primes);
    if (guess && search.confirms(*guess, boundOnMinors(guess->rank + 1))) return std::move(*guess);
  }
}

}  // namespace cdga
