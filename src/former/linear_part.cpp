#include "former/linear_part.hpp"

#include "former/smith.hpp"

namespace cdga::inline former {
namespace {

SparseMatrix linearTerms(const Algebra<Integers>& algebra, const Flags& skipped, Budget& budget) {
  SparseMatrix matrix(algebra.size());
  for (Index i = 0; i < algebra.size(); ++i) {
    for (const auto& [key, coefficient] : algebra.differentials[i]) {
      if (key.length() > 1 || skipped[i]) break;
      matrix.addEntry(key.first(), coefficient);
    }
    matrix.endRow();
  }
  return matrix.transposed(budget);
}

}  // namespace

LinearPart::LinearPart(const Algebra<Integers>& model, Budget& budget) : survivors_(model.size()) {
  const SparseMatrix matrix = linearTerms(model, Flags(model.size()), budget).transposed(budget);
  const SmithForm form = smithForm(matrix, {}, {}, budget);
  const Flags& targets = form.rational.pivots;
  // The rows of the targets depend on the others, so the sources can be chosen apart from them.
  const Flags sources = rationalForm(linearTerms(model, targets, budget), {}, budget).pivots;
  for (Index i = 0; i < model.size(); ++i) {
    survivors_[i] = !targets[i] && !sources[i];
    const Generator& y = model.generators[i];
    if (targets[i] && !y.isOdd() && (leastEvenBoundary_ == 0 || y.degree < leastEvenBoundary_)) {
      leastEvenBoundary_ = y.degree;
    }
  }
  for (const LocalForm& local : form.local) {
    if (!local.torsion.isTrivial()) divisors_.push_back(local.prime);
  }
}

Vector<Integer> LinearPart::torsionPrimes(Degree n) const {
  Vector<Integer> numbers = divisors_;
  if (leastEvenBoundary_ == 0) return numbers;
  for (const std::uint32_t p : primesUpTo(static_cast<std::uint64_t>(n / leastEvenBoundary_))) {
    numbers.emplace_back(p);
  }
  return easyBase(numbers);
}

}  // namespace cdga::inline former
