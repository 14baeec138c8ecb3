// Invariants of an ordinary ring: an algebra in degree 0, with weights that are not negative in any
// entry and are not zero. All tables are by weight, and complete in the weights unless the question
// is for one.
#pragma once

#include "free/monomial_ideal.hpp"
#include "homology/question.hpp"

namespace cdga {

// Tor of the ring over the polynomial ring.
template <class Ring>
GroupTable koszulHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget);

// Tor over the ring of the ground ring with itself.
template <class Ring>
GroupTable residueHomology(const Algebra<Ring>& ring, const Question& question, Budget& budget);

// The rest is over a field. This is the Hilbert series times the product of 1 - t^w over the
// variables, where w is the sum of the entries of a weight.
template <class Ring>
Numerator numeratorOfSeries(const Algebra<Ring>& ring, Budget& budget);

template <class Ring>
GroupTable deviations(const Algebra<Ring>& ring, const Question& question, Budget& budget);

template <class Ring>
bool isGolod(const Algebra<Ring>& ring, Budget& budget);

// Whether the entries of each weight of Tor_i add up to i, for all i through top.
template <class Ring>
bool isKoszulThrough(const Algebra<Ring>& ring, Degree top, Budget& budget);

}  // namespace cdga
