#include "homology/sweep.hpp"

#include <random>

#include "homology/replacement.hpp"
#include "linear/cancellation.hpp"
#include "linear/rank.hpp"

namespace cdga {
namespace {

// Finds the form for degree n from its matrix and the form before.
using Analysis = FunctionRef<SmithForm(SparseMatrix, Degree n, const SmithForm& previous)>;

// No form moves while the list is filled.
template <class Ring>
void fillForms(Vector<SmithForm>& forms, Complex<Ring>& complex, const Run& run, Analysis analyse) {
  forms.reserve(static_cast<std::size_t>(run.last + 2 - run.start));
  const SmithForm none;
  for (Degree n = run.start; n <= run.last + 1; ++n) {
    const std::size_t rows = complex.dimension(n - 1);
    const std::size_t columns = complex.dimension(n);
    if (rows == 0 || columns == 0) {
      if (n % 1024 == 0) complex.budget.poll();
      forms.emplace_back();
      continue;
    }
    if (rows >= 50'000) {
      complex.budget.progress([&] {
        return "degree " + std::to_string(n) + ": eliminating a block of " + std::to_string(rows) +
               " by " + std::to_string(columns);
      });
    }
    const SmithForm& previous = forms.empty() ? none : forms.back();
    const Flags& spare = isIntegers<Ring> ? previous.units : previous.pivots.columns;
    forms.push_back(analyse(cleared(complex.coboundary(n, spare)), n, previous));
    if (n <= run.last && forms.size() > 2) forms.end()[-3].forgetPivots();
  }
}

template <class Ring>
Vector<SmithForm> formsOf(Complex<Ring>& complex, const Run& run, Analysis analyse) {
  Vector<SmithForm> forms;
  fillForms(forms, complex, run, analyse);
  return forms;
}

// What the units leave of a matrix waits for the units of the next, which make it small.
Vector<SmithForm> sweepOverZ(Complex<Integers>& complex, const Run& run, const Locality& locality) {
  Vector<SmithForm> forms;
  std::optional<Cancellation> waiting;
  std::size_t place = 0;
  const auto complete = [&](const Flags& next) {
    if (!waiting) return;
    const SmithForm none;
    forms[place] =
        waiting->complete(next, place > 0 ? forms[place - 1] : none, locality, complex.budget);
  };
  fillForms(
      forms, complex, run, [&](const SparseMatrix& matrix, Degree, const SmithForm& previous) {
        std::optional<Cancellation> cancelled = Cancellation::of(matrix, previous, complex.budget);
        complete(cancelled && place + 1 == forms.size() ? cancelled->units.rows : Flags());
        waiting = std::move(cancelled);
        place = forms.size();
        if (!waiting) return smithFormByPrimes(matrix, previous, locality, complex.budget);
        return SmithForm{waiting->units, waiting->units.columns, {}, {}};
      });
  complete({});
  return forms;
}

// A rank modulo p is at most that over Q, and the two ranks around a degree add up to at most its
// dimension. So a rank is certain if there is no homology modulo p at one of its two ends.
// Otherwise the classes at one end are lifted to Q, at that which has fewer.
class RationalRanks {
 public:
  RationalRanks(std::uint32_t prime, Degree firstCertain, Budget& budget)
      : prime_(prime), firstCertain_(firstCertain), budget_(budget) {}

  SmithForm next(SparseMatrix matrix, Degree n, const SmithForm& previous) {
    SmithForm form{pivotsModulo(prime_, matrix, previous.pivots.columns, budget_), {}, {}, {}};
    settle(n == degree_ + 1 ? form.pivots : Pivots());
    classes_ = matrix.rows() - previous.pivots.rank - form.pivots.rank;
    degree_ = n;
    if (n >= firstCertain_ && classes_ > 0) {
      doubtful_ = {std::move(matrix), form.pivots, previous.pivots.columns};
    }
    return form;
  }

  // False if the prime gave too low a rank.
  bool areCertain() {
    settle({});
    return certain_;
  }

 private:
  struct Doubt {
    SparseMatrix matrix;
    Pivots pivots;
    Flags skipped;
  };

  void settle(const Pivots& following) {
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

std::uint32_t randomPrime() {
  thread_local std::mt19937 source(std::random_device{}());
  return primeBelow(wordBound / 2 + static_cast<std::uint32_t>(source() % (wordBound / 2)));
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
    return sweepOverZ(complex, run, accuracy.locality);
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
