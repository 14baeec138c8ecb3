#include "former/cycles.hpp"

#include <algorithm>
#include <functional>

#include "former/summands.hpp"

namespace cdga::inline former {
namespace {

// Regroups finite cyclic summands: the k-th largest factor takes the k-th largest part at each
// prime.
Presentation byInvariantFactors(const Presentation& cyclic, const Integer& m, Budget& budget) {
  Vector<Integer> orders;
  for (const CyclicSummand& summand : cyclic) orders.push_back(summand.order);
  using Part = std::pair<Integer, const CyclicSummand*>;
  Vector<Vector<Part>> factors;
  for (const Integer& prime : easyBase(orders)) {
    Vector<Part> parts;
    for (const CyclicSummand& summand : cyclic) {
      if (Integer q = partAt(summand.order, prime); q != 1)
        parts.emplace_back(std::move(q), &summand);
    }
    std::ranges::stable_sort(parts, std::greater(), &Part::first);
    factors.resize(std::max(factors.size(), parts.size()));
    for (std::size_t k = 0; k < parts.size(); ++k) factors[k].push_back(parts[k]);
  }
  Presentation result;
  for (auto parts = factors.rbegin(); parts != factors.rend(); ++parts) {
    CyclicSummand sum{1, {}, {}, cyclic.front().denominator};
    for (const Part& part : *parts) sum.order *= part.first;
    for (const auto& [q, summand] : *parts) {
      budget.poll();
      const Integer multiple = summand->order / q;
      sum.cycle = addMultiple(std::move(sum.cycle), multiple, summand->cycle, m);
      // The weight undoes that multiple modulo q, and is zero modulo the other parts.
      const Integer others = sum.order / q;
      const Integer weight = others * inverseModulo(others * multiple, q).value();
      sum.functional = addMultiple(std::move(sum.functional), weight, summand->functional,
                                   sum.order * sum.denominator);
    }
    result.push_back(std::move(sum));
  }
  return result;
}

// A vector with all its positions written out, for many sparse updates.
class DenseVector {
 public:
  explicit DenseVector(std::size_t size) : values_(size) {}

  void add(const Integer& factor, std::span<const SparseMatrix::Entry> vector) {
    for (const auto& [i, value] : vector) values_[i] += factor * value;
  }
  Integer dot(std::span<const SparseMatrix::Entry> vector) const {
    Integer sum;
    for (const auto& [i, value] : vector) sum += values_[i] * value;
    return sum;
  }
  SparseVector take() {
    SparseVector vector;
    for (Index i = 0; i < values_.size(); ++i) {
      if (!values_[i].isZero()) vector.push_back({i, std::exchange(values_[i], 0)});
    }
    return vector;
  }

 private:
  Vector<Integer> values_;
};

// Subtracts boundaries for as long as that shortens the cycle.
void shorten(DenseVector& cycle, const SparseMatrix& boundaries, Budget& budget) {
  constexpr int mostPasses = 100;
  bool improved = true;
  for (int pass = 0; improved && pass < mostPasses; ++pass) {
    improved = false;
    for (std::size_t i = 0; i < boundaries.rows(); ++i) {
      if (i % 256 == 0) budget.poll();
      const Integer overlap = cycle.dot(boundaries.row(i));
      if (overlap.isZero()) continue;
      Integer norm;
      for (const auto& entry : boundaries.row(i)) norm += entry.coefficient * entry.coefficient;
      if (2 * abs(overlap) <= norm) continue;
      cycle.add(-nearestQuotient(overlap, norm), boundaries.row(i));
      improved = true;
    }
  }
}

Presentation integralSummands(const IntegralDegree& degree, Budget& budget) {
  const SparseMatrix& incoming = degree.incoming();
  const Presentation torsion = degree.torsionSummands();
  Presentation summands = byInvariantFactors(torsion, 0, budget);
  DenseVector cycle(incoming.columns());
  for (CyclicSummand& summand : degree.freeSummands()) {
    cycle.add(1, summand.cycle);
    for (const CyclicSummand& finite : torsion) {
      const Integer coordinate = balancedResidue(cycle.dot(finite.functional), finite.order);
      if (!coordinate.isZero()) cycle.add(-coordinate, finite.cycle);
    }
    shorten(cycle, incoming, budget);
    summand.cycle = cycle.take();
    summands.push_back(std::move(summand));
  }
  return summands;
}

Presentation presentFree(Complex& complex, Grading grading, Degree n, const Ground& ground,
                         Budget& budget) {
  const Integer& m = ground.modulus;
  if (m.isZero()) return integralSummands({complex, grading, n, ground.locality, budget}, budget);
  const Presentation cyclic =
      grading == Grading::homological
          ? modularSummands(complex.boundary(n), complex.boundary(n + 1), m, budget)
          : modularSummands(complex.coboundary(n + 1), complex.coboundary(n), m, budget);
  return byInvariantFactors(cyclic, m, budget);
}

}  // namespace

Presentation presentHomology(Complex& complex, Grading grading, Degree n, const Ground& ground,
                             Budget& budget) {
  if (complex.dimension(n) == 0) return {};
  budget.progress([&] { return "degree " + std::to_string(n) + ": finding cycles"; });
  // Over Z the sweep reaches lower degrees, which may have relations even if this one has none.
  if (!ground.modulus.isZero() && !complex.hasRelationsAround(n))
    return presentFree(complex, grading, n, ground, budget);
  FreeReplacement replacement(complex, ground.modulus, budget);
  Presentation summands = presentFree(replacement, grading, n, {0, ground.locality}, budget);
  for (CyclicSummand& summand : summands) {
    std::erase_if(summand.cycle,
                  [&](const auto& entry) { return entry.key >= complex.dimension(n); });
    if (!summand.cycle.back().coefficient.isNegative()) continue;
    summand.cycle = dividedBy(std::move(summand.cycle), -1);
    summand.functional = dividedBy(std::move(summand.functional), -1);
  }
  return summands;
}

SparseVector cycleVector(Complex& complex, Degree n, SparseVector cycle, const Ground& ground,
                         Budget& budget) {
  if (!complex.hasRelationsAround(n)) return cycle;
  return FreeReplacement(complex, ground.modulus, budget).lift(n, std::move(cycle));
}

}  // namespace cdga::inline former
