// A cycle of order q is d(x) / q, and x matters only modulo q. So the torsion can be found modulo
// a power of each prime, and its cycles are no larger than the entries of d allow.
#include "former/summands.hpp"
#include "former/batch.hpp"

namespace cdga::inline former {

IntegralDegree::IntegralDegree(Complex& complex, Grading grading, Degree n,
                               const Locality& locality, Budget& budget)
    : homological_(grading == Grading::homological),
      locality_(locality),
      budget_(budget),
      forms_(formsAround(complex, n, locality, budget)),
      boundary_(complex.boundary(n)),
      coboundary_(complex.coboundary(n + 1)),
      incoming_((homological_ ? coboundary_ : boundary_).transposed(budget)) {}

Presentation IntegralDegree::preimages(const Vector<SparseVector>& further, const Integer& prime,
                                       const Integer& bound) const {
  SparseMatrix spanning(incoming_.columns());
  for (const SparseVector& cycle : further) spanning.addRow(cycle);
  // At this prime the pivots of a boundary span its image, and those before a coboundary are spare.
  const Flags& pivots = forms_[homological_ ? 2 : 0].pivotsAt(prime);
  for (std::size_t i = 0; i < incoming_.rows(); ++i) {
    const bool needed = pivots.empty() || pivots[i] == homological_;
    spanning.addRow(needed ? incoming_.row(i) : std::span<const SparseMatrix::Entry>());
  }
  // Dividing by an order leaves enough of this precision for the functionals.
  const Integer modulus = power(partAt(bound, prime), 2);
  Diagonalization form = diagonalize(spanning, modulus, budget_);
  std::erase_if(form.diagonal,
                [&](const DiagonalEntry& entry) { return gcd(entry.value, modulus) == 1; });
  Vector<Integer> orders;
  for (const DiagonalEntry& entry : form.diagonal) orders.push_back(gcd(entry.value, modulus));
  Presentation summands;
  Batch preimages(spanning.rows(), orders, budget_);
  Batch functionals(spanning.columns(), orders, budget_);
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

Presentation IntegralDegree::torsionSummands() const {
  const Vector<LocalForm>& forms = incomingForm().local;
  Vector<Presentation> found(forms.size());
  budget_.parallelFor(forms.size(), static_cast<double>(incoming_.entries()), [&](std::size_t i) {
    if (forms[i].torsion.isTrivial()) return;
    found[i] = preimages({}, forms[i].prime, forms[i].torsion.summands().back().key);
    for (CyclicSummand& summand : found[i]) {
      budget_.poll();
      summand.cycle = dividedBy(incoming_.imageOf(summand.cycle, budget_), summand.order);
    }
  });
  Presentation summands;
  for (Presentation& some : found) std::ranges::move(some, std::back_inserter(summands));
  return summands;
}

}  // namespace cdga::inline former
