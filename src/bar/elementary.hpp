// The three elementary contractions of the paper's section 3.
#pragma once

#include "bar/contraction.hpp"

namespace cdga {

// B(E(u)) => Gamma(y): an isomorphism, which takes [u|..|u] to y^[m].
class ExteriorContraction final : public Contraction {
 public:
  void projection(Word word, int sign, Sink sink) const override { sink(word, sign); }
  void inclusion(Word word, int sign, Sink sink) const override { sink(word, sign); }
  void homotopy(Word /*word*/, int /*sign*/, Sink /*sink*/) const override {}
};

// B(P(v)) => E(y)
class PolynomialContraction final : public Contraction {
 public:
  PolynomialContraction(Alphabet& alphabet, Index generator)
      : alphabet_(alphabet), generator_(generator) {}

  void projection(Word word, int sign, Sink sink) const override;
  void inclusion(Word word, int sign, Sink sink) const override { sink(word, sign); }
  void homotopy(Word word, int sign, Sink sink) const override;

 private:
  Alphabet& alphabet_;
  Index generator_;
};

// The reduced formulas are those of the paper's reduction theorem: they keep only the shuffles
// with at most one inversion. They are no contraction, but give the same model.
enum class Formulas { full, reduced };

// B(A (x) A') => B(A) (x) B(A'), where A' has one generator and A has the earlier ones.
class TensorContraction final : public Contraction {
 public:
  TensorContraction(Alphabet& alphabet, Index generator, Formulas formulas, const Budget& budget)
      : alphabet_(alphabet), generator_(generator), formulas_(formulas), budget_(budget) {}

  void projection(Word word, int sign, Sink sink) const override;
  void inclusion(Word word, int sign, Sink sink) const override;
  void homotopy(Word word, int sign, Sink sink) const override;

 private:
  Alphabet& alphabet_;
  Index generator_;
  Formulas formulas_;
  const Budget& budget_;
};

}  // namespace cdga
