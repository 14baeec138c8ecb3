#include "linear/smith.hpp"

#include "linear/cancellation.hpp"
#include "linear/minor.hpp"
#include "linear/rational_solver.hpp"
#include "support/hash.hpp"

namespace cdga {
namespace {

// It stops at that rank, or where the rows or the precision run out.
template <class Arithmetic>
SmithForm formIn(const Arithmetic& arithmetic, const SparseMatrix& matrix, const Flags& skipped,
                 std::size_t rank, Budget& budget) {
  Echelon echelon(matrix, arithmetic);
  echelon.insertRows(skipped, rank, budget);
  AbelianGroup torsion;
  for (Integer order = arithmetic.prime(); echelon.rank() < rank; order *= arithmetic.prime()) {
    const std::size_t before = echelon.rank();
    if (!echelon.insertDividedRows(rank, budget)) break;
    torsion.add(order, echelon.rank() - before);
  }
  SmithForm form{echelon.pivots(), {}, {0}, {}};
  form.local.push_back({arithmetic.prime(), form.pivots.columns, std::move(torsion)});
  return form;
}

WordArithmetic wordsAt(const Integer& prime) {
  return {static_cast<std::uint32_t>(prime.small()), 31};
}

// No rank is higher.
std::size_t boundOnRank(const SparseMatrix& matrix, const Flags& skipped) {
  std::size_t rows = 0;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (!isFlagged(skipped, i) && !matrix.row(i).empty()) ++rows;
  }
  return std::min(rows, matrix.columns());
}

LocalForm localForm(const Integer& prime, const SparseMatrix& matrix, const Flags& skipped,
                    std::size_t rank, Budget& budget) {
  SmithForm form;
  unsigned precision = 2;
  if (prime < wordBound) {
    const WordArithmetic words = wordsAt(prime);
    form = formIn(words, matrix, skipped, rank, budget);
    precision = 2 * words.precision();
  }
  for (; form.local.empty() || form.pivots.rank < rank; precision *= 2) {
    form = formIn(LargeArithmetic(prime, precision), matrix, skipped, rank, budget);
  }
  return std::move(form.local.front());
}

void addLocalForms(SmithForm& form, const Vector<Integer>& primes, const SparseMatrix& matrix,
                   const SmithForm& previous, Budget& budget) {
  Vector<Vector<LocalForm>> forms(primes.size());
  budget.parallelFor(primes.size(), static_cast<double>(matrix.entries()), [&](std::size_t i) {
    forEachPrime(primes[i], [&](const Integer& prime) {
      forms[i].push_back(
          localForm(prime, matrix, previous.columnsAt(prime), form.pivots.rank, budget));
    });
  });
  for (auto& some : forms) std::ranges::move(some, std::back_inserter(form.local));
}

// Let the minor B have a cyclic cokernel at some primes, of order q. A solution of x B = b for a
// generic b then has the denominator q, and its numerator generates the relations among the rows
// of B modulo q. The other columns keep those modulo some g, and likewise the other rows keep the
// relations among the columns modulo some h. The torsion is then cyclic, of order g h / q.
//
// Takes the primes for which the solutions show this out of q, and returns their torsion's order.
Integer splitOffCyclicPart(Integer& q, const SparseMatrix& matrix, const Pivots& pivots,
                           Budget& budget) {
  Integer cyclic = q;
  const auto relationsKept = [&](const SparseMatrix& whole, const Pivots& minor) {
    SparseVector b;
    for (Index j = 0; j < whole.columns(); ++j) {
      if (isFlagged(minor.columns, j)) b.push_back({j, (scramble(j) >> 40) + 1});
    }
    const SparseMatrix columns = whole.without({}, complement(minor.columns, whole.columns()));
    const Fraction x = RationalSolver(columns, minor, budget).solve(b, budget).value();
    const Integer missed = exactQuotient(q, gcd(q, x.denominator));
    cyclic = exactQuotient(cyclic, partAt(cyclic, missed));
    return content(whole.imageOf(x.numerator, budget), q);
  };
  const Integer g = relationsKept(matrix, pivots);
  const Integer h = relationsKept(matrix.dual(budget), pivots.dual());
  q = exactQuotient(q, cyclic);
  return exactQuotient(gcd(g, cyclic) * gcd(h, cyclic), cyclic);
}

}  // namespace

const Flags& SmithForm::columnsAt(const Integer& q) const {
  for (const LocalForm& form : local) {
    if (form.prime == q && !form.columns.empty()) return form.columns;
  }
  const auto sharesPrime = [&](const Integer& suspect) { return gcd(suspect, q) != 1; };
  return std::ranges::any_of(suspects, sharesPrime) ? units : pivots.columns;
}

AbelianGroup SmithForm::torsion() const {
  AbelianGroup sum;
  for (const LocalForm& form : local) sum += form.torsion;
  return sum;
}

void SmithForm::forgetPivots() {
  pivots = {pivots.rank, {}, {}};
  units = Flags();
  for (LocalForm& form : local) form.columns = Flags();
}

SmithForm smithFormByPrimes(const SparseMatrix& matrix, const SmithForm& previous,
                            const Locality& locality, Budget& budget) {
  // At a single prime step 3 comes first, and is all that is needed if the rank cannot be higher.
  std::optional<SmithForm> atPrime;
  if (const Integer& p = locality.primes(); p < wordBound && locality.isAtOnePrime()) {
    const std::size_t most = boundOnRank(matrix, previous.columnsAt(p));
    atPrime = formIn(wordsAt(p), matrix, previous.columnsAt(p), most, budget);
    if (atPrime->pivots.rank == most) return std::move(*atPrime);
  }
  Minor minor = largestMinor(matrix, previous.pivots.columns, budget);
  if (atPrime && atPrime->pivots.rank == minor.pivots.rank) return std::move(*atPrime);
  SmithForm form{std::move(minor.pivots), {}, minor.primes, {}};
  Vector<Integer> primes = locality.among(minor.primes);
  if (minor.roughPart != 1) form.suspects.push_back(minor.roughPart);
  if (Integer q = locality.partOf(minor.roughPart); q != 1) {
    if (const Integer order = splitOffCyclicPart(q, matrix, form.pivots, budget); order != 1) {
      form.local.push_back({order, {}, {}});
      form.local.back().torsion.add(order, 1);
    }
    primes.push_back(std::move(q));
  }
  addLocalForms(form, primes, matrix, previous, budget);
  return form;
}

SmithForm smithForm(SparseMatrix matrix, const SmithForm& previous, const Locality& locality,
                    Budget& budget) {
  Cancellation cancellation(std::move(matrix), previous, budget);
  cancellation.cancel(previous, {}, budget);
  return cancellation.complete(previous, {}, locality, budget);
}

SmithForm smithFormOfRank(std::size_t rank, const Integer& m, const SparseMatrix& matrix,
                          const SmithForm& previous, Budget& budget) {
  SmithForm form;
  form.pivots.rank = rank;
  addLocalForms(form, easyFactors(m), matrix, previous, budget);
  return form;
}

}  // namespace cdga
