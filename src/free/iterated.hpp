#pragma once

#include "homology/question.hpp"

namespace cdga {

// The homology of the n-fold bar construction, n >= 1, of a homological algebra. The locality is
// everywhere or at one prime.
//
// Each bar construction is replaced by the model of a free model. Relations go first, by the
// short route or the general one. Divided powers go through the explicit one, for each small prime
// on its own and for all the larger ones together.
template <class Ring>
GroupTable iteratedHomology(const Algebra<Ring>& algebra, Degree n, const Question& question,
                            Budget& budget);

// For an algebra without relations: a free one whose model is the n-fold bar construction through
// degree `top`. The prime is as for localFreeModel, and the locality is where it serves.
template <class Ring>
Algebra<Ring> lastFreeIterate(Algebra<Ring> algebra, Degree n, Degree top, const Integer& prime,
                              const Locality& locality, Budget& budget);

}  // namespace cdga
