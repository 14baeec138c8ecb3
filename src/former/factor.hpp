#pragma once

#include <optional>

#include "algebra/algebra.hpp"
#include "former/basis.hpp"
#include "former/complex.hpp"
#include "former/linear_part.hpp"

namespace cdga::inline former {

// The homology of one tensor factor, block by block. Making it checks that the work can fit, and
// lists no monomial.
class Factor {
 public:
  // Over Z/prime a dimension is given as a rank. `linear` is that of a model over Z.
  Factor(Algebra<Integers> algebra, Set<Degree> degrees, Ground ground,
         std::optional<LinearPart> linear, Budget& budget);
  Factor(const Factor&) = delete;
  Factor& operator=(const Factor&) = delete;
  ~Factor() = default;

  Groups homology() const;
  // The number of monomials involved.
  double size() const { return size_; }

 private:
  Algebra<Integers> algebra_;
  Set<Degree> degrees_;
  Ground ground_;
  std::optional<LinearPart> linear_;
  Budget& budget_;
  MonomialCounts counts_;
  double size_ = 0;
};

// 0, .., top
Set<Degree> degreesThrough(Degree top, Budget& budget);

}  // namespace cdga::inline former
