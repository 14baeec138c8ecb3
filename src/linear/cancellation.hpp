// Pivots of 1 and -1, which can be cancelled at every prime at once.
#pragma once

#include "linear/smith.hpp"

namespace cdga {

struct Cancellation {
  // Nothing is returned where the units are too few, or leave large entries. Of the previous
  // matrix's form the units are enough.
  static std::optional<Cancellation> of(const SparseMatrix& matrix, const SmithForm& previous,
                                        Budget& budget);

  // The form of the whole matrix. `next` are the rows of units that the next matrix of a complex
  // has cancelled. A cycle's entries there follow from its others, so those columns can go, and
  // what is left has about the size of the homology.
  SmithForm complete(const Flags& next, const SmithForm& previous, const Locality& locality,
                     Budget& budget) const;

  Pivots units;
  SparseMatrix rest;
};

}  // namespace cdga
