// What Schreyer's resolution starts from.
#pragma once

#include <memory>

#include "modules/revlex_f4.hpp"
#include "modules/schreyer.hpp"

namespace cdga::schreyer {

// The ring over which a module is resolved.
enum class Base { polynomials, quotient };

// A variable or a generator of the module. Its code is a random combination of its values in all
// the gradings that the relations allow, so that adding codes tells most multidegrees apart.
struct Graded {
  Weight weight;
  std::uint64_t code = 0;
};

// Groebner bases in the reverse lexicographic order. The variables in no leading term are regular,
// on the module and on the ring. They have been set to zero, which changes no Betti number.
struct Basis {
  Ground ground;
  Integer order;  // of the cyclic groups in a table
  Weight direction;
  std::int64_t ceiling = 0;
  Vector<Graded> variables;
  Vector<Graded> generators;
  Vector<Index> kept;  // the variables that are left
  std::shared_ptr<Monomials> monomials;
  Vector<Element<Integer>> ideal;      // by which the polynomial ring is divided, if at all
  Vector<Element<Integer>> relations;  // those whose leading terms the ideal does not hold

  Vector<Monomial> leadsOfRelations() const;
  // For a cyclic module over the polynomial ring: the ground ring, as a module over that one.
  Basis residueModule() const;
};

// There is none where schreyer.hpp gives no table. Over Q without proof it is over a random prime.
template <class Ring>
std::optional<Basis> basisOf(const PresentedModule<Ring>& module, Base base, const Reach& reach,
                             Budget& budget);

// Of the ring itself, over the polynomial ring.
template <class Ring>
std::optional<Basis> basisOf(const Algebra<Ring>& ring, const Reach& reach, Budget& budget) {
  return basisOf<Ring>({ring, {Weight(reach.direction.size())}, {}}, Base::polynomials, reach,
                       budget);
}

}  // namespace cdga::schreyer
