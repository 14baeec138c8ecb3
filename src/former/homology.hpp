// Homology groups. For a cohomological algebra these are the groups of the dual chain complex.
// A result may hold more degrees than were asked for.
#pragma once

#include "algebra/algebra.hpp"
#include "former/group.hpp"

namespace cdga::inline former {

// `isModel` says that the algebra is a 1-homological model, which opens a faster route.
template <class Ring>
Groups homology(const Algebra<Ring>& algebra, const Set<Degree>& degrees, Budget& budget,
                const Locality& locality = {}, bool isModel = false);

// Directly, from the bar complex itself.
template <class Ring>
Groups homologyOfBarConstruction(const Algebra<Ring>& algebra, const Set<Degree>& degrees,
                                 Budget& budget, const Locality& locality = {});

// The degrees of homology on which the universal coefficient theorem draws.
Set<Degree> withDegreesBelow(const Set<Degree>& degrees);

// H^n from integral H_n and H_(n-1). Over Z/m, which is self-injective, H^n is simply H_n.
Groups integralCohomology(Groups homology, const Set<Degree>& degrees);

}  // namespace cdga::inline former
