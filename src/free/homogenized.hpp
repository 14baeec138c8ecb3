// Free models of chain algebras whose weights do not serve, or that have no augmentation.
#pragma once

#include "free/free_model.hpp"

namespace cdga {

// Whether minimalFreeModel would lack an augmentation, or positive weights in degree 0.
template <class Ring>
bool needsGrading(const Algebra<Ring>& target, Budget& budget);

// With positive weights if there are any, and otherwise through the homogenized algebra. That model
// is not minimal, but it is augmented if the algebra is.
template <class Ring>
FreeModel<Ring> modelByGrading(const Algebra<Ring>& target, Degree top, Budget& budget);

}  // namespace cdga
