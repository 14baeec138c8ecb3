#include "linear/cancellation.hpp"

namespace cdga {
namespace {

// What few units leave behind is denser than the matrix, and no smaller.
bool leadsWithUnits(const SparseMatrix& matrix, const SmithForm& previous) {
  std::size_t units = 0;
  std::size_t others = 0;
  const std::size_t stride = matrix.rows() < 512 ? 1 : 7;  // a sample is enough
  for (std::size_t i = 0; i < matrix.rows(); i += stride) {
    if (isFlagged(previous.units, i) || matrix.row(i).empty()) continue;
    const Integer& lead = matrix.row(i).front().coefficient;
    ++((lead == 1 || lead == -1) && !isFlagged(previous.pivots.columns, i) ? units : others);
  }
  return units > 4 * others;
}

// The same form, as far as it tells of these rows of the next matrix.
SmithForm restricted(const SmithForm& form, const Vector<Index>& rows) {
  const auto inRows = [&](const Flags& flags) {
    Flags some(flags.empty() ? 0 : rows.size());
    for (std::size_t k = 0; k < some.size(); ++k) some[k] = flags[rows[k]];
    return some;
  };
  SmithForm part{{0, {}, inRows(form.pivots.columns)}, inRows(form.units), form.suspects, {}};
  for (const LocalForm& local : form.local)
    part.local.push_back({local.prime, inRows(local.columns), {}});
  return part;
}

// Without the flagged columns and the empty ones. `kept` lists the others.
SparseMatrix compressed(const SparseMatrix& matrix, const Flags& dropped, Vector<Index>& kept) {
  Vector<Index> places(matrix.columns(), noIndex);
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const auto& entry : matrix.row(i)) {
      if (!isFlagged(dropped, entry.key) && std::exchange(places[entry.key], 0) == noIndex)
        kept.push_back(entry.key);
    }
  }
  std::ranges::sort(kept);
  for (Index k = 0; k < kept.size(); ++k) places[kept[k]] = k;
  SparseMatrix result(kept.size());
  result.reserve(matrix.rows(), matrix.entries());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const auto& [column, value] : matrix.row(i)) {
      if (places[column] != noIndex) result.addEntry(places[column], value);
    }
    result.endRow();
  }
  return result;
}

// With more flags, which stand for these places.
Flags united(Flags flags, const Flags& more, const Vector<Index>& places) {
  for (std::size_t k = 0; k < more.size(); ++k) flags[places[k]] |= more[k];
  return flags;
}

}  // namespace

Cancellation::Cancellation(SparseMatrix matrix, const SmithForm& previous, Budget& budget)
    : matrix_(std::move(matrix)) {
  if (!leadsWithUnits(matrix_, previous)) return;
  try {
    echelon_.emplace(matrix_, UnitArithmetic()).claimPivots(previous.units, budget);
    noteUnits();
  } catch (const CoefficientGrowth&) {
    echelon_.reset();
  }
}

void Cancellation::cancel(const SmithForm& previous, const SmithForm& next, Budget& budget) {
  if (!echelon_) return;
  matrix_.clearColumns(next.pivots.rows);
  try {
    echelon_->insertColliding(previous.units, anyRank, budget);
    SparseMatrix rest(matrix_.columns());
    echelon_->schurComplement(
        [&](Index row, const auto& entries) {
          for (const auto [column, value] : entries) rest.addEntry(column, value);
          rest.endRow();
          rows_.push_back(row);
        },
        budget);
    noteUnits();
    matrix_ = std::move(rest);
  } catch (const CoefficientGrowth&) {
    units_ = {};
  }
  echelon_.reset();
}

SmithForm Cancellation::complete(const SmithForm& previous, const SmithForm& next,
                                 const Locality& locality, Budget& budget) const {
  if (!hasUnits()) return smithFormByPrimes(matrix_, previous, locality, budget);
  if (rows_.empty()) return units_;
  Vector<Index> columns;
  const SparseMatrix rest = compressed(matrix_, next.pivots.rows, columns);
  if (columns.empty()) return units_;
  SmithForm form = smithFormByPrimes(rest, restricted(previous, rows_), locality, budget);
  const Pivots& units = units_.pivots;
  form.pivots = {units.rank + form.pivots.rank, united(units.rows, form.pivots.rows, rows_),
                 united(units.columns, form.pivots.columns, columns)};
  for (LocalForm& local : form.local) {
    if (!local.columns.empty()) local.columns = united(units.columns, local.columns, columns);
  }
  form.units = units.columns;
  return form;
}

void Cancellation::noteUnits() {
  units_.pivots = echelon_->pivots();
  units_.units = units_.pivots.columns;
}

}  // namespace cdga
