#include "bar/bar_contraction.hpp"

namespace cdga {

template <class Ring>
Algebra<Ring> suspension(const Algebra<Ring>& algebra) {
  if (!algebra.relations.empty() || algebra.hasDividedPowers()) {
    throw Error(std::string("the algebra has ") +
                (algebra.relations.empty() ? "divided powers" : "relations") +
                ", but a model needs exterior and polynomial generators only; "
                "apply FreeModel first, or use BarHomology");
  }
  Algebra<Ring> model(algebra.ring, algebra.grading);
  for (const Generator& x : algebra.generators) {
    if (x.degree < stepOf(algebra.grading)) {
      throw Error(x.name +
                  " has degree 0 in cohomological grading, so the model would need a "
                  "generator of degree -1");
    }
    model.adjoin({"s" + x.name, x.degree - stepOf(algebra.grading),
                  x.isOdd() ? Kind::dividedPowers : Kind::exterior, x.weight});
  }
  return model;
}

template <class Ring>
BarContraction<Ring>::BarContraction(BarConstruction<Ring>& bar, Formulas formulas, Delta delta)
    : bar_(bar),
      chain_(bar.alphabet(), formulas, bar.budget()),
      perturbation_(chain_, std::move(delta), bar.budget()) {}

template <class Ring>
BarContraction<Ring>::BarContraction(BarConstruction<Ring>& bar)
    : BarContraction(bar, Formulas::full, [&bar](Word word, auto sink) {
        for (std::size_t i = 0; i < word.size(); ++i) bar.differentiateLetter(word, i, sink);
      }) {}

template <class Ring>
Polynomial<Ring> BarContraction<Ring>::projection(const BarElement<Ring>& x) {
  return smallPolynomial(perturbation_.projection(bar_.chain(x)));
}

template <class Ring>
BarElement<Ring> BarContraction<Ring>::inclusion(const Polynomial<Ring>& y) {
  for (const auto& term : y) {
    const auto length = static_cast<double>(term.key.length());
    double logShuffles = log2Factorial(length);
    for (const Power& power : term.key) logShuffles -= log2Factorial(power.exponent);
    // A letter that is written out is far larger than a Letter.
    constexpr double lettersPerMonomial = 16;
    requireWords(logShuffles, lettersPerMonomial * length, bar_.budget());
  }
  return bar_.element(perturbation_.inclusion(smallChain(y)));
}

template <class Ring>
BarElement<Ring> BarContraction<Ring>::homotopy(const BarElement<Ring>& x) {
  return bar_.element(perturbation_.homotopy(bar_.chain(x)));
}

template <class Ring>
Polynomial<Ring> BarContraction<Ring>::differential(const Polynomial<Ring>& y) {
  return smallPolynomial(perturbation_.differential(smallChain(y)));
}

template <class Ring>
Chain<Ring> BarContraction<Ring>::smallChain(const Polynomial<Ring>& y) {
  Chain<Ring> chain = bar_.zero();
  for (const auto& [key, coefficient] : y) chain.add(smallWord(bar_.alphabet(), key), coefficient);
  return chain;
}

template <class Ring>
Polynomial<Ring> BarContraction<Ring>::smallPolynomial(const Chain<Ring>& chain) {
  Polynomial<Ring> terms;
  chain.forEach([&](Word word, const auto& coefficient) {
    terms.push_back({smallMonomial(bar_.alphabet(), word), coefficient});
  });
  return collect(bar_.algebra().ring, std::move(terms), bar_.budget());
}

template <class Ring>
BarElement<Ring> renumbered(const Algebra<Ring>& algebra, const Vector<Index>& position,
                            BarElement<Ring> element, Budget& budget) {
  if (std::ranges::is_sorted(position)) return element;
  for (auto& [word, coefficient] : element) {
    budget.poll();
    for (Monomial& letter : word.letters) {
      if (renumber(algebra.generators, position, letter) < 0) coefficient = -coefficient;
    }
  }
  return collect(algebra.ring, std::move(element), budget);
}

#define CDGA_INSTANTIATE(Ring)                                                     \
  template Algebra<Ring> suspension(const Algebra<Ring>&);                         \
  template class BarContraction<Ring>;                                             \
  template BarElement<Ring> renumbered(const Algebra<Ring>&, const Vector<Index>&, \
                                       BarElement<Ring>, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
