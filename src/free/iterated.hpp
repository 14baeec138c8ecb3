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

}  // namespace cdga
