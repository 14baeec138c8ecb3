#pragma once

#include "algebra/algebra.hpp"
#include "linear/group.hpp"

namespace cdga {

template <class Ring>
struct HomologyAlgebra {
  Algebra<Ring> algebra;                     // with a zero differential
  Vector<Polynomial<Ring>> representatives;  // of its generators
};

// The homology through degree `top`, over a field or Z, on as few generators and relations as
// respect the weights. A bound leaves out the weights beyond it. Over Z all this holds at the
// locality.
template <class Ring>
HomologyAlgebra<Ring> homologyAlgebra(const Algebra<Ring>& algebra, Degree top,
                                      const std::optional<Weight>& bound, Budget& budget,
                                      const Locality& locality = {});

}  // namespace cdga
