#include "rings/koszul_table.hpp"

#include "blocks/factors.hpp"
#include "homology/homology.hpp"
#include "homology/kunneth.hpp"
#include "modules/schreyer_resolution.hpp"
#include "rings/koszul_rows.hpp"
#include "rings/series.hpp"

namespace cdga {
namespace {

template <class Ring>
GroupTable exteriorOnRelations(const Algebra<Ring>& ring, Reach reach, Budget& budget) {
  Series::Coefficients counts;
  for (const Polynomial<Ring>& relation : ring.relations)
    counts[weightOf(ring.generators, relation.back().key)] += 1;
  reach.top = std::min(reach.top, static_cast<Degree>(ring.relations.size()));
  Series series(reach, budget);
  for (const auto& [weight, count] : counts) series.multiplyByFree({1, weight, count});
  return series.table(ring.ring.characteristic());
}

// Over a field, Kunneth's formula takes the dimensions of one factor as ranks.
GroupTable withRanksForDimensions(GroupTable table) {
  for (auto& entry : table) {
    for (auto& [n, group] : entry.second) {
      const AbelianGroup space = std::exchange(group, {});
      for (const auto& summand : space.summands()) group.add(0, summand.coefficient);
    }
  }
  return table;
}

}  // namespace

// The resolution is never much larger than the Koszul complex, but its maps are dearer to find. So
// it loses where it is large and hardly smaller.
KoszulRoute koszulRouteFor(const Survey& survey, const Reach& reach, Budget& budget) {
  if (survey.isRegular) return KoszulRoute::regularSequence;
  if (!survey.basis) return KoszulRoute::complex;
  const schreyer::Basis& basis = *survey.basis;
  const auto isTerm = [](const auto& relation) { return relation.size() == 1; };
  if (!hasFiniteRank(basis) || std::ranges::all_of(basis.relations, isTerm))
    return KoszulRoute::resolution;
  constexpr double large = 10'000;
  constexpr double hardly = 4;
  const Degree top = std::min(reach.top, static_cast<Degree>(basis.kept.size()));
  const double cells = schreyer::Colons(basis, budget).cells(top + 1, noIndex);
  const bool isCompetitive =
      cells > large &&
      sizeOfKoszulComplex(basis, top + 1, basis.ceiling, hardly * cells, budget) <= hardly * cells;
  return isCompetitive ? KoszulRoute::rows : KoszulRoute::resolution;
}

template <class Ring>
GroupTable koszulTableBy(KoszulRoute route, const Algebra<Ring>& ring, const Survey& survey,
                         const Reach& reach, Budget& budget) {
  switch (route) {
    case KoszulRoute::regularSequence:
      return exteriorOnRelations(ring, reach, budget);
    case KoszulRoute::resolution:
      return schreyer::Resolution(survey.basis.value(), reach.top, budget).table();
    case KoszulRoute::rows:
      return tableByRows(onVariables(ring, survey.basis.value().kept, budget), reach, budget);
    case KoszulRoute::complex:
      break;
  }
  return KoszulComplex<Ring>(ring, reach, budget).homology();
}

template <class Ring>
GroupTable koszulTable(const Algebra<Ring>& ring, const Reach& reach, Budget& budget) {
  const auto hasConstant = [](const Polynomial<Ring>& r) { return r.front().key.isOne(); };
  Vector<Algebra<Ring>> factors;
  if (std::ranges::none_of(ring.relations, hasConstant)) {
    for (const Vector<Index>& chosen : tensorFactors(ring, 0, budget).linked)
      factors.push_back(onVariables(ring, chosen, budget));
  }
  if (factors.size() < 2) factors = {ring};
  Vector<Survey> surveys;
  for (const Algebra<Ring>& factor : factors) {
    const Survey& survey = surveys.emplace_back(surveyOf(factor, reach, budget));
    // Such a factor may not be flat.
    if (!survey.isRegular && !survey.basis)
      return koszulTableBy(KoszulRoute::complex, ring, survey, reach, budget);
  }
  Set<Degree> degrees;
  for (Degree n = 0; n <= std::min<Degree>(reach.top, ring.size()); ++n) degrees.insert(n);
  GroupTable table;
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const KoszulRoute route = koszulRouteFor(surveys[k], reach, budget);
    GroupTable own = koszulTableBy(route, factors[k], surveys[k], reach, budget);
    if (k > 0 && ring.ring.isField()) own = withRanksForDimensions(std::move(own));
    table = k == 0 ? std::move(own) : kunneth(own, table, degrees, {}, budget);
    std::erase_if(table, [&](const auto& entry) { return !reach.holds(entry.first); });
  }
  return table;
}

#define CDGA_INSTANTIATE(Ring)                                                        \
  template GroupTable koszulTableBy(KoszulRoute, const Algebra<Ring>&, const Survey&, \
                                    const Reach&, Budget&);                           \
  template GroupTable koszulTable(const Algebra<Ring>&, const Reach&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
