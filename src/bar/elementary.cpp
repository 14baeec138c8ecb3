#include "bar/elementary.hpp"

#include <algorithm>
#include <array>

namespace cdga {

void PolynomialContraction::projection(Word word, int sign, Sink sink) const {
  if (word.empty() || (word.size() == 1 && alphabet_.monomial(word[0]).length() == 1)) {
    sink(word, sign);
  }
}

// [v^r|..] goes to [v|v^(r-1)|..].
void PolynomialContraction::homotopy(Word word, int sign, Sink sink) const {
  if (word.empty()) return;
  const std::uint64_t r = alphabet_.monomial(word[0]).length();
  if (r == 1) return;
  const std::array front{alphabet_.power(generator_, 1), alphabet_.power(generator_, r - 1)};
  sink(concatenate(front, word.subspan(1)), sign);
}

// Only a word of letters from A followed by letters from A' survives.
void TensorContraction::projection(Word word, int sign, Sink sink) const {
  const auto inA = [&](Letter a) { return alphabet_.split(a, generator_).exponent == 0; };
  if (std::ranges::all_of(tensorFactors(alphabet_, word, generator_).first, inA)) sink(word, sign);
}

void TensorContraction::inclusion(Word word, int sign, Sink sink) const {
  const auto [u, v] = tensorFactors(alphabet_, word, generator_);
  if (u.empty() || v.empty()) return sink(word, sign);
  if (formulas_ == Formulas::full) return shuffle(alphabet_, {}, u, v, sign, sink, budget_);
  sink(word, sign);
  // Moving the first letter of v into u makes an inversion, and a second one is one too many.
  if (alphabet_.inversions(u) > 0) return;
  Vector<Letter> moved(word.begin(), word.end());
  for (std::size_t i = u.size(); i > 0; --i) {
    if (!alphabet_.isOdd(moved[i]) && !alphabet_.isOdd(moved[i - 1])) sign = -sign;
    std::swap(moved[i], moved[i - 1]);
    sink(moved, sign);
  }
}

// The paper's sum over p and q. A summand vanishes unless a_i = 1 for just the last q letters
// among those that it moves, so the word decides q. As p grows the block a_nbar .. a_(n-q) gains
// a letter on the left, and the sign is kept up to date.
void TensorContraction::homotopy(Word word, int sign, Sink sink) const {
  const auto [front, tail] = tensorFactors(alphabet_, word, generator_);
  const bool exterior = alphabet_.generators()[generator_].isOdd();
  Vector<Letter> letters;  // the word with the block reduced to its a_i, and room before the block
  std::uint64_t exponent = 0;  // of the product a'_nbar .. a'_(n-q)
  bool koszul = false;         // the double sum in varphi
  bool correction = false;     // sum (p - k) |a'_(n-q-k)|, which the paper omits
  for (std::size_t start = front.size(); start-- > 0;) {
    const auto [a, own] = alphabet_.split(front[start], generator_);
    if (a == Alphabet::unit || (exterior && exponent + own > 1)) return;
    correction ^= exterior && exponent == 1;
    exponent += own;
    const bool productIsOdd = exterior && exponent == 1;
    koszul ^= alphabet_.isOdd(a) && productIsOdd;
    if (exponent == 0) continue;

    if (letters.empty()) letters = concatenate(word.first(start + 1), word.subspan(start));
    letters[start] = alphabet_.power(generator_, exponent);
    letters[start + 1] = a;
    // nbar - 1 and the degrees of all a_i and a'_i before the block make up the prefix's parity.
    const bool varphi = (alphabet_.isOdd(word.first(start)) != productIsOdd) != koszul;
    const int termSign = varphi != correction ? -sign : sign;
    if (formulas_ == Formulas::reduced) {
      sink(letters, termSign);
    } else {
      const Word all = letters;
      shuffle(alphabet_, all.first(start + 1), all.subspan(start + 1, front.size() - start), tail,
              termSign, sink, budget_);
    }
  }
}

}  // namespace cdga
