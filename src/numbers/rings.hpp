// The ground rings. Elements compute with their own operators, and reduce() brings a result back
// to its canonical form. Every ring offers the members that Integers documents.
#pragma once

#include <cstdlib>
#include <optional>
#include <string>
#include <utility>

#include "numbers/integer.hpp"
#include "numbers/rational.hpp"

namespace cdga {

struct Integers {
  using Element = Integer;
  static Integer characteristic() { return 0; }
  static std::string name() { return "Integers"; }
  static bool isField() { return false; }
  static Element reduce(Element x) { return x; }
  // The image of a fraction, if its denominator is a unit.
  static std::optional<Element> fromRational(const Rational& x) {
    return x.isInteger() ? std::optional(x.numerator()) : std::nullopt;
  }
  // The structure constant of y^[a] y^[b].
  static Element binomial(std::uint64_t a, std::uint64_t b) { return binomialOfSum(a, b); }
  // The unit that takes x to its canonical associate.
  static Element normalizer(const Element& x) { return x.isNegative() ? -1 : 1; }
  // The q for which a - q b is the canonical remainder, b being a canonical associate.
  static Element quotient(const Element& a, const Element& b) { return a / b; }
};

struct Rationals {
  using Element = Rational;
  static Integer characteristic() { return 0; }
  static std::string name() { return "Rationals"; }
  static bool isField() { return true; }
  static Element reduce(Element x) { return x; }
  static std::optional<Element> fromRational(const Rational& x) { return x; }
  static Element binomial(std::uint64_t a, std::uint64_t b) { return binomialOfSum(a, b); }
  static Element normalizer(const Element& x) { return Rational(1) / x; }
  static Element quotient(const Element& a, const Element& b) { return a / b; }
};

// Z/m for any m > 1, on the representatives 0, .., m - 1.
class Residues {
 public:
  using Element = Integer;
  explicit Residues(Integer modulus) : modulus_(std::move(modulus)) {}
  const Integer& characteristic() const { return modulus_; }
  std::string name() const { return "Integers mod " + modulus_.toString(); }
  bool isField() const;
  Element reduce(const Element& x) const {
    if (x.isSmall() && modulus_.isSmall() && std::abs(x.small()) < modulus_.small()) {
      return x.small() < 0 ? x.small() + modulus_.small() : x.small();
    }
    return x % modulus_;
  }
  std::optional<Element> fromRational(const Rational& x) const;
  Element binomial(std::uint64_t a, std::uint64_t b) const;
  Element normalizer(const Element& x) const;
  static Element quotient(const Element& a, const Element& b) { return a / b; }

 private:
  Integer modulus_;
};

template <class Ring>
inline constexpr bool isRationals = std::is_same_v<Ring, Rationals>;
template <class Ring>
inline constexpr bool isIntegers = std::is_same_v<Ring, Integers>;
template <class Ring>
inline constexpr bool isResidues = std::is_same_v<Ring, Residues>;

inline const Integer& numerator(const Integer& x) { return x; }
inline const Integer& numerator(const Rational& x) { return x.numerator(); }
inline Integer denominator(const Integer& /*x*/) { return 1; }
inline const Integer& denominator(const Rational& x) { return x.denominator(); }

// Templates are compiled once for each ring, in the file that defines them.
#define CDGA_FOR_EACH_RING(INSTANTIATE) \
  INSTANTIATE(Integers)                 \
  INSTANTIATE(Rationals)                \
  INSTANTIATE(Residues)

}  // namespace cdga
