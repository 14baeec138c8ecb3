#include "former/smith.hpp"

#include <algorithm>

namespace cdga::inline former {
namespace {

// Finds the form for degree n from its matrix and the form for degree n - 1.
using Analysis = FunctionRef<SmithForm(const SparseMatrix&, Degree n, const SmithForm& previous)>;

SmithForm formAt(Complex& complex, Degree n, const SmithForm& previous, Analysis analyse,
                 Budget& budget) {
  const std::size_t rows = complex.dimension(n - 1);
  const std::size_t columns = complex.dimension(n);
  if (rows == 0 || columns == 0) return {};
  budget.progress([&] {
    return "degree " + std::to_string(n) + ": eliminating a block of " + std::to_string(rows) +
           " by " + std::to_string(columns);
  });
  return analyse(complex.coboundary(n), n, previous);
}

Groups sweep(Complex& complex, const Set<Degree>& degrees, Budget& budget, Analysis analyse) {
  Groups groups;
  SmithForm outgoing;
  for (const Degree n : degrees) {
    if (complex.dimension(n) == 0) {
      outgoing = {};
      continue;
    }
    if (!degrees.contains(n - 1)) outgoing = formAt(complex, n, {}, analyse, budget);
    SmithForm incoming = formAt(complex, n + 1, outgoing, analyse, budget);
    AbelianGroup group = incoming.torsion();
    group.add(0, complex.dimension(n) - outgoing.rank - incoming.rank);
    if (!group.isTrivial()) groups.emplace(n, std::move(group));
    outgoing = std::move(incoming);
  }
  return groups;
}

void addLocalForms(SmithForm& form, const SparseMatrix& matrix, const Vector<Integer>& primes,
                   const SmithForm& previous, Budget& budget) {
  Vector<Vector<LocalForm>> forms(primes.size());
  budget.parallelFor(primes.size(), static_cast<double>(matrix.entries()), [&](std::size_t i) {
    forms[i] = localForms(matrix, previous.pivotsAt(primes[i]), primes[i], form.rank, budget);
  });
  for (auto& some : forms) std::ranges::move(some, std::back_inserter(form.local));
}

}  // namespace

const Flags& SmithForm::pivotsAt(const Integer& q) const {
  static const Flags none;
  for (const LocalForm& form : local) {
    if (form.prime == q) return form.pivots;
  }
  const auto sharesPrime = [&](const Integer& suspect) { return gcd(suspect, q) != 1; };
  return std::ranges::any_of(rational.suspects, sharesPrime) ? none : rational.pivots;
}

AbelianGroup SmithForm::torsion() const {
  AbelianGroup sum;
  for (const LocalForm& form : local) sum += form.torsion;
  return sum;
}

SmithForm smithForm(const SparseMatrix& matrix, const SmithForm& previous, const Locality& locality,
                    Budget& budget) {
  SmithForm form;
  form.rational = rationalForm(matrix, previous.rational.pivots, budget);
  form.rank = form.rational.rank;
  addLocalForms(form, matrix, locality.among(form.rational.suspects), previous, budget);
  return form;
}

Set<Degree> withLowerDegrees(Complex& complex, Set<Degree> degrees) {
  const Degree top = *degrees.rbegin();
  double allowance = worthOfSweep * static_cast<double>(complex.dimension(top));
  for (Degree n = top; n >= 0 && allowance > 0; --n) {
    if (degrees.insert(n).second) allowance -= static_cast<double>(complex.dimension(n) + 1);
  }
  return degrees;
}

std::array<SmithForm, 3> formsAround(Complex& complex, Degree n, const Locality& locality,
                                     Budget& budget) {
  const auto analyse = [&](const SparseMatrix& matrix, Degree /*n*/, const SmithForm& previous) {
    return smithForm(matrix, previous, locality, budget);
  };
  std::array<SmithForm, 3> forms;
  for (Degree k = *withLowerDegrees(complex, {n}).begin(); k <= n + 1; ++k) {
    std::shift_left(forms.begin(), forms.end(), 1);
    forms[2] = formAt(complex, k, forms[1], analyse, budget);
  }
  return forms;
}

Groups integralHomology(Complex& complex, const Set<Degree>& degrees, const Locality& locality,
                        const Foreknowledge* known, Budget& budget) {
  return sweep(complex, degrees, budget,
               [&](const SparseMatrix& matrix, Degree n, const SmithForm& previous) {
                 if (known == nullptr) {
                   // The torsion of this matrix is that of the degree below.
                   return smithForm(matrix, previous,
                                    degrees.contains(n - 1) ? locality : Locality::rational(),
                                    budget);
                 }
                 SmithForm form;
                 form.rank = known->rank(n);
                 addLocalForms(form, matrix, known->primes, previous, budget);
                 return form;
               });
}

Groups homologyOverField(Complex& complex, const Set<Degree>& degrees, const Integer& prime,
                         Budget& budget) {
  return sweep(
      complex, degrees, budget,
      [&](const SparseMatrix& matrix, Degree /*n*/, const SmithForm& previous) {
        SmithForm form;
        form.local.push_back(formOverField(matrix, previous.pivotsAt(prime), prime, budget));
        form.rank = form.local[0].rank;
        return form;
      });
}

Groups homologyOf(Complex& complex, const Set<Degree>& degrees, const Ground& ground,
                  Budget& budget) {
  const Integer& m = ground.modulus;
  const bool free =
      std::ranges::none_of(degrees, [&](Degree n) { return complex.hasRelationsAround(n); });
  if (free && m.isZero())
    return integralHomology(complex, degrees, ground.locality, nullptr, budget);
  if (free && isPrime(m)) return asVectorSpaces(homologyOverField(complex, degrees, m, budget), m);
  FreeReplacement replacement(complex, m, budget);
  // If m kills the homology, the replacement is exact over Q.
  const Foreknowledge finite{[&](Degree n) { return complex.dimension(n - 1); },
                             m.isZero() ? Vector<Integer>() : easyFactors(m)};
  return integralHomology(replacement, degrees, ground.locality, m.isZero() ? nullptr : &finite,
                          budget);
}

Groups asVectorSpaces(Groups dimensions, const Integer& prime) {
  for (auto& entry : dimensions) entry.second = withCoefficients(entry.second, {}, prime);
  return dimensions;
}

}  // namespace cdga::inline former
