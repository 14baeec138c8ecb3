// The paper's Alg1: the perturbed differential of the whole contraction chain, on each generator.
#include "bar/bar_contraction.hpp"
#include "model/model.hpp"

namespace cdga {

template <class Ring>
WordCounts fullPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget) {
  BarConstruction<Ring> bar(algebra, budget);
  BarContraction<Ring> contraction(bar);
  for (Index i = 0; i < model.size(); ++i) {
    model.differentials[i] = contraction.differential(Algebra<Ring>::generator(i));
  }
  return contraction.counts();
}

#define CDGA_INSTANTIATE(Ring) \
  template WordCounts fullPerturbation(const Algebra<Ring>&, Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
