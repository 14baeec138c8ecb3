// What Schreyer's resolution starts from.
#pragma once

#include <memory>

#include "modules/revlex_f4.hpp"
#include "modules/schreyer.hpp"

namespace cdga::schreyer {

// The ring over which a module is resolved.
enum class Base { polynomials, quotient };

// Groebner bases in the reverse lexicographic order. The variables in no leading term are regular,
// on the module and on the ring. They have been set to zero, which changes no Betti number.
struct Basis {
  Ground ground;
  Integer order;  // of the cyclic groups in a table
  Weight direction;
  std::int64_t ceiling = 0;
  Generators variables;
  Vector<Weight> generators;  // of the module
  // For the variables and then the generators, a random combination of their values in all gradings
  // that the relations allow. Sums of these tell most multidegrees apart.
  Vector<std::uint64_t> codes;
  Vector<Index> kept;  // the variables that are left
  std::shared_ptr<Monomials> monomials;
  Vector<Element<Integer>> ideal;      // by which the polynomial ring is divided, if at all
  Vector<Element<Integer>> relations;  // those whose leading terms the ideal does not hold

  std::uint64_t codeOfGenerator(Index j) const { return codes[variables.size() + j]; }
  std::int64_t heightOf(const Weight& weight) const;
  Vector<Monomial> leadsOfRelations() const;
  // For a cyclic module over the polynomial ring: the ground ring, as a module over that one,
  // through a height.
  Basis residueModule(const Integer& height) const;
};

// Its order of the variables suits the resolution through the top of the reach. There is none where
// schreyer.hpp gives no table. Over Q without proof it is over a random prime.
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
