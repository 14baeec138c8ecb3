// Sullivan's construction. A class (a, x) of degree n in the cone of f: M -> A has d x = 0 and
// f x = -d a, and is killed by a generator v of degree n with
//
//     d v = x,    f v = -a.
//
// Generators of degree 1 multiply the new ones into new classes of degree n, so it takes rounds.
// Over Z the torsion of degree n + 1 is killed first. That leaves only classes of infinite order in
// degree n, and among them those that give d v = q u + ..
#include "free/sullivan.hpp"

#include "blocks/factors.hpp"
#include "blocks/standard_monomials.hpp"
#include "free/extension.hpp"
#include "homology/homology.hpp"
#include "homology/weighted_classes.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// The number of cyclic summands in the dual chain complex, from degree -1 through `top`.
template <class Ring>
Integer summandsThrough(const Algebra<Ring>& algebra, Degree top, const Locality& locality,
                        Budget& budget) {
  for (Index i = 0; i < algebra.size(); ++i) {
    if (algebra.generators[i].degree > 0 || highestStandardPower(algebra, i, budget)) continue;
    throw Error("the generator " + algebra.generators[i].name +
                " has degree 0 and is not nilpotent, but a minimal model needs finite rank in each "
                "degree, whatever the weights");
  }
  Question question;
  if (isIntegers<Ring>) question.accuracy.locality = locality;
  for (Degree n = -1; n <= top; ++n) question.degrees.insert(n);
  Integer count;
  for (const auto& [weight, groups] : homology(algebra, question, budget)) {
    for (const auto& [n, group] : groups) {
      if (n > top) continue;
      for (const auto& summand : group.summands()) count += summand.coefficient;
    }
  }
  return count;
}

template <class Ring>
void requireModel(const Algebra<Ring>& algebra, const Locality& locality, Budget& budget) {
  if (algebra.grading != Grading::cohomological)
    throw Error("the algebra must be cohomologically graded");
  if constexpr (isIntegers<Ring>) {
    if (!isSimplyConnected(algebra, budget, locality)) {
      throw Error(
          "over Integers a minimal model needs H^0 = Z, H^1 = 0 and no torsion in H^2; work over a "
          "field, as with the option ring := Rationals");
    }
  } else if (!algebra.ring.isField()) {
    throw Error("a minimal model needs a field or Integers, not " + algebra.ring.name());
  } else if (summandsThrough(algebra, 0, locality, budget) != 1) {
    throw Error("a minimal model needs a connected algebra, but H^0 is more than the ground ring");
  }
}

template <class Ring>
bool hasLinearTerm(const Polynomial<Ring>& x) {
  return !x.empty() && x.front().key.length() == 1;
}

// A pair with d v = u + .. is acyclic if v is odd, or over Q. If all of a Sullivan algebra's pairs
// are, its minimal model is a retract of it, and has generators in no other degrees.
template <class Ring>
std::optional<Set<Degree>> degreesOfRetracts(const Algebra<Ring>& algebra) {
  if (!isSullivanAlgebra(algebra)) return std::nullopt;
  Set<Degree> degrees{0};
  for (Index i = 0; i < algebra.size(); ++i) {
    const Generator& v = algebra.generators[i];
    if (!isRationals<Ring> && !v.isOdd() && hasLinearTerm<Ring>(algebra.differentials[i]))
      return std::nullopt;
    degrees.insert(v.degree);
  }
  return degrees;
}

// Those through `top`, if they are known.
template <class Ring>
std::optional<Set<Degree>> degreesNeeded(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  if (algebra.relations.empty()) return degreesOfRetracts(algebra);
  const auto isEven = [](const Generator& x) { return !x.isOdd(); };
  if (std::cmp_greater(algebra.relations.size(), std::ranges::count_if(algebra.generators, isEven)))
    return std::nullopt;
  const std::optional<FreeModel<Ring>> model = regularModel(algebra, top, budget);
  return model ? degreesOfRetracts(model->algebra) : std::nullopt;
}

// For its cohomology in degree n.
template <class Ring>
std::shared_ptr<const Cone<Ring>> coneOf(const FreeModel<Ring>& model, const Algebra<Ring>& target,
                                         const Region& region, Degree n, Budget& budget) {
  const Degree top = reachFor(target, n);
  return std::make_shared<const Cone<Ring>>(
      model.algebra, target, model.images,
      ConeRegions{withTop(region, top + 1), withTop(region, top), true}, budget);
}

template <class Ring>
double monomialsOf(const GradedComplex<Ring>& complex, Degree from, Degree to) {
  double size = 0;
  for (std::size_t block = 0; block < complex.blocks(); ++block)
    size += sizeOf(complex.pieces(block), from, to);
  return size;
}

