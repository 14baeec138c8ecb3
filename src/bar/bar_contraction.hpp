#pragma once

#include "bar/construction.hpp"
#include "bar/contraction_chain.hpp"
#include "bar/perturbation.hpp"

namespace cdga {

// The model's generators, with zero differential. Fails unless the algebra is free on exterior
// and polynomial generators.
template <class Ring>
Algebra<Ring> suspension(const Algebra<Ring>& algebra);

// The contraction chain of a triangular algebra, perturbed by the algebra's differential.
// With the reduced formulas, only differential() has a meaning.
template <class Ring>
class BarContraction {
 public:
  using Delta = typename Perturbation<Ring>::Delta;

  BarContraction(BarConstruction<Ring>& bar, Formulas formulas, Delta delta);
  // The paper's contraction, unpruned.
  explicit BarContraction(BarConstruction<Ring>& bar);

  Polynomial<Ring> projection(const BarElement<Ring>& x);
  BarElement<Ring> inclusion(const Polynomial<Ring>& y);
  BarElement<Ring> homotopy(const BarElement<Ring>& x);
  Polynomial<Ring> differential(const Polynomial<Ring>& y);

  const WordCounts& counts() const { return perturbation_.counts(); }

 private:
  Chain<Ring> smallChain(const Polynomial<Ring>& y);
  Polynomial<Ring> smallPolynomial(const Chain<Ring>& chain);

  BarConstruction<Ring>& bar_;
  ContractionChain chain_;
  Perturbation<Ring> perturbation_;
};

// An element of the algebra's bar construction, with generator i renamed to position[i].
template <class Ring>
BarElement<Ring> renumbered(const Algebra<Ring>& algebra, const Vector<Index>& position,
                            BarElement<Ring> element, Budget& budget);

}  // namespace cdga
