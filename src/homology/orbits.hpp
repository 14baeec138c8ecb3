#pragma once

#include "homology/graded_complex.hpp"

namespace cdga {

// Visits the orbits of the symmetries among the wanted blocks. Each is a list that ascends.
void forEachOrbit(const BlockLayout& layout, FunctionRef<bool(std::size_t)> isWanted,
                  FunctionRef<void(const Vector<std::size_t>&)> visit, Budget& budget);

}  // namespace cdga
