#include "linear/reduced_form.hpp"

#include "linear/chinese_remainders.hpp"
#include "linear/echelon.hpp"
#include "linear/known_pivots.hpp"
#include "linear/lanes.hpp"
#include "linear/rational_solver.hpp"

namespace cdga {
namespace {

using Words = Echelon<WordArithmetic>::Entries;

// A reduced form modulo a prime: for each column with a pivot, what follows that pivot.
class ModularForm {
 public:
  ModularForm(std::uint32_t prime, const SparseMatrix& matrix, const Flags& skipped, Budget& budget)
      : arithmetic_(prime, 1), tails_(matrix.columns()) {
    const std::optional<SparseMatrix> cleared =
        withKnownPivotsCleared(prime, matrix, skipped, budget);
    Echelon<WordArithmetic> echelon(cleared ? *cleared : matrix, arithmetic_);
    echelon.insertRows(skipped, anyRank, budget);
    pivots_ = echelon.pivots();
    if (pivots_.rank == matrix.columns()) return;
    Vector<Index> unreduced;
    std::size_t entries = 0;
    for (auto column = static_cast<Index>(tails_.size()); column-- > 0;) {
      if (column % 256 == 0) budget.poll();
      if (!isPivot(column)) continue;
      const Words& tail = tails_[column] = echelon.monicTail(column);
      if (std::ranges::none_of(tail, [&](const auto& x) { return isPivot(x.key); })) continue;
      unreduced.push_back(column);
      entries += tail.size();
    }
    // A round of the lanes looks at every column, so it must have that much to do.
    if (4 * entries * entries > unreduced.size() * unreduced.size() * tails_.size()) {
      substituteInLanes(unreduced, budget);
    } else {
      substitute(unreduced, budget);
    }
  }

  const Pivots& pivots() const { return pivots_; }
  bool isPivot(Index column) const { return pivots_.columns[column] != 0; }
  const Words& tail(Index column) const { return tails_[column]; }

 private:
  void substitute(const Vector<Index>& descending, Budget& budget) {
    Accumulator<WordArithmetic> sums(tails_.size());
    for (const Index column : descending) {
      budget.poll();
      for (const auto [j, x] : std::exchange(tails_[column], {})) {
        if (isPivot(j)) {
          sums.add(arithmetic_, arithmetic_.modulus() - x, tails_[j]);
        } else {
          sums.add(arithmetic_, j, x, 1);
        }
      }
      sums.unload(arithmetic_, tails_[column]);
    }
  }

  void substituteInLanes(std::span<const Index> descending, Budget& budget) {
    Lanes lanes(tails_.size(), arithmetic_.modulus());
    while (!descending.empty()) {
      const auto batch = descending.first(std::min(descending.size(), Lanes::count));
      descending = descending.subspan(batch.size());
      for (std::size_t lane = 0; lane < batch.size(); ++lane) {
        for (const auto [j, x] : tails_[batch[lane]]) lanes[j][lane] = x;
      }
      for (Index j = batch.back(); j < tails_.size(); ++j) {
        if (j % 256 == 0) budget.poll();
        if (isPivot(j) && !lanes.isZero(j))
          lanes.eliminate(j, arithmetic_.modulus() - 1, tails_[j]);
      }
      for (const Index column : batch) tails_[column].clear();
      for (Index j = batch.back(); j < tails_.size(); ++j) {
        if (isPivot(j) || lanes.isZero(j)) continue;
        for (std::size_t lane = 0; lane < batch.size(); ++lane) {
          const std::uint32_t x = arithmetic_.reduce(std::exchange(lanes[j][lane], 0));
          if (x != 0) tails_[batch[lane]].push_back({j, x});
        }
      }
    }
  }

  WordArithmetic arithmetic_;
  Pivots pivots_;
  Vector<Words> tails_;
};

// The forms modulo several primes that agree in their pivots, joined by Chinese remainders.
class Remainders {
 public:
  Remainders(Pivots pivots, std::size_t columns) : pivots_(std::move(pivots)), tails_(columns) {}

  const Pivots& pivots() const { return pivots_; }
  std::size_t bits() const { return modulus_.bits(); }

  void join(std::uint32_t prime, const ModularForm& form, Budget& budget) {
    const RemainderStep step(modulus_, prime);
    for (Index column = 0; column < tails_.size(); ++column) {
      if (!form.isPivot(column)) continue;
      budget.poll();
      SparseVector& tail = tails_[column];
      const Words& residues = form.tail(column);
      widen(tail, residues);
      auto next = residues.begin();
      for (auto& [j, x] : tail) {
        step.lift(x, next != residues.end() && next->key == j ? next++->coefficient : 0);
      }
    }
    modulus_ *= prime;
  }

