// Homology algebras and Massey products.
#include "binding/call.hpp"
#include "products/homology_algebra.hpp"
#include "products/massey.hpp"

namespace cdga::gap {
namespace {

// The arguments are a degree, and a bound on the weights or false.
template <class Ring>
Obj presentedHomology(Call<Ring>& call) {
  const HomologyAlgebra<Ring> result =
      homologyAlgebra(call.algebra(), toSmall(call[0]), toWeight(call[1]), call.budget());
  return call.toGap().tuple(result.algebra, result.representatives);
}

// The arguments are the three factors, and the degree and representative of their product.
template <class Ring>
Obj indeterminacy(Call<Ring>& call) {
  auto& classes = call.template kept<std::optional<AllClasses<Ring>>>();
  if (!classes) classes.emplace(call.algebra());
  const Indeterminacy<Ring> result =
      indeterminacyOf(*classes, call.element(0), call.element(1), call.element(2), toSmall(call[3]),
                      call.element(4), call.budget());
  return call.toGap().tuple(result.cycles, result.holdsRepresentative ? True : False);
}

}  // namespace

template <class Ring>
Operations<Ring> productOperations() {
  return {{"homology algebra", presentedHomology<Ring>}, {"indeterminacy", indeterminacy<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> productOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
