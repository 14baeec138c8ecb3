#include "homology/block_classes.hpp"

#include "linear/rank.hpp"

namespace cdga {
namespace {

// The forms of the coboundaries into degrees n - 1, n and n + 1, as the differential sees them.
class FormsAround {
 public:
  FormsAround(Vector<SmithForm> forms, Grading grading)
      : forms_(std::move(forms)), homological_(grading == Grading::homological) {
    forms_.insert(forms_.begin(), SmithForm());
    forms_.erase(forms_.begin(), forms_.end() - 3);
  }

  const SmithForm& incoming() const { return forms_[homological_ ? 2 : 1]; }
  std::size_t ranks() const { return forms_[1].pivots.rank + forms_[2].pivots.rank; }

  // At a prime the pivots of a boundary span its image, and those before a coboundary are spare.
  Flags spareRows(const Integer& prime) const {
    if (!homological_) return forms_[0].columnsAt(prime);
    const Flags& pivots = forms_[2].columnsAt(prime);
    const bool areAll = std::cmp_equal(std::ranges::count(pivots, 1), forms_[2].pivots.rank);
    return areAll ? complement(reversed(pivots), pivots.size()) : Flags();
  }

  template <class Ring>
  Sequence sequence(Complex<Ring>& complex, Degree n) const {
    Pivots upper = forms_[2].pivots;
    // Cancelling units may have taken pivot rows among the pivot columns of the form before.
    const Flags& taken = forms_[1].pivots.columns;
    const std::size_t classes = complex.dimension(n) - ranks();
    if (classes > 0 && dependentRows(complex.dimension(n), upper, taken).size() > classes) {
      upper = pivotsOfRank(upper.rank, cleared(complex.coboundary(n + 1, taken)), taken,
                           complex.budget);
    }
    return {cleared(complex.differential(n - stepOf(complex.grading), {})),
            cleared(complex.differential(n, {})), homological_ ? upper.dual() : forms_[1].pivots,
            homological_ ? forms_[1].pivots.dual() : upper};
  }

 private:
  Vector<SmithForm> forms_;
  bool homological_;
};

std::optional<Subquotient> overIntegers(Complex<Integers>& complex, const Run& run,
                                        const Locality& locality) {
  const Degree n = run.first;
  const FormsAround forms(sweep(complex, run, {locality, true}), complex.grading);
  const bool hasFreePart = forms.ranks() < complex.dimension(n);
  if (!hasFreePart && forms.incoming().torsion().isTrivial()) return std::nullopt;
  return Subquotient(
      forms.sequence(complex, n), forms.incoming().local,
      [&](const Integer& prime) { return forms.spareRows(prime); }, complex.budget);
}

// The replacement is exact over Q, so only the map into degree n is needed.
std::optional<Subquotient> overResidues(Complex<Residues>& complex, Complex<Integers>& free,
                                        const Run& run, const Locality& locality) {
  const Degree n = run.first;
  const Degree last = complex.grading == Grading::homological ? n : n - 1;
  Vector<SmithForm> all =
      sweepReplacement(complex, free, {run.start - n + last, last, last}, locality);
  all.resize(all.size() + static_cast<std::size_t>(n - last));
  const FormsAround forms(std::move(all), complex.grading);
  if (forms.incoming().torsion().isTrivial()) return std::nullopt;
  Sequence sequence{
      free.differential(n - stepOf(free.grading), {}), SparseMatrix(), forms.incoming().pivots, {}};
  while (sequence.outgoing.rows() < sequence.incoming.columns()) sequence.outgoing.endRow();
  sequence.ofOutgoing.rank = sequence.incoming.columns() - sequence.ofIncoming.rank;
  return Subquotient(
      std::move(sequence), forms.incoming().local,
      [&](const Integer& prime) { return forms.spareRows(prime); }, complex.budget);
}

}  // namespace

template <class Ring>
std::optional<BlockClasses> BlockClasses::of(Complex<Ring>& complex, const Run& run,
                                             const Locality& locality) {
  const Degree n = run.first;
  const Integer& m = complex.ring.characteristic();
  std::optional<Subquotient> subquotient;
  std::optional<CycleLift> lift;
  if (complex.ring.isField()) {
    if (!m.isZero() && locality.partOf(m) == 1) return std::nullopt;
    const FormsAround forms(sweep(complex, run, {}), complex.grading);
    if (forms.ranks() == complex.dimension(n)) return std::nullopt;
    subquotient.emplace(m, forms.sequence(complex, n), complex.budget);
  } else if constexpr (!isRationals<Ring>) {
    FreeReplacement free(complex);
    const bool isReplaced = isResidues<Ring> || !complex.isFree();
    if constexpr (isResidues<Ring>) {
      subquotient = overResidues(complex, free, run, locality);
    } else {
      subquotient = overIntegers(isReplaced ? free : complex, run, locality);
    }
    if (subquotient && isReplaced) lift = free.liftIn(n);
  }
  if (!subquotient) return std::nullopt;
  return BlockClasses(std::move(*subquotient), std::move(lift));
}

Vector<CyclicSummand> BlockClasses::summands() const {
  Vector<CyclicSummand> all = subquotient_.summands();
  for (CyclicSummand& summand : all) {
    if (lift_) summand.cycle = lift_->project(summand.cycle);
  }
  return all;
}

Row<Rational> BlockClasses::coordinates(const SparseVector& cycle, Budget& budget) {
  return subquotient_.coordinates(lift_ ? lift_->lift(cycle, budget) : cycle, budget);
}

template <class Ring>
BlockBoundaries<Ring>::BlockBoundaries(Complex<Ring>& complex, const Run& run, Locality locality)
    : sources_(complex.dimension(run.first - stepOf(complex.grading))),
      locality_(std::move(locality)) {
  const Degree n = run.first;
  std::optional<Pivots> pivots;
  if (complex.isFree() && (!isResidues<Ring> || complex.ring.isField())) {
    const Degree last = complex.grading == Grading::homological ? n : n - 1;
    Vector<SmithForm> forms =
        sweep(complex, {std::min(run.start, last), last, last}, {Locality::rational(), true});
    pivots =
        complex.grading == Grading::homological ? forms.back().pivots.dual() : forms.back().pivots;
  }
  auto matrix = complex.differential(n - stepOf(complex.grading), {});
  for (const SparseVector& relation : complex.relations(n))
    matrix.addRow(over(complex.ring, relation));
  solver_.emplace(complex.ring, matrix, complex.budget, pivots ? &*pivots : nullptr);
}

template <class Ring>
std::optional<std::pair<Row<typename Ring::Element>, Integer>> BlockBoundaries<Ring>::solve(
    const Row<typename Ring::Element>& z, Budget& budget) {
  auto x = solver_->solveMultiple(z, locality_, budget);
  if (x) std::erase_if(x->first, [&](const auto& entry) { return entry.key >= sources_; });
  return x;
}

#define CDGA_INSTANTIATE(Ring)                                                      \
  template std::optional<BlockClasses> BlockClasses::of(Complex<Ring>&, const Run&, \
                                                        const Locality&);           \
  template class BlockBoundaries<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
