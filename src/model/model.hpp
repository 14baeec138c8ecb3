#pragma once

#include "algebra/algebra.hpp"
#include "bar/perturbation.hpp"

namespace cdga {

enum class Method { closed, pruned, full };

// The 1-homological model, in the algebra's own order of generators.
template <class Ring>
Algebra<Ring> homologicalModel(const Algebra<Ring>& algebra, Budget& budget,
                               Method method = Method::closed, WordCounts* counts = nullptr);

// The three methods. Each takes a triangular algebra and fills in the differentials of its
// suspension.
template <class Ring>
void closedFormula(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget);
template <class Ring>
WordCounts prunedPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget);
template <class Ring>
WordCounts fullPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget);

}  // namespace cdga
