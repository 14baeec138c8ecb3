#include "linear/local_solver.hpp"

namespace cdga {
namespace {

template <class Arithmetic>
class SolverIn final : public LocalSolver {
 public:
  SolverIn(SparseMatrix matrix, const Arithmetic& arithmetic, std::size_t rank, Budget& budget)
      : matrix_(std::move(matrix)),
        arithmetic_(arithmetic),
        history_(matrix_.rows()),
        echelon_(matrix_, arithmetic, &history_) {
    echelon_.insertRows({}, rank, budget);
    while (echelon_.rank() < rank && echelon_.insertDividedRows(rank, budget)) {
    }
    echelon_.forEachPivot([&](Index /*row*/, Index tag, const auto& /*value*/) {
      if (history_.level(tag) > 0) tags_.push_back(tag);
    });
    std::ranges::sort(tags_);
    for (const Index tag : tags_) divisors_.push_back(primeTo(history_.level(tag)));
  }

  std::size_t rank() const override { return echelon_.rank(); }
  const Vector<Integer>& divisors() const override { return divisors_; }

  SparseVector preimage(Index divisor, Budget& budget) override {
    return addMultiple({}, 1, rowsOf({{tags_[divisor], 1}}, budget), divisors_[divisor]);
  }

  SparseVector coordinates(const SparseVector& vector, Budget& budget) override {
    SparseVector result;
    const auto note = [&](Index tag, const Value& factor, unsigned digit) {
      if (history_.level(tag) > digit) {
        const auto divisor = std::ranges::lower_bound(tags_, tag) - tags_.begin();
        result.push_back(
            {static_cast<Index>(divisor), -arithmetic_.toInteger(factor) * primeTo(digit)});
      }
      return true;
    };
    if (!express(vector, tags_.empty() ? 0 : history_.level(tags_.back()), note, budget)) {
      throw Error("a class that should have finite order has none; please report this input");
    }
    return collect(Integers(), std::move(result), budget);
  }

  std::optional<SparseVector> solve(const SparseVector& b, Budget& budget) override {
    Entries combination;
    const auto note = [&](Index tag, const Value& factor, unsigned digit) {
      if (history_.level(tag) > digit) return false;
      const Value shift = arithmetic_.fromInteger(-primeTo(digit - history_.level(tag)));
      combination.push_back({tag, arithmetic_.multiply(factor, shift)});
      return true;
    };
    if (!express(b, arithmetic_.precision(), note, budget)) return std::nullopt;
    return rowsOf(combination, budget);
  }

 private:
  using Value = typename Arithmetic::Value;
  using Entries = typename Echelon<Arithmetic>::Entries;

  Integer primeTo(unsigned exponent) const {
    return exponent == 0 ? 1 : power(arithmetic_.prime(), exponent);
  }

  // Finds, digit by digit, the multiples of the pivot rows that cancel the vector. Fails if there
  // are none, or if `note` refuses one.
  template <class Note>
  bool express(const SparseVector& vector, unsigned digits, Note note, Budget& budget) {
    Entries rest;
    for (const auto& [column, x] : vector) rest.push_back({column, arithmetic_.fromInteger(x)});
    for (unsigned digit = 0; digit < digits && !rest.empty(); ++digit) {
      budget.poll();
      Entries used;
      if (!echelon_.removeUnits(rest, used, budget)) return false;
      for (const auto& [tag, factor] : used) {
        if (!note(tag, factor, digit)) return false;
      }
      for (auto& entry : rest) entry.coefficient = arithmetic_.divideByPrime(entry.coefficient);
    }
    return true;
  }

  SparseVector rowsOf(const Entries& tags, Budget& budget) {
    SparseVector rows;
    for (const auto& [i, value] : history_.expand(arithmetic_, tags, budget)) {
      rows.push_back({i, arithmetic_.toInteger(value)});
    }
    return rows;
  }

  SparseMatrix matrix_;
  Arithmetic arithmetic_;
  History<Arithmetic> history_;
  Echelon<Arithmetic> echelon_;
  Vector<Index> tags_;  // of the divisors, ascending, and so by level
  Vector<Integer> divisors_;
};

}  // namespace

std::unique_ptr<LocalSolver> LocalSolver::make(SparseMatrix matrix, const Integer& p, unsigned k,
                                               std::size_t rank, Budget& budget) {
  if (p < wordBound) {
    const WordArithmetic words(static_cast<std::uint32_t>(p.small()), k);
    if (words.precision() == k) {
      return std::make_unique<SolverIn<WordArithmetic>>(std::move(matrix), words, rank, budget);
    }
  }
  return std::make_unique<SolverIn<LargeArithmetic>>(std::move(matrix), LargeArithmetic(p, k), rank,
                                                     budget);
}

// Finds the greatest exponent that falls short, from its highest bit down.
unsigned digitsOf(const Integer& n, const Integer& p, Budget& budget) {
  Integer rest = partAt(n, p);
  Vector<Integer> parts{gcd(rest, p)};  // that p, p^2, p^4, .. have in common with n
  while (parts.back() != rest) {
    budget.poll();
    parts.push_back(parts.back() * gcd(parts.back(), exactQuotient(rest, parts.back())));
  }
  unsigned digits = 1;
  for (std::size_t bit = parts.size() - 1; bit-- > 0;) {
    budget.poll();
    const Integer common = gcd(rest, parts[bit]);
    if (common == rest) continue;
    rest = exactQuotient(rest, common);
    digits += 1U << bit;
  }
  return digits;
}

}  // namespace cdga
