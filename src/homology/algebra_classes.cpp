#include "homology/algebra_classes.hpp"

#include "algebra/weights.hpp"
#include "blocks/factors.hpp"
#include "homology/algebra_complex.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

template <class Ring>
using Group = Presentation<Ring, Monomial>;

// A tensor factor, or a product of several, whose groups are found when they are first needed.
template <class Ring>
class Factor {
 public:
  virtual ~Factor() = default;

  const std::shared_ptr<Group<Ring>>& in(Degree n, Budget& budget) {
    std::shared_ptr<Group<Ring>>& group = groups_[n];
    if (!group)
      group = compute(
          n, [&](const Weight& weight) { return region.isComplete(weight); }, budget);
    return group;
  }
  virtual std::unique_ptr<Group<Ring>> compute(Degree n, FunctionRef<bool(const Weight&)> isWanted,
                                               Budget& budget) = 0;

  Vector<Index> generators;
  Region region;

 private:
  Map<Degree, std::shared_ptr<Group<Ring>>> groups_;
};

// Without a differential each monomial is a class, and stands for the ground ring.
template <class Ring>
class MonomialClasses final : public Group<Ring> {
 public:
  MonomialClasses(const AlgebraComplex<Ring>& complex, Degree n,
                  FunctionRef<bool(const Weight&)> isWanted, Budget& budget) {
    for (Monomial& monomial : complex.monomials(n, budget)) {
      Weight weight = multidegreeOf(complex.listing().gradings(), monomial);
      if (isWanted(weight))
        this->summands_.push_back(
            {0, Algebra<Ring>::monomial(std::move(monomial)), std::move(weight)});
    }
  }

  Row<Rational> coordinates(const Polynomial<Ring>& cycle, Budget& /*budget*/) override {
    const auto keyOf = [](const auto& summand) -> const Monomial& {
      return summand.cycle.front().key;
    };
    Row<Rational> result;
    for (const auto& [key, coefficient] : cycle) {
      const auto found = std::ranges::lower_bound(this->summands_, key, {}, keyOf);
      if (found == this->summands_.end() || keyOf(*found) != key) continue;
      result.push_back({static_cast<Index>(found - this->summands_.begin()), coefficient});
    }
    return result;
  }
};

template <class Ring>
class SingleFactor final : public Factor<Ring> {
 public:
  SingleFactor(const Algebra<Ring>& algebra, const Vector<Index>& chosen, const Region& within,
               const Gradings& weights, Locality locality, bool isLoose, Budget& budget)
      : ring_(algebra.ring),
        complex_(algebra, chosen, within, {weights, {}, false}, budget),
        weights_(weights.size()),
        locality_(std::move(locality)),
        isLoose_(isLoose) {
    this->generators = chosen;
    this->region = within;
  }

  std::unique_ptr<Group<Ring>> compute(Degree n, FunctionRef<bool(const Weight&)> isWanted,
                                       Budget& budget) override {
    if (isLoose_) return std::make_unique<MonomialClasses<Ring>>(complex_, n, isWanted, budget);
    return std::make_unique<Classes<Ring, Monomial>>(ring_, complex_, n, locality_, weights_,
                                                     isWanted, budget);
  }

 private:
  Ring ring_;
  AlgebraComplex<Ring> complex_;
  std::size_t weights_;
  Locality locality_;
  bool isLoose_;
};

// The products of the classes of two factors. The coordinates of the left one are linear on all of
// its chains, so they take a cycle to one cycle of the right factor for each left class.
template <class Ring>
class ProductClasses final : public Group<Ring> {
 public:
  ProductClasses(const Algebra<Ring>& algebra, Factor<Ring>& left, Factor<Ring>& right, Degree n,
                 FunctionRef<bool(const Weight&)> isWanted, Budget& budget)
      : algebra_(algebra), leftGenerators_(left.generators) {
    const Degree most = highestDegree(algebra.generators, left.generators, n);
    for (Degree i = n - highestDegree(algebra.generators, right.generators, n); i <= most; ++i) {
      budget.poll();
      const std::shared_ptr<Group<Ring>>& a = left.in(i, budget);
      if (a->summands().empty() || right.in(n - i, budget)->summands().empty()) continue;
      Pair& pair = pairs_[i] = {a, right.in(n - i, budget), {}};
      requireBasis(static_cast<double>(a->summands().size()) *
                       static_cast<double>(pair.right->summands().size()),
                   bytesPer::productOfClasses, n, budget);
      for (const auto& x : a->summands()) {
        for (const auto& y : pair.right->summands()) {
          Weight weight = sumOfWeights(x.weight, y.weight);
          pair.summands.push_back(isWanted(weight) ? static_cast<Index>(this->summands_.size())
                                                   : noIndex);
          if (pair.summands.back() == noIndex) continue;
          this->summands_.push_back(
              {y.order, algebra.freeProduct(x.cycle, y.cycle, budget), std::move(weight)});
        }
      }
    }
  }

