// The weights solve an integer program. The lexicographic dual simplex method finds its rational
// optimum, and Gomory's cuts push that to the integral one.
#include "blocks/least_weights.hpp"

#include "algebra/ideal.hpp"
#include "linear/rank.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

// Each row is a quantity that must not be negative, as its value and then its slopes in some
// variables that are now zero. The first rows are the sum of the w_i - 1, and then each of those.
// All columns stay lexicographically positive, so no feasible point is less than the present one.
class WeightProgram {
 public:
  WeightProgram(std::size_t unknowns, Budget& budget) : unknowns_(unknowns), budget_(budget) {
    const auto side = static_cast<double>(unknowns + 1);
    budget.require(3 * side * side * sizeof(Rational), "the search for weights");
    rows_.assign(unknowns + 1, Vector<Rational>(unknowns + 1));
    for (std::size_t i = 1; i <= unknowns; ++i) rows_[0][i] = rows_[i][i] = 1;
  }

  // The weights must annul the vector.
  void require(const SparseVector& condition) {
    for (const int sign : {1, -1}) {
      Vector<Rational>& row = rows_.emplace_back(unknowns_ + 1);
      for (const auto& [i, x] : condition) row[0] += row[i + 1] = sign * x;
    }
  }

  // Returns false if there is no rational solution.
  bool optimize() {
    for (;;) {
      const auto violated = std::ranges::find_if(
          rows_, [](const Vector<Rational>& row) { return row[0].numerator().isNegative(); });
      if (violated == rows_.end()) return true;
      if (!raiseToZero(Vector<Rational>(*violated))) return false;
    }
  }

  // Returns false if the present point is integral. A multiple of any solution is an integral one,
  // so a cut always leaves some.
  bool cut() {
    const auto fractionalPart = [](const Rational& x) {
      return Rational(x.numerator() % x.denominator(), x.denominator());
    };
    for (std::size_t i = 0; i <= unknowns_; ++i) {
      if (rows_[i][0].isInteger()) continue;
      Vector<Rational> row;
      for (const Rational& x : rows_[i]) row.push_back(fractionalPart(x));
      row[0] = -fractionalPart(-rows_[i][0]);
      return raiseToZero(row) && optimize();
    }
    return false;
  }

  // The least integral multiple of the present point.
  Vector<Integer> weights() const {
    Row<Rational> point;
    for (Index i = 0; i < unknowns_; ++i) point.push_back({i, rows_[i + 1][0] + 1});
    const SparseVector multiple = asFraction(point).numerator;
    Vector<Integer> result;
    for (const auto& entry : dividedBy(multiple, content(multiple)))
      result.push_back(entry.coefficient);
    return result;
  }

 private:
  bool costsLess(std::size_t j, std::size_t k, const Vector<Rational>& pivot) const {
    for (const Vector<Rational>& row : rows_) {
      const Rational gap = row[j] * pivot[k] - row[k] * pivot[j];
      if (!gap.isZero()) return gap.numerator().isNegative();
    }
    return false;
  }

  // Makes that quantity one of the variables.
  bool raiseToZero(const Vector<Rational>& pivot) {
    std::size_t best = 0;
    for (std::size_t j = 1; j <= unknowns_; ++j) {
      if (pivot[j].numerator() > 0 && (best == 0 || costsLess(j, best, pivot))) best = j;
    }
    if (best == 0) return false;
    for (Vector<Rational>& row : rows_) {
      if (row[best].isZero()) continue;
      budget_.poll();
      const Rational factor = row[best] / pivot[best];
      for (std::size_t j = 0; j <= unknowns_; ++j) {
        if (!pivot[j].isZero()) row[j] += -factor * pivot[j];
      }
      row[best] = factor;
    }
    return true;
  }

  std::size_t unknowns_;
  Budget& budget_;
  Vector<Vector<Rational>> rows_;
};