// The work of a round, after `added` generators in the last. Giving up goes by this and not by the
// time, so that it always decides alike.
template <class Ring>
double workOf(const Cone<Ring>& cone, Degree n, const Algebra<Ring>& model, std::size_t added) {
  constexpr double perGenerator = 100;
  double words = 0;  // of the newest differentials
  for (std::size_t i = model.size() - added; i < model.size(); ++i) {
    for (const auto& term : model.differentials[i])
      words += 1 + static_cast<double>(numerator(term.coefficient).bits()) / 64;
  }
  return perGenerator * model.size() +
         monomialsOf(cone, n, n + 1) * (words + 1) / static_cast<double>(added + 1);
}

std::string notClosed(Degree n, std::size_t rounds, std::size_t generators) {
  return "degree " + std::to_string(n) + " of the minimal model does not close in " +
         std::to_string(rounds) + (rounds == 1 ? " round" : " rounds") + ", which brought " +
         std::to_string(generators) + (generators == 1 ? " generator" : " generators") +
         "; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the "
         "partial model after k rounds";
}

}  // namespace

template <class Ring>
bool isSimplyConnected(const Algebra<Ring>& algebra, Budget& budget, const Locality& locality) {
  return summandsThrough(algebra, 1, locality, budget) == 1;
}

template <class Ring>
bool isSullivanAlgebra(const Algebra<Ring>& algebra) {
  return algebra.relations.empty() && !algebra.hasDividedPowers() &&
         std::ranges::all_of(algebra.generators, [](const Generator& x) { return x.degree > 0; }) &&
         triangularOrder(algebra).size() == algebra.size();
}

template <class Ring>
SullivanConstruction<Ring>::SullivanConstruction(const Algebra<Ring>& target,
                                                 std::optional<std::size_t> rounds,
                                                 Locality locality)
    : target_(target),
      rounds_(rounds),
      locality_(isIntegers<Ring> ? std::move(locality) : Locality()),
      model_{{target.ring, target.grading}, {}} {}

template <class Ring>
auto SullivanConstruction<Ring>::forWeight(const Weight& weight, Budget& budget) const
    -> SullivanConstruction {
  SullivanConstruction pruned(target_, rounds_, locality_);
  if (std::ranges::count(target_.generators, 0, &Generator::degree) == 0) {
    pruned.region_ = regionOfModel(target_, weight, budget);
  }
  return pruned;
}

// A minimal algebra is its own model.
template <class Ring>
void SullivanConstruction<Ring>::start(Budget& budget) {
  requireModel(target_, locality_, budget);
  closed_ = 0;
  sizes_[0] = 0;
  if (rounds_ || !isSullivanAlgebra(target_) ||
      std::ranges::any_of(target_.differentials, hasLinearTerm<Ring>))
    return;
  Vector<Index> order = triangularOrder(target_);
  std::ranges::stable_sort(order, {}, [&](Index i) { return target_.generators[i].degree; });
  model_.algebra = onGenerators(target_, order, budget);
  for (Index i = 0; i < order.size(); ++i) {
    Generator& v = model_.algebra.generators[i];
    v = numberedGenerator(v.degree, ++counts_[v.degree], v.weight);
    model_.images.push_back(target_.generator(order[i]));
    sizes_[v.degree] = i + 1;
  }
  closed_ = std::numeric_limits<Degree>::max();
}

// The last cone will hold the monomials in the generators so far.
template <class Ring>
void SullivanConstruction<Ring>::requireHope(Degree top, Budget& budget) const {
  const Algebra<Ring>& free = model_.algebra;
  const AlgebraComplex<Ring> whole(
      free, allGenerators(free.size()), withTop(region_, top + 2),
      {region_.most.empty() ? Gradings() : weightsAsGradings(free.generators), Gradings(), false},
      budget);
  for (const Degree n : {top + 1, top + 2})
    requireBasis(monomialsOf(whole, n, n), bytesPer::matrixRow, n, budget);
}

template <class Ring>
template <class Classes>
std::size_t SullivanConstruction<Ring>::adjoin(const Classes& classes, Degree n, bool onlyTorsion,
                                               Budget& budget) {
  const Ring& ring = target_.ring;
  const std::size_t before = counts_[n];
  auto generators = fewestGenerators(ring, classes.summands(), budget);
  // Elimination keeps the monomials in early generators, so those should have short differentials:
  // it slows the growth of all later ones. The rest of the order is for the reader.
  std::ranges::stable_sort(generators, [](const auto& u, const auto& v) {
    const ConeKey& a = u.cycle.back().key;
    const ConeKey& b = v.cycle.back().key;
    return std::forward_as_tuple(a.inSource, u.cycle.size(), b.monomial) <
           std::forward_as_tuple(b.inSource, v.cycle.size(), a.monomial);
  });
  for (auto& [order, cycle, weight] : generators) {
    if (onlyTorsion && order.isZero()) continue;
    adjoinFor(cycle, numberedGenerator(n, ++counts_[n], weight), model_, target_, budget);
  }
  return counts_[n] - before;
}