  Row<Rational> coordinates(const Polynomial<Ring>& cycle, Budget& budget) override {
    const Ring& ring = algebra_.ring;
    Map<Monomial, Polynomial<Ring>> leftParts;
    for (const auto& [key, coefficient] : cycle) {
      Monomial a;
      Monomial b;
      for (const auto [i, exponent] : key) {
        (std::ranges::binary_search(leftGenerators_, i) ? a : b).append(i, exponent);
      }
      const int sign = koszulSign(algebra_.generators, a, b);
      leftParts[b].push_back({std::move(a), sign < 0 ? -coefficient : coefficient});
    }
    Map<std::pair<Degree, Index>, Polynomial<Ring>> rightParts;
    for (auto& [b, part] : leftParts) {
      const auto pair = pairs_.find(algebra_.degree(part.front().key));
      if (pair == pairs_.end()) continue;
      for (const auto& [k, x] :
           pair->second.left->coordinates(collect(ring, std::move(part), budget), budget)) {
        rightParts[{pair->first, k}].push_back({b, ring.fromRational(x).value()});
      }
    }
    Row<Rational> result;
    for (auto& [where, part] : rightParts) {
      const Pair& pair = pairs_.at(where.first);
      for (auto& [k, x] : pair.right->coordinates(collect(ring, std::move(part), budget), budget)) {
        const Index summand = pair.summands[where.second * pair.right->summands().size() + k];
        if (summand != noIndex) result.push_back({summand, std::move(x)});
      }
    }
    return result;
  }

 private:
  struct Pair {
    std::shared_ptr<Group<Ring>> left;
    std::shared_ptr<Group<Ring>> right;
    Vector<Index> summands;  // of each product, if it is wanted
  };

  const Algebra<Ring>& algebra_;
  Vector<Index> leftGenerators_;
  Map<Degree, Pair> pairs_;  // by the degree on the left
};

template <class Ring>
class ProductFactor final : public Factor<Ring> {
 public:
  ProductFactor(const Algebra<Ring>& algebra, std::unique_ptr<Factor<Ring>> left,
                std::unique_ptr<Factor<Ring>> right)
      : algebra_(algebra), left_(std::move(left)), right_(std::move(right)) {
    std::ranges::merge(left_->generators, right_->generators, std::back_inserter(this->generators));
    this->region = left_->region;
  }

  std::unique_ptr<Group<Ring>> compute(Degree n, FunctionRef<bool(const Weight&)> isWanted,
                                       Budget& budget) override {
    return std::make_unique<ProductClasses<Ring>>(algebra_, *left_, *right_, n, isWanted, budget);
  }

 private:
  const Algebra<Ring>& algebra_;
  std::unique_ptr<Factor<Ring>> left_;
  std::unique_ptr<Factor<Ring>> right_;
};

}  // namespace

template <class Ring>
std::unique_ptr<Presentation<Ring, Monomial>> classesOf(const Algebra<Ring>& algebra, Degree n,
                                                        const std::optional<Weight>& weight,
                                                        const Locality& locality, Budget& budget) {
  const Region region = regionOf(algebra, reachFor(algebra, n), weight, budget);
  Gradings weights = weight ? weightsAsGradings(algebra.generators) : Gradings();
  weights.resize(weight ? weight->size() : 0);
  TensorFactors factors = tensorFactors(algebra, region.top, budget);
  if (region.slice) factors = {{allGenerators(algebra.size())}, {}};
  if (!algebra.ring.isField()) factors.merge([](const Vector<Index>&) { return true; });
  // Without generators a factor still gives the ground ring, with its orders.
  if (factors.linked.empty()) factors.linked.emplace_back();

  Vector<std::unique_ptr<Factor<Ring>>> level;
  const auto add = [&](const Vector<Index>& generators, bool isLoose) {
    level.push_back(std::make_unique<SingleFactor<Ring>>(algebra, generators, region, weights,
                                                         locality, isLoose, budget));
  };
  if (!factors.loose.empty()) add(factors.loose, true);
  for (const Vector<Index>& generators : factors.linked) add(generators, false);
  // In pairs, so that the recursion stays shallow.
  for (std::size_t gap = 1; gap < level.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < level.size(); i += 2 * gap) {
      level[i] = std::make_unique<ProductFactor<Ring>>(algebra, std::move(level[i]),
                                                       std::move(level[i + gap]));
    }
  }
  return level.front()->compute(
      n, [&](const Weight& w) { return !weight || w == *weight; }, budget);
}

#define CDGA_INSTANTIATE(Ring)                                      \
  template std::unique_ptr<Presentation<Ring, Monomial>> classesOf( \
      const Algebra<Ring>&, Degree, const std::optional<Weight>&, const Locality&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
