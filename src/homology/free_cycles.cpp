// The free part of homology over Z, with no elimination over Z.
//
// Elimination over Q gives dual bases z and phi of homology and cohomology. Integer multiples of
// the z span a subgroup of finite index. What is missing is the torsion that appears when they are
// counted as boundaries, and a Hermite form of its coordinates gives a basis.
#include <algorithm>

#include "homology/cycles.hpp"
#include "homology/elimination.hpp"

namespace cdga {
namespace {

struct DualBases {
  Vector<RationalVector> cycles;
  Vector<RationalVector> cocycles;
};

// The positions fall into sources, targets and the rest, one for each class. A cycle has one
// position from the rest and otherwise sources; a cocycle likewise has targets.
DualBases rationalBases(const SparseMatrix& outgoing, const SparseMatrix& incoming, Budget& budget) {
  const Flags sources = rationalForm(outgoing.transposed(budget), {}, budget).pivots;
  const SparseMatrix coboundary = incoming.transposed(budget);
  Vector<Index> rest = rationalForm(coboundary, sources, budget).dependentRows;
  std::ranges::sort(rest, std::greater());
  Flags notSources = sources;
  notSources.flip();
  Flags notTargets = sources;
  for (const Index i : rest) notTargets[i] = true;
  return {dependencies(outgoing.withColumnsReversed(), notSources, rest, budget),
          dependencies(coboundary, notTargets, rest, budget)};
}

// The Hermite form, in its first `rank` columns, of the lattice spanned by the generators and by n
// times each unit vector.
Vector<SparseVector> hermiteForm(Vector<SparseVector> generators, Index rank, const Integer& n, Budget& budget) {
  Vector<SparseVector> rows;
  for (Index j = 0; j < rank; ++j) rows.push_back({{j, n}});
  for (SparseVector& row : generators) {
    while (!row.empty() && row.front().key < rank) {
      budget.poll();
      SparseVector& pivot = rows[row.front().key];
      if (abs(row.front().coefficient) < abs(pivot.front().coefficient)) std::swap(row, pivot);
      const Integer q = nearestQuotient(row.front().coefficient, pivot.front().coefficient);
      row = addMultiple(std::move(row), -q, pivot, n);
    }
  }
  for (SparseVector& row : rows) {
    for (auto entry = row.begin() + 1; entry != row.end() && entry->key < rank;) {
      budget.poll();
      const Index k = entry->key;
      const Integer q = nearestQuotient(entry->coefficient, rows[k].front().coefficient);
      row = addMultiple(std::move(row), -q, rows[k], n);
      entry = std::ranges::upper_bound(row, k, {}, &SparseVector::value_type::key);
    }
  }
  return rows;
}

}  // namespace

Presentation freeSummands(const SparseMatrix& outgoing, const SparseMatrix& incoming,
                          const Locality& locality, Budget& budget) {
  DualBases bases = rationalBases(outgoing, incoming, budget);
  const auto rank = static_cast<Index>(bases.cycles.size());
  SparseMatrix spanning(incoming.columns());
  for (Index j = 0; j < rank; ++j) {
    const Integer multiple = commonDenominator(Vector<RationalVector>{bases.cycles[j]});
    spanning.addRow(cleared(bases.cycles[j], multiple));
    bases.cocycles[j] = scale(Rationals(), Rational(1, multiple), std::move(bases.cocycles[j]));
  }
  for (std::size_t i = 0; i < incoming.rows(); ++i) spanning.addRow(incoming.row(i));

  // Only the primes at which the cocycles are not integral can divide the index.
  const Integer primes = locality.partOf(commonDenominator(bases.cocycles));
  Presentation missing = primes == 1 ? Presentation() : torsionPreimages(spanning, Locality::at(primes), budget);
  std::erase_if(missing, [&](const CyclicSummand& x) { return x.cycle.front().key >= rank; });
  Integer n = 1;
  for (const CyclicSummand& x : missing) n = lcm(n, x.order);
  Vector<SparseVector> generators;
  for (const CyclicSummand& x : missing) generators.push_back(addMultiple({}, n / x.order, x.cycle, n));

  Presentation summands;
  for (const SparseVector& row : hermiteForm(std::move(generators), rank, n, budget)) {
    RationalVector& dual = bases.cocycles[row.front().key];
    dual = scale(Rationals(), Rational(n, row.front().coefficient), std::move(dual));
    for (auto entry = row.begin() + 1; entry != row.end() && entry->key < rank; ++entry) {
      budget.poll();
      RationalVector& later = bases.cocycles[entry->key];
      later = add(Rationals(), std::move(later), scale(Rationals(), Rational(-entry->coefficient, n), dual));
    }
    const Integer denominator = commonDenominator(Vector<RationalVector>{dual});
    summands.push_back({0, dividedBy(spanning.imageOf(row, budget), n), cleared(dual, denominator), denominator});
  }
  return summands;
}

}  // namespace cdga
