#pragma once

#include <optional>

#include "linear/matrix.hpp"

namespace cdga {

// Row operations modulo a prime below 2^31, after which each column in which a row began is zero
// but for one such row. Rows keep their numbers, and the skipped ones are left empty. Returns
// nothing unless the other columns are so few that this beats reducing one row after another.
std::optional<SparseMatrix> withKnownPivotsCleared(std::uint32_t prime, const SparseMatrix& matrix,
                                                   const Flags& skipped, Budget& budget);

}  // namespace cdga
