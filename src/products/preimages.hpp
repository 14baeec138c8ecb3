#pragma once

#include "blocks/factors.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/classes.hpp"

namespace cdga {

// A degree, with a weight if the degree has infinite rank.
using DegreeSlice = std::pair<Degree, std::optional<Weight>>;

// A right inverse of d on the boundaries of an algebra, which must outlive it. Over a field it is
// linear, because a solver keeps to the rows of one minor.
template <class Ring>
class Preimages {
 public:
  explicit Preimages(const Algebra<Ring>& algebra) : algebra_(algebra) {}

  // The boundary lies in that slice.
  Polynomial<Ring> of(const Polynomial<Ring>& boundary, const DegreeSlice& slice, Budget& budget) {
    if (boundary.empty()) return {};
    Bounding& bounding = boundings_.try_emplace(slice, algebra_, slice, budget).first->second;
    return bounding.boundaries.boundingChain(boundary, budget).value();
  }

 private:
  struct Bounding {
    Bounding(const Algebra<Ring>& algebra, const DegreeSlice& slice, Budget& budget)
        : complex(algebra, allGenerators(algebra.size()),
                  regionOf(algebra, reachFor(algebra, slice.first), slice.second, budget),
                  {slice.second ? weightsAsGradings(algebra.generators) : Gradings(), {}, false},
                  budget),
          boundaries(complex, slice.first) {}

    AlgebraComplex<Ring> complex;
    Boundaries<Ring, Monomial> boundaries;
  };

  const Algebra<Ring>& algebra_;
  Map<DegreeSlice, Bounding> boundings_;
};

}  // namespace cdga
