#include "homology/replacement.hpp"

namespace cdga {

CycleLift::CycleLift(SparseMatrix differential, Vector<SparseVector> relations)
    : differential_(std::move(differential)),
      relations_(std::move(relations)),
      startingAt_(differential_.columns(), noIndex) {
  for (Index i = 0; i < relations_.size(); ++i) startingAt_[relations_[i].front().key] = i;
}

SparseVector CycleLift::lift(const SparseVector& cycle, Budget& budget) const {
  SparseVector lifted;
  SparseVector rest = relations_.empty() ? SparseVector() : differential_.imageOf(cycle, budget);
  for (std::size_t done = 0; done < rest.size();) {
    budget.poll();
    const Index which = startingAt_[rest[done].key];
    if (which == noIndex) throw Error("the differential does not square to zero");
    const SparseVector& relation = relations_[which];
    const Integer factor = -exactQuotient(rest[done].coefficient, relation.front().coefficient);
    lifted.push_back({which, factor});
    if (relation.size() == 1) {
      ++done;
    } else {
      rest = addMultiple(std::move(rest), factor, relation);
    }
  }
  for (const auto& [i, x] : cycle) lifted.push_back({static_cast<Index>(relations_.size()) + i, x});
  return lifted;
}

SparseVector CycleLift::project(const SparseVector& chain) const {
  SparseVector image;
  for (const auto& [i, x] : chain) {
    if (i >= relations_.size()) image.push_back({i - static_cast<Index>(relations_.size()), x});
  }
  return image;
}

template <class Ring>
const CycleLift& FreeReplacement<Ring>::liftIn(Degree n) {
  if (const auto known = lifts_.find(n); known != lifts_.end()) return known->second;
  const Integer& m = presented_.ring.characteristic();
  const SparseMatrix map = presented_.differential(n, {});
  SparseMatrix balanced(map.columns());
  for (std::size_t i = 0; i < map.rows(); ++i) {
    for (const auto& [column, x] : map.row(i)) balanced.addEntry(column, balancedResidue(x, m));
    balanced.endRow();
  }
  Vector<SparseVector> relations = presented_.relations(n + stepOf(grading));
  if (!m.isZero()) {
    Vector<SparseVector> all;
    for (Index i = 0; i < map.columns(); ++i) all.push_back({{i, m}});
    for (SparseVector& row : relations) all[row.front().key].swap(row);
    relations = std::move(all);
  }
  return lifts_.try_emplace(n, std::move(balanced), std::move(relations)).first->second;
}

template <class Ring>
std::size_t FreeReplacement<Ring>::dimension(Degree n) {
  const Degree next = n + stepOf(grading);
  if (isResidues<Ring>) return presented_.dimension(n) + presented_.dimension(next);
  const auto known = lifts_.find(n);
  return presented_.dimension(n) + (known != lifts_.end() ? known->second.relations().size()
                                                          : presented_.relations(next).size());
}

template <class Ring>
SparseMatrix FreeReplacement<Ring>::differential(Degree n, const Flags& /*spare*/) {
  // Degrees are swept upwards, so the low ones will not be needed again.
  lifts_.erase(lifts_.begin(), lifts_.lower_bound(n - 2));
  const CycleLift& here = liftIn(n);
  const CycleLift& there = liftIn(n + stepOf(grading));
  SparseMatrix matrix(dimension(n + stepOf(grading)));
  for (const SparseVector& relation : here.relations()) matrix.addRow(there.lift(relation, budget));
  for (std::size_t i = 0; i < here.differential().rows(); ++i) {
    matrix.addRow(there.lift(here.differential().copyOfRow(i), budget));
  }
  return matrix;
}

template class FreeReplacement<Integers>;
template class FreeReplacement<Residues>;

}  // namespace cdga
