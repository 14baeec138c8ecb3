// The routes to an Ext algebra. The ground ring is a field or Z.
#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

// The dual of the bar construction: an enveloping algebra if there is a free model without a linear
// part and no bound on the weights, and else a table.
template <class Ring>
ExtAlgebra<Ring> extAlgebra(const Algebra<Ring>& algebra, const Extent& extent, Budget& budget);

// Over a field, always as an enveloping algebra.
template <class Ring>
ExtAlgebra<Ring> homotopyLieAlgebra(const Algebra<Ring>& algebra, Degree top, Budget& budget);

// The cohomology ring of K(G, n), where G has cyclic factors of these orders, and 0 stands for Z.
template <class Ring>
ExtAlgebra<Ring> eilenbergMacLaneRing(const Ring& ring, const Vector<Integer>& orders, Degree n,
                                      Degree top, Budget& budget);

}  // namespace cdga
