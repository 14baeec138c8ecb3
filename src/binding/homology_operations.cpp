// Groups, cycles and matrices. Each operation's first argument is the prime at which the algebra
// is valid, or 0.
#include "binding/call.hpp"
#include "free/iterated.hpp"
#include "former/complexes.hpp"
#include "former/cycles.hpp"
#include "former/homology.hpp"

namespace cdga::gap {
namespace {

Locality toLocality(Obj prime) {
  const Integer p = toInteger(prime);
  return p.isZero() ? Locality() : Locality::at(p);
}

// The arguments go on with the degrees, whether cohomology is wanted, and whether the summands are
// to be primary. A group is returned as [order, multiplicity, ...].
template <class Ring>
Obj groups(Call<Ring>& call, FunctionRef<Groups(const Set<Degree>&, const Locality&)> compute) {
  const List list(call[1]);
  Set<Degree> degrees;
  for (std::size_t i = 0; i < list.size(); ++i) {
    call.budget().poll();
    if (const Degree n = toSmall(list[i]); n >= 0) degrees.insert(n);
  }
  const Locality locality = toLocality(call[0]);
  Groups found = call[2] == True && std::is_same_v<Ring, Integers>
                     ? integralCohomology(compute(withDegreesBelow(degrees), locality), degrees)
                     : compute(degrees, locality);
  const ToGap toGap = call.toGap();
  return toGap.list(list.size(), [&](std::size_t i) {
    call.budget().poll();
    const AbelianGroup& group = found[toSmall(list[i])];
    return toGap(call[3] == True ? group.primaryFactors() : group.invariantFactors());
  });
}

template <class Ring>
Obj groupsOfAlgebra(Call<Ring>& call) {
  return groups(call, [&](const Set<Degree>& degrees, const Locality& locality) {
    return homology(call.algebra(), degrees, call.budget(), locality, call[4] == True);
  });
}

template <class Ring>
Obj groupsOfBar(Call<Ring>& call) {
  return groups(call, [&](const Set<Degree>& degrees, const Locality& locality) {
    return homologyOfBarConstruction(call.algebra(), degrees, call.budget(), locality);
  });
}

template <class Ring>
Obj iteratedGroups(Call<Ring>& call) {
  return groups(call, [&](const Set<Degree>& degrees, const Locality& locality) {
    return iteratedHomology(call.algebra(), toSmall(call[4]), degrees, call.budget(), locality);
  });
}

// [[order, cycle, functional, denominator], ...]
template <class Ring, class Based>
Obj presentation(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.algebra();
  const Degree n = toSmall(call[1]);
  Based complex(algebra, n + 1, call.budget());
  const Presentation found = presentHomology(
      complex, algebra.grading, n, groundOf(algebra.ring, toLocality(call[0])), call.budget());
  const ToGap toGap = call.toGap();
  return toGap.list(found.size(), [&](std::size_t i) {
    const CyclicSummand& summand = found[i];
    return toGap.tuple(summand.order, complex.element(n, summand.cycle), summand.functional,
                       summand.denominator);
  });
}

// The vector of a cycle, to which the functionals of a presentation apply.
template <class Ring, class Based, class Key>
Obj vectorOfCycle(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.algebra();
  const Degree n = toSmall(call[1]);
  Based complex(algebra, n + 1, call.budget());
  auto entries = complex.vector(n, call.template element<Key>(2));
  if constexpr (!isRationals<Ring>) {
    entries = cycleVector(complex, n, std::move(entries),
                          groundOf(algebra.ring, toLocality(call[0])), call.budget());
  }
  return call.toGap()(entries);
}

template <class Ring>
Obj monomials(Call<Ring>& call) {
  const Degree n = toSmall(call[1]);
  AlgebraComplex<Ring> complex(call.gradedAlgebra(), n, call.budget());
  const Vector<Monomial>& basis = complex.basis(n);
  return call.toGap()(basis);
}

// The rows of the boundaries from degrees 0 to top, of a free complex with the same homology.
template <class Ring>
Obj boundaries(Call<Ring>& call) {
  const Degree top = toSmall(call[1]);
  requireDegrees(top, call.budget());
  AlgebraComplex<Ring> presented(call.algebra(), top, call.budget());
  presented.dimension(top);  // a hopeless request fails here, before the lower degrees
  FreeReplacement free(presented, 0, call.budget());
  Vector<Vector<SparseVector>> matrices;
  for (Degree n = 0; n <= top; ++n) {
    const SparseMatrix matrix =
        std::is_same_v<Ring, Integers> ? free.boundary(n) : presented.boundary(n);
    Vector<SparseVector>& rows = matrices.emplace_back();
    for (std::size_t i = 0; i < matrix.rows(); ++i) rows.push_back(matrix.copyOfRow(i));
  }
  return call.toGap()(matrices);
}

}  // namespace

template <class Ring>
Operations<Ring> homologyOperations() {
  return {{"groups", groupsOfAlgebra<Ring>},
          {"presentation", presentation<Ring, AlgebraComplex<Ring>>},
          {"cycle vector", vectorOfCycle<Ring, AlgebraComplex<Ring>, Monomial>},
          {"bar groups", groupsOfBar<Ring>},
          {"bar presentation", presentation<Ring, BarComplex<Ring>>},
          {"bar cycle vector", vectorOfCycle<Ring, BarComplex<Ring>, BarWord>},
          {"iterated groups", iteratedGroups<Ring>},
          {"monomials", monomials<Ring>},
          {"boundaries", boundaries<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> homologyOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
