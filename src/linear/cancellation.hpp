// Pivots of 1 and -1, which can be cancelled at every prime at once.
//
// In a complex they help on both sides. The columns of the previous matrix's units are rows that
// can be skipped. The rows of the next matrix's units are columns that can go, because a cycle's
// entries there follow from its others. What is left has about the size of the homology.
#pragma once

#include "linear/smith.hpp"

namespace cdga {

// The three steps come in order. `previous` and `next` are as much as is known of the neighbours'
// forms, and their units may only grow from step to step.
class Cancellation {
 public:
  // Takes the units that lead their rows in columns of their own, if those are enough to pay.
  Cancellation(SparseMatrix matrix, const SmithForm& previous, Budget& budget);
  Cancellation(const Cancellation&) = delete;
  Cancellation& operator=(const Cancellation&) = delete;
  ~Cancellation() = default;

  // Finds more units by elimination. It gives them all up if they leave large entries.
  void cancel(const SmithForm& previous, const SmithForm& next, Budget& budget);

  // The form of the whole matrix. `previous` must be complete.
  SmithForm complete(const SmithForm& previous, const SmithForm& next, const Locality& locality,
                     Budget& budget) const;

  bool hasUnits() const { return units_.pivots.rank > 0; }
  // The form of the units so far.
  const SmithForm& units() const { return units_; }

 private:
  void noteUnits();

  SparseMatrix matrix_;  // in the end, what the units leave of it
  Vector<Index> rows_;   // from which that comes
  std::optional<Echelon<UnitArithmetic>> echelon_;
  SmithForm units_;
};

}  // namespace cdga
