// Kunneth's formula, for the groups of chain complexes of which the first is free over Z, or with
// ranks for dimensions, over a field.
#pragma once

#include "homology/question.hpp"

namespace cdga {

// In the degrees given, and the weights that are complete in the region.
GroupTable kunneth(const GroupTable& free, const GroupTable& other, const Set<Degree>& degrees,
                   const Region& region, Budget& budget);

// The product with the algebra on one generator that has no differential, in all degrees through
// the last of those given.
GroupTable tensorWith(const Generator& generator, GroupTable table, const Set<Degree>& degrees,
                      const Region& region, Budget& budget);

}  // namespace cdga
