#pragma once

#include "free/sullivan.hpp"

namespace cdga {

// Whether the target of the construction has the minimal model of its cohomology, as far as the
// generators through degree n are concerned. Throws if that model does not close, and no criterion
// decides without it.
bool isFormalThrough(SullivanConstruction<Rationals>& construction, Degree n, Budget& budget);

}  // namespace cdga
