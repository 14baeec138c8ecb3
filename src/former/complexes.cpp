#include "former/complexes.hpp"

namespace cdga::inline former {

template <class Ring>
AlgebraComplex<Ring>::AlgebraComplex(const Algebra<Ring>& algebra, Degree top, Budget& budget)
    : BasedComplex<Ring, Monomial>(algebra, budget),

      counts_(algebra.generators, top, budget) {}

template <class Ring>
Polynomial<Ring> AlgebraComplex<Ring>::differential(const Monomial& key) {
  return this->algebra().differential(Algebra<Ring>::monomial(key), this->budget());
}

template <class Ring>
Vector<Monomial> AlgebraComplex<Ring>::enumerate(Degree n) {
  Budget& budget = this->budget();
  constexpr double bytesEach = 400;
  requireBasis(counts_.in(n), bytesEach, n, budget);
  const MonomialBasis all(counts_, n, budget);
  Vector<Monomial> keys;
  for (Index i = 0; i < all.size(); ++i) {
    budget.poll();
    if (Monomial key = all.monomial(i); !this->algebra().ideal().eliminates(key, budget))
      keys.push_back(std::move(key));
  }
  return keys;
}

template <class Ring>
BarComplex<Ring>::BarComplex(const Algebra<Ring>& algebra, Degree top, Budget& budget)
    : BasedComplex<Ring, BarWord>(algebra, budget),
      bar_(algebra, budget),
      letters_(algebra, top + 1, budget) {
  const Degree step = stepOf(algebra.grading);
  for (const Generator& x : algebra.generators) {
    if (x.degree != step) continue;
    throw Error("the word [" + x.name +
                "] has degree 0, so the bar construction has infinite rank");
  }
  Vector<std::pair<Degree, double>> letters;
  Vector<double> words{1};
  for (Degree n = 1; n <= top; ++n) {
    budget.poll();
    const double count = algebra.relations.empty()
                             ? letters_.monomials(n + step)
                             : static_cast<double>(letters_.dimension(n + step));
    if (n + step > 0 && count > 0) letters.emplace_back(n, count);
    double total = 0;
    for (const auto& [degree, choices] : letters)
      total += choices * words[static_cast<std::size_t>(n - degree)];
    words.push_back(total);
    // A word has up to n / 2 letters, and the words of all lower degrees are kept as well.
    constexpr double bytesPerDegree = 80;
    requireBasis(total, bytesPerDegree * static_cast<double>(n), n, budget);
  }
}

template <class Ring>
BarElement<Ring> BarComplex<Ring>::differential(const BarWord& key) {
  return bar_.element(bar_.differential(bar_.chain({{key, 1}})));
}

template <class Ring>
Vector<BarWord> BarComplex<Ring>::enumerate(Degree n) {
  if (n == 0) return {BarWord()};
  const Degree step = stepOf(this->algebra().grading);
  Vector<BarWord> words;
  // From the shortest front up, so that the recursion through basis() stays shallow.
  for (Degree front = 0; front < n; ++front) {
    const Vector<BarWord>& fronts = this->basis(front);
    if (fronts.empty() || n - front + step <= 0) continue;
    for (const Monomial& letter : letters_.basis(n - front + step)) {
      if (!bar_.isLetter(letter)) continue;
      for (const BarWord& word : fronts) {
        this->budget().poll();
        words.emplace_back(word).letters.push_back(letter);
      }
    }
  }
  return words;
}

#define CDGA_INSTANTIATE(Ring)         \
  template class AlgebraComplex<Ring>; \
  template class BarComplex<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::inline former
