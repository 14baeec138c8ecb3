#include "bar/contraction_chain.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/limits.hpp"

namespace cdga {

ContractionChain::Link::Link(const ContractionChain& chain, const Contraction& earlier,
                             Index generator)
    : polynomial(chain.alphabet_, generator),
      separation(chain.alphabet_, generator, chain.formulas_, chain.budget_),
      factorwise(chain.alphabet_, earlier,
                 chain.alphabet_.generators()[generator].isOdd()
                     ? static_cast<const Contraction&>(exterior)
                     : polynomial,
                 generator),
      composite(separation, factorwise) {}

const Contraction& ContractionChain::chainFor(Word word) const {
  Vector<Index> used;
  used.reserve(16);
  for (const Letter letter : word) {
    for (const Power& power : alphabet_.monomial(letter)) {
      const auto place = std::ranges::lower_bound(used, power.generator);
      if (place == used.end() || *place != power.generator) used.insert(place, power.generator);
    }
  }
  if (used.size() > limits::nesting) {
    throw Error("a word uses " + std::to_string(used.size()) + " generators, beyond the limit of " +
                std::to_string(limits::nesting));
  }
  const Contraction* chain = &identity_;
  for (const Index generator : used) {
    chain =
        &links_.try_emplace({chain, generator}, *this, *chain, generator).first->second.composite;
  }
  return *chain;
}

Vector<Letter> smallWord(Alphabet& alphabet, const Monomial& monomial) {
  Vector<Letter> word;
  for (const auto [generator, exponent] : monomial) {
    word.insert(word.end(), exponent, alphabet.power(generator, 1));
  }
  return word;
}

Monomial smallMonomial(const Alphabet& alphabet, Word word) {
  Monomial monomial;
  for (const Letter letter : word) monomial.append(alphabet.first(letter), 1);
  return monomial;
}

}  // namespace cdga
