#pragma once

#include "modules/term_reduction.hpp"

namespace cdga::schreyer {

// The ground ring: a prime field, Z or Q. Over Q an element stands for its multiples.
struct Ground {
  Integer characteristic;
  bool isField = true;

  bool isRational() const { return isField && characteristic.isZero(); }
  bool hasWords() const { return !characteristic.isZero() && characteristic < wordBound; }
};

struct Extent {
  std::int64_t ceiling;      // of the heights
  std::size_t mostElements;  // beyond which the basis is given up
};

// The reduced Groebner basis of a graded submodule, through a height, by components and then in the
// order of `precedes`. The components have the heights `shifts`. Terms of one height are compared
// by the reverse lexicographic order of their monomials, and then by their components. Over Z
// there is no result unless each leading coefficient is 1.
std::optional<Vector<Element<Integer>>> reverseLexBasis(const Vector<Element<Integer>>& relations,
                                                        const Vector<std::int64_t>& shifts,
                                                        const Extent& extent, const Ground& ground,
                                                        Monomials& monomials, Budget& budget);

}  // namespace cdga::schreyer
