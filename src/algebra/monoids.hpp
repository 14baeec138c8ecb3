// Two ways to store monomials for multiplication: as they are, or packed into a word. Both order
// their keys as Monomial does, and multiply keys with times().
#pragma once

#include <algorithm>
#include <bit>

#include "algebra/monomial.hpp"
#include "numbers/integer.hpp"
#include "support/hash.hpp"

namespace cdga {

class SparseMonoid {
 public:
  using Key = Monomial;
  // A divided power in one factor, ready to be matched against many other factors.
  struct DividedPower {
    Index generator;
    Exponent exponent;
    Exponent exponentIn(const Key& key) const { return key.exponentOf(generator); }
  };

  explicit SparseMonoid(const Generators& generators) : generators_(generators) {}

  const Generators& generators() const { return generators_; }
  static Key pack(const Monomial& monomial) { return monomial; }
  static Monomial unpack(const Key& key) { return key; }
  static Key times(const Key& a, const Key& b) { return a * b; }
  static Key over(const Key& a, const Key& divisor) { return divide(a, divisor).value(); }

  // A mask for some generators, and the factor of a key in them, which is only fit to be unpacked.
  static Key selection(const Set<Index>& chosen) {
    Key mask;
    for (const Index i : chosen) mask.append(i, 1);
    return mask;
  }
  static Key selected(const Key& key, const Key& mask) {
    Key factor;
    for (const auto [i, exponent] : key) {
      if (mask.exponentOf(i) > 0) factor.append(i, exponent);
    }
    return factor;
  }

  int sign(const Key& a, const Key& b) const { return koszulSign(generators_, a, b); }

  Vector<DividedPower> dividedPowers(const Key& key) const {
    Vector<DividedPower> powers;
    for (const auto [generator, exponent] : key) {
      if (generators_[generator].isDivided()) powers.push_back({generator, exponent});
    }
    return powers;
  }

  static Key power(const Key& generator, Exponent exponent) {
    return {generator.first(), exponent};
  }
  static std::uint64_t hash(const Key& key) {
    std::uint64_t sum = 0;
    for (const auto [generator, exponent] : key) sum += scramble(generator) * exponent;
    return sum;
  }

  // Visits each way to write the key as sign * x * rest, for a generator x that is wanted, with
  // the exponent of x in the key.
  template <class Wanted, class Visit>
  void forEachFactor(const Key& key, Wanted wanted, Visit visit) const {
    int sign = 1;
    for (const auto [generator, exponent] : key) {
      const bool odd = generators_[generator].isOdd();
      if (wanted(generator)) {
        visit(generator, exponent, divide(key, {generator, 1}).value(), odd ? sign : 1);
      }
      if (odd) sign = -sign;
    }
  }

 private:
  const Generators& generators_;
};

// For each generator in use, a bound on its exponent in everything that will be computed.
using ExponentBounds = Map<Index, std::uint64_t>;

// The length is the leading field of the word; the exponents follow in generator order.
template <class Word>
class PackedMonoid {
 public:
  using Key = Word;
  struct Field {
    Index generator = 0;
    unsigned shift = 0;
    Exponent mask = 0;
    Exponent exponentIn(Key key) const { return static_cast<Exponent>(key >> shift) & mask; }
  };
  struct DividedPower {
    unsigned shift;
    Exponent mask;
    Exponent exponent;
    Exponent exponentIn(Key key) const { return static_cast<Exponent>(key >> shift) & mask; }
  };

  static bool fits(const ExponentBounds& bounds) {
    std::size_t bits = 0;
    std::uint64_t length = 0;
    for (const auto& [generator, bound] : bounds) {
      if (std::bit_width(bound) >= 30) return false;
      bits += std::bit_width(bound);
      length += bound;
    }
    // A spare bit keeps times() monotone even on products that vanish.
    return bits + std::bit_width(length) + 1 <= 8 * sizeof(Word);
  }

  PackedMonoid(const Generators& generators, const ExponentBounds& bounds)
      : generators_(generators) {
    for (auto entry = bounds.rbegin(); entry != bounds.rend(); ++entry) {
      const auto width = static_cast<unsigned>(std::bit_width(entry->second));
      fields_.push_back({entry->first, lengthShift_, (Exponent{1} << width) - 1});
      if (generators[entry->first].isOdd()) oddMask_ |= Word{1} << lengthShift_;
      lengthShift_ += width;
    }
    std::ranges::reverse(fields_);
  }

  const Generators& generators() const { return generators_; }

  Key pack(const Monomial& monomial) const {
    Key key = Key{monomial.length()} << lengthShift_;
    for (const auto [generator, exponent] : monomial)
      key |= Key{exponent} << fieldOf(generator).shift;
    return key;
  }

  Monomial unpack(Key key) const {
    Monomial monomial;
    monomial.reserve(
        std::min<std::size_t>(fields_.size(), static_cast<std::size_t>(key >> lengthShift_)));
    for (const Field& field : fields_) monomial.append(field.generator, field.exponentIn(key));
    return monomial;
  }

  static Key times(Key a, Key b) { return a + b; }
  static Key over(Key a, Key divisor) { return a - divisor; }

  Key selection(const Set<Index>& chosen) const {
    Key mask = 0;
    for (const Field& field : fields_) {
      if (chosen.contains(field.generator)) mask |= Key{field.mask} << field.shift;
    }
    return mask;
  }
  static Key selected(Key key, Key mask) { return key & mask; }

  int sign(Key a, Key b) const {
    a &= oddMask_;
    if ((a & b) != 0) return 0;
    Key passed = 0;  // each generator of b passes the later generators of a: the lower bits
    for (b &= oddMask_; b != 0; b &= b - 1) passed ^= a & ((b & -b) - 1);
    return signOf(passed);
  }

  Vector<DividedPower> dividedPowers(Key key) const {
    Vector<DividedPower> powers;
    for (const Field& field : fields_) {
      if (generators_[field.generator].isDivided() && field.exponentIn(key) != 0) {
        powers.push_back({field.shift, field.mask, field.exponentIn(key)});
      }
    }
    return powers;
  }

  static Key power(Key generator, Exponent exponent) { return generator * exponent; }
  static std::uint64_t hash(Key key) {
    const auto high = static_cast<std::uint64_t>(Uint128{key} >> 64);
    const std::uint64_t word = static_cast<std::uint64_t>(key) + high * 0xbf58476d1ce4e5b9;
    return (word ^ word >> 31) * 0x9e3779b97f4a7c15;
  }

  const Field& fieldOf(Index generator) const {
    return *std::ranges::lower_bound(fields_, generator, {}, &Field::generator);
  }

  // The bits of the exterior generators in a key, and of those that change the sign by passing it.
  Word exteriorBits(Key key) const { return key & oddMask_; }
  Word passingBits(Key key) const {
    Word bits = 0;
    for (Word rest = key & oddMask_; rest != 0; rest &= rest - 1) bits ^= oddMask_ & (rest ^ -rest);
    return bits;
  }

 private:
  static int signOf(Word bits) {
    const auto folded = static_cast<std::uint64_t>(bits ^ (Uint128{bits} >> 64));
    return __builtin_parityl(folded) != 0 ? -1 : 1;
  }

  const Generators& generators_;
  Vector<Field> fields_;
  unsigned lengthShift_ = 0;
  Word oddMask_ = 0;
};

}  // namespace cdga
