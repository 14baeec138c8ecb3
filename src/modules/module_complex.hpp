// Modules as graded complexes. Their multidegrees begin with the weight.
#pragma once

#include "homology/graded_complex.hpp"
#include "homology/question.hpp"
#include "modules/cells.hpp"

namespace cdga {

template <class Ring>
using ModuleComplex = std::shared_ptr<const BasedComplex<Ring, Monomial>>;

// What a complex must hold. It may be zero in other degrees and weights.
struct Window {
  Set<Degree> degrees;
  std::optional<Weight> weight{};
  bool byWeight = false;             // whether all weights are to be kept apart
  std::optional<Integer> ceiling{};  // of the algebra's Height

  // The question's weights, and the degrees within that distance of these.
  static Window around(const Set<Degree>& degrees, Degree distance, const Question& question);
};

// For a module without relations of its own: the linear part of the complex of its envelope, which
// finds further gradings, and packs monomials into words.
template <class Ring>
ModuleComplex<Ring> envelopeComplex(const Module<Ring>& module, const Window& window,
                                    Budget& budget);

// The tensor product of any module with a cell module, layer by layer. The keys are those of the
// module's envelope, with its generators numbered on from cell to cell.
template <class Ring>
ModuleComplex<Ring> layeredComplex(const Module<Ring>& module, CellModule<Ring> free,
                                   const Window& window, Budget& budget);

// The module itself, by the better of the two.
template <class Ring>
ModuleComplex<Ring> complexOfModule(const Module<Ring>& module, const Window& window,
                                    Budget& budget);

// As for an algebra: in cohomological grading these are the groups of the dual chain complex.
template <class Ring>
GroupTable homology(const Module<Ring>& module, const Question& question, Budget& budget);

// The number of entries of a weight that the question keeps apart.
std::size_t weightsAskedBy(const Question& question, const Generators& generators);

}  // namespace cdga
