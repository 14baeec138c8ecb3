#include "homology/homology.hpp"

#include "blocks/factors.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/bar_complex.hpp"
#include "homology/kunneth.hpp"

namespace cdga {
namespace {

template <class T>
std::shared_ptr<const T> borrowed(const T& value) {
  return {std::shared_ptr<void>(), &value};
}

template <class T>
std::shared_ptr<const T> owned(T value) {
  return std::make_shared<const T>(std::move(value));
}

// A complex that keeps its algebra alive.
template <class Ring>
struct OwnedComplex {
  std::shared_ptr<const Algebra<Ring>> algebra;
  std::optional<AlgebraComplex<Ring>> complex;
};

template <class Ring>
std::size_t weightsFor(const Algebra<Ring>& algebra, const Question& question) {
  if (question.weight) return question.weight->size();
  return question.byWeight && algebra.size() > 0 ? algebra.generators.front().weight.size() : 0;
}

template <class Ring>
Gradings requiredBy(const Algebra<Ring>& algebra, std::size_t weights) {
  Gradings gradings = weights > 0 ? weightsAsGradings(algebra.generators) : Gradings();
  gradings.resize(weights);
  return gradings;
}

// Kunneth's formula needs factors that are free over Z or a field, all but one. So those that are
// not become one, which comes first. Returns whether there is such a one. Over Z/p^k the others are
// free in the lifted algebra.
template <class Ring>
bool mergeUnfreeFactors(TensorFactors& factors, const Algebra<Ring>& algebra,
                        const Algebra<Integers>* lifted, const Region& region, Budget& budget) {
  if (lifted != nullptr) {
    return factors.merge([&](const Vector<Index>& factor) {
      return hasRelations(algebra, factor) || !squaresToZero(*lifted, factor, budget);
    });
  }
  if (!isIntegers<Ring> || factors.linked.size() < 2) return false;
  return factors.merge([&](const Vector<Index>& factor) {
    return hasRelations(algebra, factor) &&
           !AlgebraComplex<Ring>(algebra, factor, region, {{}, Gradings(), false}, budget).isFree();
  });
}

// Null unless the ring is a Z/m that is no field.
template <class Ring>
std::shared_ptr<const Algebra<Integers>> liftOf(const Algebra<Ring>& algebra, Budget& budget) {
  if constexpr (isResidues<Ring>) {
    if (!algebra.ring.isField()) return owned(liftToIntegers(algebra, budget));
  }
  return nullptr;
}

// Those that can have homology, through `top`.
Set<Degree> allDegrees(const Generators& generators, Degree top, Budget& budget) {
  top = highestDegree(generators, allGenerators(static_cast<Index>(generators.size())), top);
  requireDegrees(top, budget);
  Set<Degree> all;
  for (Degree n = -1; n <= top; ++n) all.insert(all.end(), n);
  return all;
}

template <class Ring>
BlockGroups blocksFor(std::shared_ptr<const GradedComplex<Ring>> complex, std::size_t weights,
                      const Question& question, Budget& budget) {
  const auto isWanted = [&](const Weight& weight) {
    return !question.weight || weight == *question.weight;
  };
  return {std::move(complex),
          owned(question.degrees),
          question.accuracy,
          weights,
          isWanted,
          std::nullopt,
          budget};
}

// Over a finite field, blocks give their dimensions as ranks.
template <class Ring>
GroupTable overRing(const Ring& ring, const Question& question, GroupTable table) {
  if (!isResidues<Ring> || !ring.isField()) return table;
  return withCoefficients(table, question.accuracy.locality.partOf(ring.characteristic()));
}

template <class Ring>
std::shared_ptr<const GradedComplex<Ring>> barComplexFor(const Algebra<Ring>& algebra,
                                                         const Question& question, Budget& budget) {
  const Degree top = *question.degrees.rbegin() + 1;
  return std::make_shared<BarComplex<Ring>>(
      algebra, top, regionOfLetters(algebra, top, question.weight, budget),
      requiredBy(algebra, weightsFor(algebra, question)), budget);
}

// A value beside the algebra to which it refers.
template <class Ring, class T>
struct Owning {
  explicit Owning(Algebra<Ring> copy) : algebra(std::move(copy)) {}

