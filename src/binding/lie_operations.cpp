#include "binding/call.hpp"
#include "text/salamon.hpp"

namespace cdga::gap {
namespace {

// The coefficients are rational, whatever the algebra.
template <class Ring>
Obj salamon(Call<Ring>& call) {
  const Vector<Polynomial<Rationals>> forms = parseSalamon(toString(call[0]), call.budget());
  return call.toGap()(forms);
}

}  // namespace

template <class Ring>
Operations<Ring> lieOperations() {
  return {{"salamon", salamon<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> lieOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
