#include "algebra/grades.hpp"

#include "algebra/weights.hpp"

namespace cdga {
namespace {

// The sum of the gradings that have been offered and found of use.
class Masses {
 public:
  Masses(const Generators& generators, const Vector<IntegerPolynomial>& relations, Budget& budget)
      : generators_(generators),
        relations_(relations),
        budget_(budget),
        masses_(generators.size()) {
    for (const auto& relation : relations) {
      for (const auto& term : relation) {
        for (const Power& power : term.key) related_.insert(power.generator);
      }
    }
  }

  bool isUnbounded(Index i) const { return generators_[i].degree == 0 && masses_[i] == 0; }

  // A multiple of the degree makes up for negative values in positive degrees.
  void offer(FunctionRef<Integer(Index)> grading) {
    if (std::ranges::none_of(related_, [&](Index i) { return isUnbounded(i) && grading(i) > 0; }))
      return;
    Integer slope;
    for (const Index i : related_) {
      if (!grading(i).isNegative()) continue;
      if (generators_[i].degree == 0) return;
      slope = std::max(slope, -(grading(i) / generators_[i].degree));
    }
    Vector<std::int64_t> sum = masses_;
    for (const Index i : related_) {
      const Integer mass = grading(i) + slope * generators_[i].degree + sum[i];
      if (!mass.isSmall()) return;
      sum[i] = mass.small();
    }
    if (areHomogeneousIn(sum)) masses_ = std::move(sum);
  }

  // A combination of the weights that is positive in degree 0, on all that have any.
  void offerCombination() {
    Vector<Index> chosen;
    for (const Index i : related_) {
      const Weight& weight = generators_[i].weight;
      if (generators_[i].degree == 0 && !dot(weight, weight).isZero()) chosen.push_back(i);
    }
    if (const std::optional<Weight> direction = positiveDirection(generators_, chosen, budget_))
      offer([&](Index i) { return dot(*direction, generators_[i].weight); });
  }

  Vector<std::int64_t> take() { return std::move(masses_); }

 private:
  bool areHomogeneousIn(const Vector<std::int64_t>& masses) const {
    const auto massOf = [&](const Monomial& monomial) {
      Int128 sum = 0;
      for (const auto [i, exponent] : monomial) sum += Int128{masses[i]} * exponent;
      return sum;
    };
    return std::ranges::all_of(relations_, [&](const IntegerPolynomial& relation) {
      budget_.poll();
      return std::ranges::all_of(relation, [&](const auto& term) {
        return massOf(term.key) == massOf(relation.back().key);
      });
    });
  }

  const Generators& generators_;
  const Vector<IntegerPolynomial>& relations_;
  Budget& budget_;
  Set<Index> related_;
  Vector<std::int64_t> masses_;
};

}  // namespace

Vector<std::int64_t> massesFor(const Generators& generators,
                               const Vector<IntegerPolynomial>& relations, Budget& budget) {
  Masses masses(generators, relations, budget);
  const std::size_t weights = generators.empty() ? 0 : generators.front().weight.size();
  for (std::size_t k = 0; k < weights; ++k) {
    budget.poll();
    masses.offer([&](Index i) { return Integer(generators[i].weight[k]); });
    masses.offer([&](Index i) { return -Integer(generators[i].weight[k]); });
  }
  masses.offerCombination();
  masses.offer([](Index /*i*/) { return Integer(1); });
  masses.offer([&](Index i) { return Integer(masses.isUnbounded(i) ? 1 : 0); });
  masses.offer(
      [&](Index i) { return Integer(masses.isUnbounded(i) && generators[i].isDivided() ? 1 : 0); });
  return masses.take();
}

}  // namespace cdga
