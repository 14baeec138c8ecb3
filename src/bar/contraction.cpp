#include "bar/contraction.hpp"

namespace cdga {

std::pair<Word, Word> tensorFactors(const Alphabet& alphabet, Word word, Index boundary) {
  std::size_t cut = word.size();
  while (cut > 0 && alphabet.first(word[cut - 1]) >= boundary) --cut;
  return {word.first(cut), word.subspan(cut)};
}

void Composition::projection(Word word, int sign, Sink sink) const {
  first_.projection(word, sign, [&](Word w, int s) { second_.projection(w, s, sink); });
}

void Composition::inclusion(Word word, int sign, Sink sink) const {
  second_.inclusion(word, sign, [&](Word w, int s) { first_.inclusion(w, s, sink); });
}

void Composition::homotopy(Word word, int sign, Sink sink) const {
  first_.homotopy(word, sign, sink);
  first_.projection(word, sign, [&](Word projected, int s) {
    second_.homotopy(projected, s, [&](Word w, int t) { first_.inclusion(w, t, sink); });
  });
}

namespace {

// A sink for u that emits u (x) v.
auto followedBy(Word v, Sink sink) {
  return [v, sink](Word u, int sign) { v.empty() ? sink(u, sign) : sink(concatenate(u, v), sign); };
}

}  // namespace

void TensorProduct::projection(Word word, int sign, Sink sink) const {
  const auto factors = tensorFactors(alphabet_, word, boundary_);
  right_.projection(factors.second, sign, [&](Word v, int s) {
    left_.projection(factors.first, s, followedBy(v, sink));
  });
}

void TensorProduct::inclusion(Word word, int sign, Sink sink) const {
  const auto factors = tensorFactors(alphabet_, word, boundary_);
  right_.inclusion(factors.second, sign,
                   [&](Word v, int s) { left_.inclusion(factors.first, s, followedBy(v, sink)); });
}

void TensorProduct::homotopy(Word word, int sign, Sink sink) const {
  const auto factors = tensorFactors(alphabet_, word, boundary_);
  const Word u = factors.first;
  right_.projection(factors.second, sign, [&](Word small, int s) {
    right_.inclusion(small, s, [&](Word v, int t) { left_.homotopy(u, t, followedBy(v, sink)); });
  });
  right_.homotopy(factors.second, sign,
                  [&](Word v, int s) { sink(concatenate(u, v), alphabet_.isOdd(u) ? -s : s); });
}

}  // namespace cdga
