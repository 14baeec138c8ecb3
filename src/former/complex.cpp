#include "former/complex.hpp"

#include "support/error.hpp"

namespace cdga::inline former {

auto FreeReplacement::relationsIn(Degree n) -> const Relations& {
  const auto [entry, isNew] = relations_.try_emplace(n);
  Relations& relations = entry->second;
  if (!isNew) return relations;
  relations.endingAt.assign(presented_.dimension(n), noIndex);
  const auto add = [&](SparseVector row) {
    relations.endingAt[row.back().key] = static_cast<Index>(relations.rows.size());
    relations.rows.push_back(std::move(row));
  };
  for (SparseVector& row : presented_.relations(n)) add(std::move(row));
  for (Index i = 0; i < relations.endingAt.size() && !modulus_.isZero(); ++i) {
    if (relations.endingAt[i] == noIndex) add({{i, modulus_}});
  }
  return relations;
}

const SparseMatrix& FreeReplacement::presentedBoundary(Degree n) {
  const auto [entry, isNew] = boundaries_.try_emplace(n);
  if (isNew) entry->second = presented_.boundary(n);
  return entry->second;
}

std::size_t FreeReplacement::dimension(Degree n) {
  return presented_.dimension(n) + relationsIn(n - 1).rows.size();
}

SparseVector FreeReplacement::lift(Degree n, SparseVector cycle) {
  const Relations& relations = relationsIn(n - 1);
  if (relations.rows.empty()) return cycle;
  const auto offset = static_cast<Index>(presented_.dimension(n));
  SparseVector rest = presentedBoundary(n).imageOf(cycle, budget_);
  while (!rest.empty()) {
    budget_.poll();
    const Index which = relations.endingAt[rest.back().key];
    if (which == noIndex) throw Error("the differential does not square to zero");
    const SparseVector& relation = relations.rows[which];
    const Integer factor = -(rest.back().coefficient / relation.back().coefficient);
    cycle.push_back({offset + which, factor});
    if (relation.size() == 1) {
      rest.pop_back();
    } else {
      rest = addMultiple(std::move(rest), factor, relation, Integer(0));
    }
  }
  return collect(Integers(), std::move(cycle), budget_);
}

SparseMatrix FreeReplacement::boundary(Degree n) {
  // Degrees are usually asked for in ascending order, so the low ones will not be needed again.
  boundaries_.erase(boundaries_.begin(), boundaries_.lower_bound(n - 1));
  relations_.erase(relations_.begin(), relations_.lower_bound(n - 2));
  SparseMatrix matrix(dimension(n - 1));
  const SparseMatrix& images = presentedBoundary(n);
  for (std::size_t i = 0; i < images.rows(); ++i) matrix.addRow(lift(n - 1, images.copyOfRow(i)));
  for (const SparseVector& relation : relationsIn(n - 1).rows) matrix.addRow(lift(n - 1, relation));
  return matrix;
}

}  // namespace cdga::inline former
