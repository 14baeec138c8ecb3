#pragma once

#include <string>

#include "algebra/algebra.hpp"
#include "bar/chain.hpp"

namespace cdga {

// A word with its letters written out, as it enters and leaves the kernel.
struct BarWord {
  Vector<Monomial> letters;
  bool operator==(const BarWord&) const = default;
  std::strong_ordering operator<=>(const BarWord& other) const {
    if (letters.size() != other.letters.size()) return letters.size() <=> other.letters.size();
    return letters <=> other.letters;
  }
};

template <class Ring>
using BarElement = Terms<BarWord, typename Ring::Element>;

std::string format(const Generators& generators, const BarWord& word);

// The reduced bar construction. With e_i = |a_1| + .. + |a_i| + i its differential is the sum of
//   d_s   = - sum (-1)^e_i     [..|a_i a_(i+1)|..]
//   delta =   sum (-1)^e_(i-1) [..|d a_i|..]
template <class Ring>
class BarConstruction {
 public:
  using Element = typename Ring::Element;

  BarConstruction(const Algebra<Ring>& algebra, Budget& budget)
      : algebra_(algebra), budget_(budget), alphabet_(algebra.generators) {}

  const Algebra<Ring>& algebra() const { return algebra_; }
  Budget& budget() const { return budget_; }
  Alphabet& alphabet() { return alphabet_; }
  Chain<Ring> zero() const { return {algebra_.ring, budget_}; }

  Chain<Ring> chain(const BarElement<Ring>& element);
  BarElement<Ring> element(const Chain<Ring>& chain) const;
  // [a_1|..|a_n], multilinear in letters without constant terms.
  Chain<Ring> word(const Vector<Polynomial<Ring>>& letters);

  // Whether a monomial is a basis element of the algebra. Fails if relations leave no such basis.
  bool isLetter(const Monomial& monomial);

  Chain<Ring> simplicialDifferential(const Chain<Ring>& chain);
  Chain<Ring> tensorDifferential(const Chain<Ring>& chain);
  Chain<Ring> differential(const Chain<Ring>& chain);
  Chain<Ring> shuffleProduct(const Chain<Ring>& a, const Chain<Ring>& b) const;

  // The terms of delta(word) that come from the letter at that position.
  void differentiateLetter(Word word, std::size_t position,
                           FunctionRef<void(Word, const Element&)> sink);

 private:
  using Letters = Terms<Letter, Element>;

  Letters spell(Polynomial<Ring> polynomial);
  const Letters& differentialOf(Letter a);
  const Letters& productOf(Letter a, Letter b);

  const Algebra<Ring>& algebra_;
  Budget& budget_;
  Alphabet alphabet_;
  Vector<std::optional<Letters>> differentials_;
  Map<std::pair<Letter, Letter>, Letters> products_;
};

}  // namespace cdga
