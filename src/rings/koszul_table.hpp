// The routes to the Betti table of a ring over the polynomial ring.
#pragma once

#include "rings/survey.hpp"

namespace cdga {

enum class KoszulRoute {
  regularSequence,  // the exterior algebra on the relations
  resolution,       // Schreyer's, for which the survey must have a basis
  rows,             // few blocks of the Koszul complex, if that basis also shows a finite rank
  complex,          // the Koszul complex, over any ground ring
};

KoszulRoute koszulRouteFor(const Survey& survey, const Reach& reach, Budget& budget);

// Without trivial groups, and with nothing beyond the reach.
template <class Ring>
GroupTable koszulTableBy(KoszulRoute route, const Algebra<Ring>& ring, const Survey& survey,
                         const Reach& reach, Budget& budget);

// Each tensor factor takes its own route.
template <class Ring>
GroupTable koszulTable(const Algebra<Ring>& ring, const Reach& reach, Budget& budget);

}  // namespace cdga
