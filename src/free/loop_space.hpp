#pragma once

#include "free/sullivan.hpp"
#include "homology/question.hpp"

namespace cdga {

// The groups of the bar construction of a cochain algebra, the target of the construction. It must
// be simply connected, unless a weight makes the rank finite.
template <class Ring>
GroupTable loopSpaceGroups(SullivanConstruction<Ring>& construction, const Question& question,
                           Budget& budget);

}  // namespace cdga
