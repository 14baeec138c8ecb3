// The estimates of support/footprints.hpp for Ext algebras.
#pragma once

namespace cdga::bytesPer {

inline constexpr double cell = 1000;  // with its share of the cocycles and the eliminations
inline constexpr double structureConstant = 50;

}  // namespace cdga::bytesPer
