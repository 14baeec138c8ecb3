#include "model/model.hpp"

#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"

namespace cdga {

template <class Ring>
Algebra<Ring> homologicalModel(const Algebra<Ring>& algebra, Method method, WordCounts* counts) {
  Algebra<Ring> model = suspension(algebra);
  const Triangular<Ring> triangular(algebra);
  Algebra<Ring> ordered = suspension(triangular.algebra());
  WordCounts words;
  switch (method) {
    case Method::closed:
      closedFormula(triangular.algebra(), ordered);
      break;
    case Method::pruned:
      words = prunedPerturbation(triangular.algebra(), ordered);
      break;
    case Method::full:
      words = fullPerturbation(triangular.algebra(), ordered);
      break;
  }
  if (counts != nullptr) *counts = words;
  if (std::ranges::is_sorted(triangular.origin())) return ordered;
  for (Index i = 0; i < model.size(); ++i) {
    model.differentials[triangular.origin()[i]] =
        renumbered(ordered, triangular.origin(), std::move(ordered.differentials[i]));
  }
  return model;
}

#define CDGA_INSTANTIATE(Ring) \
  template Algebra<Ring> homologicalModel(const Algebra<Ring>&, Method, WordCounts*);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
