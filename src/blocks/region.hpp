#pragma once

#include <optional>

#include "algebra/algebra.hpp"

namespace cdga {

// A finite set of monomials that holds all that a question needs: those through a degree, and
// through a height. The height of a generator is a linear function of its weight, in units and
// rounded down, or 0 where that is negative. It is positive where neither the degree nor the
// relations bound the generator's powers.
struct Region {
  Degree top = 0;
  Weight direction;  // of that function; empty if the height plays no part
  std::int64_t ceiling = 0;
  // Weights on which the function exceeds this may have monomials outside.
  std::int64_t complete = 0;
  std::int64_t unit = 1;

  // A component of the weights that has one sign cannot come back once it has passed the weight in
  // question. So what lies outside this box may be left out. It is empty if there is no such
  // weight.
  Weight least{};
  Weight most{};

  // Where the relations bound the powers of degree 0 only within one weight, as x y = 0 does for
  // opposite weights. No other weight is complete then, so the algebra is not split into factors.
  struct Slice {
    Weight weight;
    Exponent highestPower = 0;
  };
  std::optional<Slice> slice{};

  std::int64_t heightOf(const Generator& x) const;
  bool isInBox(const Weight& weight) const;
  bool isComplete(const Weight& weight) const;
  // The highest power of the generator that degree and height allow.
  std::uint64_t highestPower(const Generator& x) const;
  // The highest that a complete weight may need.
  Exponent highestNeededPower(const Generator& x) const;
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

// For each generator, a bound for its exponents in the standard monomials of all degrees: of that
// weight, or of all. Nothing if they are infinitely many.
template <class Ring>
std::optional<Vector<Integer>> highestPowers(const Algebra<Ring>& algebra,
                                             const std::optional<Weight>& weight, Budget& budget);

// The lesser of `top` and the highest degree that has a monomial in the chosen generators.
Degree highestDegree(const Generators& generators, const Vector<Index>& chosen, Degree top);

// Refuses work that visits every degree through `top`, if even an empty visit to each cannot fit.
void requireDegrees(Degree top, const Budget& budget);

// Refuses degree n if no amount of memory would do for that many basis elements.
void requireNumbering(double size, Degree n);

// Refuses degree n if that many basis elements, at so many bytes each, cannot fit.
void requireBasis(double size, double bytesEach, Degree n, const Budget& budget);

}  // namespace cdga
