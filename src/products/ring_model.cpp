// A generator of degree n kills a class of degree n - 1 in the model so far. Such a class can lie
// only in a few multidegrees, and no other is looked at:
//
//   1. The Betti numbers of the residue field give the deviations, which say how many generators
//      each degree has at each height.
//   2. With the variables set to zero, a generator maps to a class of the Koszul complex, or bounds
//      a product of earlier generators. So it has the multidegree of one of those.
#include "products/ring_model.hpp"

#include <cmath>

#include "algebra/reordering.hpp"
#include "free/extension.hpp"
#include "products/finest_grading.hpp"
#include "products/model_block.hpp"
#include "products/relation_module.hpp"
#include "rings/betti.hpp"
#include "rings/series.hpp"
#include "support/footprints.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// For each degree of the model, the number of its generators by height.
using GeneratorCounts = Vector<Map<std::int64_t, Integer>>;

template <class Ring>
std::optional<GeneratorCounts> deviationsBelow(Degree top, const Algebra<Ring>& ring,
                                               const Vector<std::int64_t>& heights,
                                               Budget& budget) {
  requireDegrees(top, budget);
  Question question{{}, {}, std::nullopt, true};
  for (Degree n = 0; n <= top; ++n) question.degrees.insert(n);
  const bool areWeights = weightsAsGradings(ring.generators) == Gradings{heights};
  Series series({top, {1}}, budget);
  for (const auto& [weight, groups] :
       residueHomology(areWeights ? ring : withWeights(ring, {heights}), question, budget)) {
    for (const auto& [n, group] : groups) {
      if (n < 1 || n > top || group.isTrivial()) continue;
      const std::optional<Integer> rank = freeRank(ring.ring, group);
      if (!rank || weight.front() > limits::degree) return std::nullopt;
      series.add({n, weight, *rank});
    }
  }
  GeneratorCounts deviations(static_cast<std::size_t>(top));
  for (const auto& [n, weight, count] : series.generators()) {
    // A differential is rarely shorter than a hundred terms where there are so many.
    requireBasis(std::exp2(count.log2()), 100 * bytesPer::term, n, budget);
    deviations[static_cast<std::size_t>(n - 1)][weight.front()] = count;
  }
  return deviations;
}

template <class Ring>
class RingModelMaker {
 public:
  RingModelMaker(const Algebra<Ring>& ring, Fibres fibres, GeneratorCounts deviations,
                 Budget& budget)
      : ring_(ring),
        fibres_(std::move(fibres)),
        missing_(std::move(deviations)),
        budget_(budget),
        model_(ring.ring, Grading::homological),
        products_(1) {
    for (const Generator& x : ring.generators) model_.adjoin(x);
    products_[0].push_back({{}, Multidegree(fibres_.gradings().size()), {}});
    while (missing_.size() > 1 && missing_.back().empty()) missing_.pop_back();
    for (const auto& counts : missing_) {
      if (!counts.empty()) ceiling_ = std::max(ceiling_, counts.rbegin()->first);
    }
  }

  std::optional<Algebra<Ring>> make() {
    for (std::size_t n = 1; n < missing_.size(); ++n) {
      listProducts(n);
      if (n == 1) {
        chooseRelations();
      } else {
        killClasses(n);
      }
      // Over Z no part of the given relations need be as few as the ideal allows.
      if (!std::ranges::all_of(missing_[n], [](const auto& x) { return x.second.isZero(); })) {
        if (n == 1) return std::nullopt;
        throw Error("the model does not have the ring's deviations; please report this input");
      }
    }
    return std::move(model_);
  }

 private:
  void addProduct(std::size_t n, Monomial monomial, Multidegree multidegree) {
    Terms<std::uint64_t, typename Ring::Element> differential;
    // Those of the last degree are needed only below a later generator.
    if (n + 1 < missing_.size() || multidegree[0] < ceiling_ || monomial.length() > 1) {
      for (auto& [key, c] : model_.freeDifferential(model_.monomial(monomial), budget_))
        differential.push_back({additiveHash(key), std::move(c)});
    }
    products_[n].push_back({std::move(monomial), std::move(multidegree), std::move(differential)});
  }

  // Those of degree n with several factors.
  void listProducts(std::size_t n) {
    products_.emplace_back();
    for (Index g = ring_.size(); g < model_.size(); ++g) {
      const Generator& v = model_.generators[g];
      const Multidegree& own = multidegrees_[g - ring_.size()];
      for (const ModelMonomial<Ring>& rest : products_[n - static_cast<std::size_t>(v.degree)]) {
        const Index last = rest.monomial.last();
        if (last > g || (last == g && v.isOdd())) break;
        if (rest.multidegree[0] + own[0] > ceiling_) continue;
        addProduct(n, rest.monomial * Monomial(g, 1), sumOfWeights(rest.multidegree, own));
      }
      budget_.poll();
    }
  }

  void adjoin(std::size_t n, const Multidegree& multidegree, Polynomial<Ring> differential) {
    Weight weight = weightOf(model_.generators, differential.front().key);
    const Index g =
        model_.adjoin(numberedGenerator(static_cast<Degree>(n), model_.size(), std::move(weight)),
                      std::move(differential));
    multidegrees_.push_back(multidegree);
    addProduct(n, {g, 1}, multidegree);
    missing_[n][multidegree[0]] -= 1;
  }

