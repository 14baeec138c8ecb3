#include "rings/koszul_blocks.hpp"

#include "homology/homology.hpp"
#include "rings/koszul_table.hpp"

namespace cdga {

// Regular variables can be set to zero. The blocks are worth it if that leaves a finite rank.
template <class Ring>
GroupTable koszulHomologyInBlocks(const Algebra<Ring>& ring, const Question& question,
                                  Budget& budget) {
  if (ring.size() == 0) return {};
  const Reach reach = reachOf(ring, question);
  const Survey survey = surveyOf(ring, reach, budget);
  if (survey.isRegular || !survey.basis || !hasFiniteRank(*survey.basis)) return {};
  constexpr double small = 1e6;
  const schreyer::Basis& basis = *survey.basis;
  if (koszulRouteFor(survey, reach, budget) != KoszulRoute::rows &&
      sizeOfKoszulComplex(basis, reach.top + 1, basis.ceiling, small, budget) > small) {
    return {};
  }
  return homology(koszulAlgebra(onVariables(ring, basis.kept, budget)), question, budget);
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable koszulHomologyInBlocks(const Algebra<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
