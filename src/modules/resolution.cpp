// New cells change the cone's homology in other places, which must be visited later:
//
//   chains                         by degree, and within a degree by height
//   simply connected cochains      by degree; a class of finite order takes one step back
//   cochains with positive weights by height, and within a weight from the top degree down
#include "modules/resolution.hpp"

#include "algebra/weights.hpp"
#include "blocks/region.hpp"
#include "free/extension.hpp"
#include "free/sullivan.hpp"
#include "modules/forecast.hpp"
#include "modules/presentation.hpp"
#include "modules/resolution_bounds.hpp"

namespace cdga {
namespace {

template <class Ring>
class Resolver {
 public:
  Resolver(const Module<Ring>& module, const Height& height, const CellExtent& extent,
           Budget& budget)
      : module_(module),
        height_(height),
        extent_(extent),
        budget_(budget),
        cone_(module, height, budget),
        forecast_("degree", module.lowestDegree(), extent.top, sizeOfPresentation()) {
    if (extent.farthest) ceiling_ = height(*extent.farthest);
  }

  ModuleResolution<Ring> ofChains(const ResolutionBounds& bounds) {
    Degree n = module_.lowestDegree();
    for (; n <= extent_.top && !isBeyondAll(n); ++n) {
      std::optional<Integer> ceiling = bounds.ceilingIn(n);
      if (ceiling_) ceiling = std::min(ceiling.value_or(*ceiling_), *ceiling_);
      const std::optional<Set<Weight>> known = bounds.weightsIn(n, weightsOfCells_, budget_);
      const Set<Weight> weights = known ? *known : cone_.weightsIn(n, ceiling);
      for (bool isOpen = true; isOpen;)
        isOpen = killIn(n, weights, &bounds) && !height_.isPositiveInDegreeZero;
      noteDegree(n);
      if (isSeenNotToEnd(n)) requireDegrees(extent_.top - n, budget_);
    }
    const bool isExact = !ceiling_ && isBeyondAll(n);
    ModuleResolution<Ring> resolution = cone_.take();
    resolution.isExact = isExact;
    return resolution;
  }

  ModuleResolution<Ring> ofSimplyConnected() {
    constexpr std::size_t mostRounds = 1000;
    const Algebra<Ring>& algebra = module_.base();
    const bool hasLowDegrees =
        std::ranges::any_of(algebra.generators, [](const Generator& x) { return x.degree < 2; });
    std::size_t rounds = 0;
    for (Degree n = module_.lowestDegree(), reached = n; n <= extent_.top;) {
      if (++rounds > mostRounds)
        throw Error("degree " + std::to_string(reached) + " of the resolution does not close");
      const bool hasGrown = killIn(n, cone_.weightsIn(n, ceiling_));
      if (hasGrown && (hasLowDegrees || !algebra.ring.isField())) {
        --n;
      } else if (n++ == reached) {
        noteDegree(reached++);
        rounds = 0;
      }
    }
    return cone_.take();
  }

