#pragma once

#include "bar/elementary.hpp"

namespace cdga {

// The paper's chain B(A_1 (x) .. (x) A_k) => hBA_1 (x) .. (x) hBA_k, bracketed from the left.
//
// A factor that a word does not use acts on it as the identity. So each word goes through the
// chain of its own generators, whose length does not grow with the algebra.
class ContractionChain final : public Contraction {
 public:
  ContractionChain(Alphabet& alphabet, Formulas formulas, const Budget& budget)
      : alphabet_(alphabet), formulas_(formulas), budget_(budget) {}

  void projection(Word word, int sign, Sink sink) const override {
    chainFor(word).projection(word, sign, sink);
  }
  void inclusion(Word word, int sign, Sink sink) const override {
    chainFor(word).inclusion(word, sign, sink);
  }
  void homotopy(Word word, int sign, Sink sink) const override {
    chainFor(word).homotopy(word, sign, sink);
  }

 private:
  // B(A (x) A') => B(A) (x) B(A') => hBA (x) hBA': the paper's equation (4).
  struct Link {
    Link(const ContractionChain& chain, const Contraction& earlier, Index generator);

    ExteriorContraction exterior;
    PolynomialContraction polynomial;
    TensorContraction separation;
    TensorProduct factorwise;
    Composition composite;
  };

  const Contraction& chainFor(Word word) const;

  Alphabet& alphabet_;
  Formulas formulas_;
  const Budget& budget_;
  ExteriorContraction identity_;  // on the empty word, where the chain starts
  mutable Map<std::pair<const Contraction*, Index>, Link> links_;
};

// A monomial of the model as the word that stores it, and back.
Vector<Letter> smallWord(Alphabet& alphabet, const Monomial& monomial);
Monomial smallMonomial(const Alphabet& alphabet, Word word);

}  // namespace cdga
