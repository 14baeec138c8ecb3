// What is found out about a ring first, and decides the routes to its invariants.
#pragma once

#include "modules/schreyer_basis.hpp"

namespace cdga {

struct Survey {
  bool isRegular = false;  // whether the relations are seen to be a regular sequence
  // If they are, it may not have been needed. Otherwise the ground ring may allow none.
  std::optional<schreyer::Basis> basis;
};

// The degrees and heights that a question about the ring needs.
template <class Ring>
Reach reachOf(const Algebra<Ring>& ring, const Question& question);

// It holds through the ceiling of the reach, in all degrees.
template <class Ring>
Survey surveyOf(const Algebra<Ring>& ring, const Reach& reach, Budget& budget);

// The ring on the chosen variables, which ascend, with the others set to zero.
template <class Ring>
Algebra<Ring> onVariables(const Algebra<Ring>& ring, const Vector<Index>& chosen, Budget& budget);

// Whether the ring has finite rank, once its regular variables are set to zero.
bool hasFiniteRank(const schreyer::Basis& basis);

// The number of basis elements of the Koszul complex of that ring, through a degree and a height,
// or some number beyond `enough`.
double sizeOfKoszulComplex(const schreyer::Basis& basis, Degree top, const Integer& ceiling,
                           double enough, Budget& budget);

}  // namespace cdga