// The dual group of degree n has the torsion of degree n + 1, and costs far less than its classes.
template <class Ring>
void SullivanConstruction<Ring>::adjoinTorsion(Degree n, Budget& budget) {
  const Ring& ring = target_.ring;
  if (region_.most.empty()) {
    GroupTable dual = homology<Ring>(ring, coneOf(model_, target_, region_, n, budget), 0,
                                     {{n}, {locality_}}, budget);
    if (dual[Weight()][n].torsion().isTrivial()) return;
  }
  const auto isWanted = [&](const Weight& w) { return region_.isComplete(w); };
  adjoin(Classes<Ring, ConeKey>(ring, *coneOf(model_, target_, region_, n + 1, budget), n + 1,
                                locality_, rankOfWeights(target_.generators), isWanted, budget),
         n + 1, true, budget);
}

// Returns false if the given rounds do not suffice.
template <class Ring>
bool SullivanConstruction<Ring>::close(Degree n, Budget& budget) {
  if constexpr (isIntegers<Ring>) adjoinTorsion(n, budget);
  constexpr double leastAllowance = 2e6;
  double allowance = 0;
  const auto isWanted = [&](const Weight& w) { return region_.isComplete(w); };
  for (std::size_t done = 0, added = 0;; ++done) {
    budget.progress([&] {
      return "minimal model: degree " + std::to_string(n) + ", round " + std::to_string(done + 1) +
             ", after " + std::to_string(model_.algebra.size()) + " generators";
    });
    const auto cone = coneOf(model_, target_, region_, n, budget);
    const double work = workOf(*cone, n, model_.algebra, added);
    // A Sullivan algebra may take a round for each of its own generators.
    if (rounds_ || done < 2 || counts_[n] <= target_.size()) {
      allowance = leastAllowance + 4 * work;
    } else if ((allowance -= work) < 0) {
      throw OpenDegree(notClosed(n, done, counts_[n]));
    }
    const Classes<Ring, ConeKey> classes(target_.ring, *cone, n, locality_,
                                         rankOfWeights(target_.generators), isWanted, budget);
    if (classes.summands().empty()) return true;
    if (done == rounds_) return false;
    added = adjoin(classes, n, false, budget);
    if (counts_[1] == 0) return true;
  }
}

template <class Ring>
void SullivanConstruction<Ring>::extend(Degree top, Budget& budget) {
  const std::optional<Set<Degree>> needed = degreesNeeded(target_, top, budget);
  const Degree last = needed ? *std::prev(needed->upper_bound(top)) : top;
  if (!needed) requireDegrees(top, budget);
  for (Index foreseen = 0; closed_ < last;) {
    if (needed) closed_ = *needed->upper_bound(closed_) - 1;
    if (std::exchange(foreseen, model_.algebra.size()) < model_.algebra.size() && !rounds_)
      requireHope(last, budget);
    isOpen_ = !close(closed_ + 1, budget);
    if (isOpen_) return;
    sizes_[++closed_] = model_.algebra.size();
  }
  closed_ = top;
}

template <class Ring>
auto SullivanConstruction<Ring>::partlyThrough(Degree top, Budget& budget)
    -> std::pair<FreeModel<Ring>, std::optional<Degree>> {
  if (closed_ < 0) start(budget);
  if (closed_ < top && !isOpen_) extend(top, budget);
  if (closed_ < top) return {model_, closed_ + 1};
  FreeModel<Ring> model{{target_.ring, target_.grading}, {}};
  for (Index i = 0, size = std::prev(sizes_.upper_bound(top))->second; i < size; ++i) {
    budget.poll();
    model.algebra.adjoin(model_.algebra.generators[i], model_.algebra.differentials[i]);
    model.images.push_back(model_.images[i]);
  }
  return {std::move(model), std::nullopt};
}

template <class Ring>
FreeModel<Ring> SullivanConstruction<Ring>::through(Degree top, Budget& budget) {
  auto [model, open] = partlyThrough(std::max<Degree>(top, 0), budget);
  if (open) throw OpenDegree(notClosed(*open, rounds_.value(), counts_[*open]));
  return std::move(model);
}

#define CDGA_INSTANTIATE(Ring)                                                     \
  template class SullivanConstruction<Ring>;                                       \
  template bool isSimplyConnected(const Algebra<Ring>&, Budget&, const Locality&); \
  template bool isSullivanAlgebra(const Algebra<Ring>&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
