// Contractions, and the two operations on them.
//
// Every module in the paper's chain has a basis that is stored as words. A tensor u (x) v is the
// concatenation uv, which loses nothing because the factors use different generators. The divided
// power y^[m] of a small algebra is the word [x|..|x] of m letters, and an exterior y is [x].
// Before perturbation all coefficients are signs, so nothing here depends on the ground ring.
#pragma once

#include "bar/alphabet.hpp"
#include "bar/shuffle.hpp"

namespace cdga {

// (f, g, phi) with f g = 1 and phi d + d phi + g f = 1. Each map emits sign times its value.
class Contraction {
 public:
  Contraction() = default;
  Contraction(const Contraction&) = delete;
  Contraction& operator=(const Contraction&) = delete;
  virtual ~Contraction() = default;

  virtual void projection(Word word, int sign, Sink sink) const = 0;
  virtual void inclusion(Word word, int sign, Sink sink) const = 0;
  virtual void homotopy(Word word, int sign, Sink sink) const = 0;
};

// (f2 f1, g1 g2, phi1 + g1 phi2 f1)
class Composition final : public Contraction {
 public:
  Composition(const Contraction& first, const Contraction& second)
      : first_(first), second_(second) {}

  void projection(Word word, int sign, Sink sink) const override;
  void inclusion(Word word, int sign, Sink sink) const override;
  void homotopy(Word word, int sign, Sink sink) const override;

 private:
  const Contraction& first_;
  const Contraction& second_;
};

// (f (x) f', g (x) g', phi (x) g'f' + 1 (x) phi'). The right factor's letters are those of the
// generators from `boundary` on.
class TensorProduct final : public Contraction {
 public:
  TensorProduct(const Alphabet& alphabet, const Contraction& left, const Contraction& right,
                Index boundary)
      : alphabet_(alphabet), left_(left), right_(right), boundary_(boundary) {}

  void projection(Word word, int sign, Sink sink) const override;
  void inclusion(Word word, int sign, Sink sink) const override;
  void homotopy(Word word, int sign, Sink sink) const override;

 private:
  const Alphabet& alphabet_;
  const Contraction& left_;
  const Contraction& right_;
  Index boundary_;
};

// The longest tail of letters whose generators are all from `boundary` on, and what is before it.
std::pair<Word, Word> tensorFactors(const Alphabet& alphabet, Word word, Index boundary);

}  // namespace cdga
