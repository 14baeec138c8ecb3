#pragma once

#include "free/koszul.hpp"

namespace cdga {

// The Koszul homology of a ring of finite rank, over a field, or over Z if the ring is free.
template <class Ring>
GroupTable tableByRows(const Algebra<Ring>& ring, const Reach& reach, Budget& budget);

}  // namespace cdga
