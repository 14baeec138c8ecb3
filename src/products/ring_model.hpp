#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// The minimal free model of an ordinary ring, with its generators below degree `top`. The relations
// keep the heights of the variables, which are positive. Nothing is returned if a relation has a
// linear term, or if Tor has torsion through that degree.
template <class Ring>
std::optional<Algebra<Ring>> minimalModelOfRing(const Algebra<Ring>& ring,
                                                const Vector<std::int64_t>& heights, Degree top,
                                                Budget& budget);

}  // namespace cdga
