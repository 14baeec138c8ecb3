#include "blocks/gradings.hpp"

#include "linear/rank.hpp"

namespace cdga {

Multidegree multidegreeOf(const Gradings& gradings, const Monomial& monomial) {
  Multidegree values;
  for (const Vector<std::int64_t>& grading : gradings) {
    Integer sum;
    for (const auto [generator, exponent] : monomial) sum += Integer(grading[generator]) * exponent;
    if (!sum.isSmall()) throw Error("the weight of a monomial is beyond the limit of 2^62");
    values.push_back(sum.small());
  }
  return values;
}

Gradings weightsAsGradings(const Generators& generators) {
  Gradings gradings(generators.empty() ? 0 : generators.front().weight.size());
  for (std::size_t k = 0; k < gradings.size(); ++k) {
    for (const Generator& x : generators) gradings[k].push_back(x.weight[k]);
  }
  return gradings;
}

void Homogeneity::equate(const Monomial& a, Index offsetOfA, const Monomial& b, Index offsetOfB) {
  for (const auto [i, exponent] : a) conditions_.addEntry(offsetOfA + i, exponent);
  for (const auto [i, exponent] : b) conditions_.addEntry(offsetOfB + i, -Integer(exponent));
  conditions_.collectRow(Integers());
}

template <class Ring>
void Homogeneity::preserve(const Algebra<Ring>& algebra, const Vector<Index>& chosen, Index offset,
                           Budget& budget) {
  const auto equateAll = [&](const Monomial& first, const Polynomial<Ring>& polynomial) {
    for (const auto& term : polynomial) {
      budget.poll();
      if (usesOnly(term.key, chosen)) equate(first, offset, term.key, offset);
    }
  };
  for (const Index i : chosen) equateAll({i, 1}, algebra.differentials[i]);
  for (const Polynomial<Ring>& relation : algebra.relations) {
    if (usesOnly(relation.back().key, chosen)) equateAll(relation.back().key, relation);
  }
}

Gradings Homogeneity::solve(const Vector<Index>& chosen, Budget& budget) const {
  constexpr std::size_t mostGradings = 32;
  constexpr std::size_t mostBits = 24;
  const std::size_t size = conditions_.columns();
  // The rows are the generators, from the last to the first.
  const SparseMatrix matrix = conditions_.dual(budget);
  Flags others = complement({}, size);
  for (const Index i : chosen) others[size - 1 - i] = 0;
  const Pivots pivots = rationalPivots(matrix, others, budget);
  Vector<Index> free = dependentRows(size, pivots, others);
  free.resize(std::min(free.size(), mostGradings));
  Gradings gradings;
  for (const Fraction& solution : dependencies(0, matrix, pivots, free, budget)) {
    if (std::ranges::any_of(solution.numerator,
                            [](const auto& x) { return x.coefficient.bits() > mostBits; })) {
      continue;
    }
    Vector<std::int64_t>& grading = gradings.emplace_back(size);
    for (const auto& [row, value] : solution.numerator) grading[size - 1 - row] = value.small();
  }
  return gradings;
}

#define CDGA_INSTANTIATE(Ring) \
  template void Homogeneity::preserve(const Algebra<Ring>&, const Vector<Index>&, Index, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
