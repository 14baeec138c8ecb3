// The free part of homology over Z, with no elimination over Z.
//
// Elimination over Q gives dual bases z and phi of homology and cohomology. Integer multiples of
// the z span a subgroup of finite index. What is missing is the torsion that appears when they are
// counted as boundaries, and a Hermite form of its coordinates gives a basis.
#include <algorithm>

#include "former/summands.hpp"

namespace cdga::inline former {
namespace {

// A boundary matrix is nearly in echelon form when it is read backwards.
Vector<RationalVector> cyclesOn(const SparseMatrix& boundary, const Flags& sources,
                                Vector<Index> rest, Budget& budget) {
  const auto last = static_cast<Index>(boundary.rows() - 1);
  Flags skipped(sources.rbegin(), sources.rend());
  skipped.flip();
  for (Index& i : rest) i = last - i;
  Vector<RationalVector> cycles = dependencies(boundary.reversed(), skipped, rest, budget);
  for (RationalVector& cycle : cycles) {
    for (auto& entry : cycle) entry.key = last - entry.key;
    std::ranges::reverse(cycle);
  }
  return cycles;
}

// The Hermite form, in its first `rank` columns, of the lattice spanned by the generators and by n
// times each unit vector.
Vector<SparseVector> hermiteForm(Vector<SparseVector> generators, Index rank, const Integer& n,
                                 Budget& budget) {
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

Presentation IntegralDegree::freeSummands() const {
  // The positions fall into sources, targets and the rest, one for each class. A cycle has one
  // position from the rest and otherwise sources; a cocycle likewise has targets.
  Flags sources = forms_[1].rational.pivots;
  sources.resize(boundary_.rows());
  Vector<Index> rest = rationalForm(coboundary_, sources, budget_).dependentRows;
  std::ranges::sort(rest, std::greater());
  Flags notTargets = sources;
  for (const Index i : rest) notTargets[i] = true;
  Vector<RationalVector> cycles = cyclesOn(boundary_, sources, rest, budget_);
  Vector<RationalVector> duals = dependencies(coboundary_, notTargets, rest, budget_);
  if (!homological_) std::swap(cycles, duals);

  const auto rank = static_cast<Index>(rest.size());
  Vector<SparseVector> integral;
  SparseMatrix spanning(incoming_.columns());
  for (Index j = 0; j < rank; ++j) {
    const Integer multiple = commonDenominator(Vector<RationalVector>{cycles[j]});
    spanning.addRow(integral.emplace_back(cleared(cycles[j], multiple)));
    duals[j] = scale(Rationals(), Rational(1, multiple), std::move(duals[j]));
  }
  for (std::size_t i = 0; i < incoming_.rows(); ++i) spanning.addRow(incoming_.row(i));

  // The denominator of the duals kills what is missing, up to the torsion of the homology.
  const Integer index = locality_.partOf(commonDenominator(duals));
  Integer bound = index;
  for (const LocalForm& form : incomingForm().local) {
    if (!form.torsion.isTrivial()) bound *= form.torsion.summands().back().key;
  }
  Presentation missing;
  for (const Integer& prime : easyFactors(index)) {
    for (CyclicSummand& x : preimages(integral, prime, bound)) {
      if (x.cycle.front().key < rank) missing.push_back(std::move(x));
    }
  }
  Integer n = 1;
  for (const CyclicSummand& x : missing) n = lcm(n, x.order);
  Vector<SparseVector> generators;
  for (const CyclicSummand& x : missing)
    generators.push_back(addMultiple({}, n / x.order, x.cycle, n));

  Presentation summands;
  for (const SparseVector& row : hermiteForm(std::move(generators), rank, n, budget_)) {
    RationalVector& dual = duals[row.front().key];
    dual = scale(Rationals(), Rational(n, row.front().coefficient), std::move(dual));
    for (auto entry = row.begin() + 1; entry != row.end() && entry->key < rank; ++entry) {
      budget_.poll();
      RationalVector& later = duals[entry->key];
      later = add(Rationals(), std::move(later),
                  scale(Rationals(), Rational(-entry->coefficient, n), dual));
    }
    const Integer denominator = commonDenominator(Vector<RationalVector>{dual});
    summands.push_back(
        {0, dividedBy(spanning.imageOf(row, budget_), n), cleared(dual, denominator), denominator});
  }
  return summands;
}

}  // namespace cdga::inline former
