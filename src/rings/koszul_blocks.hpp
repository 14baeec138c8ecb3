#pragma once

#include "homology/question.hpp"

namespace cdga {

// The groups of koszulHomology, as those of one complex whose blocks can be shared out. The table
// is empty, and nothing is computed, if another route would be far faster.
template <class Ring>
GroupTable koszulHomologyInBlocks(const Algebra<Ring>& ring, const Question& question,
                                  Budget& budget);

}  // namespace cdga
