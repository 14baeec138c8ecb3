// The homology of a complex, from the Smith forms of its boundaries.
//
// The degrees are swept upwards, eliminating the rows of each coboundary. A pivot column of one
// matrix marks a row of the next that depends on the others, since d d = 0, and that row is
// skipped. The rank, and the primes that can give torsion, come from an elimination over Q unless
// they are known beforehand. The torsion at each of those primes comes from a local elimination.
#pragma once

#include <array>
#include <functional>

#include "former/complex.hpp"
#include "former/elimination.hpp"

namespace cdga::inline former {

// What is known about the coboundary into one degree.
struct SmithForm {
  std::size_t rank = 0;
  RationalForm rational;
  Vector<LocalForm> local;

  // Its pivot columns at the primes of q, or none if they are not known.
  const Flags& pivotsAt(const Integer& q) const;
  AbelianGroup torsion() const;
};

// `previous` is the form of the coboundary before this one, or empty.
SmithForm smithForm(const SparseMatrix& matrix, const SmithForm& previous, const Locality& locality,
                    Budget& budget);

// Sweeping up from a low degree skips the rows that would reduce to zero, which are by far the
// dearest. That is worth lower degrees of up to this many times the size.
inline constexpr double worthOfSweep = 32;

// The degrees together with as many lower ones as are worth sweeping.
Set<Degree> withLowerDegrees(Complex& complex, Set<Degree> degrees);

// The forms for degrees n - 1, n and n + 1 of a complex of free modules over Z, localized.
std::array<SmithForm, 3> formsAround(Complex& complex, Degree n, const Locality& locality,
                                     Budget& budget);

struct Foreknowledge {
  // The rank over Q of the boundary from degree n.
  std::function<std::size_t(Degree n)> rank;
  // Pairwise coprime numbers, primes if they are below 2^31, that cover all torsion.
  Vector<Integer> primes;
};

// For a complex of free modules over Z, localized.
Groups integralHomology(Complex& complex, const Set<Degree>& degrees, const Locality& locality,
                        const Foreknowledge* known, Budget& budget);

// For a complex of free modules over Z/prime. A dimension is given as a rank.
Groups homologyOverField(Complex& complex, const Set<Degree>& degrees, const Integer& prime,
                         Budget& budget);

// For any complex, as abelian groups.
Groups homologyOf(Complex& complex, const Set<Degree>& degrees, const Ground& ground,
                  Budget& budget);

// Turns dimensions, given as ranks, into vector spaces over Z/prime.
Groups asVectorSpaces(Groups dimensions, const Integer& prime);

}  // namespace cdga::inline former
