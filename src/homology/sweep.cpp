#include "homology/sweep.hpp"

#include "homology/replacement.hpp"
#include "linear/cancellation.hpp"
#include "linear/rank.hpp"

namespace cdga {
namespace {

template <class Ring>
bool hasMatrix(Complex<Ring>& complex, Degree n) {
  if (n % 1024 == 0) complex.budget.poll();
  return complex.dimension(n - 1) > 0 && complex.dimension(n) > 0;
}

template <class Ring>
SparseMatrix matrixInto(Complex<Ring>& complex, Degree n, const SmithForm& previous) {
  if (const std::size_t rows = complex.dimension(n - 1); rows >= 50'000) {
    complex.budget.progress([&] {
      return "degree " + std::to_string(n) + ": eliminating a block of " + std::to_string(rows) +
             " by " + std::to_string(complex.dimension(n));
    });
  }
  return cleared(
      complex.coboundary(n, isIntegers<Ring> ? previous.units : previous.pivots.columns));
}

// Finds the form for degree n from its matrix and the form before.
using Analysis = FunctionRef<SmithForm(SparseMatrix, Degree n, const SmithForm& previous)>;

template <class Ring>
Vector<SmithForm> formsOf(Complex<Ring>& complex, const Run& run, Analysis analyse) {
  Vector<SmithForm> forms;
  const SmithForm none;
  for (Degree n = run.start; n <= run.last + 1; ++n) {
    const SmithForm& previous = forms.empty() ? none : forms.back();
    forms.push_back(hasMatrix(complex, n) ? analyse(matrixInto(complex, n, previous), n, previous)
                                          : none);
    if (n <= run.last && forms.size() > 2) forms.end()[-3].forgetPivots();
  }
  return forms;
}

// Three matrices are under way at once, since each step of one gains from a step of the next: the
// one ahead has its first units, the current one is cancelled, and the one behind is completed.
class IntegralSweep {
 public:
  IntegralSweep(Complex<Integers>& complex, const Run& run, const Locality& locality)
      : complex_(complex), run_(run), locality_(locality) {}

  Vector<SmithForm> forms() && {
    for (Degree n = run_.start; n <= run_.last + 1; ++n) {
      Stage current = ahead_ ? std::move(ahead_) : begin(n, before(1));
      if (current) cancel(*current, n);
      if (current && current->hasUnits()) {
        postpone(std::move(current));
      } else {
        completeWithoutUnits(current.get());
      }
      if (n <= run_.last && forms_.size() > 2) forms_.end()[-3].forgetPivots();
    }
    completeBehind(none_);
    return std::move(forms_);
  }

 private:
  using Stage = std::unique_ptr<Cancellation>;  // null if the matrix is empty

  const SmithForm& before(std::size_t k) const {
    return forms_.size() < k ? none_ : forms_[forms_.size() - k];
  }

  Stage begin(Degree n, const SmithForm& previous) {
    if (n > run_.last + 1 || !hasMatrix(complex_, n)) return nullptr;
    return std::make_unique<Cancellation>(matrixInto(complex_, n, previous), previous,
                                          complex_.budget);
  }

  void cancel(Cancellation& current, Degree n) {
    if (current.hasUnits()) ahead_ = begin(n + 1, current.units());
    current.cancel(before(1), ahead_ ? ahead_->units() : none_, complex_.budget);
  }

  void completeBehind(const SmithForm& next) {
    if (behind_) forms_.back() = behind_->complete(before(2), next, locality_, complex_.budget);
    behind_ = nullptr;
  }

  // Its units stand in for its form until those of the next matrix are known.
  void postpone(Stage current) {
    completeBehind(current->units());
    forms_.push_back(current->units());
    behind_ = std::move(current);
  }

  void completeWithoutUnits(const Cancellation* current) {
    completeBehind(none_);
    // The matrix ahead lacks rows for units that have been given up.
    ahead_ = nullptr;
    forms_.push_back(current != nullptr
                         ? current->complete(before(1), none_, locality_, complex_.budget)
                         : none_);
  }

  Complex<Integers>& complex_;
  const Run& run_;
  const Locality& locality_;
  SmithForm none_;
  Vector<SmithForm> forms_;
  Stage behind_;
  Stage ahead_;
};

// A rank modulo p is at most that over Q, and the two ranks around a degree add up to at most its
// dimension. So a rank is certain if there is no homology modulo p at one of its two ends.
// Otherwise the classes at one end are lifted to Q, at that which has fewer.
class RationalRanks {
 public:
  RationalRanks(std::uint32_t prime, Degree firstCertain, Budget& budget)
      : prime_(prime), firstCertain_(firstCertain), budget_(budget) {}

  SmithForm next(SparseMatrix matrix, Degree n, const SmithForm& previous) {
    SmithForm form{pivotsModulo(prime_, matrix, previous.pivots.columns, budget_), {}, {}, {}};
    certify(n == degree_ + 1 ? form.pivots : Pivots());
    classes_ = matrix.rows() - previous.pivots.rank - form.pivots.rank;
    degree_ = n;
    if (n >= firstCertain_ && classes_ > 0) {
      doubtful_ = {std::move(matrix), form.pivots, previous.pivots.columns};
    }
    return form;
  }