  // By their pivot columns, if all entries look like fractions.
  std::optional<Vector<SparseVector>> rows(Budget& budget) {
    if (hardest_ != noIndex && !reconstructed(tails_[hardest_], modulus_, budget))
      return std::nullopt;
    Vector<SparseVector> rows(tails_.size());
    for (Index column = 0; column < tails_.size(); ++column) {
      if (pivots_.columns[column] == 0) continue;
      budget.poll();
      std::optional<Fraction> tail = reconstructed(tails_[column], modulus_, budget);
      if (!tail) {
        hardest_ = column;
        return std::nullopt;
      }
      SparseVector& row = tail->numerator;
      row.insert(row.begin(), {column, std::move(tail->denominator)});
      const Integer common = content(row);
      rows[column] = dividedBy(std::move(row), common);
    }
    return rows;
  }

 private:
  // Gives the tail a place for each of the residues.
  static void widen(SparseVector& tail, const Words& residues) {
    if (std::ranges::includes(tail, residues, {}, &SparseVector::value_type::key,
                              &Words::value_type::key))
      return;
    SparseVector wider;
    auto old = tail.begin();
    for (const auto& residue : residues) {
      for (; old != tail.end() && old->key <= residue.key; ++old) wider.push_back(std::move(*old));
      if (wider.empty() || wider.back().key != residue.key) wider.push_back({residue.key, 0});
    }
    std::move(old, tail.end(), std::back_inserter(wider));
    tail = std::move(wider);
  }

  Pivots pivots_;
  Vector<SparseVector> tails_;
  Integer modulus_ = 1;
  Index hardest_ = noIndex;  // the row at which the last attempt failed
};

// Whether each row of the matrix is a combination of the reduced rows, given by pivot column.
bool spans(const Vector<SparseVector>& reduced, const SparseMatrix& matrix, Budget& budget) {
  Vector<GmpInteger> sums(matrix.columns());
  ColumnSet touched(matrix.columns());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    Integer common = 1;
    for (const auto& [j, x] : matrix.row(i)) {
      if (reduced[j].size() < 2) continue;
      const Integer& pivot = reduced[j].front().coefficient;
      if (!(common % pivot).isZero()) common = lcm(common, pivot);
    }
    for (const auto& [j, x] : matrix.row(i)) {
      if (reduced[j].empty()) {
        mpz_submul(sums[j].get(), GmpView(x), GmpView(common));
        touched.insert(j);
      }
      if (reduced[j].size() < 2) continue;
      budget.poll();
      const Integer factor = x * exactQuotient(common, reduced[j].front().coefficient);
      const GmpView view(factor);
      for (const auto& [k, y] : std::span(reduced[j]).subspan(1)) {
        mpz_addmul(sums[k].get(), view, GmpView(y));
        touched.insert(k);
      }
    }
    bool vanishes = true;
    touched.drain([&](Index k) { vanishes = vanishes && mpz_sgn(sums[k].get()) == 0; });
    if (!vanishes) return false;
  }
  return true;
}

}  // namespace

Vector<SparseVector> reducedFormModulo(std::uint32_t prime, const SparseMatrix& matrix,
                                       Budget& budget) {
  const ModularForm form(prime, matrix, {}, budget);
  Vector<SparseVector> rows;
  for (Index column = 0; column < matrix.columns(); ++column) {
    if (!form.isPivot(column)) continue;
    SparseVector& row = rows.emplace_back();
    row.reserve(form.tail(column).size() + 1);
    row.push_back({column, 1});
    for (const auto [j, x] : form.tail(column)) row.push_back({j, x});
  }
  return rows;
}

// A prime can only lose pivots or move them to later columns, so the greater flags are the better.
// The rank modulo a prime bounds the true one from below, and the check from above.
Vector<SparseVector> rationalReducedForm(const SparseMatrix& matrix, Budget& budget) {
  std::optional<Remainders> remainders;
  Flags skipped;
  std::size_t attemptAt = 0;
  for (std::uint32_t prime = primeBelow(wordBound);; prime = primeBelow(prime)) {
    const ModularForm form(prime, matrix, skipped, budget);
    if (!remainders || form.pivots().columns > remainders->pivots().columns) {
      remainders.emplace(form.pivots(), matrix.columns());
      attemptAt = 0;
    } else if (form.pivots().columns != remainders->pivots().columns) {
      continue;
    }
    remainders->join(prime, form, budget);
    if (skipped.empty()) skipped = complement(form.pivots().rows, matrix.rows());
    if (remainders->bits() < attemptAt) continue;
    attemptAt = remainders->bits() + remainders->bits() / 8;
    std::optional<Vector<SparseVector>> rows = remainders->rows(budget);
    if (!rows) continue;
    if (spans(*rows, matrix, budget)) {
      std::erase_if(*rows, [](const SparseVector& row) { return row.empty(); });
      return std::move(*rows);
    }
    // The skipped rows may have been dependent only modulo a prime.
    skipped.clear();
  }
}

}  // namespace cdga
