#pragma once

#include <cstdint>
#include <span>

#include "algebra/monomial.hpp"

namespace cdga {

using Letter = std::uint32_t;
using Word = std::span<const Letter>;

// Numbers the monomials met so far, so that a word is a short array of integers.
class Alphabet {
 public:
  // The monomial 1, which is no letter of any word.
  static constexpr Letter unit = 0;

  // A letter as a (x) x^e, where x is a generator and a holds earlier generators only.
  struct Split {
    Letter head;
    Exponent exponent;
  };

  explicit Alphabet(const Generators& generators);

  Letter letter(const Monomial& monomial);
  Letter power(Index generator, std::uint64_t exponent);
  // The letter must not hold a generator after the given one.
  Split split(Letter whole, Index generator);

  const Generators& generators() const { return generators_; }
  const Monomial& monomial(Letter letter) const { return *entries_[letter].monomial; }
  Index first(Letter letter) const { return entries_[letter].first; }
  bool isOdd(Letter letter) const { return entries_[letter].odd; }
  // The parity of a word in the bar construction, where each letter counts one degree more.
  bool isOdd(Word word) const;

  // The number of letters that stand before one with an earlier first generator. These are the
  // paper's inversions, at all levels of the bracketing together.
  std::size_t inversions(Word word) const;

 private:
  struct Entry {
    const Monomial* monomial = nullptr;
    Index first = noIndex;
    Power last;
    bool odd = false;
    Letter head = noIndex;  // the letter without its last power, once known
  };

  const Generators& generators_;
  Map<Monomial, Letter> letters_;
  Map<std::pair<Index, std::uint64_t>, Letter> powers_;
  Vector<Entry> entries_;
};

}  // namespace cdga
