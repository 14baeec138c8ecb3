// The free part of a subquotient over Z, with no elimination over Z.
//
// Solving over Q gives dual bases z and phi of homology and cohomology. Integer multiples of the z
// span a subgroup of finite index. What is missing is the torsion that appears when they are
// counted as boundaries, and a Hermite form of its coordinates gives a basis.
#include "linear/reduced_form.hpp"
#include "linear/subquotient.hpp"

namespace cdga {
namespace {

// An x for which x times the spanning rows is divisible by the order.
struct Preimage {
  Integer order;
  SparseVector x;
};

// The rows are `cycles` cycles and then the incoming map. Only those preimages that involve the
// cycles are wanted.
Vector<Preimage> missingAt(const Integer& primes, const SparseMatrix& spanning, Index cycles,
                           std::size_t rank, SpareRows spare, Budget& budget) {
  Vector<Preimage> missing;
  forEachPrime(primes, [&](const Integer& p) {
    Flags skipped = spare(p);
    if (!skipped.empty()) skipped.insert(skipped.begin(), cycles, 0);
    std::unique_ptr<LocalSolver> solver;
    for (auto k = static_cast<unsigned>(std::max(2.0, 30 / p.log2()));
         !solver || solver->rank() < rank; k *= 2) {
      solver = LocalSolver::make(spanning.without(skipped, {}), p, k, rank, budget);
    }
    for (Index k = 0; k < solver->divisors().size(); ++k) {
      SparseVector x = solver->preimage(k, budget);
      if (x.front().key < cycles) missing.push_back({solver->divisors()[k], std::move(x)});
    }
  });
  return missing;
}

// A basis, triangular in the first `rank` columns, of what the preimages over their orders add to
// the unit vectors. It is multiplied by n, which all the orders divide.
Vector<SparseVector> triangularBasis(const Vector<Preimage>& missing, std::size_t columns,
                                     Index rank, const Integer& n, Budget& budget) {
  Vector<SparseVector> rows;
  for (Index j = 0; j < rank; ++j) rows.push_back({{j, n}});
  if (missing.empty()) return rows;
  SparseMatrix generators(columns);
  for (const auto& [order, x] : missing) {
    generators.addRow(addMultiple({}, exactQuotient(n, order), x, n));
  }
  for (SparseVector& row : hermiteForm(n, generators, budget, rank)) {
    for (auto& entry : std::span(row).subspan(1)) {
      entry.coefficient = balancedResidue(entry.coefficient, n);
    }
    rows[row.front().key].swap(row);
  }
  return rows;
}

// a + factor * b
Fraction sumOf(const Fraction& a, const Rational& factor, const Fraction& b) {
  const Integer below = factor.denominator() * b.denominator;
  const Integer denominator = lcm(a.denominator, below);
  SparseVector sum =
      addMultiple(addMultiple({}, exactQuotient(denominator, a.denominator), a.numerator),
                  exactQuotient(denominator, below) * factor.numerator(), b.numerator);
  const Integer common = content(sum, denominator);
  return {dividedBy(std::move(sum), common), exactQuotient(denominator, common)};
}

// Subtracts boundaries for as long as that shortens the cycle.
SparseVector shortened(const SparseVector& cycle, const SparseMatrix& boundaries, Budget& budget) {
  constexpr int mostPasses = 100;
  IntegerArithmetic integers;
  Accumulator<IntegerArithmetic> sums(boundaries.columns());
  sums.add(integers, 1, cycle);
  bool improved = true;
  for (int pass = 0; improved && pass < mostPasses; ++pass) {
    improved = false;
    for (std::size_t i = 0; i < boundaries.rows(); ++i) {
      if (i % 256 == 0) budget.poll();
      Integer overlap;
      for (const auto& [column, value] : boundaries.row(i)) {
        if (!sums[column].isZero()) overlap += sums[column] * value;
      }
      if (overlap.isZero()) continue;
      Integer norm;
      for (const auto& entry : boundaries.row(i)) norm += entry.coefficient * entry.coefficient;
      if (2 * abs(overlap) <= norm) continue;
      sums.add(integers, -nearestQuotient(overlap, norm), boundaries.row(i));
      improved = true;
    }
  }
  SparseVector result;
  sums.unload(integers, result);
  return result;
}

}  // namespace

std::pair<Vector<SparseVector>, Vector<Fraction>> integralBasis(const Sequence& sequence,
                                                                SpareRows spare, Budget& budget) {
  const SparseMatrix& incoming = sequence.incoming;
  const Vector<Fraction> rational = sequence.cycles(0, budget);
  Vector<Fraction> duals = sequence.cocycles(0, budget);
  const auto rank = static_cast<Index>(rational.size());
  SparseMatrix spanning(incoming.columns());
  Integer index = 1;  // kills what is missing
  for (Index j = 0; j < rank; ++j) {
    spanning.addRow(rational[j].numerator);
    duals[j].denominator *= rational[j].denominator;
    index = lcm(index, duals[j].denominator);
  }
  for (std::size_t i = 0; i < incoming.rows(); ++i) spanning.addRow(incoming.row(i));

  const Vector<Preimage> missing =
      missingAt(index, spanning, rank, rank + sequence.ofIncoming.rank, spare, budget);
  Integer n = 1;
  for (const Preimage& one : missing) n = lcm(n, one.order);

  Vector<SparseVector> cycles;
  for (const SparseVector& row : triangularBasis(missing, spanning.rows(), rank, n, budget)) {
    Fraction& dual = duals[row.front().key];
    dual = sumOf({}, Rational(n, row.front().coefficient), dual);
    for (auto entry = row.begin() + 1; entry != row.end() && entry->key < rank; ++entry) {
      budget.poll();
      duals[entry->key] = sumOf(duals[entry->key], Rational(-entry->coefficient, n), dual);
    }
    SparseVector cycle = dividedBy(spanning.imageOf(row, budget), n);
    const bool isShort =
        std::ranges::all_of(cycle, [](const auto& x) { return x.coefficient.bits() == 1; });
    cycles.push_back(isShort ? std::move(cycle) : shortened(cycle, incoming, budget));
  }
  return {std::move(cycles), std::move(duals)};
}

}  // namespace cdga
