#pragma once

#include "blocks/multidegree_code.hpp"

namespace cdga {

// The first entry of a row mostly comes from the first free generator whose differential does not
// kill the seed. So the generators whose differentials lie among the seeds, as in a Koszul complex,
// are put first, beginning with those that kill the fewest. That leaves far less to eliminate.
template <class Ring>
void orderForElimination(const Algebra<Ring>& algebra, MonomialSpace& space, double monomials,
                         Budget& budget);

}  // namespace cdga
