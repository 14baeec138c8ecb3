// The memory of an elimination grows with the number of rows if they stay sparse, and with its
// square if they fill in. Sizes do not tell which, but the blocks of one complex behave alike.
#pragma once

#include "homology/workload.hpp"

namespace cdga {

// An estimate for the largest unit, from trials of smaller ones. It may depend on the machine.
double bytesWithFillIn(const Workload& workload, Budget& budget);

}  // namespace cdga
