// The automorphisms of a complete graph with coloured edges, as far as a short search finds them.
#pragma once

#include "linear/terms.hpp"

namespace cdga {

// The image of each number.
using Permutation = Vector<Index>;

// A colour for each ordered pair of vertices. That of (i, i) is the colour of the vertex.
using Colours = Vector<Vector<std::uint64_t>>;

struct AutomorphismSearch {
  const Colours& colours;
  // To exchange vertices of one kind is not worth a search of its own.
  const Vector<std::uint64_t>& kinds;
  double stepsOfTest = 0;  // of a permutation that keeps the colours
  double mostSteps = 0;
};

// Generators of a group of permutations that keep the colours and are wanted. The wanted ones must
// form a group. Those that fix more vertices come first, so each beginning of the list generates a
// stabilizer.
Vector<Permutation> automorphisms(const AutomorphismSearch& search,
                                  FunctionRef<bool(const Permutation&)> isWanted, Budget& budget);

}  // namespace cdga
