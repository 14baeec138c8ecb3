// The homotopy Lie algebra of a free model.
#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

// The Ext algebra of a free model through degree `top`, from the quadratic part of its
// differential. Nothing is returned if a linear part is left once the contractible pairs are
// cancelled. In cohomological grading the generators must have degree 2 or more.
template <class Ring>
std::optional<ExtAlgebra<Ring>> envelopingAlgebra(const Algebra<Ring>& model, Degree top,
                                                  Budget& budget);

// The brackets of the letters of degrees i and j: a dense row for each pair, in lexicographic
// order.
template <class Ring>
Vector<Vector<typename Ring::Element>> bracketMatrix(const ExtAlgebra<Ring>& enveloping, Degree i,
                                                     Degree j, Budget& budget);

}  // namespace cdga
