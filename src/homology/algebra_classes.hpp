#pragma once

#include "homology/classes.hpp"

namespace cdga {

// The homology of an algebra in degree n, and in one weight if that is given, through its tensor
// factors. Over a field a class is a product of classes of the factors. Over other rings the same
// holds for the generators that nothing links, and the gradings of the other factors give blocks.
template <class Ring>
std::unique_ptr<Presentation<Ring, Monomial>> classesOf(const Algebra<Ring>& algebra, Degree n,
                                                        const std::optional<Weight>& weight,
                                                        const Locality& locality, Budget& budget);

}  // namespace cdga
