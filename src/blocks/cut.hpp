// Which gradings cut a space of monomials into the blocks of a listing.
//
// A listing grows with the number of its multidegrees, so it may have to leave gradings out. Those
// that it keeps must span a space that the symmetries keep, or these would not permute its blocks.
#pragma once

#include "blocks/automorphisms.hpp"
#include "blocks/listing.hpp"

namespace cdga {

// How a symmetry acts on multidegrees: each new value is a rational combination of the old ones.
struct MultidegreeMap {
  Vector<Fraction> rows;

  // Nothing if that is no multidegree.
  std::optional<Multidegree> operator()(const Multidegree& multidegree) const;
};

struct Cut {
  Gradings kept;
  Gradings dropped;
  Vector<MultidegreeMap> symmetries;
};

// The first `required` gradings come first among the kept ones. The space has that many monomials.
// The symmetries are in the order of automorphisms(), and move only the chosen generators.
Cut cutOf(const MonomialSpace& space, double monomials, const Vector<Index>& chosen,
          const Gradings& gradings, std::size_t required, std::span<const Permutation> symmetries,
          Budget& budget);

}  // namespace cdga
