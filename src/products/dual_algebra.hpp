// The cohomology ring of a coalgebra, as a table.
#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

// The Ext algebra of a free algebra, from the coproduct of its model. Torsion outside the locality
// is left out. A generator of the model in degree 0 needs a bound, and a positive weight.
template <class Ring>
ExtAlgebra<Ring> dualOfModel(const Algebra<Ring>& whole, const Extent& extent,
                             const Locality& locality, Budget& budget);

// That of any algebra with a basis of monomials, by cutting bar words in two.
template <class Ring>
ExtAlgebra<Ring> dualOfBarConstruction(const Algebra<Ring>& algebra, const Extent& extent,
                                       Budget& budget);

}  // namespace cdga
