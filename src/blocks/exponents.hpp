// How high the exponents of the monomials of one weight can be.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// For each generator, how often it can occur, or nothing if no bound is known.
using Multiplicities = Vector<std::optional<Integer>>;

Vector<Index> unboundedAmong(const Multiplicities& multiplicities);

// How far a monomial can take the function below zero. It is negative only on bounded generators.
Integer depthBelow(const Weight& direction, const Generators& generators,
                   const Multiplicities& multiplicities);

// Bounds all generators, for the monomials of that weight which no lead divides. Returns false,
// with nothing changed, if a product of unbounded ones has weight zero and no power that a lead
// divides.
bool boundWithin(const Weight& weight, const Generators& generators, const Vector<Monomial>& leads,
                 Multiplicities& multiplicities, Budget& budget);

}  // namespace cdga
