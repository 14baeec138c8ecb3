#include "blocks/standard_monomials.hpp"

#include "algebra/constants.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// By Krull's theorem, all monomials in some k polynomial generators are standard, if those of the
// range outnumber the relations by k. This needs no Groebner basis, which may be hopeless too.
template <class Ring>
double fewestStandard(const Algebra<Ring>& algebra, const MonomialRange& range) {
  if (algebra.hasDividedPowers()) return 0;
  std::int64_t length = std::numeric_limits<Exponent>::max();
  std::size_t polynomial = 0;
  for (std::size_t k = 0; k < range.generators.size(); ++k) {
    const Generator& x = algebra.generators[range.generators[k]];
    if (x.isOdd()) continue;
    ++polynomial;
    length = std::min<std::int64_t>(length, range.highestPowers[k]);
  }
  double count = 1;
  for (std::size_t k = 1; k + algebra.relations.size() <= polynomial; ++k)
    count *= 1 + static_cast<double>(length) / static_cast<double>(k);
  return count;
}

// Its ideal has a finite basis, and lies in that of the algebra.
template <class Ring>
Algebra<Ring> withoutDividedRelations(Algebra<Ring> algebra) {
  const auto isDivided = [&](Power x) { return algebra.generators[x.generator].isDivided(); };
  std::erase_if(algebra.relations, [&](const Polynomial<Ring>& relation) {
    return std::ranges::any_of(
        relation, [&](const auto& term) { return std::ranges::any_of(term.key, isDivided); });
  });
  algebra.presentationChanged();
  return algebra;
}

}  // namespace

template <class Ring>
StandardMonomials standardMonomials(const Algebra<Ring>& algebra, const Vector<Index>& generators,
                                    const Region& region, Budget& budget) {
  if (isZeroRing(algebra, budget)) return {};
  MonomialRange range{generators, {}, region.top, region.ceiling};
  for (const Index i : generators) {
    range.heights.push_back(region.heightOf(algebra.generators[i]));
    range.highestPowers.push_back(region.highestNeededPower(algebra.generators[i]));
  }
  // A long list is counted first, which takes no room, so that a hopeless one is refused early.
  constexpr std::size_t few = std::size_t{1} << 18;
  const std::size_t most = std::min(
      memory::limit() / static_cast<std::size_t>(bytesPer::listedMonomial), std::size_t{1} << 30);
  StandardMonomials standard;
  for (std::size_t kept = few;;) {
    std::size_t count = 0;
    const auto visit = [&](const Monomial& monomial, bool isTorsion) {
      standard.areBasis = standard.areBasis && !isTorsion;
      if (count < kept) standard.monomials.push_back(monomial);
      return ++count <= most;
    };
    if (fewestStandard(algebra, range) > static_cast<double>(most) ||
        !algebra.ideal().forEachStandard(range, visit, budget)) {
      throw Error("the basis through degree " + std::to_string(region.top) + ", with more than " +
                  std::to_string(most) + " elements, is beyond " + memory::describeLimit());
    }
    if (count <= kept) break;
    standard.monomials.clear();
    standard.monomials.reserve(kept = count);
  }
  std::uint16_t comparisons = 0;
  std::ranges::sort(standard.monomials, [&](const Monomial& a, const Monomial& b) {
    if (++comparisons == 0) budget.poll();
    return a < b;
  });
  return standard;
}

template <class Ring>
std::optional<Integer> highestStandardPower(const Algebra<Ring>& algebra, Index generator,
                                            Budget& budget) {
  if (algebra.relations.empty()) return std::nullopt;
  if (isZeroRing(algebra, budget)) return 0;
  const std::optional<Exponent> least = algebra.ideal().leastEliminatedPower(generator, budget);
  return least ? std::optional<Integer>(*least - 1) : std::nullopt;
}

template <class Ring>
Vector<Monomial> eliminatedLeads(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  Vector<Monomial> leads;
  if (algebra.relations.empty()) return leads;
  if (!algebra.ideal().hasFiniteBasis()) {
    return eliminatedLeads(withoutDividedRelations(algebra), top, budget);
  }
  for (auto& element : algebra.ideal().basis(top, budget).elements) {
    if (element.back().coefficient == 1) leads.push_back(std::move(element.back().key));
  }
  return leads;
}

#define CDGA_INSTANTIATE(Ring)                                                             \
  template Vector<Monomial> eliminatedLeads(const Algebra<Ring>&, Degree, Budget&);        \
  template StandardMonomials standardMonomials(const Algebra<Ring>&, const Vector<Index>&, \
                                               const Region&, Budget&);                    \
  template std::optional<Integer> highestStandardPower(const Algebra<Ring>&, Index, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
