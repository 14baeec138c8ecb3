#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>

#include "linear/terms.hpp"

namespace cdga {

using Exponent = std::uint32_t;

enum class Kind { exterior, polynomial, dividedPowers };

using Weight = Vector<std::int64_t>;

struct Generator {
  std::string name;
  Degree degree = 0;
  Kind kind = Kind::polynomial;
  Weight weight{};  // empty if the algebra has no weights

  bool operator==(const Generator&) const = default;

  bool isOdd() const { return kind == Kind::exterior; }
  bool isDivided() const { return kind == Kind::dividedPowers; }
};

using Generators = Vector<Generator>;

// The exterior or polynomial generator of that degree.
Generator freeGenerator(std::string name, Degree degree, Weight weight = {});

std::string exponentBeyondLimit(const std::string& exponent);

// For a divided-power generator this is the divided power.
struct Power {
  Index generator = 0;
  Exponent exponent = 0;
  bool operator==(const Power&) const = default;
};

// Powers of ascending generators. Monomials are ordered as GAP orders the terms of a polynomial:
// by length, then lexicographically with the first generator largest.
class Monomial {
 public:
  Monomial() = default;
  Monomial(Index generator, Exponent exponent) { append(generator, exponent); }

  // Multiplies by a power of a generator that is not before the last one present.
  void append(Index generator, std::uint64_t exponent);
  // Ascending powers, in the room that it already has.
  void assign(const Vector<Power>& powers);
  void reserve(std::size_t powers) { powers_.reserve(powers); }

  const Vector<Power>& powers() const { return powers_; }
  auto begin() const { return powers_.begin(); }
  auto end() const { return powers_.end(); }
  bool isOne() const { return powers_.empty(); }
  // The sum of the exponents.
  std::uint64_t length() const { return length_; }
  Index first() const { return powers_.front().generator; }
  Index last() const { return powers_.back().generator; }
  Exponent exponentOf(Index generator) const;

  bool operator==(const Monomial&) const = default;
  std::strong_ordering operator<=>(const Monomial& other) const;

 private:
  Vector<Power> powers_;
  std::uint64_t length_ = 0;
};

template <class Ring>
using Polynomial = Terms<Monomial, typename Ring::Element>;

// These three act on exponents alone, without signs or binomials.
Monomial operator*(const Monomial& a, const Monomial& b);
std::optional<Monomial> divide(const Monomial& a, const Monomial& b);
Monomial gcd(const Monomial& a, const Monomial& b);

// Whether all its generators are among the chosen ones, which ascend.
bool usesOnly(const Monomial& monomial, const Vector<Index>& chosen);

Degree degreeOf(const Generators& generators, const Monomial& monomial);
Weight weightOf(const Generators& generators, const Monomial& monomial);

// The sign of bringing a b into generator order, or zero if they share an exterior generator.
int koszulSign(const Generators& generators, const Monomial& a, const Monomial& b);

// Renames generator i to position[i] and restores the order. Returns the Koszul sign.
int renumber(const Generators& generators, const Vector<Index>& position, Monomial& monomial);

}  // namespace cdga
