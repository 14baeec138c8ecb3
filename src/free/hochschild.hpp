#pragma once

#include "homology/question.hpp"

namespace cdga {

// The derived Hochschild homology of any algebra A: the homology of the two-sided model in which
// both maps are that of a free model F -> A. Its coefficients stay in A, so it is far smaller than
// the Hochschild model of F.
template <class Ring>
GroupTable hochschildHomology(const Algebra<Ring>& algebra, const Question& question,
                              Budget& budget);

}  // namespace cdga