  // False if the prime gave too low a rank.
  bool areCertain() {
    certify({});
    return certain_;
  }

 private:
  struct Doubt {
    SparseMatrix matrix;
    Pivots pivots;
    Flags skipped;
  };

  void certify(const Pivots& following) {
    const std::optional<Doubt> doubt = std::exchange(doubtful_, std::nullopt);
    if (!doubt || !certain_) return;
    const auto& [matrix, pivots, skipped] = *doubt;
    const std::size_t classesAbove = matrix.columns() - pivots.rank - following.rank;
    if (classesAbove == 0) return;
    certain_ = classes_ <= classesAbove
                   ? spansRows(matrix, pivots, skipped, budget_)
                   : spansRows(matrix.without(skipped, {}).dual(budget_), pivots.dual(),
                               reversed(following.rows), budget_);
  }

  std::uint32_t prime_;
  Degree firstCertain_;
  Budget& budget_;
  Degree degree_ = 0;
  std::size_t classes_ = 0;  // below the last matrix
  std::optional<Doubt> doubtful_;
  bool certain_ = true;
};

template <class Ring>
Vector<SmithForm> sweepModulo(const Integer& prime, Complex<Ring>& complex, const Run& run) {
  return formsOf(complex, run, [&](const SparseMatrix& matrix, Degree, const SmithForm& previous) {
    return SmithForm{
        pivotsModulo(prime, matrix, previous.pivots.columns, complex.budget), {}, {}, {}};
  });
}

Vector<SmithForm> sweepOverQ(Complex<Rationals>& complex, const Run& run, bool proof) {
  if (!proof) return sweepModulo(randomPrime(), complex, run);
  for (std::uint32_t p = primeBelow(wordBound);; p = primeBelow(p)) {
    RationalRanks ranks(p, run.first, complex.budget);
    Vector<SmithForm> forms =
        formsOf(complex, run, [&](SparseMatrix matrix, Degree n, const SmithForm& previous) {
          return ranks.next(std::move(matrix), n, previous);
        });
    if (ranks.areCertain()) return forms;
  }
}

template <class Ring>
Groups groupsFrom(const Vector<SmithForm>& forms, Complex<Ring>& complex, const Run& run) {
  Groups groups;
  for (Degree n = run.first; n <= run.last; ++n) {
    const SmithForm& outgoing = forms[static_cast<std::size_t>(n - run.start)];
    const SmithForm& incoming = forms[static_cast<std::size_t>(n + 1 - run.start)];
    AbelianGroup group = incoming.torsion();
    group.add(0, complex.dimension(n) - outgoing.pivots.rank - incoming.pivots.rank);
    if (!group.isTrivial()) groups.emplace_hint(groups.end(), n, std::move(group));
  }
  return groups;
}

}  // namespace

template <class Ring>
Vector<SmithForm> sweep(Complex<Ring>& complex, const Run& run, const Accuracy& accuracy) {
  if constexpr (isRationals<Ring>) {
    return sweepOverQ(complex, run, accuracy.proof);
  } else if constexpr (isResidues<Ring>) {
    return sweepModulo(complex.ring.characteristic(), complex, run);
  } else {
    return IntegralSweep(complex, run, accuracy.locality).forms();
  }
}

Vector<SmithForm> sweepReplacement(Complex<Residues>& presented, Complex<Integers>& replacement,
                                   const Run& run, const Locality& locality) {
  const Integer m = locality.partOf(presented.ring.characteristic());
  return formsOf(replacement, run,
                 [&](const SparseMatrix& matrix, Degree n, const SmithForm& previous) {
                   const std::size_t rank =
                       presented.dimension(presented.grading == Grading::homological ? n - 1 : n);
                   return smithFormOfRank(rank, m, matrix, previous, presented.budget);
                 });
}

template <class Ring>
Groups groupsOf(Complex<Ring>& complex, const Run& run, const Accuracy& accuracy) {
  if constexpr (isResidues<Ring>) {
    if (!complex.ring.isField()) {
      // All is torsion, which in cohomological grading belongs to the upper end of its matrix.
      const Degree shift = complex.grading == Grading::homological ? 0 : 1;
      FreeReplacement free(complex);
      const Vector<SmithForm> forms =
          sweepReplacement(complex, free, {run.start - shift, run.first - shift, run.last - shift},
                           accuracy.locality);
      Groups groups;
      for (Degree n = run.first; n <= run.last; ++n) {
        AbelianGroup group = forms[static_cast<std::size_t>(n + 1 - run.start)].torsion();
        if (!group.isTrivial()) groups.emplace(n, std::move(group));
      }
      return groups;
    }
  } else if constexpr (isIntegers<Ring>) {
    if (!complex.isFree()) {
      FreeReplacement free(complex);
      return groupsOf<Integers>(free, run, accuracy);
    }
  }
  return groupsFrom(sweep(complex, run, accuracy), complex, run);
}

#define CDGA_INSTANTIATE(Ring)                                                   \
  template Vector<SmithForm> sweep(Complex<Ring>&, const Run&, const Accuracy&); \
  template Groups groupsOf(Complex<Ring>&, const Run&, const Accuracy&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
