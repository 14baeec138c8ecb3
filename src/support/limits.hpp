// The fixed limits. The manual's chapter on limits states the same figures.
#pragma once

#include <cstddef>
#include <cstdint>

namespace cdga::limits {

inline constexpr std::size_t generators = 1'000'000;
inline constexpr std::int64_t degree = 1'000'000'000;
inline constexpr std::uint32_t exponent = 1'000'000'000;

// Bounds every recursion whose depth the input decides, since a stack overflow would end GAP.
inline constexpr std::size_t nesting = 1000;

// GMP cannot be interrupted and aborts when it runs out of memory, so one operation stays short.
inline constexpr std::size_t integerBits = std::size_t{1} << 27;

}  // namespace cdga::limits
