#include "products/formality_criteria.hpp"

#include "homology/homology.hpp"
#include "linear/linear_map.hpp"
#include "products/finest_grading.hpp"
#include "products/massey.hpp"
#include "products/preimages.hpp"

namespace cdga {
namespace {

// The middle class runs through a basis, and the outer ones through a basis of its annihilator.
class MasseySearch {
 public:
  MasseySearch(const Algebra<Rationals>& algebra, Budget& budget)
      : algebra_(algebra), classes_(algebra), preimages_(algebra), budget_(budget) {}

  bool findsIn(Degree n) {
    for (Degree q = 1; q < n; ++q) {
      for (const auto& b : classes_.in(q, budget_).summands()) {
        for (Degree p = 1; 2 * p + q <= n + 1; ++p) {
          if (findsAround(b.cycle, p, q, n + 1 - p - q)) return true;
          if (isExhausted()) return false;
        }
      }
    }
    return false;
  }

  // Giving up goes by a count and not by the time, so that it always decides alike.
  bool isExhausted() const { return products_ > mostProducts; }

 private:
  static constexpr std::size_t mostProducts = 50'000;
  using Element = Polynomial<Rationals>;

  // d bound = cycle b
  struct Annihilator {
    Element cycle;
    Element bound;
  };

  // With a of degree p, b of degree q and c of degree r, the product is u c - (-1)^p a v, where
  // d u = a b and d v = b c.
  bool findsAround(const Element& b, Degree p, Degree q, Degree r) {
    const Vector<Annihilator> left = annihilators(b, p, q);
    if (left.empty()) return false;
    const Vector<Annihilator> right = p == r ? left : annihilators(b, r, q);
    const int sign = (p + q * r) % 2 == 0 ? -1 : 1;
    for (const auto& [a, u] : left) {
      for (const auto& [c, v] : right) {
        if (++products_ > mostProducts) return false;
        const Element z = add(Rationals(), algebra_.multiply(u, c, budget_),
                              scale(Rationals(), sign, algebra_.multiply(a, v, budget_)));
        if (z.empty()) continue;
        if (!indeterminacyOf(classes_, a, b, c, p + q + r - 1, z, budget_).holdsRepresentative)
          return true;
      }
    }
    return false;
  }

  Vector<Annihilator> annihilators(const Element& b, Degree p, Degree q) {
    const auto& basis = classes_.in(p, budget_).summands();
    Vector<Element> products;
    for (const auto& a : basis) products.push_back(algebra_.multiply(a.cycle, b, budget_));
    products_ += products.size() + 1;
    if (products.empty()) return {};
    auto& group = classes_.in(p + q, budget_);
    const Vector<Index> all = allGenerators(static_cast<Index>(group.summands().size()));
    const Matrix<Rational> rows = classesAsRows(Rationals(), group, all, products, budget_);
    Vector<Annihilator> found;
    for (const Row<Rational>& combination : kernel(Rationals(), rows, budget_)) {
      Element a;
      for (const auto& [i, x] : combination) append(a, scale(Rationals(), x, basis[i].cycle));
      a = collect(Rationals(), std::move(a), budget_);
      Element u = preimages_.of(algebra_.multiply(a, b, budget_), {p + q, std::nullopt}, budget_);
      found.push_back({std::move(a), std::move(u)});
    }
    return found;
  }

  const Algebra<Rationals>& algebra_;
  AllClasses<Rationals> classes_;
  Preimages<Rationals> preimages_;
  Budget& budget_;
  std::size_t products_ = 0;
};

}  // namespace

// The unknowns are the coefficients of the grading in a basis of all that d preserves.
bool hasPureGrading(const Algebra<Rationals>& algebra, Degree n, Budget& budget) {
  const Gradings gradings = ownGradings(algebra, budget);
  if (gradings.empty()) return false;
  const Degree top = highestDegree(algebra.generators, allGenerators(algebra.size()), n + 1);
  requireDegrees(top, budget);
  Question question;
  question.byWeight = true;
  for (Degree q = 1; q <= top; ++q) question.degrees.insert(q);
  Matrix<Rational> weights(gradings.size());
  Row<Rational> degrees;
  for (const auto& [weight, groups] : homology(withWeights(algebra, gradings), question, budget)) {
    for (const auto& [q, group] : groups) {
      if (group.isTrivial() || !question.degrees.contains(q)) continue;
      degrees.push_back({static_cast<Index>(weights.rows()), Integer(q)});
      for (Index k = 0; k < weight.size(); ++k) weights.addEntry(k, Integer(weight[k]));
      weights.collectRow(Rationals());
    }
  }
  Solver<Rationals> solver({}, weights.dual(budget), budget);
  return solver.solve(reversed(std::move(degrees), weights.rows()), budget).has_value();
}

bool findsMasseyProduct(const Algebra<Rationals>& algebra, Degree n, Budget& budget) {
  const Degree top = highestDegree(algebra.generators, allGenerators(algebra.size()), n + 1);
  MasseySearch search(algebra, budget);
  for (Degree k = 2; k <= top && !search.isExhausted(); ++k) {
    if (search.findsIn(k)) return true;
  }
  return false;
}

}  // namespace cdga
