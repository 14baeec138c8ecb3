#pragma once

#include "bar/alphabet.hpp"
#include "support/budget.hpp"

namespace cdga {

// Receives the terms of a sum of words with signs. A word is valid only during the call.
using Sink = FunctionRef<void(Word word, int sign)>;

Vector<Letter> concatenate(Word u, Word v);

// Refuses an expansion into 2^logCount words of that length, if they cannot fit.
void requireWords(double logCount, double length, const Budget& budget);

// Emits sign * prefix | (u shuffled with v).
void shuffle(const Alphabet& alphabet, Word prefix, Word u, Word v, int sign, Sink sink,
             const Budget& budget);

}  // namespace cdga
