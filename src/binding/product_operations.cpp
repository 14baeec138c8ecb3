// Homology algebras and Massey products.
#include "binding/operation.hpp"
#include "products/homology_algebra.hpp"
#include "products/massey.hpp"

namespace cdga::gap {
namespace {

// The option weight is a bound.
template <class Ring>
Obj presentedHomology(Call<Ring>& call, Degree top) {
  const HomologyAlgebra<Ring> result =
      homologyAlgebra(call.algebra(), top, call.options().weight, call.budget(), call.locality());
  const ToGap toGap = call.toGap();
  return ToGap::record(
      {{"algebra", toGap(result.algebra)}, {"representatives", toGap(result.representatives)}});
}

// The degree is that of the product of a, b and c.
template <class Ring>
Obj indeterminacy(Call<Ring>& call, const Polynomial<Ring>& a, const Polynomial<Ring>& b,
                  const Polynomial<Ring>& c, Degree degree,
                  const Polynomial<Ring>& representative) {
  auto& classes = call.template kept<std::optional<AllClasses<Ring>>>();
  if (!classes) classes.emplace(call.algebra(), std::nullopt, call.locality());
  const Indeterminacy<Ring> result =
      indeterminacyOf(*classes, a, b, c, degree, representative, call.budget());
  const ToGap toGap = call.toGap();
  return ToGap::record({{"cycles", toGap(result.cycles)},
                        {"holdsRepresentative", toGap(result.holdsRepresentative)}});
}

const Registration productOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("homology algebra", presentedHomology<Ring>, {"top"}, {"ring", "weight"});
  operations.add("indeterminacy", indeterminacy<Ring>, {"a", "b", "c", "degree", "representative"});
  operations.admit(&Scope::constants, {"indeterminacy"});
});

}  // namespace
}  // namespace cdga::gap
