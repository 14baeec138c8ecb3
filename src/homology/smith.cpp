#include "homology/smith.hpp"

#include <algorithm>

#include "homology/elimination.hpp"

namespace cdga {
namespace {

// What is known about the boundary from one degree.
struct SmithForm {
  std::size_t rank = 0;
  RationalForm rational;
  Vector<LocalForm> local;

  // The rows of the next coboundary that can be skipped at the primes of q.
  const Flags& pivotsAt(const Integer& q) const {
    static const Flags none;
    for (const LocalForm& form : local) {
      if (form.prime == q) return form.pivots;
    }
    const auto sharesPrime = [&](const Integer& suspect) { return gcd(suspect, q) != 1; };
    return std::ranges::any_of(rational.suspects, sharesPrime) ? none : rational.pivots;
  }

  void localize(const SparseMatrix& matrix, const Vector<Integer>& primes, const SmithForm& previous,
                Budget& budget) {
    Vector<Vector<LocalForm>> forms(primes.size());
    budget.parallelFor(primes.size(), static_cast<double>(matrix.entries()), [&](std::size_t i) {
      forms[i] = localForms(matrix, previous.pivotsAt(primes[i]), primes[i], rank, budget);
    });
    for (auto& some : forms) std::ranges::move(some, std::back_inserter(local));
  }

  AbelianGroup torsion() const {
    AbelianGroup sum;
    for (const LocalForm& form : local) sum += form.torsion;
    return sum;
  }
};

// `analyse` finds the form of the boundary from degree n, given that from degree n - 1.
Groups sweep(Complex& complex, const Set<Degree>& degrees, Budget& budget,
             FunctionRef<SmithForm(Degree n, const SmithForm& previous)> analyse) {
  const auto formAt = [&](Degree n, const SmithForm& previous) {
    const std::size_t rows = complex.dimension(n - 1);
    const std::size_t columns = complex.dimension(n);
    if (rows == 0 || columns == 0) return SmithForm();
    budget.progress([&] {
      return "degree " + std::to_string(n) + ": eliminating a block of " + std::to_string(rows) +
             " by " + std::to_string(columns);
    });
    return analyse(n, previous);
  };
  Groups groups;
  SmithForm outgoing;
  for (const Degree n : degrees) {
    if (complex.dimension(n) == 0) {
      outgoing = {};
      continue;
    }
    if (!degrees.contains(n - 1)) outgoing = formAt(n, {});
    SmithForm incoming = formAt(n + 1, outgoing);
    AbelianGroup group = incoming.torsion();
    group.add(0, complex.dimension(n) - outgoing.rank - incoming.rank);
    if (!group.isTrivial()) groups.emplace(n, std::move(group));
    outgoing = std::move(incoming);
  }
  return groups;
}

}  // namespace

Groups integralHomology(Complex& complex, const Set<Degree>& degrees, const Locality& locality,
                        const Foreknowledge* known, Budget& budget) {
  return sweep(complex, degrees, budget, [&](Degree n, const SmithForm& previous) {
    const SparseMatrix matrix = complex.coboundary(n);
    SmithForm form;
    if (known != nullptr) {
      form.rank = known->rank(n);
      form.localize(matrix, known->primes, previous, budget);
      return form;
    }
    form.rational = rationalForm(matrix, previous.rational.pivots, budget);
    form.rank = form.rational.rank;
    if (degrees.contains(n - 1)) {
      form.localize(matrix, locality.among(form.rational.suspects), previous, budget);
    }
    return form;
  });
}

Groups homologyOverField(Complex& complex, const Set<Degree>& degrees, const Integer& prime,
                         Budget& budget) {
  return sweep(complex, degrees, budget, [&](Degree n, const SmithForm& previous) {
    SmithForm form;
    form.local.push_back(formOverField(complex.coboundary(n), previous.pivotsAt(prime), prime, budget));
    form.rank = form.local[0].rank;
    return form;
  });
}

Groups homologyOf(Complex& complex, const Set<Degree>& degrees, const Ground& ground, Budget& budget) {
  const Integer& m = ground.modulus;
  const bool free = std::ranges::none_of(degrees, [&](Degree n) { return complex.hasRelationsAround(n); });
  if (free && m.isZero()) return integralHomology(complex, degrees, ground.locality, nullptr, budget);
  if (free && isPrime(m)) return asVectorSpaces(homologyOverField(complex, degrees, m, budget), m);
  FreeReplacement replacement(complex, m, budget);
  // If m kills the homology, the replacement is exact over Q.
  const Foreknowledge finite{[&](Degree n) { return complex.dimension(n - 1); },
                             m.isZero() ? Vector<Integer>() : easyFactors(m)};
  return integralHomology(replacement, degrees, ground.locality, m.isZero() ? nullptr : &finite, budget);
}

AbelianGroup elementaryDivisors(const SparseMatrix& matrix, const Locality& locality, Budget& budget) {
  SmithForm form;
  form.rational = rationalForm(matrix, {}, budget);
  form.rank = form.rational.rank;
  form.localize(matrix, locality.among(form.rational.suspects), {}, budget);
  return form.torsion();
}

Groups asVectorSpaces(Groups dimensions, const Integer& prime) {
  for (auto& entry : dimensions) entry.second = withCoefficients(entry.second, {}, prime);
  return dimensions;
}

}  // namespace cdga
