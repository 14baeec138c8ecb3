#include "linear/cancellation.hpp"

namespace cdga {
namespace {

// What few units leave behind is denser than the matrix, and no smaller.
bool leadsWithUnits(const SparseMatrix& matrix, const SmithForm& previous) {
  std::size_t units = 0;
  std::size_t others = 0;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (isFlagged(previous.units, i) || matrix.row(i).empty()) continue;
    const Integer& lead = matrix.row(i).front().coefficient;
    ++((lead == 1 || lead == -1) && !isFlagged(previous.pivots.columns, i) ? units : others);
  }
  return units > 4 * others;
}

void unite(Flags& flags, const Flags& more) {
  flags.resize(more.size());
  for (std::size_t i = 0; i < more.size(); ++i) flags[i] |= more[i];
}

}  // namespace

std::optional<Cancellation> Cancellation::of(const SparseMatrix& matrix, const SmithForm& previous,
                                             Budget& budget) {
  if (!leadsWithUnits(matrix, previous)) return std::nullopt;
  try {
    Echelon echelon(matrix, UnitArithmetic());
    echelon.insertRows(previous.units, anyRank, budget);
    return Cancellation{echelon.pivots(), echelon.schurComplement(budget)};
  } catch (const CoefficientGrowth&) {
    return std::nullopt;
  }
}

SmithForm Cancellation::complete(const Flags& next, const SmithForm& previous,
                                 const Locality& locality, Budget& budget) const {
  SmithForm form;
  if (rest.entries() > 0)
    form = smithFormByPrimes(rest.without({}, next), previous, locality, budget);
  form.pivots.rank += units.rank;
  unite(form.pivots.rows, units.rows);
  unite(form.pivots.columns, units.columns);
  for (LocalForm& local : form.local) {
    if (!local.columns.empty()) unite(local.columns, units.columns);
  }
  form.units = units.columns;
  return form;
}

}  // namespace cdga
