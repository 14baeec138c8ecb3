#include "linear/smith.hpp"

#include "linear/cancellation.hpp"
#include "linear/minor.hpp"
#include "linear/rank.hpp"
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

// Beyond words, the precision doubles until the rank is reached.
SmithForm refined(SmithForm form, const Integer& prime, const SparseMatrix& matrix,
                  const Flags& skipped, std::size_t rank, Budget& budget) {
  for (unsigned precision = prime < wordBound ? 2 * wordsAt(prime).precision() : 2;
       form.local.empty() || form.pivots.rank < rank; precision *= 2) {
    form = formIn(LargeArithmetic(prime, precision), matrix, skipped, rank, budget);
  }
  return form;
}

LocalForm localForm(const Integer& prime, const SparseMatrix& matrix, const Flags& skipped,
                    std::size_t rank, Budget& budget) {
  SmithForm form;
  if (prime < wordBound) form = formIn(wordsAt(prime), matrix, skipped, rank, budget);
  return std::move(refined(std::move(form), prime, matrix, skipped, rank, budget).local.front());
}

// A single prime needs no minor, and no rank over Q if the rank found cannot be higher.
SmithForm formAt(const Integer& prime, const SparseMatrix& matrix, const Flags& skipped,
                 Budget& budget) {
  std::size_t most = 0;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (!isFlagged(skipped, i) && !matrix.row(i).empty()) ++most;
  }
  most = std::min(most, matrix.columns());
  SmithForm form = formIn(wordsAt(prime), matrix, skipped, most, budget);
  if (form.pivots.rank == most) return form;
  const std::size_t rank = rationalPivots(matrix, skipped, budget).rank;
  return refined(std::move(form), prime, matrix, skipped, rank, budget);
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
  if (const Integer& p = locality.primes(); p < wordBound && locality.isAtOnePrime()) {
    return formAt(p, matrix, previous.columnsAt(p), budget);
  }
  Minor minor = largestMinor(matrix, previous.pivots.columns, budget);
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
