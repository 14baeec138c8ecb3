#pragma once

#include "free/koszul.hpp"

namespace cdga {

// Over a field: tries products of random classes that land in that degree and weight. True proves
// that one is not zero; false proves nothing.
template <class Ring>
bool findsProduct(const KoszulComplex<Ring>& complex, Degree n, const Weight& weight,
                  Budget& budget);

}  // namespace cdga
