#include "modules/term_reduction.hpp"

#include "linear/lanes.hpp"

namespace cdga::schreyer {

template <class Value>
auto Reduction<Value>::arithmeticFor(const Integer& modulus) -> Arithmetic {
  if constexpr (hasWords) {
    return {static_cast<std::uint32_t>(modulus.small()), 1};
  } else {
    return {};
  }
}

template <class Value>
Reduction<Value>::Reduction(Monomials& monomials, Integer modulus)
    : monomials_(monomials), modulus_(std::move(modulus)), arithmetic_(arithmeticFor(modulus_)) {}

template <class Value>
Value Reduction<Value>::fromInteger(const Integer& x) const {
  if constexpr (hasWords) {
    return arithmetic_.fromInteger(x);
  } else {
    return modulus_.isZero() ? x : x % modulus_;
  }
}

template <class Value>
[[gnu::always_inline]] inline Index Reduction<Value>::columnOf(Index cofactor, Index monomial,
                                                               Index component, Steps steps) {
  if (table_.isCrowdedBy(seen_.size()))
    table_ = PositionTable(seen_.size(), [&](Index k) { return seen_[k].hash; });
  const std::uint64_t hash =
      monomials_.hash(cofactor) + monomials_.hash(monomial) + component * 0x9e3779b97f4a7c15;
  Index& entry = table_.entry(hash, [&](Index k) {
    return seen_[k].hash == hash && seen_[k].component == component &&
           monomials_.isProduct(seen_[k].monomial, cofactor, monomial);
  });
  if (entry != PositionTable::absent) return seen_[entry].column;
  const Index product = monomials_.product(cofactor, monomial);
  const Step step = steps(product, component);
  Index column = noIndex;
  if (step.rule.element != nullptr || step.recordedMonomial != noIndex) {
    column = static_cast<Index>(columns_.size());
    columns_.push_back(step);
  }
  entry = static_cast<Index>(seen_.size());
  seen_.push_back({hash, product, component, column});
  return column;
}

template <class Value>
void Reduction<Value>::addTerms(const Multiple& multiple, std::size_t first, Steps steps) {
  const std::uint64_t support = monomials_.support(multiple.cofactor);
  for (const ModuleTerm<Value>& term : std::span(*multiple.element).subspan(first)) {
    const Index component = term.component + multiple.shift;
    if (!filters_.empty() &&
        ((support | monomials_.support(term.monomial)) & filters_[component]) == 0) {
      continue;
    }
    const Index column = columnOf(multiple.cofactor, term.monomial, component, steps);
    if (column != noIndex) entries_.push_back({column, term.coefficient});
  }
}

// A column comes after all that have it in their tails.
template <class Value>
void Reduction<Value>::sortColumns(Budget& budget) {
  Vector<Index>& waiting = places_;
  waiting.assign(columns_.size(), 0);
  for (std::size_t k = starts_[inputs_]; k < entries_.size(); ++k) ++waiting[entries_[k].key];
  sorted_.clear();
  for (Index column = 0; column < columns_.size(); ++column) {
    if (waiting[column] == 0) sorted_.push_back(column);
  }
  for (std::size_t done = 0; done < sorted_.size(); ++done) {
    if (done % 1024 == 1023) budget.poll();
    for (const Entry& entry : tailOf(sorted_[done])) {
      if (--waiting[entry.key] == 0) sorted_.push_back(entry.key);
    }
  }
  for (Index place = 0; place < sorted_.size(); ++place) places_[sorted_[place]] = place;
  for (Entry& entry : entries_) entry.key = places_[entry.key];
}

template <class Value>
void Reduction<Value>::record(Index column, Value factor, Result& result) const {
  const Step& step = columns_[column];
  if (step.recordedMonomial != noIndex)
    result.records.push_back({step.recordedMonomial, step.recordedComponent, std::move(factor)});
}

// Scales the row so that its entry at that place becomes a multiple of the lead.
template <class Value>
void Reduction<Value>::makeDivisible(Index place, const Integer& lead, Result& result) {
  if constexpr (!hasWords) {
    if ((sums_[place] % lead).isZero()) return;
    const Integer factor = exactQuotient(lead, gcd(sums_[place], lead));
    result.scale *= factor;
    for (ModuleTerm<Value>& term : result.records) term.coefficient *= factor;
    for (; place != noIndex; place = sums_.next(place + 1)) sums_[place] *= factor;
  }
}

// Returns the number of entries that it has added.
template <class Value>
std::size_t Reduction<Value>::solve(std::size_t input, Result& result, Budget& budget) {
  std::size_t work = 0;
  for (const auto& [place, x] : row(input)) sums_.add(arithmetic_, place, x, 1);
  for (Index place = sums_.next(0); place != noIndex; place = sums_.next(place + 1)) {
    const Index column = sorted_[place];
    Value factor{};
    if constexpr (hasWords) {
      factor = arithmetic_.reduce(std::exchange(sums_[place], 0));
      if (factor == 0) continue;
      factor = arithmetic_.modulus() - factor;
    } else {
      if (sums_[place].isZero()) continue;
      const Element<Value>* rule = columns_[column].rule.element;
      if (rule != nullptr && rule->front().coefficient != 1) {
        budget.poll();
        makeDivisible(place, rule->front().coefficient, result);
        sums_[place] = exactQuotient(sums_[place], rule->front().coefficient);
      }
      factor = fromInteger(-std::exchange(sums_[place], 0));
      if (factor.isZero()) continue;
      if (!factor.isSmall()) budget.poll();
    }
    sums_.add(arithmetic_, factor, tailOf(column));
    work += tailOf(column).size() + 1;
    record(column, std::move(factor), result);
  }
  sums_.unload(arithmetic_, rest_);
  return work;
}

template <class Value>
void Reduction<Value>::solveInLanes(std::size_t first, Vector<Result>& results, Budget& budget) {
  if constexpr (hasWords) {
    Lanes lanes(columns_.size(), arithmetic_.modulus());
    for (; first < inputs_; first += Lanes::count) {
      const std::size_t count = std::min(inputs_ - first, Lanes::count);
      for (std::size_t lane = 0; lane < count; ++lane) {
        for (const auto [place, x] : row(first + lane)) lanes[place][lane] += x;
      }
      for (Index place = 0; place < columns_.size(); ++place) {
        if (place % 1024 == 0) budget.poll();
        if (lanes.isZero(place)) continue;
        const Index column = sorted_[place];
        const Lanes::Multipliers factors =
            lanes.eliminate(place, arithmetic_.modulus() - 1, tailOf(column));
        for (std::size_t lane = 0; lane < count; ++lane) {
          if (factors[lane] != 0) record(column, factors[lane], results[first + lane]);
        }
      }
    }
  }
}

template <class Value>
auto Reduction<Value>::reduce(const Vector<Summand>& summands,
                              std::span<const std::uint64_t> filters, Steps steps, Budget& budget)
    -> Vector<Result> {
  filters_ = filters;
  table_ = {};
  seen_.clear();
  columns_.clear();
  entries_.clear();
  inputs_ = summands.empty() ? 0 : summands.back().row + 1;
  starts_.assign(1, 0);
  for (const auto& [input, multiple, factor] : summands) {
    budget.poll();
    starts_.resize(input + 1, entries_.size());
    std::size_t k = entries_.size();
    addTerms(multiple, 0, steps);
    for (; factor != 1 && k < entries_.size(); ++k)
      entries_[k].coefficient = fromInteger(Integer(entries_[k].coefficient) * factor);
  }
  starts_.resize(inputs_ + 1, entries_.size());
  // The list grows meanwhile.
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    if (column % 64 == 63) budget.poll();
    if (const Multiple rule = columns_[column].rule; rule.element != nullptr)
      addTerms(rule, 1, steps);
    starts_.push_back(entries_.size());
  }
  sortColumns(budget);

  if (sums_.columns() <= columns_.size()) sums_ = Accumulator<Arithmetic>(2 * columns_.size() + 1);
  Vector<Result> results(inputs_);
  // A round of the lanes costs about as much as one pass over the whole matrix.
  const std::size_t round = 2 * columns_.size() + entries_.size() - starts_[inputs_];
  std::size_t work = 0;
  for (std::size_t input = 0; input < inputs_; ++input) {
    budget.poll();
    if (hasWords && work * std::min(inputs_ - input, Lanes::count) > 2 * round * input) {
      solveInLanes(input, results, budget);
      break;
    }
    work += solve(input, results[input], budget);
  }
  return results;
}

template class Reduction<std::uint32_t>;
template class Reduction<Integer>;

}  // namespace cdga::schreyer
