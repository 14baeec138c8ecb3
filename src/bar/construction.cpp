#include "bar/construction.hpp"

#include <cmath>

#include "algebra/format.hpp"
#include "algebra/ideal.hpp"
#include "bar/shuffle.hpp"

namespace cdga {

std::string format(const Generators& generators, const BarWord& word) {
  std::string text;
  for (const Monomial& letter : word.letters) {
    text += (text.empty() ? "" : "|") + format(generators, letter);
  }
  return "[" + text + "]";
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::chain(const BarElement<Ring>& element) {
  Chain<Ring> result = zero();
  for (const auto& [key, coefficient] : element) {
    Vector<Letter> word;
    for (const Monomial& monomial : key.letters) word.push_back(alphabet_.letter(monomial));
    result.add(word, coefficient);
  }
  return result;
}

template <class Ring>
BarElement<Ring> BarConstruction<Ring>::element(const Chain<Ring>& chain) const {
  BarElement<Ring> terms;
  terms.reserve(chain.size());
  chain.forEach([&](Word word, const Element& coefficient) {
    BarWord key;
    key.letters.reserve(word.size());
    for (const Letter letter : word) key.letters.push_back(alphabet_.monomial(letter));
    terms.push_back({std::move(key), coefficient});
  });
  return collect(algebra_.ring, std::move(terms), budget_);
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::word(const Vector<Polynomial<Ring>>& letters) {
  Vector<Letters> choices;
  double logCount = 0;
  for (const Polynomial<Ring>& letter : letters) {
    if (!letter.empty() && letter.front().key.isOne()) {
      throw Error("letter " + std::to_string(choices.size() + 1) + ", " +
                  abbreviated(format(algebra_, letter, budget_)) + ", must have no constant term");
    }
    choices.push_back(spell(letter));
    logCount += std::log2(choices.back().size());
  }
  Chain<Ring> result = zero();
  if (std::ranges::any_of(choices, &Letters::empty)) return result;
  requireWords(logCount, static_cast<double>(letters.size()), budget_);
  Vector<std::size_t> chosen(letters.size());
  Vector<Letter> word(letters.size());
  for (;;) {
    Element coefficient = 1;
    for (std::size_t i = 0; i < word.size(); ++i) {
      word[i] = choices[i][chosen[i]].key;
      coefficient = algebra_.ring.reduce(coefficient * choices[i][chosen[i]].coefficient);
    }
    result.add(word, coefficient);
    std::size_t carry = 0;
    for (; carry < word.size() && ++chosen[carry] == choices[carry].size(); ++carry) {
      chosen[carry] = 0;
    }
    if (carry == word.size()) return result;
  }
}

template <class Ring>
bool BarConstruction<Ring>::isLetter(const Monomial& monomial) {
  if (algebra_.relations.empty()) return true;
  const Polynomial<Ring> row = algebra_.ideal().rowLeadingWith(monomial, budget_);
  if (row.empty() || row.back().coefficient == 1) return row.empty();
  throw Error("the bar construction needs a basis of monomials, which the relation " +
              abbreviated(format(algebra_, row, budget_)) +
              " rules out; use FreeModel or BarHomology");
}

template <class Ring>
auto BarConstruction<Ring>::spell(Polynomial<Ring> polynomial) -> Letters {
  Letters letters;
  for (auto& [monomial, coefficient] : algebra_.normalForm(std::move(polynomial), budget_)) {
    if (isLetter(monomial)) letters.push_back({alphabet_.letter(monomial), std::move(coefficient)});
  }
  return letters;
}

template <class Ring>
auto BarConstruction<Ring>::differentialOf(Letter a) -> const Letters& {
  if (a >= differentials_.size()) differentials_.resize(2 * std::size_t{a});
  std::optional<Letters>& known = differentials_[a];
  if (!known)
    known =
        spell(algebra_.freeDifferential(Algebra<Ring>::monomial(alphabet_.monomial(a)), budget_));
  return *known;
}

template <class Ring>
auto BarConstruction<Ring>::productOf(Letter a, Letter b) -> const Letters& {
  const auto [entry, isNew] = products_.try_emplace({a, b});
  if (isNew) {
    entry->second =
        spell(algebra_.freeProduct(Algebra<Ring>::monomial(alphabet_.monomial(a)),
                                   Algebra<Ring>::monomial(alphabet_.monomial(b)), budget_));
  }
  return entry->second;
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::simplicialDifferential(const Chain<Ring>& chain) {
  Chain<Ring> result = zero();
  chain.forEach([&](Word word, const Element& coefficient) {
    for (std::size_t i = 1; i < word.size(); ++i) {
      for (const auto& [letter, constant] : productOf(word[i - 1], word[i])) {
        Vector<Letter> face = concatenate(word.first(i), word.subspan(i + 1));
        face[i - 1] = letter;
        result.add(face, (alphabet_.isOdd(word.first(i)) ? constant : -constant) * coefficient);
      }
    }
  });
  return result;
}

template <class Ring>
void BarConstruction<Ring>::differentiateLetter(Word word, std::size_t position,
                                                FunctionRef<void(Word, const Element&)> sink) {
  const Letters& image = differentialOf(word[position]);
  if (image.empty()) return;
  const bool negative = alphabet_.isOdd(word.first(position));
  Vector<Letter> changed(word.begin(), word.end());
  for (const auto& [letter, constant] : image) {
    changed[position] = letter;
    sink(changed, negative ? -constant : constant);
  }
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::tensorDifferential(const Chain<Ring>& chain) {
  Chain<Ring> result = zero();
  chain.forEach([&](Word word, const Element& coefficient) {
    for (std::size_t i = 0; i < word.size(); ++i) {
      differentiateLetter(word, i,
                          [&](Word term, const Element& c) { result.add(term, c * coefficient); });
    }
  });
  return result;
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::differential(const Chain<Ring>& chain) {
  Chain<Ring> result = tensorDifferential(chain);
  result.add(simplicialDifferential(chain));
  return result;
}

template <class Ring>
Chain<Ring> BarConstruction<Ring>::shuffleProduct(const Chain<Ring>& a,
                                                  const Chain<Ring>& b) const {
  Chain<Ring> result = zero();
  a.forEach([&](Word u, const Element& x) {
    b.forEach([&](Word v, const Element& y) {
      const Element product = x * y;
      const auto sink = [&](Word word, int sign) {
        result.add(word, sign < 0 ? -product : product);
      };
      shuffle(alphabet_, {}, u, v, 1, sink, budget_);
    });
  });
  return result;
}

#define CDGA_INSTANTIATE(Ring) template class BarConstruction<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
