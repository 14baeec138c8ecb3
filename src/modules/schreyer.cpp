#include "modules/schreyer.hpp"

#include "modules/schreyer_resolution.hpp"

namespace cdga {
namespace {

std::optional<GroupTable> tableOfResolution(const std::optional<schreyer::Basis>& basis, Degree top,
                                            Budget& budget) {
  if (!basis) return std::nullopt;
  return schreyer::Resolution(*basis, top, budget).table();
}

}  // namespace

template <class Ring>
std::optional<GroupTable> tableOverPolynomials(const PresentedModule<Ring>& module,
                                               const Reach& reach, Budget& budget) {
  return tableOfResolution(schreyer::basisOf(module, schreyer::Base::polynomials, reach, budget),
                           reach.top, budget);
}

template <class Ring>
std::optional<GroupTable> tableOverQuotient(const PresentedModule<Ring>& module, const Reach& reach,
                                            Budget& budget) {
  return tableOfResolution(schreyer::basisOf(module, schreyer::Base::quotient, reach, budget),
                           reach.top, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                                     \
  template std::optional<GroupTable> tableOverPolynomials(const PresentedModule<Ring>&,            \
                                                          const Reach&, Budget&);                  \
  template std::optional<GroupTable> tableOverQuotient(const PresentedModule<Ring>&, const Reach&, \
                                                       Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
