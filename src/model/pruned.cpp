// The paper's Alg2: Alg1 with the reduced formulas, dropping each word that still has an inversion
// after delta. The projection kills such a word, and phi adds an inversion for each that delta
// can remove.
#include "bar/bar_contraction.hpp"
#include "model/model.hpp"

namespace cdga {
namespace {

// The terms of delta(word) without inversions. A differential never makes a letter's first
// generator later, so an inversion can be mended only at the letter responsible for it.
template <class Ring>
void deltaWithoutInversions(BarConstruction<Ring>& bar, Word word,
                            typename Perturbation<Ring>::TermSink sink) {
  const Alphabet& alphabet = bar.alphabet();
  const auto descends = [&](Letter a, Letter b) { return alphabet.first(a) > alphabet.first(b); };
  const auto differentiate = [&](std::size_t i) {
    bar.differentiateLetter(word, i, [&](Word term, const typename Ring::Element& coefficient) {
      if (i > 0 && descends(term[i - 1], term[i])) return;
      if (i + 1 < term.size() && descends(term[i], term[i + 1])) return;
      sink(term, coefficient);
    });
  };
  const auto descent = std::adjacent_find(word.begin(), word.end(), descends);
  if (descent == word.end()) {
    for (std::size_t i = 0; i < word.size(); ++i) differentiate(i);
  } else if (std::adjacent_find(descent + 1, word.end(), descends) == word.end()) {
    differentiate(static_cast<std::size_t>(descent - word.begin()));
  }
}

}  // namespace

template <class Ring>
WordCounts prunedPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget) {
  BarConstruction<Ring> bar(algebra, budget);
  BarContraction<Ring> contraction(bar, Formulas::reduced, [&](Word word, auto sink) {
    deltaWithoutInversions(bar, word, sink);
  });
  for (Index i = 0; i < model.size(); ++i) {
    model.differentials[i] = contraction.differential(Algebra<Ring>::generator(i));
  }
  return contraction.counts();
}

#define CDGA_INSTANTIATE(Ring) \
  template WordCounts prunedPerturbation(const Algebra<Ring>&, Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