  // Over Z/m a weight can need cells of ever lower degrees. Those that are left out reach the
  // extent through no product of the algebra or of the bar construction.
  ModuleResolution<Ring> ofPositiveWeights() {
    Integer least = *ceiling_;
    for (const Generator& e : module_.generators()) least = std::min(least, height_(e.weight));
    if (!(*ceiling_ - least).isSmall()) throw Error("the weight is beyond the limit of 2^62");
    const Degree rise = degreeWithin(*ceiling_ - least);
    const Degree highest = module_.highestDegree() + rise;
    Set<std::pair<Integer, Weight>> pending;
    const auto note = [&](Slices<Ring>& slices, const Weight& base) {
      slices.listThrough(std::max(highest, rise), *ceiling_ - height_(base), budget_);
      for (const auto& ofDegree : slices.listed()) {
        for (const auto& slice : ofDegree.second) {
          budget_.poll();
          Weight weight = sumOfWeights(base, slice.first);
          if (Integer h = height_(weight); h <= *ceiling_) pending.emplace(h, std::move(weight));
        }
      }
    };
    note(cone_.slicesOfModule(), Weight(extent_.farthest->size()));
    Degree lowest = module_.lowestDegree();
    Forecast byHeight("height", 0, (*ceiling_ - least).small(), sizeOfPresentation());
    byHeight.note(0, 0, budget_);
    while (!pending.empty()) {
      const auto [h, weight] = *pending.begin();
      const std::size_t cells = cone_.free().size();
      for (Degree n = module_.highestDegree() + degreeWithin(h - least);
           n >= std::max(lowest - 1, *extent_.bottom - 2 * rise - 2); --n) {
        budget_.poll();
        if (cone_.kill(n, weight)) lowest = std::min(lowest, n);
      }
      if (cone_.free().size() > cells) note(cone_.slicesOfAlgebra(), weight);
      pending.erase(pending.begin());
      if (!pending.empty() && pending.begin()->first > h)
        byHeight.note((h - least).small(), cone_.free().size(), budget_);
    }
    return cone_.take();
  }

 private:
  std::size_t sizeOfPresentation() const { return module_.rank() + module_.relations().size(); }

  // Even a resolution that has ended is checked in each degree, on all multiples of its first cell.
  // Their number is foreseen only after a while, since that may take a whole Groebner basis.
  void noteDegree(Degree n) {
    constexpr Degree patience = 12;
    const auto& cells = cone_.free().cells;
    forecast_.note(n, cells.size(), budget_);
    if (cells.empty() || n - cells[0].degree != patience ||
        std::ranges::count(module_.base().generators, 0, &Generator::degree) > 0) {
      return;
    }
    std::optional<Integer> room = ceiling_;
    if (room) *room -= height_(cells[0].weight);
    cone_.slicesOfAlgebra().requireRoomThrough(extent_.top - 1 - cells[0].degree, room, budget_);
  }

  bool killIn(Degree n, const Set<Weight>& weights, const ResolutionBounds* bounds = nullptr) {
    budget_.poll();
    Set<std::pair<Integer, Weight>> ascending;
    for (const Weight& weight : weights) ascending.emplace(height_(weight), weight);
    bool hasGrown = false;
    for (const auto& [h, weight] : ascending) {
      if (ceiling_ && h > *ceiling_) break;
      const auto focus = bounds != nullptr ? bounds->focusIn(n, weight) : std::nullopt;
      if (!cone_.kill(n, weight, focus ? &*focus : nullptr)) continue;
      weightsOfCells_[n].insert(weight);
      hasGrown = true;
    }
    return hasGrown;
  }

  // A ring of finite rank has dimension at most 1, and no finite resolution is longer than that.
  // Without a grading each further degree is slow, so the forecast would come too late.
  bool isSeenNotToEnd(Degree n) const {
    return !height_.isPositiveInDegreeZero && n > module_.highestDegree() + 3 &&
           weightsOfCells_.contains(n) && liesInDegreeZero(module_.base().generators);
  }

  // Whether the cone of chains is zero from degree n on.
  bool isBeyondAll(Degree n) {
    const auto& cells = cone_.free().cells;
    return n > cone_.slicesOfModule().highestDegree() &&
           (cells.empty() || n > cells.back().degree + cone_.slicesOfAlgebra().highestDegree() + 1);
  }

  // The greatest degree that a monomial of that height can have.
  Degree degreeWithin(const Integer& height) const {
    Integer most;
    for (const Generator& x : module_.base().generators)
      most = std::max(most, height * x.degree / height_(x.weight));
    requireDegrees(most.isSmall() ? most.small() : std::numeric_limits<Degree>::max(), budget_);
    return most.small();
  }

