// Betti tables of a module over an ordinary ring with positive weights. They are by weight, and
// complete in the weights unless the question is for one.
#pragma once

#include "homology/question.hpp"
#include "modules/module.hpp"

namespace cdga {

// Tor with the ground ring, over the polynomial ring. This takes Schreyer's resolution where that
// applies, and otherwise the next function.
template <class Ring>
GroupTable koszulTable(const Module<Ring>& module, const Question& question, Budget& budget);

template <class Ring>
GroupTable homologyOfKoszulComplex(const Module<Ring>& module, const Question& question,
                                   Budget& budget);

// Tor with the ground ring, over the ring itself.
template <class Ring>
GroupTable residueTable(const Module<Ring>& module, const Question& question, Budget& budget);

}  // namespace cdga
