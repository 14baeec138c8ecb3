#include "model/model.hpp"

#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"

namespace cdga {

template <class Ring>
Algebra<Ring> homologicalModel(const Algebra<Ring>& algebra, Budget& budget, Method method,
                               WordCounts* counts) {
  Algebra<Ring> model = suspension(algebra);
  budget.poll();
  const Triangular<Ring> triangular(algebra, budget);
  budget.poll();
  Algebra<Ring> ordered = suspension(triangular.algebra());
  WordCounts words;
  switch (method) {
    case Method::closed: {
      const Vector<Polynomial<Ring>> augmentation(algebra.size());
      closedFormula(triangular.algebra(), augmentation, augmentation, ordered, budget);
      break;
    }
    case Method::pruned:
      words = prunedPerturbation(triangular.algebra(), ordered, budget);
      break;
    case Method::full:
      words = fullPerturbation(triangular.algebra(), ordered, budget);
      break;
  }
  if (counts != nullptr) *counts = words;
  if (std::ranges::is_sorted(triangular.origin())) return ordered;
  for (Index i = 0; i < model.size(); ++i) {
    model.differentials[triangular.origin()[i]] =
        renumbered(ordered, triangular.origin(), std::move(ordered.differentials[i]), budget);
  }
  return model;
}

#define CDGA_INSTANTIATE(Ring) \
  template Algebra<Ring> homologicalModel(const Algebra<Ring>&, Budget&, Method, WordCounts*);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
