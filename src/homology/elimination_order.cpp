#include "homology/elimination_order.hpp"

namespace cdga {

template <class Ring>
void orderForElimination(const Algebra<Ring>& algebra, MonomialSpace& space, double monomials,
                         Budget& budget) {
  // A sample of the seeds is enough, and must cost little beside the complex.
  constexpr double monomialsPerProduct = 64;
  const auto samples = static_cast<std::size_t>(
      std::min(monomials / monomialsPerProduct / static_cast<double>(space.free.size() + 1), 64.));
  if (space.seeds.size() < 2 || samples < 2) return;
  Vector<bool> isFree(algebra.size());
  for (const Index i : space.free) isFree[i] = true;
  const auto isAmongSeeds = [&](const auto& term) {
    return std::ranges::none_of(term.key, [&](Power x) { return isFree[x.generator]; });
  };
  // The normal forms of other products may need more of the Groebner basis than the complex does.
  const auto isInRegion = [&](const Monomial& monomial) {
    std::int64_t height = 0;
    for (const auto [i, exponent] : monomial)
      height += space.region.heightOf(algebra.generators[i]) * exponent;
    return height <= space.region.ceiling && algebra.degree(monomial) < space.region.top;
  };

  Map<Index, std::size_t> survivors;
  for (const Index i : space.free) {
    const Polynomial<Ring>& boundary = algebra.differentials[i];
    if (boundary.empty() || !std::ranges::all_of(boundary, isAmongSeeds)) continue;
    for (std::size_t k = 0; k < space.seeds.size(); k += space.seeds.size() / samples + 1) {
      const Monomial& seed = space.seeds[k];
      if (isInRegion(seed * Monomial(i, 1)) &&
          !algebra.multiply(boundary, Algebra<Ring>::monomial(seed), budget).empty()) {
        ++survivors[i];
      }
    }
  }
  std::ranges::stable_sort(space.free, std::greater(), [&](Index i) { return survivors[i]; });
}

#define CDGA_INSTANTIATE(Ring) \
  template void orderForElimination(const Algebra<Ring>&, MonomialSpace&, double, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
