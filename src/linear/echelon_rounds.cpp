// Reducing a round of rows at once, each in a lane of a dense kernel.
//
// One scan runs through the columns. A row stops at its first unit in a column without a pivot,
// and becomes that pivot, just as if it had been reduced alone. Its entries are collected as the
// scan passes them, and only then are they added to the lanes that met its column. A row that has
// grown long would be shorter without entries in pivot columns, so it goes on being reduced.
#include <bit>

#include "linear/echelon.hpp"
#include "linear/narrow_lanes.hpp"

namespace cdga {

template <class Arithmetic>
template <class Kernel>
class Echelon<Arithmetic>::Round {
 public:
  Round(Echelon& echelon, Budget& budget)
      : echelon_(echelon),
        lanes_(echelon.pivots_.size(), echelon.arithmetic_.modulus()),
        budget_(budget) {}

  // Returns whether that was cheaper than taking them one by one.
  bool insert(std::span<const Waiting> rows, const Entries& source) {
    load(rows, source);
    scan();
    if (echelon_.arithmetic_.precision() > 1) collectNegligible();
    for (const Stop& stop : stops_) keep(rows[stop.lane], stop);
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      if (!holds(stopped_, lane)) keep(rows[lane], lane, noIndex);
    }
    return workAlone_ > work_ + echelon_.pivots_.size() / 2;
  }

 private:
  using Mask = std::uint64_t;  // of lanes

  struct Stop {
    std::size_t lane;
    Index column;
    Mask takers;  // the lanes that get a multiple of this one
    typename Kernel::Multipliers factors;
  };

  struct Lane {
    Entries entries;  // that have been collected
    Entries used;     // the tags and factors of the rows that were added
    std::size_t work = 0;
  };

  static bool holds(Mask mask, std::size_t lane) { return (mask >> lane & 1) != 0; }

  template <class Visit>
  static void forEachLane(Mask mask, Visit visit) {
    for (; mask != 0; mask &= mask - 1) visit(static_cast<std::size_t>(std::countr_zero(mask)));
  }

