#include "bar/shuffle.hpp"

#include <algorithm>
#include <cmath>

#include "numbers/integer.hpp"
#include "support/footprints.hpp"

namespace cdga {

Vector<Letter> concatenate(Word u, Word v) {
  Vector<Letter> word(u.size() + v.size());
  std::ranges::copy(v, std::ranges::copy(u, word.begin()).out);
  return word;
}

void requireWords(double logCount, double length, const Budget& budget) {
  budget.require(std::exp2(logCount) * (bytesPer::word + length * sizeof(Letter)),
                 "the expansion into words");
}

void shuffle(const Alphabet& alphabet, Word prefix, Word u, Word v, int sign, Sink sink,
             const Budget& budget) {
  const std::size_t length = u.size() + v.size();
  if (length > 16) {
    const auto log = [](std::size_t n) { return log2Factorial(static_cast<double>(n)); };
    requireWords(log(length) - log(u.size()) - log(v.size()), static_cast<double>(length), budget);
  }
  Vector<Letter> word(prefix.size() + length);
  std::ranges::copy(prefix, word.begin());
  Vector<char> fromV(length, 1);
  std::fill_n(fromV.begin(), u.size(), 0);
  do {
    auto nextU = u.begin();
    auto nextV = v.begin();
    bool passedOdd = false;  // the parity of the letters of v placed so far
    bool negative = false;
    for (std::size_t i = 0; i < length; ++i) {
      const Letter letter = word[prefix.size() + i] = fromV[i] != 0 ? *nextV++ : *nextU++;
      if (alphabet.isOdd(letter)) continue;
      if (fromV[i] != 0) {
        passedOdd = !passedOdd;
      } else {
        negative ^= passedOdd;
      }
    }
    sink(word, negative ? -sign : sign);
  } while (std::next_permutation(fromV.begin(), fromV.end()));
}

}  // namespace cdga
