#pragma once

#include "products/all_classes.hpp"

namespace cdga {

template <class Ring>
struct Indeterminacy {
  Vector<Polynomial<Ring>> cycles;  // generate it, and are a basis over a field
  bool holdsRepresentative = false;
};

// The subgroup a H + H c of degree n, for the representative of a Massey product of a, b and c.
// Where the weights cannot all be listed, only its part in the weight of that product is found.
// It holds the representative if it does so at the locality of the classes.
template <class Ring>
Indeterminacy<Ring> indeterminacyOf(AllClasses<Ring>& classes, const Polynomial<Ring>& a,
                                    const Polynomial<Ring>& b, const Polynomial<Ring>& c, Degree n,
                                    const Polynomial<Ring>& representative, Budget& budget);

}  // namespace cdga
