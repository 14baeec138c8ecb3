#pragma once

#include "algebra/algebra.hpp"
#include "bar/perturbation.hpp"

namespace cdga {

enum class Method { closed, pruned, full };

// The 1-homological model, in the algebra's own order of generators.
template <class Ring>
Algebra<Ring> homologicalModel(const Algebra<Ring>& algebra, Budget& budget,
                               Method method = Method::closed, WordCounts* counts = nullptr);

// For two maps from a free algebra to the target, by the images of its generators: the target with
// the source's suspension adjoined. A name that is taken gets a further s.
template <class Ring>
Algebra<Ring> twoSidedModel(const Algebra<Ring>& source, const Algebra<Ring>& target,
                            const Vector<Polynomial<Ring>>& f, const Vector<Polynomial<Ring>>& g,
                            Budget& budget);

// The three methods. Each takes a triangular algebra and fills in the differentials of its
// suspension. For the closed formula that follows the generators of the target of f and g.
template <class Ring>
void closedFormula(const Algebra<Ring>& algebra, const Vector<Polynomial<Ring>>& f,
                   const Vector<Polynomial<Ring>>& g, Algebra<Ring>& model, Budget& budget);
template <class Ring>
WordCounts prunedPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget);
template <class Ring>
WordCounts fullPerturbation(const Algebra<Ring>& algebra, Algebra<Ring>& model, Budget& budget);

}  // namespace cdga
