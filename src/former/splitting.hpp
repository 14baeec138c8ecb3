// Two ways to cut the homology of a free algebra into independent pieces.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga::inline former {

// The classes of generators that the differentials link, each ascending. The algebra is the tensor
// product of the algebras on these.
Vector<Vector<Index>> tensorFactors(const Algebra<Integers>& algebra);

inline constexpr std::uint64_t weightModulus = (std::uint64_t{1} << 31) - 1;

// Weights of the generators, modulo weightModulus, that the differential preserves. They are a
// generic solution of the linear conditions, so one list does the work of all gradings.
Vector<std::uint64_t> preservedWeights(const Algebra<Integers>& algebra, Budget& budget);

}  // namespace cdga::inline former
