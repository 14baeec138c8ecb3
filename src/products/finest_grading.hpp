// The gradings that an algebra has, whether or not they were given as weights.
#pragma once

#include "algebra/reordering.hpp"
#include "blocks/gradings.hpp"

namespace cdga {

// Independent ones that d and the relations preserve.
template <class Ring>
Gradings ownGradings(const Algebra<Ring>& algebra, Budget& budget) {
  const Vector<Index> all = allGenerators(algebra.size());
  Homogeneity homogeneity(algebra.size());
  homogeneity.preserve(algebra, all, 0, budget);
  return homogeneity.solve(all, budget);
}

// The weights, and then those.
template <class Ring>
Gradings finestGradings(const Algebra<Ring>& algebra, Budget& budget) {
  Gradings gradings = weightsAsGradings(algebra.generators);
  std::ranges::move(ownGradings(algebra, budget), std::back_inserter(gradings));
  return gradings;
}

template <class Ring>
Algebra<Ring> withWeights(Algebra<Ring> algebra, const Gradings& gradings) {
  for (Index i = 0; i < algebra.size(); ++i)
    algebra.generators[i].weight = multidegreeOf(gradings, {i, 1});
  algebra.presentationChanged();
  return algebra;
}

}  // namespace cdga
