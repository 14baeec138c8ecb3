// Algebras that are free over the ground ring, although their standard monomials may be no basis:
// over Z/4 the relation 2 x + y leaves both x and y standard. Generators have positive degrees.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// Through degree `top`.
template <class Ring>
bool isFreeModule(const Algebra<Ring>& algebra, Degree top, Budget& budget);

// The same algebra through degree `top`, with a generator for each element of a basis and the
// multiplication table as its relations, if it is free in each degree and weight. The ring is not
// Q.
template <class Ring>
std::optional<Algebra<Ring>> presentedOnBasis(const Algebra<Ring>& algebra, Degree top,
                                              Budget& budget);

}  // namespace cdga
