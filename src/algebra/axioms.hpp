#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// Throws unless the data define a CDGA, and takes the differentials to their normal forms.
template <class Ring>
void checkAxioms(Algebra<Ring>& algebra, Budget& budget);

}  // namespace cdga
