// Modules from input that nobody has checked.
#pragma once

#include "modules/module.hpp"

namespace cdga {

// The quotient of a free module, with these differentials in normal form. Throws unless the data
// define a DG module.
template <class Ring>
Module<Ring> checkedModule(Module<Ring> free, Vector<Polynomial<Ring>> differentials,
                           Vector<Polynomial<Ring>> relations, Budget& budget);

// Weights for the generators of a module without any, that go with these of its algebra, if there
// are such. Each entry is least at 0 among the generators that differentials and relations link.
template <class Ring>
std::optional<Vector<Weight>> weightsOfGenerators(const Module<Ring>& module,
                                                  const Generators& weighted, Budget& budget);

// Gives two modules over one algebra the same weights on it. If theirs differ, or are not positive
// in degree 0, it takes a grading that is, where there is one, and otherwise what they share.
template <class Ring>
void shareWeights(Module<Ring>& m, Module<Ring>& n, Budget& budget);

}  // namespace cdga
