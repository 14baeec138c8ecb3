#include "former/elimination.hpp"

#include "former/arithmetic.hpp"

namespace cdga::inline former {
namespace {

// The product of the pivots, which is a minor of full rank. Small primes are kept as exponents.
class Minor {
 public:
  void multiply(const Rational& pivot, std::int64_t times) {
    const Integer above = withoutSmallPrimes(abs(pivot.numerator()), times);
    const Integer below = withoutSmallPrimes(pivot.denominator(), -times);
    if (below == 1) {
      // Repeating an integer brings no new prime, and keeping it apart saves splitting later.
      if (above != 1) factors_.push_back(above);
      return;
    }
    for (; times > 0; --times) fraction_ *= Rational(above, below);
  }

  Vector<Integer> primes() const {
    Vector<Integer> numbers = factors_;
    numbers.push_back(fraction_.numerator());
    for (const auto& [prime, exponent] : exponents_) {
      if (exponent > 0) numbers.emplace_back(prime);
    }
    return easyBase(numbers);
  }

 private:
  Integer withoutSmallPrimes(Integer n, std::int64_t times) {
    constexpr std::uint32_t bound = 256;
    for (std::uint32_t p = 2; p < bound && n != 1; p += p == 2 ? 1 : 2) {
      while (n.isSmall() ? n.small() % p == 0 : n.residue(p) == 0) {
        GmpInteger rest;
        const mp_bitcnt_t exponent = mpz_remove(rest.get(), GmpView(n), GmpView(Integer(p)));
        exponents_[p] += times * static_cast<std::int64_t>(exponent);
        n = rest.value();
      }
    }
    return n;
  }

  Map<std::uint32_t, std::int64_t> exponents_;
  Vector<Integer> factors_;
  Rational fraction_ = 1;
};

// Nothing is returned if the precision runs out before the rank is reached.
template <class Arithmetic>
std::optional<LocalForm> attempt(const SparseMatrix& matrix, const Flags& skipped,
                                 const Integer& prime, Arithmetic arithmetic, std::size_t rank,
                                 Budget& budget) {
  Echelon echelon(matrix, std::move(arithmetic), budget);
  echelon.insertRows(skipped, rank);
  AbelianGroup torsion;
  for (Integer order = prime; echelon.rank() < rank; order *= prime) {
    const std::size_t before = echelon.rank();
    if (!echelon.insertDividedRows(rank)) return std::nullopt;
    torsion.add(order, echelon.rank() - before);
  }
  return LocalForm{prime, rank, echelon.pivotColumns(), std::move(torsion)};
}

template <class Arithmetic>
LocalForm overField(const SparseMatrix& matrix, const Flags& skipped, const Integer& prime,
                    Arithmetic arithmetic, Budget& budget) {
  Echelon echelon(matrix, std::move(arithmetic), budget);
  echelon.insertRows(skipped, matrix.columns());
  return {prime, echelon.rank(), echelon.pivotColumns(), {}};
}

}  // namespace

RationalForm rationalForm(const SparseMatrix& matrix, const Flags& skipped, Budget& budget) {
  Echelon echelon(matrix, RationalArithmetic(), budget);
  echelon.insertRows(skipped, matrix.columns());
  Map<std::pair<Integer, Integer>, std::int64_t> values;
  echelon.forEachPivotValue([&](const Rational& x) {
    ++values[{abs(x.numerator()), x.denominator()}];
  });
  RationalForm form{echelon.rank(), echelon.pivotColumns(), echelon.dependentRows(), {}};
  Minor minor;
  for (const auto& [value, times] : values) {
    budget.poll();
    minor.multiply({value.first, value.second}, times);
  }
  form.suspects = minor.primes();
  return form;
}

// An identity matrix on the right records the combinations.
Vector<RationalVector> dependencies(const SparseMatrix& matrix, const Flags& skipped,
                                    const Vector<Index>& dependentRows, Budget& budget) {
  if (dependentRows.empty()) return {};
  const auto offset = static_cast<Index>(matrix.columns());
  SparseMatrix augmented(offset + matrix.rows());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [column, value] : matrix.row(i)) augmented.addEntry(column, value);
    augmented.addEntry(offset + i, 1);
    augmented.endRow();
  }
  Echelon echelon(augmented, RationalArithmetic(), budget);
  echelon.insertRows(skipped, matrix.rows());
  Vector<RationalVector> combinations;
  for (const Index i : dependentRows) {
    for (auto& entry : combinations.emplace_back(echelon.remainderOf(i))) entry.key -= offset;
  }
  return combinations;
}

LocalForm formOverField(const SparseMatrix& matrix, const Flags& skipped, const Integer& prime,
                        Budget& budget) {
  if (!WordArithmetic::suits(prime)) {
    return overField(matrix, skipped, prime, LargeArithmetic(prime, 1), budget);
  }
  return overField(matrix, skipped, prime,
                   WordArithmetic(static_cast<std::uint32_t>(prime.small()), 1), budget);
}

Vector<LocalForm> localForms(const SparseMatrix& matrix, const Flags& skipped, const Integer& q,
                             std::size_t rank, Budget& budget) {
  Vector<LocalForm> forms;
  for (Vector<Integer> pending{q}; !pending.empty();) {
    const Integer prime = std::move(pending.back());
    pending.pop_back();
    std::optional<LocalForm> form;
    unsigned precision = 2;
    if (WordArithmetic::suits(prime)) {
      const WordArithmetic words(static_cast<std::uint32_t>(prime.small()));
      form = attempt(matrix, skipped, prime, words, rank, budget);
      precision = 2 * words.precision();
    }
    try {
      for (; !form; precision *= 2) {
        form = attempt(matrix, skipped, prime, LargeArithmetic(prime, precision), rank, budget);
      }
      forms.push_back(std::move(*form));
    } catch (const LargeArithmetic::ZeroDivisor& found) {
      const Vector<Integer> parts = easyBase({found.divisor, prime / found.divisor});
      pending.insert(pending.end(), parts.begin(), parts.end());
    }
  }
  return forms;
}

}  // namespace cdga::inline former
