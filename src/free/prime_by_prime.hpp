// Joins groups that are found from explicit free models of a chain algebra without relations: one
// for each small prime, and one for all the larger primes together.
//
// locally(algebra, question, prime, locality) builds the model for that prime, and returns the
// groups at that locality. They must obey the universal coefficient theorem.
#pragma once

#include "algebra/reordering.hpp"
#include "blocks/factors.hpp"
#include "homology/homology.hpp"

namespace cdga {

template <class Locally>
GroupTable primeByPrime(const Algebra<Rationals>& algebra, const Question& question,
                        const Locally& locally, Budget& /*budget*/) {
  return locally(algebra, question, *question.degrees.rbegin() + 2, Locality());
}

template <class Locally>
GroupTable primeByPrime(const Algebra<Integers>& algebra, const Question& question,
                        const Locally& locally, Budget& budget) {
  if (const Locality& locality = question.accuracy.locality; !locality.isEverywhere()) {
    return locally(algebra, question, locality.primes(), locality);
  }
  const Degree top = *question.degrees.rbegin();
  // Divided powers have degree 2 or more, so a larger prime never meets a y^[p].
  const Vector<std::uint32_t> primes = primesUpTo(static_cast<std::uint64_t>(top + 1) / 2);
  Vector<GroupTable> parts(primes.size());
  const auto atPrime = [&](std::size_t i) {
    parts[i] = locally(algebra, question, primes[i], Locality::at(primes[i]));
    for (auto& groups : parts[i]) {
      for (auto& entry : groups.second) entry.second = entry.second.torsion();
    }
  };
  // The prime 2 is most of the work, and can use every thread itself.
  if (!primes.empty()) atPrime(0);
  budget.parallelFor(primes.size() - (primes.empty() ? 0 : 1), static_cast<double>(top * top),
                     [&](std::size_t i) { atPrime(i + 1); });
  Integer small = 1;
  for (const std::uint32_t p : primes) small *= p;
  GroupTable table = locally(algebra, question, top + 2, Locality::awayFrom(small));
  for (const GroupTable& part : parts) table += part;
  return table;
}

template <class Locally>
GroupTable primeByPrime(const Algebra<Residues>& algebra, const Question& question,
                        const Locally& locally, Budget& budget) {
  const Integer m = question.accuracy.locality.partOf(algebra.ring.characteristic());
  GroupTable table;
  for (const Integer& prime : easyFactors(m)) {
    const Residues ring(partAt(m, prime));
    const Algebra<Residues> reduced = changeRing(algebra, ring, std::identity(), budget);
    // The constants of a free model do not lift to Z once they are reduced, so it is made over Z.
    if (const Algebra<Integers> lifted = liftToIntegers(reduced, budget);
        !ring.isField() && squaresToZero(lifted, allGenerators(lifted.size()), budget)) {
      Question integral = question;
      integral.degrees = withDegreesBelow(question.degrees);
      table += withCoefficients(locally(lifted, integral, prime, Locality::at(prime)),
                                ring.characteristic());
    } else {
      table += locally(reduced, question, prime, Locality());
    }
  }
  return table;
}

}  // namespace cdga
