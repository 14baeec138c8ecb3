#pragma once

#include "algebra/algebra.hpp"
#include "former/group.hpp"

namespace cdga {

// The homology of the n-fold bar construction, n >= 1, of a homological algebra. The locality is
// everywhere or at one prime.
//
// Each bar construction is replaced by the model of a free model. Relations need the general
// free model, once. Divided powers go through the explicit one, for each small prime on its own
// and for all the larger ones together.
template <class Ring>
Groups iteratedHomology(const Algebra<Ring>& algebra, Degree n, const Set<Degree>& degrees,
                        Budget& budget, const Locality& locality = {});

}  // namespace cdga