  bool isMissing(std::size_t n, const Multidegree& multidegree) const {
    const auto count = missing_[n].find(multidegree[0]);
    return count != missing_[n].end() && count->second > 0;
  }

  void chooseRelations() {
    Map<Multidegree, Vector<const Polynomial<Ring>*>> relations;
    for (const Polynomial<Ring>& r : ring_.relations)
      relations[multidegreeOf(fibres_.gradings(), r.front().key)].push_back(&r);
    for (const auto& [multidegree, some] : relations) {
      if (!isMissing(1, multidegree)) continue;
      ModelBlock<Ring> block(ring_.ring, products_, fibres_, multidegree, 0, budget_);
      const auto multiples = block.differential(1, {});
      Matrix<typename Ring::Element> rows(multiples.columns());
      for (const Polynomial<Ring>* r : some) rows.addRow(block.vectorOf(*r, 0));
      for (std::size_t i = 0; i < multiples.rows(); ++i) rows.addRow(multiples.row(i));
      const RelationModule<Ring> dependencies(ring_.ring, rows, some.size(), budget_);
      for (const Index i : dependencies.spanning()) adjoin(1, multidegree, *some[i]);
    }
  }

  // A weight may not be negative there, so each grading has a multiple of the height added.
  const Map<Degree, Set<Multidegree>>& koszulMultidegrees() {
    if (koszul_) return *koszul_;
    Gradings gradings = fibres_.gradings();
    // One grading is a multiple of the height.
    if (gradings.size() == 2) gradings.pop_back();
    Vector<std::int64_t> shifts;
    for (Vector<std::int64_t>& grading : gradings) {
      shifts.push_back(std::max<std::int64_t>(-std::ranges::min(grading), 0));
      for (Index i = 0; i < ring_.size(); ++i) grading[i] += shifts.back() * gradings[0][i];
    }
    Question question{{}, {}, std::nullopt, true};
    for (std::size_t n = 2; n < missing_.size(); ++n)
      question.degrees.insert(static_cast<Degree>(n));
    koszul_.emplace();
    for (const auto& [weight, groups] :
         koszulHomology(withWeights(ring_, gradings), question, budget_)) {
      Multidegree multidegree = weight;
      for (std::size_t k = 1; k < weight.size(); ++k) multidegree[k] -= shifts[k] * weight[0];
      if (weight.size() == 1)
        multidegree.push_back(weight[0] * fibres_.gradings()[1][0] / gradings[0][0]);
      for (const auto& [n, group] : groups) {
        if (!group.isTrivial()) (*koszul_)[n].insert(multidegree);
      }
    }
    return *koszul_;
  }

  void killClasses(std::size_t n) {
    const auto degree = static_cast<Degree>(n);
    Set<Multidegree> candidates;
    if (const auto& all = koszulMultidegrees(); all.contains(degree)) candidates = all.at(degree);
    for (const ModelMonomial<Ring>& product : products_[n - 1]) {
      if (product.monomial.length() > 1) candidates.insert(product.multidegree);
    }
    for (const Multidegree& multidegree : candidates) {
      if (!isMissing(n, multidegree)) continue;
      budget_.progress([&] {
        return "minimal model: degree " + std::to_string(n) + ", after " +
               std::to_string(model_.size()) + " generators";
      });
      ModelBlock<Ring> block(ring_.ring, products_, fibres_, multidegree, degree - 1, budget_);
      const auto classes = BlockClasses::of<Ring>(block, {degree - 1, degree - 1, degree - 1}, {});
      if (!classes) continue;
      Vector<Polynomial<Ring>> cycles;
      for (const CyclicSummand& summand : classes->summands())
        cycles.push_back(block.chainOf(summand.cycle, degree - 1));
      for (Polynomial<Ring>& cycle : cycles) adjoin(n, multidegree, std::move(cycle));
    }
  }

  const Algebra<Ring>& ring_;
  Fibres fibres_;
  GeneratorCounts missing_;
  Budget& budget_;
  Algebra<Ring> model_;
  Vector<Multidegree> multidegrees_;  // of the generators after the variables
  // By degree, and ascending by their last factors. None is higher than the ceiling.
  Vector<Vector<ModelMonomial<Ring>>> products_;
  std::int64_t ceiling_ = 0;
  std::optional<Map<Degree, Set<Multidegree>>> koszul_;
};

}  // namespace

template <class Ring>
std::optional<Algebra<Ring>> minimalModelOfRing(const Algebra<Ring>& ring,
                                                const Vector<std::int64_t>& heights, Degree top,
                                                Budget& budget) {
  if (linearParts(ring, ring.relations).entries() > 0) return std::nullopt;
  std::optional<Fibres> fibres = Fibres::of(heights, finestGradings(ring, budget), budget);
  if (!fibres) return std::nullopt;
  std::optional<GeneratorCounts> deviations = deviationsBelow(top, ring, heights, budget);
  if (!deviations) return std::nullopt;
  return RingModelMaker<Ring>(ring, std::move(*fibres), std::move(*deviations), budget).make();
}

#define CDGA_INSTANTIATE(Ring)                              \
  template std::optional<Algebra<Ring>> minimalModelOfRing( \
      const Algebra<Ring>&, const Vector<std::int64_t>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
