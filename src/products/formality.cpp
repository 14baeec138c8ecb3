// Let M be the minimal model on the generators through degree n. It is formal so far exactly if it
// has a derivation theta of degree 0 with
//
//     d theta v - theta d v = 0    for each generator v,
//     [theta z] = q [z]            for each class z of degree q <= n + 1.
//
// These are linear equations in the coefficients of the theta v. Every grading of M preserves them,
// so a solution may be sought in the multidegree of v.
#include "products/formality.hpp"

#include "algebra/monoids.hpp"
#include "homology/algebra_complex.hpp"
#include "products/all_classes.hpp"
#include "products/formality_criteria.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

using Cochain = Polynomial<Rationals>;

class Equations {
 public:
  Equations(const Algebra<Rationals>& model, Degree n, Budget& budget)
      : model_(model), classes_(model), uses_(model.size()), budget_(budget) {
    for (Index v = 0; v < model.size(); ++v) addUses(model.differentials[v], {noDegree, v});
    for (Degree q = 1; q <= n + 1; ++q) {
      const auto& summands = classes_.in(q, budget).summands();
      for (Index k = 0; k < summands.size(); ++k) {
        addUses(summands[k].cycle, {q, k});
        rightSide_.push_back({column({q, k}, {k, 1}), Integer(q)});
      }
    }
  }

  // Whether there is a solution in which each theta v is a combination of these monomials.
  bool areSolvable(FunctionRef<const Vector<Monomial>&(Index)> monomialsFor) {
    Vector<Row<Rational>> rows;
    for (Index v = 0; v < model_.size(); ++v) {
      budget_.progress(
          [&] { return "formality: equations for generator " + std::to_string(v + 1); });
      for (const Monomial& m : monomialsFor(v)) rows.push_back(rowOf(v, m));
    }
    Matrix<Rational> matrix(columns_.size());
    for (const Row<Rational>& row : rows) matrix.addRow(row);
    rows.clear();
    return Solver<Rationals>({}, matrix, budget_).solve(rightSide_, budget_).has_value();
  }

 private:
  // That of a generator, or of a class with its degree. It has a column for each monomial, or for
  // each class, which is then written as a generator.
  using Equation = std::pair<Degree, Index>;
  static constexpr Degree noDegree = -1;

  // theta x is the sum of theta v times the derivative of x by v.
  void addUses(const Cochain& x, const Equation& equation) {
    Map<Index, Cochain> derivatives;
    for (const auto& term : x) {
      budget_.poll();
      SparseMonoid(model_.generators)
          .forEachFactor(
              term.key, [](Index) { return true; },
              [&](Index v, Exponent exponent, const Monomial& rest, int sign) {
                derivatives[v].push_back({rest, term.coefficient * (Integer(sign) * exponent)});
              });
    }
    for (auto& [v, terms] : derivatives)
      uses_[v].emplace_back(equation, collect(Rationals(), std::move(terms), budget_));
  }

  Index column(const Equation& equation, Monomial monomial) {
    const auto next = static_cast<Index>(columns_.size());
    return columns_.try_emplace({equation, std::move(monomial)}, next).first->second;
  }

  // For the derivation that takes v to m.
  Row<Rational> rowOf(Index v, const Monomial& m) {
    const Cochain value = model_.monomial(m);
    Row<Rational> row;
    for (auto& [key, x] : model_.freeDifferential(value, budget_))
      row.push_back({column({noDegree, v}, std::move(key)), -x});
    for (const auto& [equation, derivative] : uses_[v]) {
      budget_.poll();
      Cochain image = model_.freeProduct(value, derivative, budget_);
      if (equation.first == noDegree) {
        for (auto& [key, x] : image)
          row.push_back({column(equation, std::move(key)), std::move(x)});
      } else {
        for (auto& [k, x] : classes_.in(equation.first, budget_).coordinates(image, budget_))
          row.push_back({column(equation, {k, 1}), std::move(x)});
      }
    }
    return collect(Rationals(), std::move(row), budget_);
  }

  const Algebra<Rationals>& model_;
  AllClasses<Rationals> classes_;
  Vector<Vector<std::pair<Equation, Cochain>>> uses_;  // the derivatives by each generator
  Map<std::pair<Equation, Monomial>, Index> columns_;
  Row<Rational> rightSide_;
  Budget& budget_;
};

bool hasGradingDerivation(const Algebra<Rationals>& model, Degree n, Budget& budget) {
  const Vector<Index> all = allGenerators(model.size());
  Equations equations(model, highestDegree(model.generators, all, n), budget);
  // Few unknowns suffice if the generators happen to be eigenvectors.
  Vector<Monomial> itself(1);
  if (equations.areSolvable([&](Index v) -> const auto& { return itself = {Monomial(v, 1)}; }))
    return true;

  Homogeneity homogeneity(model.size());
  homogeneity.preserve(model, all, 0, budget);
  const Degree top = model.generators.back().degree;
  const AlgebraComplex<Rationals> complex(model, all, regionOf(model, top, std::nullopt, budget),
                                          {homogeneity.solve(all, budget), Gradings(), false},
                                          budget);
  const auto blockOf = [&](Index v) { return complex.blockOf({v, 1}).value(); };
  double unknowns = 0;
  for (const Index v : all) {
    const Degree degree = model.generators[v].degree;
    unknowns += sizeOf(complex.pieces(blockOf(v)), degree, degree);
  }
  budget.require(unknowns * bytesPer::unknownOfFormality, "the linear system for formality");
  Vector<Monomial> monomials;
  return equations.areSolvable([&](Index v) -> const auto& {
    return monomials = complex.listing().monomials(blockOf(v), model.generators[v].degree, budget);
  });
}

}  // namespace

bool isFormalThrough(SullivanConstruction<Rationals>& construction, Degree n, Budget& budget) {
  const Algebra<Rationals>& target = construction.target();
  construction.through(0, budget);  // refuses an algebra that has no minimal model
  if (std::ranges::all_of(target.differentials, &Cochain::empty)) return true;
  const bool isFinite = isSullivanAlgebra(target) || isSimplyConnected(target, budget);
  if (!isFinite && hasPureGrading(target, n, budget)) return true;
  // A construction that gives up is left in the middle of a degree, so that is tried on a copy.
  std::optional<SullivanConstruction<Rationals>> attempt;
  try {
    auto& chosen = isFinite ? construction : attempt.emplace(construction);
    return hasGradingDerivation(chosen.through(n, budget).algebra, n, budget);
  } catch (const OpenDegree&) {
    if (!isFinite && findsMasseyProduct(target, n, budget)) return false;
    throw;
  }
}

}  // namespace cdga
