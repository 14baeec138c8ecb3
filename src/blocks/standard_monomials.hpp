// What a complex needs to know of the relations, apart from normal forms.
#pragma once

#include "blocks/region.hpp"

namespace cdga {

// The monomials that the relations do not express by smaller ones.
struct StandardMonomials {
  Vector<Monomial> monomials;  // ascending
  bool areBasis = true;        // whether no multiple of one leads a relation
};

// Those within the region that use only these generators, which ascend.
template <class Ring>
StandardMonomials standardMonomials(const Algebra<Ring>& algebra, const Vector<Index>& generators,
                                    const Region& region, Budget& budget);

// The highest power of a generator that is standard, if there is a highest.
template <class Ring>
std::optional<Integer> highestStandardPower(const Algebra<Ring>& algebra, Index generator,
                                            Budget& budget);

// Monomials through that degree whose multiples are not standard: the leads of the Groebner basis
// that have a unit for their coefficient, or none where there is no finite basis.
template <class Ring>
Vector<Monomial> eliminatedLeads(const Algebra<Ring>& algebra, Degree top, Budget& budget);

}  // namespace cdga
