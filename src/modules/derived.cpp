// Tor(M, N) is the homology of N (x) F, and Ext(M, N) that of N (x) the dual of F, for a semifree
// resolution F of M. A degree and its two neighbours meet only some of the cells of F.
#include "modules/derived.hpp"

#include "algebra/weights.hpp"
#include "free/extension.hpp"
#include "free/sullivan.hpp"
#include "homology/homology.hpp"
#include "modules/presentation.hpp"
#include "modules/two_sided_cells.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

template <class Ring>
GroupTable groupsInOwnGrading(const Module<Ring>& module, const ModuleComplex<Ring>& complex,
                              Question question, Budget& budget) {
  const Algebra<Ring>& algebra = module.base();
  const bool dualizes = isIntegers<Ring> && algebra.grading == Grading::cohomological;
  if (dualizes) question.degrees = withDegreesBelow(question.degrees);
  GroupTable table = homology<Ring>(
      algebra.ring, complex, weightsAskedBy(question, module.generators()), question, budget);
  return dualizes ? integralCohomology(table) : std::move(table);
}

template <class Ring>
GroupTable groupsOfProduct(const Module<Ring>& n, CellModule<Ring> free, const Question& question,
                           Budget& budget) {
  const Window window = Window::around(question.degrees, 1, question);
  return groupsInOwnGrading(n, layeredComplex(n, std::move(free), window, budget), question,
                            budget);
}

// For all the cells of a module. Without relations the product is one too, and may pack into words.
template <class Ring>
GroupTable groupsOfWholeProduct(const Module<Ring>& n, CellModule<Ring> free,
                                const Question& question, Budget& budget) {
  constexpr double mostCells = 1e5;
  if (!n.relations().empty() || static_cast<double>(n.rank()) * free.size() > mostCells)
    return groupsOfProduct(n, std::move(free), question, budget);
  const Module<Ring> product = moduleOf<Ring>(
      n.base(), tensorOf(n.base(), cellsOf(n, budget), free, budget),
      [](Index j) { return "e" + std::to_string(j + 1); }, budget);
  const Window window = Window::around(question.degrees, 1, question);
  return groupsInOwnGrading(product, complexOfModule(product, window, budget), question, budget);
}

template <class Ring>
[[noreturn]] void refuseResolution(const Algebra<Ring>& algebra, const std::string& complex) {
  const std::string subject = "the complex for " + complex + " has infinite rank";
  if (algebra.grading == Grading::homological) {
    throw Error(subject +
                ": the generators of degree 0 must be nilpotent, or have positive weights " +
                "in which the modules are homogeneous");
  }
  throw Error(
      subject + ": a cochain algebra must be simply connected" +
      (hasMinimalModels(algebra.ring) ? "" : " and a module free over " + algebra.ring.name()) +
      ", or else have positive weights, and be asked for one weight");
}

// `isAgainstResidue` says that a minimal resolution needs no cells of the extent's top degree.
template <class Ring>
std::optional<CellModule<Ring>> resolved(const Module<Ring>& module, const CellExtent& extent,
                                         bool isAgainstResidue, const Question& question,
                                         ModuleRoute route, Budget& budget) {
  const Algebra<Ring>& algebra = module.base();
  const bool isGraded = Height(algebra, budget).isPositiveInDegreeZero;
  const auto byKilling = [&]() -> std::optional<CellModule<Ring>> {
    CellExtent needed = extent;
    if (isAgainstResidue && isGraded && algebra.ring.isField() &&
        algebra.grading == Grading::homological) {
      --needed.top;
    }
    std::optional<ModuleResolution<Ring>> resolution = minimalResolution(module, needed, budget);
    return resolution ? std::optional(std::move(resolution->free)) : std::nullopt;
  };
  const auto byModel = [&]() -> std::optional<CellModule<Ring>> {
    if (!extent.farthest && module.unboundedInDegreeZero(budget)) return std::nullopt;
    if (!isGraded && !regularModel(algebra, extent.top - module.lowestDegree(), budget))
      return std::nullopt;
    const auto cells = TwoSidedCells<Ring>::within(module, extent, std::nullopt,
                                                   question.accuracy.locality, budget);
    return cells ? cells->resolving(module, budget) : std::nullopt;
  };
  if (route != ModuleRoute::best) return route == ModuleRoute::minimal ? byKilling() : byModel();
  // Without a grading or a field, killing classes can take far more cells than are needed.
  const bool modelIsFirst = !isGraded && !algebra.ring.isField();
  std::optional<CellModule<Ring>> free = modelIsFirst ? byModel() : byKilling();
  if (free) return free;
  return modelIsFirst ? byKilling() : byModel();
}

