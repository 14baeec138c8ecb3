// Dividing a ring by a regular linear form changes its Koszul complex only by an equivalence.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// The same algebra with degrees that are twice the first entries of the weights, or twice the
// lengths. Its Groebner basis can then be asked for one degree at a time.
template <class Ring>
Algebra<Ring> regraded(Algebra<Ring> ring, bool byWeight) {
  for (Generator& x : ring.generators) x.degree = byWeight ? 2 * x.weight[0] : 2;
  ring.presentationChanged();
  return ring;
}

inline bool haveOneWeight(const Generators& generators) {
  return std::ranges::all_of(generators,
                             [&](const Generator& x) { return x.weight == generators[0].weight; });
}

template <class Ring>
struct Section {
  Algebra<Ring> ring;  // on fewer variables
  Degree regularity;   // Koszul homology in degree i has at most the length i + regularity
  bool isSimpler;      // whether the ring itself has a long Groebner basis
};

// For a ring over a field whose variables have one weight. Nothing is returned if none is found, or
// if the Groebner basis of the ring promises less work.
template <class Ring>
std::optional<Section<Ring>> linearSection(const Algebra<Ring>& ring, Budget& budget);

}  // namespace cdga