  const Module<Ring>& module_;
  const Height& height_;
  const CellExtent& extent_;
  Budget& budget_;
  std::optional<Integer> ceiling_;
  ModuleCone<Ring> cone_;
  WeightsByDegree weightsOfCells_;
  Forecast forecast_;
};

}  // namespace

template <class Ring>
std::optional<ModuleResolution<Ring>> minimalResolution(const Module<Ring>& module,
                                                        const CellExtent& extent, Budget& budget) {
  if (module.rank() == 0) return ModuleResolution<Ring>{{}, {}, true};
  const Algebra<Ring>& algebra = module.base();
  const Height height(algebra, budget);
  const auto isFinite = [&] { return isFiniteInDegreeZero(algebra, budget); };
  const auto resolver = [&] { return Resolver<Ring>(module, height, extent, budget); };
  if (algebra.grading == Grading::homological) {
    const ResolutionBounds bounds(module, height, extent, budget);
    const bool isBounded = height.isPositiveInDegreeZero && (extent.farthest || bounds.areKnown());
    if (isBounded || isFinite()) return resolver().ofChains(bounds);
  } else if (isFinite() && hasMinimalModels(algebra.ring) && isSimplyConnected(algebra, budget)) {
    return resolver().ofSimplyConnected();
  } else if (extent.farthest && height.isPositive) {
    return resolver().ofPositiveWeights();
  }
  return std::nullopt;
}

// The leading monomials have Taylor's resolution, and the module has none that is higher.
template <class Ring>
std::optional<ModuleResolution<Ring>> finiteResolution(const Module<Ring>& module, Budget& budget) {
  const Algebra<Ring>& algebra = module.base();
  const auto isVariable = [](const Generator& x) {
    return x.degree > 0 && x.kind == Kind::polynomial;
  };
  if (!algebra.relations.empty() || !std::ranges::all_of(algebra.generators, isVariable) ||
      !hasMinimalModels(algebra.ring)) {
    return std::nullopt;
  }
  Degree top = module.highestDegree();
  for (const Monomial& term : commonMultiplesOfLeads(module, budget))
    top = std::max(top, module.degree(term));
  top += algebra.size() + 2;
  std::optional<ModuleResolution<Ring>> resolution = minimalResolution(module, {top + 3}, budget);
  const auto isLate = [&](const auto& cell) { return cell.degree > top + 1; };
  if (!resolution || std::ranges::any_of(resolution->free.cells, isLate)) return std::nullopt;
  resolution->isExact = true;
  return resolution;
}

template <class Ring>
ModuleResolution<Ring> resolutionThrough(const Module<Ring>& module, Degree top, Budget& budget) {
  // Weights that are only found serve the search, and are not handed on.
  Module<Ring> graded = module;
  Module<Ring> copy = module;
  const bool hasWeights = rankOfWeights(module.generators()) > 0;
  if (!hasWeights) shareWeights(graded, copy, budget);
  const bool ofChains = module.base().grading == Grading::homological;
  auto resolution = minimalResolution(graded, {ofChains ? top + 1 : top}, budget);
  if (!resolution && isSemifree(module)) {
    resolution = {cellsOf(module, budget), {}, true};
    for (Index j = 0; j < module.rank(); ++j)
      resolution->images.push_back(Algebra<Ring>::monomial(module.term({}, j)));
  }
  if (!resolution) {
    throw Error(ofChains ? "the generators of degree 0 must be nilpotent, or have positive weights "
                           "in which the module is homogeneous"
                         : "a cochain algebra must be simply connected, and over a field or Z");
  }
  if (!hasWeights) {
    for (auto& cell : resolution->free.cells) cell.weight.clear();
  }
  return std::move(*resolution);
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template std::optional<ModuleResolution<Ring>> minimalResolution(const Module<Ring>&,          \
                                                                   const CellExtent&, Budget&);  \
  template std::optional<ModuleResolution<Ring>> finiteResolution(const Module<Ring>&, Budget&); \
  template ModuleResolution<Ring> resolutionThrough(const Module<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
