#pragma once

#include "algebra/algebra.hpp"
#include "former/complex.hpp"

namespace cdga::inline former {

// The homology of a free algebra, or of its dual if it is cohomological. Its coefficients are
// integers that stand for elements of the ground. `isModel` permits the use of its linear part.
//
// The algebra is split into tensor factors, and Kunneth's formula combines their homology.
Groups freeHomology(const Algebra<Integers>& algebra, const Set<Degree>& degrees,
                    const Ground& ground, bool isModel, Budget& budget);

}  // namespace cdga::inline former
