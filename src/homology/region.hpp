#pragma once

#include <optional>

#include "algebra/algebra.hpp"

namespace cdga {

// A finite set of monomials that holds all that a question needs: those through a degree, and
// through a height. The height of a generator is a linear function of its weight, or 0 where that
// is negative, and it is positive where the degree does not bound the generator's powers.
struct Region {
  Degree top = 0;
  Weight direction;  // of that function; empty if the height plays no part
  std::int64_t ceiling = 0;
  // Weights on which the function exceeds this may have monomials outside.
  std::int64_t complete = 0;

  std::int64_t heightOf(const Generator& x) const;
  bool isComplete(const Weight& weight) const;
  // The highest power of the generator that may lie inside.
  std::uint64_t highestPower(const Generator& x) const;
};

// For the monomials through degree `top`: of that weight, or of all. Throws if the rank is
// infinite.
template <class Ring>
Region regionOf(const Algebra<Ring>& algebra, Degree top, const std::optional<Weight>& weight,
                Budget& budget);

// The same for the letters of the bar construction's words through degree `top`.
template <class Ring>
Region regionOfLetters(const Algebra<Ring>& algebra, Degree top,
                       const std::optional<Weight>& weight, Budget& budget);

// The lesser of `top` and the highest degree that has a monomial in the chosen generators.
Degree highestDegree(const Generators& generators, const Vector<Index>& chosen, Degree top);

// Refuses work that visits every degree through `top`, if even an empty visit to each cannot fit.
void requireDegrees(Degree top, const Budget& budget);

// Refuses degree n if that many basis elements, at so many bytes each, cannot fit.
void requireBasis(double size, double bytesEach, Degree n, const Budget& budget);

}  // namespace cdga
