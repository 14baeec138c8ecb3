#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// The tensor square of a model: its generators, and then the same again.
template <class Ring>
Algebra<Ring> tensorSquare(const Algebra<Ring>& model, Budget& budget);

// For a free algebra with the 1-homological model M, the image in M (x) M of each generator of M.
// It is a map of CDGAs that keeps every grading of the algebra. It has the counit, but is
// coassociative only up to homotopy.
template <class Ring>
Vector<Polynomial<Ring>> modelCoproduct(const Algebra<Ring>& algebra, Budget& budget);

}  // namespace cdga
