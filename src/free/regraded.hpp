// Free models of cochain algebras over any ring, by way of a second grading.
#pragma once

#include "free/free_model.hpp"

namespace cdga {

// One that serves in that weight, in all degrees, if the weights are positive.
template <class Ring>
std::optional<FreeModel<Ring>> modelInWeight(const Algebra<Ring>& algebra, const Weight& weight,
                                             Budget& budget);

// One that gives Hochschild homology through degree `top`, if d = 0 on a free module. The
// generators must have degree 2 or more.
template <class Ring>
std::optional<FreeModel<Ring>> modelOfGradedRing(const Algebra<Ring>& algebra, Degree top,
                                                 Budget& budget);

}  // namespace cdga
