// A cycle of order q is d(x) / q, and x matters only modulo q. So the torsion can be found modulo
// a power of each prime, and its cycles are no larger than the entries of d allow.
#include "homology/batch.hpp"
#include "homology/cycles.hpp"
#include "homology/smith.hpp"

namespace cdga {
namespace {

// `exponent` is the largest order at its primes.
Presentation primaryPreimages(const SparseMatrix& incoming, const Integer& exponent, Budget& budget) {
  // Dividing by an order leaves enough of this precision for the functionals.
  const Integer modulus = exponent * exponent;
  Diagonalization form = diagonalize(incoming, modulus, budget);
  std::erase_if(form.diagonal, [&](const DiagonalEntry& entry) { return gcd(entry.value, modulus) == 1; });
  Vector<Integer> orders;
  for (const DiagonalEntry& entry : form.diagonal) orders.push_back(gcd(entry.value, modulus));
  Presentation summands;
  Batch preimages(incoming.rows(), orders, budget);
  Batch functionals(incoming.columns(), orders, budget);
  for (Index k = 0; k < orders.size(); ++k) {
    const DiagonalEntry& entry = form.diagonal[k];
    summands.push_back({orders[k], {}, {}, 1});
    preimages[entry.row] = {{k, 1}};
    functionals[entry.column] = {{k, inverseModulo(entry.value / orders[k], orders[k]).value()}};
  }
  preimages.undo(form.rowOperations);
  functionals.undo(form.columnOperations);
  preimages.moveInto(summands, &CyclicSummand::cycle);
  functionals.moveInto(summands, &CyclicSummand::functional);
  return summands;
}

}  // namespace

Presentation torsionPreimages(const SparseMatrix& incoming, const Locality& locality, Budget& budget) {
  const Vector<AbelianGroup> parts =
      elementaryDivisors(incoming.transposed(budget), locality, budget).primaryParts();
  Vector<Presentation> found(parts.size());
  budget.parallelFor(parts.size(), static_cast<double>(incoming.entries()), [&](std::size_t i) {
    found[i] = primaryPreimages(incoming, parts[i].summands().back().key, budget);
  });
  Presentation summands;
  for (Presentation& some : found) std::ranges::move(some, std::back_inserter(summands));
  return summands;
}

Presentation torsionSummands(const SparseMatrix& incoming, const Locality& locality, Budget& budget) {
  Presentation summands = torsionPreimages(incoming, locality, budget);
  for (CyclicSummand& summand : summands) {
    budget.poll();
    summand.cycle = dividedBy(incoming.imageOf(summand.cycle, budget), summand.order);
  }
  return summands;
}

}  // namespace cdga
