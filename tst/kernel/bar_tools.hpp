#pragma once

#include "bar/bar_contraction.hpp"
#include "tools.hpp"

namespace cdga::test {

using Z = Chain<Integers>;

// A bar construction with the means to write down and compare its chains.
class Bar : public BarConstruction<Integers> {
 public:
  using BarConstruction::BarConstruction;

  Z single(Word letters) const {
    Z result = zero();
    result.add(letters, 1);
    return result;
  }

  Vector<Letter> spelled(const std::vector<std::string>& letters) {
    Vector<Letter> result;
    for (const std::string& text : letters)
      result.push_back(alphabet().letter(read(algebra(), text)[0].key));
    return result;
  }

  Vector<Letter> randomWord(Random& random, int mostLetters, int mostPowers = 3) {
    Vector<Letter> result;
    for (int count = random.between(1, mostLetters); count > 0; --count) {
      result.push_back(alphabet().letter(randomMonomial(random, algebra().generators, mostPowers)));
    }
    return result;
  }

  std::string show(const Z& x) const { return format(algebra(), element(x), unlimited()); }

  using Morphism = void (Contraction::*)(Word, int, Sink) const;

  Z apply(const Contraction& contraction, Morphism map, const Z& x) const {
    Z image = zero();
    x.forEach([&](Word letters, const Integer& c) {
      (contraction.*map)(letters, 1, [&](Word term, int sign) { image.add(term, sign * c); });
    });
    return image;
  }
};

inline Z operator+(Z a, const Z& b) {
  a.add(b);
  return a;
}

}  // namespace cdga::test
