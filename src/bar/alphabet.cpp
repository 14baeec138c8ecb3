#include "bar/alphabet.hpp"

#include <algorithm>

namespace cdga {

Alphabet::Alphabet(const Generators& generators) : generators_(generators) {
  entries_.push_back(
      {&letters_.emplace(Monomial(), unit).first->first, noIndex, {noIndex, 0}, false});
}

Letter Alphabet::letter(const Monomial& monomial) {
  const auto [entry, isNew] = letters_.try_emplace(monomial, entries_.size());
  if (isNew) {
    entries_.push_back({&entry->first, monomial.first(), monomial.powers().back(),
                        degreeOf(generators_, monomial) % 2 != 0});
  }
  return entry->second;
}

Letter Alphabet::power(Index generator, std::uint64_t exponent) {
  const auto [entry, isNew] = powers_.try_emplace({generator, exponent});
  if (isNew) {
    Monomial monomial;
    monomial.append(generator, exponent);
    entry->second = letter(monomial);
  }
  return entry->second;
}

Alphabet::Split Alphabet::split(Letter whole, Index generator) {
  const Power last = entries_[whole].last;
  if (last.generator != generator) return {whole, 0};
  if (entries_[whole].head == noIndex) {
    const Letter head = letter(divide(monomial(whole), {generator, last.exponent}).value());
    entries_[whole].head = head;
  }
  return {entries_[whole].head, last.exponent};
}

bool Alphabet::isOdd(Word word) const {
  return std::ranges::count_if(word, [&](Letter a) { return !isOdd(a); }) % 2 != 0;
}

std::size_t Alphabet::inversions(Word word) const {
  std::size_t count = 0;
  Index earliest = noIndex;
  for (auto a = word.rbegin(); a != word.rend(); ++a) {
    if (first(*a) > earliest) ++count;
    earliest = std::min(earliest, first(*a));
  }
  return count;
}

}  // namespace cdga
