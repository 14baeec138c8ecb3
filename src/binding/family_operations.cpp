// The dimensions of a family of algebras or modules.
#include "binding/operation.hpp"
#include "homology/family.hpp"

namespace cdga::gap {
namespace {

// For each degree, a record for each weight. A module gives its rank, and degrees of its envelope.
Obj dimensionsOfFamily(Call<Rationals>& call, const Vector<Degree>& degrees, bool byWeight,
                       bool withJumps, std::optional<std::int64_t> rank) {
  if (withJumps && call.parameters() != 1) throw Error("the family must have one parameter");
  Family family{call.algebra(), call.parameters()};
  if (rank) family.rank = static_cast<Index>(*rank);
  const FamilyQuestion question{
      {degrees.begin(), degrees.end()}, call.options().weight, byWeight, withJumps};
  auto table = homologyOfFamily(family, question, call.budget());
  const ToGap toGap = call.toGap();
  const auto written = [&](const Weight& weight, const VaryingDimension& dimension) {
    auto jump = dimension.jumps.begin();
    Obj jumps = toGap.list(dimension.jumps.size(), [&](std::size_t /*k*/) {
      const auto& [radical, count] = *jump++;
      return toGap.tuple(radical, Integer(count));
    });
    return ToGap::record({{"weight", toGap(weight)},
                          {"generic", toGap(Integer(dimension.generic))},
                          {"jumps", jumps}});
  };
  return toGap.list(degrees.size(), [&](std::size_t i) {
    auto entry = table[degrees[i]].begin();
    return toGap.list(table[degrees[i]].size(), [&](std::size_t /*k*/) {
      const auto& [weight, dimension] = *entry++;
      return written(weight, dimension);
    });
  });
}

const Registration familyOperations([]<class Ring>(Operations<Ring>& operations) {
  if constexpr (isRationals<Ring>) {
    operations.add("dimensions of family", dimensionsOfFamily,
                   {"degrees", "byWeight", "withJumps", "rank"}, {"weight"});
    operations.admit(&Scope::families, {"dimensions of family"});
    operations.admit(&Scope::constants, {"dimensions of family"});
  }
});

}  // namespace
}  // namespace cdga::gap
