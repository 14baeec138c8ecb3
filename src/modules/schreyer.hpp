// Betti tables of finitely presented graded modules, by Schreyer's resolution.
#pragma once

#include "free/koszul.hpp"

namespace cdga {

// The cokernel of a matrix over an ordinary ring: an algebra in degree 0, with polynomial
// generators that have weights.
template <class Ring>
struct PresentedModule {
  const Algebra<Ring>& ring;
  Vector<Weight> weights;  // of the generators, of either sign, each as long as the direction
  // Homogeneous columns, with an entry for each generator. They need not be in normal form.
  Vector<Vector<Polynomial<Ring>>> relations;
};

// Both tables are by weight, in the degrees from 0 to the top of the reach and through its ceiling.
// Over Z/p a group is a sum of copies of Z/p. There is no result over a Z/m that is no field, nor
// over Z where a Groebner basis has a leading coefficient that is no unit.

// Tor of the module and the ground ring, over the polynomial ring.
template <class Ring>
std::optional<GroupTable> tableOverPolynomials(const PresentedModule<Ring>& module,
                                               const Reach& reach, Budget& budget);

// The same over the ring itself.
template <class Ring>
std::optional<GroupTable> tableOverQuotient(const PresentedModule<Ring>& module, const Reach& reach,
                                            Budget& budget);

}  // namespace cdga