// A row for each pair of monomials that must have one weight.
template <class Ring>
SparseMatrix conditionsOnWeights(const Algebra<Ring>& algebra, Budget& budget) {
  SparseMatrix conditions(algebra.size());
  const auto equateAll = [&](const Monomial& first, const Polynomial<Ring>& polynomial) {
    for (const auto& term : polynomial) {
      budget.poll();
      for (const auto [i, exponent] : first) conditions.addEntry(i, exponent);
      for (const auto [i, exponent] : term.key) conditions.addEntry(i, -Integer(exponent));
      conditions.collectRow(Integers());
    }
  };
  for (Index i = 0; i < algebra.size(); ++i) equateAll({i, 1}, algebra.differentials[i]);
  for (const Polynomial<Ring>& r : algebra.relations) equateAll(r.back().key, r);
  return conditions;
}

bool holdsForOnes(const SparseMatrix& conditions) {
  for (std::size_t k = 0; k < conditions.rows(); ++k) {
    Integer sum;
    for (const auto& entry : conditions.row(k)) sum += entry.coefficient;
    if (!sum.isZero()) return false;
  }
  return true;
}

std::optional<Weight> leastSolution(const SparseMatrix& conditions, Budget& budget) {
  Weight weights(conditions.columns(), 1);
  if (holdsForOnes(conditions)) return weights;
  Map<Index, Index> unknownOf;
  for (std::size_t k = 0; k < conditions.rows(); ++k) {
    for (const auto& entry : conditions.row(k)) unknownOf[entry.key] = 0;
  }
  Index unknowns = 0;
  for (auto& entry : unknownOf) entry.second = unknowns++;

  WeightProgram program(unknowns, budget);
  const Pivots pivots = rationalPivots(conditions, {}, budget);
  for (std::size_t k = 0; k < conditions.rows(); ++k) {
    if (!isFlagged(pivots.rows, k)) continue;
    SparseVector row = conditions.copyOfRow(k);
    for (auto& entry : row) entry.key = unknownOf[entry.key];
    program.require(row);
  }
  if (!program.optimize()) return std::nullopt;
  // On a single ray the least integral multiple is the optimum.
  constexpr int mostCuts = 10'000;
  for (int cuts = 0; pivots.rank + 1 < unknowns && cuts < mostCuts && program.cut();) ++cuts;
  const Vector<Integer> found = program.weights();
  for (const auto& [i, unknown] : unknownOf) {
    if (found[unknown] > limits::degree) {
      throw Error("the least positive weights are beyond the limit of " +
                  std::to_string(limits::degree));
    }
    weights[i] = found[unknown].small();
  }
  return weights;
}

template <class Ring>
Algebra<Ring> withEntries(Algebra<Ring> algebra, const Weight& entries) {
  for (Index i = 0; i < algebra.size(); ++i) algebra.generators[i].weight.push_back(entries[i]);
  algebra.presentationChanged();
  return algebra;
}

}  // namespace

// An ideal is homogeneous exactly if its reduced Groebner basis is. Any weights that the relations
// themselves allow make that basis cheaper.
template <class Ring>
std::optional<Algebra<Ring>> withLeastWeights(const Algebra<Ring>& algebra, Budget& budget,
                                              Degree top) {
  const std::optional<Weight> plain = leastSolution(conditionsOnWeights(algebra, budget), budget);
  std::optional<Algebra<Ring>> graded;
  if (plain) graded = withEntries(algebra, *plain);
  if (plain == Weight(algebra.size(), 1) || algebra.relations.empty()) return graded;
  const Ideal<Ring>& ideal = (graded ? *graded : algebra).ideal();
  if (!ideal.hasFiniteBasis()) return graded;

  Algebra<Ring> reduced = algebra;
  reduced.relations = ideal.basis(top, budget).elements;
  const std::optional<Weight> least = leastSolution(conditionsOnWeights(reduced, budget), budget);
  if (!least || least == plain) return graded;
  return withEntries(std::move(reduced), *least);
}

#define CDGA_INSTANTIATE(Ring) \
  template std::optional<Algebra<Ring>> withLeastWeights(const Algebra<Ring>&, Budget&, Degree);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