template <class Ring>
CellExtent extentForProduct(const Module<Ring>& n, const Question& question, Budget& budget) {
  CellExtent extent{*question.degrees.rbegin() + 1 - n.lowestDegree()};
  if (const Height height(n.base(), budget); question.weight && height.isMonotone) {
    const auto heightOf = [&](const Generator& e) { return height(e.weight); };
    extent.bottom = *question.degrees.begin() - 1 - n.highestDegree();
    extent.farthest = differenceOfWeights(
        *question.weight, std::ranges::min_element(n.generators(), {}, heightOf)->weight);
  }
  return extent;
}

// Nothing is returned if the target is not bounded in degree.
template <class Ring>
std::optional<CellExtent> extentForMaps(const Module<Ring>& target, const Question& question,
                                        Budget& budget) {
  const std::optional<Integer> highest = target.boundOnDegrees(std::nullopt, budget);
  if (!highest) return std::nullopt;
  const Degree bound = std::min<Integer>(*highest, limits::degree * limits::degree).small();
  CellExtent extent{bound - *question.degrees.begin() + 1};
  if (target.unboundedInDegreeZero(budget)) return extent;
  const Height height(target.base(), budget);
  Slices<Ring> slices(target, height, budget);
  slices.listThrough(bound, std::nullopt, budget);
  if (slices.listed().empty()) return extent;
  extent.top -= bound - slices.listed().rbegin()->first;
  if (!question.weight || !height.isMonotone) return extent;
  extent.bottom = target.lowestDegree() - *question.degrees.rbegin() - 1;
  for (const auto& ofDegree : slices.listed()) {
    for (const auto& slice : ofDegree.second) {
      const Weight weight = differenceOfWeights(slice.first, *question.weight);
      if (!extent.farthest || height(weight) > height(*extent.farthest)) extent.farthest = weight;
    }
  }
  return extent;
}

// For Hochschild's cochains of a cochain algebra: a weight to which that of each cell leads, by
// adding those of generators. Where weights have several entries the farthest is no such weight,
// but a common multiple of the standard monomials gives one.
template <class Ring>
std::optional<Weight> weightOfModel(const Module<Ring>& itself, const CellExtent& extent,
                                    const Question& question, Budget& budget) {
  const Algebra<Ring>& algebra = itself.base();
  if (algebra.grading == Grading::homological || !extent.farthest ||
      !Height(algebra, budget).isPositive) {
    return std::nullopt;
  }
  if (extent.farthest->size() < 2) return extent.farthest;
  const Multiplicities powers = itself.highestPowers(true, budget);
  Monomial multiple;
  for (Index i = 0; i < algebra.size(); ++i) {
    if (powers[i].value() > 0) multiple.append(i, static_cast<Exponent>(powers[i]->small()));
  }
  return differenceOfWeights(weightOf(algebra.generators, multiple), *question.weight);
}

[[noreturn]] void refuseUnboundedTarget(const std::string& complex, const std::string& target) {
  throw Error("the complex for " + complex + " has infinite rank, since " + target +
              " is not bounded in degree and the resolution is not seen to end; use a bounded " +
              "model of it, or ask for one weight");
}

template <class Ring>
using GroupsOfPair =
    FunctionRef<GroupTable(const Module<Ring>&, const Module<Ring>&, const Question&)>;

// Over Z/m each prime is on its own, and the smaller rings may be fields.
template <class Ring>
GroupTable primewise(const Module<Ring>& m, const Module<Ring>& n, const Question& question,
                     GroupsOfPair<Ring> groups, Budget& budget) {
  if constexpr (isResidues<Ring>) {
    const Integer& modulus = m.base().ring.characteristic();
    if (const Vector<Integer> primes = easyFactors(modulus); primes.size() > 1) {
      GroupTable table;
      for (const Integer& prime : primes) {
        const Residues ring(partAt(modulus, prime));
        table += groups(m.over(ring, budget), n.over(ring, budget), question);
      }
      return table;
    }
  }
  return groups(m, n, question);
}

// Over an ordinary ring a cochain complex is a chain complex in the opposite degrees.
template <class Ring>
GroupTable groupsOfPair(Module<Ring> m, Module<Ring> n, const Question& question,
                        GroupsOfPair<Ring> groups, Budget& budget) {
  if (question.degrees.empty() || m.isSeenToBeZero(budget) || n.isSeenToBeZero(budget)) return {};
  if (!question.weight && !question.byWeight) shareWeights(m, n, budget);
  if (m.base().grading == Grading::homological || !liesInDegreeZero(m.base().generators))
    return primewise(m, n, question, groups, budget);
  return inOppositeDegrees(question, [&](const Question& opposite) {
    return primewise(m.mirrored(), n.mirrored(), opposite, groups, budget);
  });
}

}  // namespace