  Algebra<Ring> algebra;
  std::optional<T> value;
};

template <class Ring>
Parts partsOfBar(const Algebra<Ring>& algebra, const Question& question, Budget& budget) {
  const auto holder = std::make_shared<Owning<Ring, BlockGroups>>(algebra);
  holder->value = blocksFor(barComplexFor(holder->algebra, question, budget),
                            weightsFor(algebra, question), question, budget);
  Workload::Part part = BlockGroups::partOf({holder, &*holder->value});
  part.image = [ring = algebra.ring, question](GroupTable sum, Budget& /*budget*/) {
    return overRing(ring, question, std::move(sum));
  };
  return {std::move(part)};
}

}  // namespace

template <class Ring>
HomologyPlan::HomologyPlan(const Algebra<Ring>& algebra, Question question, Budget& budget)
    : question_(std::move(question)), weights_(weightsFor(algebra, question_)) {
  if (question_.degrees.empty()) return;
  if constexpr (isResidues<Ring>) {
    const Integer& m = algebra.ring.characteristic();
    for (const Integer& prime : easyFactors(question_.accuracy.locality.partOf(m))) {
      const Residues part(partAt(m, prime));
      addProduct(part.characteristic() == m
                     ? borrowed(algebra)
                     : owned(changeRing(algebra, part, std::identity(), budget)),
                 budget);
    }
  } else {
    addProduct(borrowed(algebra), budget);
  }
}

template <class Ring>
void HomologyPlan::addProduct(std::shared_ptr<const Algebra<Ring>> algebra, Budget& budget) {
  const Integer& m = algebra->ring.characteristic();
  const Degree reach = reachFor(*algebra, *question_.degrees.rbegin());
  Product product{regionOf(*algebra, reach, question_.weight, budget),
                  factors_.size(),
                  0,
                  {},
                  m,
                  borrowed(question_.degrees)};
  TensorFactors factors = tensorFactors(*algebra, reach, budget);
  if (product.region.slice) factors = {{allGenerators(algebra->size())}, {}};
  for (const Index i : factors.loose) product.loose.push_back(algebra->generators[i]);

  const std::shared_ptr<const Algebra<Integers>> lifted = liftOf(*algebra, budget);
  const bool firstIsNotFree =
      mergeUnfreeFactors(factors, *algebra, lifted.get(), product.region, budget);
  if (firstIsNotFree) product.coefficients = 0;

  const bool isWhole = factors.linked.size() == 1 && factors.loose.empty();
  if (!isWhole) {
    product.degrees = owned(allDegrees(algebra->generators, reach - 1, budget));
  } else if (lifted && !firstIsNotFree) {
    product.degrees = owned(withDegreesBelow(question_.degrees));
  }
  for (std::size_t k = 0; k < factors.linked.size(); ++k) {
    if (lifted && (k > 0 || !firstIsNotFree)) {
      addFactor(lifted, factors.linked[k], product, {Locality::at(easyFactors(m).front()), true},
                isWhole, budget);
    } else {
      addFactor(algebra, factors.linked[k], product, question_.accuracy, isWhole, budget);
    }
  }
  product.endOfFactors = factors_.size();
  products_.push_back(std::move(product));
}

template <class Ring>
void HomologyPlan::addFactor(std::shared_ptr<const Algebra<Ring>> algebra,
                             const Vector<Index>& generators, const Product& product,
                             const Accuracy& accuracy, bool isWhole, Budget& budget) {
  Region region = product.region;
  std::shared_ptr<const Set<Degree>> degrees = product.degrees;
  if (const Degree top = region.top - reachFor(*algebra, 0);
      *degrees->rbegin() > top && hasRelations(*algebra, generators)) {
    degrees = owned(Set<Degree>(degrees->begin(), degrees->upper_bound(top)));
  }
  const std::optional<Duality> duality =
      question_.weight ? std::nullopt : Duality::of(*algebra, generators, budget);
  if (duality) region.top = BlockGroups::reach(*duality, *degrees);
  const auto holder = std::make_shared<OwnedComplex<Ring>>();
  holder->algebra = algebra;
  const AlgebraComplex<Ring>& complex =
      holder->complex.emplace(*algebra, generators, region,
                              Splitting{requiredBy(*algebra, weights_), {}, false, true}, budget);
  std::optional<BlockGroups::Mirror> mirror;
  if (duality) mirror = {*duality, multidegreeOf(complex.listing().gradings(), duality->top())};
  const auto isWanted = [&](const Weight& weight) {
    return isWhole && question_.weight ? weight == *question_.weight : region.isComplete(weight);
  };
  factors_.emplace_back(std::shared_ptr<const GradedComplex<Ring>>(holder, &complex), degrees,
                        accuracy, weights_, isWanted, std::move(mirror), budget);
}

GroupTable HomologyPlan::answerFor(const Product& product, std::span<GroupTable> ofFactors,
                                   Budget& budget) const {
  const auto& [region, first, end, loose, coefficients, degrees] = product;
  GroupTable table;
  if (first == end) {
    table[Weight(weights_)][0].add(0, 1);
  } else {
    table = std::move(ofFactors.front());
  }
  for (const Generator& x : loose)
    table = tensorWith(x, std::move(table), *degrees, region, budget);
  for (std::size_t k = 1; k < ofFactors.size(); ++k) {
    const bool isLast = k + 1 == ofFactors.size();
    const Set<Degree> last = isLast ? withDegreesBelow(question_.degrees) : Set<Degree>();
    table = kunneth(ofFactors[k], table, isLast ? last : *degrees, region, budget);
  }
  return coefficients.isZero() ? table : withCoefficients(table, coefficients);
}

GroupTable HomologyPlan::answer(Vector<GroupTable> ofFactors, Budget& budget) const {
  ofFactors.resize(factors_.size());
  GroupTable sum;
  for (const Product& product : products_) {
    const auto own = std::span(ofFactors).first(product.endOfFactors).subspan(product.firstFactor);
    sum += answerFor(product, own, budget);
  }
  return sum;
}

template <class Ring>
Parts partsOfHomology(const Algebra<Ring>& algebra, const Question& question, Budget& budget) {
  const auto holder = std::make_shared<Owning<Ring, HomologyPlan>>(algebra);
  return HomologyPlan::partsOf({holder, &holder->value.emplace(holder->algebra, question, budget)});
}

template <class Ring>
GroupTable homology(const Ring& ring, std::shared_ptr<const GradedComplex<Ring>> complex,
                    std::size_t weights, const Question& question, Budget& budget) {
  Vector<BlockGroups> blocks;
  blocks.push_back(blocksFor(std::move(complex), weights, question, budget));
  return overRing(ring, question, std::move(BlockGroups::compute(blocks, budget).front()));
}

template <class Ring>
GroupTable homologyOfBarConstruction(const Algebra<Ring>& algebra, const Question& question,
                                     Budget& budget) {
  if (question.degrees.empty()) return {};
  if (isProbe(question)) {
    return answerProbe(question, algebra.generators,
                       [&](const Question& real) { return partsOfBar(algebra, real, budget); });
  }
  return homology(algebra.ring, barComplexFor(algebra, question, budget),
                  weightsFor(algebra, question), question, budget);
}

Set<Degree> withDegreesBelow(const Set<Degree>& degrees) {
  Set<Degree> all = degrees;
  for (const Degree n : degrees) all.insert(n - 1);
  return all;
}

GroupTable integralCohomology(const GroupTable& homology) {
  GroupTable cohomology;
  for (const auto& [weight, groups] : homology) {
    for (const auto& [n, group] : groups) {
      cohomology[weight][n].add(0, group.rank());
      cohomology[weight][n + 1] += group.torsion();
    }
  }
  return cohomology;
}

GroupTable withCoefficients(const GroupTable& homology, const Integer& m) {
  AbelianGroup ring;
  ring.add(m, 1);
  GroupTable result;
  for (const auto& [weight, groups] : homology) {
    for (const auto& [n, group] : groups) {
      result[weight][n].addTensor(group, ring);
      result[weight][n + 1].addTor(group, ring);
    }
  }
  return result;
}

#define CDGA_INSTANTIATE(Ring)                                                          \
  template HomologyPlan::HomologyPlan(const Algebra<Ring>&, Question, Budget&);         \
  template Parts partsOfHomology(const Algebra<Ring>&, const Question&, Budget&);       \
  template GroupTable homology(const Ring&, std::shared_ptr<const GradedComplex<Ring>>, \
                               std::size_t, const Question&, Budget&);                  \
  template GroupTable homologyOfBarConstruction(const Algebra<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