  void load(std::span<const Waiting> rows, const Entries& source) {
    using Slot = typename Kernel::Column::value_type;
    stops_.clear();
    stopped_ = finished_ = work_ = workAlone_ = 0;
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      state_[lane].work = 0;
      echelon_.forEachEntry(rows[lane], source,
                            [&](Index j, Value x) { lanes_[j][lane] = static_cast<Slot>(x); });
    }
  }

  void scan() {
    std::size_t freeAhead = echelon_.pivots_.size() - echelon_.rank_;
    for (Index column = 0; column < echelon_.pivots_.size(); ++column) {
      if (column % 256 == 0) budget_.poll();
      const bool hasPivot = echelon_.hasPivot(column);
      if (!hasPivot) --freeAhead;
      Mask live = lanes_.support(column);
      if (const Mask done = hasPivot ? finished_ : stopped_; (live & done) != 0)
        live = collect(column, live, done);
      if (live == 0) continue;
      if (hasPivot) {
        eliminate(column, live);
      } else {
        stopFirstUnit(column, live, freeAhead);
      }
    }
  }

  [[gnu::flatten]] Value take(Index column, std::size_t lane) {
    const Value value = echelon_.known_.reduce(std::exchange(lanes_[column][lane], 0));
    if (value != 0) state_[lane].entries.push_back({column, value});
    return value;
  }

  // Moves the entries of some stopped lanes into their rows. Returns the other lanes that may
  // have one in that column.
  Mask collect(Index column, Mask live, Mask chosen) {
    for (const Stop& stop : stops_) {
      if (!holds(live & chosen, stop.lane)) continue;
      const Value value = take(column, stop.lane);
      if (value != 0 && stop.takers != 0) lanes_.add(stop.factors, {column, value});
      live |= stop.takers;
    }
    return live & ~chosen;
  }

  void eliminate(Index column, Mask live) {
    constexpr std::size_t longRow = 16;
    const StoredRow& pivot = echelon_.pivotRow(column);
    const std::span<const Entry> entries = echelon_.entriesOf(pivot);
    const auto factors = lanes_.eliminate(column, pivot.negativeInverse, entries);
    work_ += entries.size();
    workAlone_ += entries.size() * static_cast<std::size_t>(std::popcount(live));
    if (entries.size() >= longRow)
      forEachLane(live & ~stopped_, [&](std::size_t lane) { state_[lane].work += entries.size(); });
    note(live, pivot.tag, factors);
  }

  void stopFirstUnit(Index column, Mask live, std::size_t freeAhead) {
    // The entries that were added to a row stand in for its length, which is not yet known.
    constexpr std::size_t addedForEachEntry = 8;
    for (; live != 0; live &= live - 1) {
      const auto lane = static_cast<std::size_t>(std::countr_zero(live));
      const Value value = echelon_.known_.reduce(lanes_[column][lane]);
      if (value == 0) lanes_[column][lane] = 0;
      if (!echelon_.known_.isUnit(value)) continue;
      const Value multiplier = echelon_.arithmetic_.negativeInverse(take(column, lane));
      const Mask takers = lanes_.support(column);
      stops_.push_back({lane, column, takers, lanes_.eliminate(column, multiplier, {})});
      stopped_ |= Mask{1} << lane;
      if (state_[lane].work <= addedForEachEntry * freeAhead) finished_ |= Mask{1} << lane;
      return;
    }
  }

  // Multiples of the prime were passed over, and more of them arrive behind the scan.
  void collectNegligible() {
    for (Index column = 0; column < echelon_.pivots_.size(); ++column) {
      if (column % 256 == 0) budget_.poll();
      if (const Mask live = lanes_.support(column); live != 0)
        forEachLane(collect(column, live, stopped_), [&](std::size_t lane) { take(column, lane); });
    }
    for (const Stop& stop : stops_) addUpEqualColumns(state_[stop.lane].entries);
  }

  // Of two runs that ascend.
  void addUpEqualColumns(Entries& entries) const {
    const auto second = std::ranges::is_sorted_until(entries, {}, &Entry::key);
    std::ranges::inplace_merge(entries, second, {}, &Entry::key);
    for (std::size_t k = 1; k < entries.size(); ++k) {
      if (entries[k].key != entries[k - 1].key) continue;
      Value& sum = entries[k].coefficient;
      sum =
          echelon_.known_.reduce(std::uint64_t{sum} + std::exchange(entries[k - 1].coefficient, 0));
    }
    std::erase_if(entries, [](const Entry& entry) { return entry.coefficient == 0; });
  }

  void note(Mask lanes, Index tag, const typename Kernel::Multipliers& factors) {
    forEachLane(echelon_.history_ == nullptr ? 0 : lanes, [&](std::size_t lane) {
      if (factors[lane] != 0) state_[lane].used.push_back({tag, factors[lane]});
    });
  }

  void keep(const Waiting& row, std::size_t lane, Index column) {
    Entries& entries = column == noIndex ? echelon_.leftoverEntries_ : echelon_.entries_;
    const std::size_t begin = entries.size();
    entries.insert(entries.end(), state_[lane].entries.begin(), state_[lane].entries.end());
    state_[lane].entries.clear();
    echelon_.keep(row, column, begin, state_[lane].used);
  }

  void keep(const Waiting& row, const Stop& stop) {
    keep(row, stop.lane, stop.column);
    note(stop.takers, echelon_.stored_.back().tag, stop.factors);
  }

  Echelon& echelon_;
  Kernel lanes_;
  Budget& budget_;
  std::array<Lane, Kernel::count> state_;
  Vector<Stop> stops_;  // each adds only to those that come later
  Mask stopped_ = 0;
  Mask finished_ = 0;  // those of them that are reduced no further
  std::size_t work_ = 0;
  std::size_t workAlone_ = 0;
};

template <>
std::size_t Echelon<WordArithmetic>::insertInLanes(std::span<const Waiting> rows,
                                                   const Entries& source, std::size_t enough,
                                                   Budget& budget) {
  const auto insertBy = [&]<class Kernel>(Round<Kernel> round) {
    // One poor round is no reason to stop.
    constexpr int mostPoorRounds = 2;
    std::size_t done = 0;
    for (int poor = 0; done < rows.size() && rank_ < enough && poor < mostPoorRounds;) {
      const std::size_t count = std::min(rows.size() - done, Kernel::count);
      poor = round.insert(rows.subspan(done, count), source) ? 0 : poor + 1;
      done += count;
    }
    return done;
  };
  return arithmetic_.modulus() < NarrowLanes::bound ? insertBy(Round<NarrowLanes>(*this, budget))
                                                    : insertBy(Round<Lanes>(*this, budget));
}

}  // namespace cdga