GroupTable inOppositeDegrees(Question question, FunctionRef<GroupTable(const Question&)> groups) {
  for (const Degree n : std::exchange(question.degrees, {}))
    question.degrees.insert(question.degrees.begin(), -n);
  GroupTable table;
  for (auto& [weight, found] : groups(question)) {
    for (auto& [n, group] : found) table[weight][-n] = std::move(group);
  }
  return table;
}

template <class Ring>
GroupTable torGroups(const Module<Ring>& m, const Module<Ring>& n, const Question& asked,
                     Budget& budget, ModuleRoute route) {
  const auto groups = [&](const Module<Ring>& first, const Module<Ring>& second,
                          const Question& question) {
    std::array sides{std::pair(&first, &second), std::pair(&second, &first)};
    if (route == ModuleRoute::best && first.isResidue()) std::swap(sides[0], sides[1]);
    const auto isFinite = [&](const Module<Ring>* other) {
      return question.weight || !other->unboundedInDegreeZero(budget);
    };
    for (const auto& [one, other] : sides) {
      if (route == ModuleRoute::best && isSemifree(*one) && isFinite(other))
        return groupsOfWholeProduct(*other, cellsOf(*one, budget), question, budget);
    }
    for (const auto& [one, other] : sides) {
      if (!isFinite(other)) continue;
      if (auto free = resolved(*one, extentForProduct(*other, question, budget), other->isResidue(),
                               question, route, budget)) {
        return groupsOfProduct(*other, std::move(*free), question, budget);
      }
    }
    if (!isFinite(&first) && !isFinite(&second)) requireFiniteDegrees(second, budget);
    refuseResolution(first.base(), "Tor");
  };
  return groupsOfPair<Ring>(m, n, asked, groups, budget);
}

template <class Ring>
GroupTable extGroups(const Module<Ring>& m, const Module<Ring>& n, const Question& asked,
                     Budget& budget, ModuleRoute route) {
  if (!asked.weight) requireFiniteDegrees(n, budget);
  const auto groups = [&](const Module<Ring>& source, const Module<Ring>& target,
                          const Question& question) {
    const Algebra<Ring>& algebra = source.base();
    if (route == ModuleRoute::best && isSemifree(source)) {
      return groupsOfWholeProduct(target, dualOf(algebra, cellsOf(source, budget), budget),
                                  question, budget);
    }
    std::optional<CellModule<Ring>> free;
    if (const std::optional<CellExtent> extent = extentForMaps(target, question, budget)) {
      free = resolved(source, *extent, target.isResidue(), question, route, budget);
      if (!free) refuseResolution(algebra, "Ext");
    } else if (auto whole = route == ModuleRoute::twoSided ? std::nullopt
                                                           : finiteResolution(source, budget)) {
      free = std::move(whole->free);
    } else {
      const Window window = Window::around(question.degrees, 1, question);
      const auto cells = TwoSidedCells<Ring>::forMaps(&source, target, window, budget);
      if (cells) free = cells->resolving(source, budget);
      if (!free) refuseUnboundedTarget("Ext", "the second module");
    }
    return groupsOfProduct(target, dualOf(algebra, std::move(*free), budget), question, budget);
  };
  return groupsOfPair<Ring>(m, n, asked, groups, budget);
}

template <class Ring>
GroupTable hochschildCohomology(const Algebra<Ring>& algebra, const Question& asked,
                                Budget& budget) {
  const std::string name = "Hochschild cohomology";
  const auto groups = [&](const Module<Ring>& itself, const Module<Ring>& /*again*/,
                          const Question& question) {
    std::optional<TwoSidedCells<Ring>> cells;
    if (const std::optional<CellExtent> extent = extentForMaps(itself, question, budget)) {
      cells = TwoSidedCells<Ring>::within(itself, *extent,
                                          weightOfModel(itself, *extent, question, budget),
                                          question.accuracy.locality, budget);
      if (!cells) refuseResolution(itself.base(), name);
    } else {
      const Window window = Window::around(question.degrees, 1, question);
      cells = TwoSidedCells<Ring>::forMaps(nullptr, itself, window, budget);
      if (!cells) refuseUnboundedTarget(name, "the algebra");
    }
    return groupsOfProduct(itself,
                           dualOf(itself.base(), cells->hochschild(itself.base(), budget), budget),
                           question, budget);
  };
  const Module<Ring> itself(algebra);
  if (!asked.weight && !itself.isSeenToBeZero(budget)) regionOf(algebra, 0, std::nullopt, budget);
  return groupsOfPair<Ring>(itself, itself, asked, groups, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                             \
  template GroupTable torGroups(const Module<Ring>&, const Module<Ring>&, const Question&, \
                                Budget&, ModuleRoute);                                     \
  template GroupTable extGroups(const Module<Ring>&, const Module<Ring>&, const Question&, \
                                Budget&, ModuleRoute);                                     \
  template GroupTable hochschildCohomology(const Algebra<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
