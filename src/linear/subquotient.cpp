#include "linear/subquotient.hpp"

#include "linear/rank.hpp"

namespace cdga {

Vector<Fraction> Sequence::cycles(const Integer& characteristic, Budget& budget) const {
  return dependencies(characteristic, outgoing, ofOutgoing,
                      dependentRows(outgoing.rows(), ofOutgoing, ofIncoming.columns), budget);
}

Vector<Fraction> Sequence::cocycles(const Integer& characteristic, Budget& budget) const {
  const std::size_t positions = outgoing.rows();
  Vector<Index> essential = dependentRows(positions, ofOutgoing, ofIncoming.columns);
  for (Index& i : essential) i = static_cast<Index>(positions - 1 - i);
  Vector<Fraction> found =
      dependencies(characteristic, incoming.dual(budget), ofIncoming.dual(), essential, budget);
  for (Fraction& x : found) x.numerator = reversed(std::move(x.numerator), positions);
  return found;
}

Subquotient::Subquotient(Integer characteristic, Sequence sequence, Budget& budget)
    : characteristic_(std::move(characteristic)) {
  for (Fraction& z : sequence.cycles(characteristic_, budget)) {
    summands_.push_back({0, std::move(z.numerator)});
    denominators_.push_back(std::move(z.denominator));
  }
  sequence.outgoing = sequence.outgoing.without(complement({}, sequence.outgoing.rows()), {});
  sequence_ = std::move(sequence);
}

// A cycle of order q is d(x) / q, and x matters only modulo q. So the torsion can be found modulo
// a power of each prime, and its cycles are no larger than the entries of d allow.
Subquotient::Subquotient(Sequence sequence, const Vector<LocalForm>& forms, SpareRows spare,
                         Budget& budget) {
  if (sequence.rank() > 0) {
    auto [cycles, functionals] = integralBasis(sequence, spare, budget);
    for (SparseVector& z : cycles) summands_.push_back({0, std::move(z)});
    denominators_.resize(summands_.size(), 1);
    setFunctionals(functionals, sequence.outgoing.rows(), budget);
  }
  const SparseMatrix& incoming = sequence.incoming;
  for (const LocalForm& form : forms) {
    if (form.torsion.isTrivial()) continue;
    forEachPrime(form.prime, [&](const Integer& p) {
      const unsigned precision = 2 * digitsOf(form.torsion.summands().back().key, p, budget);
      torsion_.push_back(LocalSolver::make(incoming.without(spare(p), {}), p, precision,
                                           sequence.ofIncoming.rank, budget));
    });
  }
  for (const auto& solver : torsion_) {
    for (Index k = 0; k < solver->divisors().size(); ++k) {
      const Integer& q = solver->divisors()[k];
      summands_.push_back({q, dividedBy(incoming.imageOf(solver->preimage(k, budget), budget), q)});
    }
  }
}

void Subquotient::setFunctionals(const Vector<Fraction>& functionals, std::size_t positions,
                                 Budget& budget) {
  SparseMatrix backwards(positions);
  for (auto x = functionals.rbegin(); x != functionals.rend(); ++x) {
    backwards.addRow(reversed(x->numerator, positions));
  }
  Vector<Integer> denominators = denominators_;
  for (std::size_t k = 0; k < functionals.size(); ++k)
    denominators[k] *= functionals[k].denominator;
  functionals_ = backwards.dual(budget);
  denominators_ = std::move(denominators);
}

Row<Rational> Subquotient::coordinates(const SparseVector& cycle, Budget& budget) {
  if (sequence_) {
    setFunctionals(sequence_->cocycles(characteristic_, budget), sequence_->outgoing.rows(),
                   budget);
    sequence_.reset();
  }
  Row<Rational> result;
  SparseVector rest = cycle;
  for (auto& [k, x] :
       denominators_.empty() ? SparseVector() : functionals_.imageOf(cycle, budget)) {
    if (!torsion_.empty()) {
      rest = addMultiple(std::move(rest), -exactQuotient(x, denominators_[k]), summands_[k].cycle);
    }
    result.push_back({k, {std::move(x), denominators_[k]}});
  }
  auto offset = static_cast<Index>(denominators_.size());
  for (const auto& solver : torsion_) {
    for (auto& [k, x] : solver->coordinates(rest, budget))
      result.push_back({offset + k, std::move(x)});
    offset += static_cast<Index>(solver->divisors().size());
  }
  return result;
}

}  // namespace cdga
