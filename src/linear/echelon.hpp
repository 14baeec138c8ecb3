// Row echelon form: the one elimination, over each kind of arithmetic.
//
// The pivot of a row is its first unit. Most rows of a coboundary matrix have a pivot column of
// their own, and cost no arithmetic at all. The others are reduced until they get one, or hold no
// unit: one by one, or in the lanes of the dense kernel once they fill in. Over a local ring those
// that hold none are divided by the prime and go round again, and a pivot found after s divisions
// is an elementary divisor p^s. Over Z a row whose first entry is no unit is left over.
#pragma once

#include <limits>
#include <optional>

#include "linear/arithmetic.hpp"
#include "linear/history.hpp"
#include "linear/matrix.hpp"

namespace cdga {

// The rows and columns of a minor that is a unit, and as large as any such.
struct Pivots {
  std::size_t rank = 0;
  Flags rows;
  Flags columns;

  // Those of the dual matrix.
  Pivots dual() const { return {rank, reversed(columns), reversed(rows)}; }
};

inline constexpr std::size_t anyRank = std::numeric_limits<std::size_t>::max();

template <class Arithmetic>
class Echelon {
 public:
  using Value = typename Arithmetic::Value;
  using Entry = Term<Index, Value>;
  using Entries = Vector<Entry>;

  // The matrix must outlive this. So must the history, which may be null.
  Echelon(const SparseMatrix& matrix, Arithmetic arithmetic,
          History<Arithmetic>* history = nullptr);

  // Takes in the rows of the matrix that are not skipped, until the rank reaches `enough`.
  void insertRows(const Flags& skipped, std::size_t enough, Budget& budget) {
    claimPivots(skipped, budget);
    insertColliding({}, enough, budget);
  }

  // The same in two steps. In between, the matrix may lose columns that have no pivot, and more
  // rows without one may come to be skipped.
  void claimPivots(const Flags& skipped, Budget& budget);
  void insertColliding(const Flags& skipped, std::size_t enough, Budget& budget);

  // Takes in the rows that are left, divided by the prime. Returns false if it cannot.
  bool insertDividedRows(std::size_t enough, Budget& budget);

  // Over Z: the rows that are left, with nothing in any pivot column.
  void schurComplement(FunctionRef<void(Index row, const Entries&)> visit, Budget& budget);

  std::size_t rank() const { return rank_; }
  Pivots pivots() const;

  // In ascending order of the columns, each with its row of the matrix, its tag and its value.
  void forEachPivot(FunctionRef<void(Index row, Index tag, const Value&)> visit) const;

  // Over a field: the row of a pivot column, divided by its pivot, and without it.
  Entries monicTail(Index column);

  // Adds multiples of pivot rows until the vector holds no unit, and appends their tags and
  // factors to `used`. Returns false if a unit is in a column without a pivot.
  bool removeUnits(Entries& vector, Entries& used, Budget& budget);

 private:
  struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  // A row of the matrix itself, until it is first used for a reduction.
  struct Pivot {
    Index row = noIndex;
    Index stored = noIndex;
  };

  struct StoredRow {
    Range others;  // the entries but for the pivot
    Index tag = 0;
    Value lead{};
    Value negativeInverse{};  // of the lead, or zero until it is needed
  };

  // A row without a pivot. Its range is empty as long as it is still the row of the matrix.
  struct Waiting {
    Index row = 0;
    Index tag = 0;
    Range range;
  };

  bool hasPivot(Index column) const { return pivots_[column].row != noIndex; }
  std::span<const Entry> entriesOf(const StoredRow& row) const {
    return {entries_.data() + row.others.begin, row.others.end - row.others.begin};
  }

  bool claimPivot(Index i);
  const StoredRow& pivotRow(Index column);
  void store(Index column, Index tag, std::size_t begin);

  template <class Visit>
  [[gnu::flatten, gnu::always_inline]] void forEachEntry(const Waiting& row, const Entries& source,
                                                         Visit visit) const {
    if (row.range.begin == row.range.end) {
      for (const auto& [j, x] : matrix_.row(row.row)) visit(j, arithmetic_.fromInteger(x));
    }
    for (std::size_t k = row.range.begin; k < row.range.end; ++k)
      visit(source[k].key, source[k].coefficient);
  }

  void insertAll(const Vector<Waiting>& rows, const Entries& source, std::size_t enough,
                 Budget& budget);
  void insert(const Waiting& row, const Entries& source, Entries& used, Budget& budget);
  // In words only: takes rows for as long as the lanes pay, and returns their number.
  std::size_t insertInLanes(std::span<const Waiting> rows, const Entries& source,
                            std::size_t enough, Budget& budget);
  template <class Kernel>
  class Round;
  Index reduceLoadedRow(bool fully, Entries* used, Budget& budget);
  void keep(Waiting row, Index column, std::size_t begin, Entries& used);

  const SparseMatrix& matrix_;
  Arithmetic arithmetic_;
  Arithmetic known_;  // with the digits that the divisions so far have left
  History<Arithmetic>* history_;
  unsigned level_ = 0;
  std::size_t rank_ = 0;
  std::size_t work_ = 0;  // entries added
  Vector<Pivot> pivots_;
  Vector<StoredRow> stored_;
  Entries entries_;
  Vector<Waiting> colliding_;
  Vector<Waiting> leftover_;
  Entries leftoverEntries_;
  Accumulator<Arithmetic> loaded_;
};

template <>
std::size_t Echelon<WordArithmetic>::insertInLanes(std::span<const Waiting> rows,
                                                   const Entries& source, std::size_t enough,
                                                   Budget& budget);

}  // namespace cdga
