// The identities of a semifull algebra contraction, for each piece of the chain.
#include <functional>

#include "bar_tools.hpp"
#include "model/model.hpp"

namespace cdga::test {
namespace {

using Unary = std::function<Z(const Z&)>;
using Binary = std::function<Z(const Z&, const Z&)>;

struct Maps {
  Unary f, g, phi;
  Unary d, smallD;
  Binary smallProduct;
};

// x and x2 are words of the source, y and y2 of the target.
void expectSemifull(Bar& bar, const Maps& c, const Z& x, const Z& x2, const Z& y, const Z& y2) {
  SCOPED_TRACE(describe(bar.algebra()) + " on " + bar.show(x) + ", " + bar.show(x2) + ", " +
               bar.show(y) + ", " + bar.show(y2));
  EXPECT_EQ(bar.show(c.f(c.d(x))), bar.show(c.smallD(c.f(x))));
  EXPECT_EQ(bar.show(c.d(c.g(y))), bar.show(c.g(c.smallD(y))));
  EXPECT_EQ(bar.show(c.f(c.g(y))), bar.show(y));
  EXPECT_EQ(bar.show(c.phi(c.d(x)) + c.d(c.phi(x)) + c.g(c.f(x))), bar.show(x));
  EXPECT_TRUE(c.f(c.phi(x)).isZero());
  EXPECT_TRUE(c.phi(c.g(y)).isZero());
  EXPECT_TRUE(c.phi(c.phi(x)).isZero());
  EXPECT_EQ(bar.show(c.g(c.smallProduct(y, y2))), bar.show(bar.shuffleProduct(c.g(y), c.g(y2))));
  for (const Z& product :
       {bar.shuffleProduct(c.phi(x), c.phi(x2)), bar.shuffleProduct(c.phi(x), c.g(y2)),
        bar.shuffleProduct(c.g(y2), c.phi(x))}) {
    EXPECT_TRUE(c.f(product).isZero());
    EXPECT_TRUE(c.phi(product).isZero());
  }
}

Maps unperturbed(Bar& bar, const Contraction& c) {
  const auto map = [&](Bar::Morphism m) {
    return [&bar, &c, m](const Z& x) { return bar.apply(c, m, x); };
  };
  return {map(&Contraction::projection),
          map(&Contraction::inclusion),
          map(&Contraction::homotopy),
          [&](const Z& x) { return bar.simplicialDifferential(x); },
          [&](const Z&) { return bar.zero(); },
          {}};
}

// The model's own operations, on the words that store its monomials.
class Small {
 public:
  Small(Bar& bar, Algebra<Integers> model) : bar_(bar), model_(std::move(model)) {}

  Z random(Random& random, int mostPowers) const {
    return chain(
        Algebra<Integers>::monomial(randomMonomial(random, model_.generators, mostPowers)));
  }
  void complete(Maps& maps) const {
    maps.smallD = [this](const Z& y) {
      return chain(model_.differential(polynomial(y), unlimited()));
    };
    maps.smallProduct = [this](const Z& a, const Z& b) {
      return chain(model_.multiply(polynomial(a), polynomial(b), unlimited()));
    };
  }

 private:
  Z chain(const Polynomial<Integers>& y) const {
    Z result = bar_.zero();
    for (const auto& [key, c] : y) result.add(smallWord(bar_.alphabet(), key), c);
    return result;
  }
  Polynomial<Integers> polynomial(const Z& y) const {
    Polynomial<Integers> terms;
    y.forEach([&](Word word, const Integer& c) {
      terms.push_back({smallMonomial(bar_.alphabet(), word), c});
    });
    return collect(model_.ring, std::move(terms), unlimited());
  }

  Bar& bar_;
  Algebra<Integers> model_;
};

void expectOntoSmall(Bar& bar, Maps maps, const Small& small, Random& random, int trials,
                     int letters) {
  small.complete(maps);
  for (int trial = 0; trial < trials; ++trial) {
    const Z x = bar.single(bar.randomWord(random, letters, letters > 2 ? 3 : 2));
    const Z x2 = bar.single(bar.randomWord(random, 1, 2));
    const Z y = small.random(random, letters);
    expectSemifull(bar, maps, x, x2, y, small.random(random, 1));
  }
}

TEST(Contraction, OfAnExteriorAlgebra) {
  Random random(10);
  const auto algebra = make({3}, {});
  Bar bar(algebra, unlimited());
  const ExteriorContraction contraction;
  expectOntoSmall(bar, unperturbed(bar, contraction), {bar, suspension(algebra)}, random, 20, 5);
}

TEST(Contraction, OfAPolynomialAlgebra) {
  Random random(11);
  const auto algebra = make({2}, {});
  Bar bar(algebra, unlimited());
  const PolynomialContraction contraction(bar.alphabet(), 0);
  expectOntoSmall(bar, unperturbed(bar, contraction), {bar, suspension(algebra)}, random, 100, 4);
}

// B(A) (x) B(A') with its differential and product.
class TensorOfBars {
 public:
  TensorOfBars(Bar& bar, Index last) : bar_(bar), last_(last) {}

  Z random(Random& random, int mostLetters) const {
    Vector<Letter> word = bar_.randomWord(random, mostLetters);
    for (Letter& a : word) {
      if (const Letter head = bar_.alphabet().split(a, last_).head; head != Alphabet::unit)
        a = head;
    }
    std::stable_partition(word.begin(), word.end(),
                          [&](Letter a) { return bar_.alphabet().first(a) < last_; });
    return bar_.single(word);
  }

  Z differential(const Z& y) const {
    Z result = bar_.zero();
    y.forEach([&](Word word, const Integer& c) {
      const auto [u, v] = tensorFactors(bar_.alphabet(), word, last_);
      addTensor(result, bar_.simplicialDifferential(bar_.single(u)), bar_.single(v), c);
      addTensor(result, bar_.single(u), bar_.simplicialDifferential(bar_.single(v)),
                bar_.alphabet().isOdd(u) ? -c : c);
    });
    return result;
  }

  Z product(const Z& a, const Z& b) const {
    Z result = bar_.zero();
    a.forEach([&](Word first, const Integer& c) {
      b.forEach([&](Word second, const Integer& e) {
        const auto [u, v] = tensorFactors(bar_.alphabet(), first, last_);
        const auto [u2, v2] = tensorFactors(bar_.alphabet(), second, last_);
        addTensor(result, bar_.shuffleProduct(bar_.single(u), bar_.single(u2)),
                  bar_.shuffleProduct(bar_.single(v), bar_.single(v2)),
                  bar_.alphabet().isOdd(v) && bar_.alphabet().isOdd(u2) ? -c * e : c * e);
      });
    });
    return result;
  }

 private:
  static void addTensor(Z& sum, const Z& left, const Z& right, const Integer& factor) {
    left.forEach([&](Word u, const Integer& c) {
      right.forEach([&](Word v, const Integer& e) { sum.add(concatenate(u, v), factor * c * e); });
    });
  }

  Bar& bar_;
  Index last_;
};

// With an exterior last generator, this fails for the sign that the paper prints.
TEST(Contraction, OfATensorProduct) {
  Random random(12);
  for (int trial = 0; trial < 300; ++trial) {
    const auto algebra =
        make({random.between(1, 2), random.between(2, 3), random.between(3, 4)}, {});
    Bar bar(algebra, unlimited());
    const TensorContraction contraction(bar.alphabet(), 2, Formulas::full, unlimited());
    const TensorOfBars target(bar, 2);
    Maps maps = unperturbed(bar, contraction);
    maps.smallD = [&](const Z& y) { return target.differential(y); };
    maps.smallProduct = [&](const Z& a, const Z& b) { return target.product(a, b); };
    const Z x = bar.single(bar.randomWord(random, 4));
    const Z x2 = bar.single(bar.randomWord(random, 1));
    const Z y = target.random(random, 4);
    expectSemifull(bar, maps, x, x2, y, target.random(random, 2));
  }
}

TEST(Contraction, TensorProductOfTwo) {
  const auto algebra = make({2, 2}, {});
  Bar bar(algebra, unlimited());
  const PolynomialContraction left(bar.alphabet(), 0);
  const PolynomialContraction right(bar.alphabet(), 1);
  const TensorProduct both(bar.alphabet(), left, right, 1);
  const TensorOfBars source(bar, 1);
  Random random(13);
  for (int trial = 0; trial < 200; ++trial) {
    const Z x = source.random(random, 4);
    const Maps c = unperturbed(bar, both);
    ASSERT_EQ(bar.show(c.phi(source.differential(x)) + source.differential(c.phi(x)) + c.g(c.f(x))),
              bar.show(x));
    ASSERT_TRUE(c.phi(c.phi(x)).isZero()) << bar.show(x);
  }
}

TEST(Contraction, TheCompositeChain) {
  Random random(14);
  for (int trial = 0; trial < 25; ++trial) {
    const auto algebra = make(
        {random.between(0, 3), random.between(1, 4), random.between(1, 4), random.between(1, 4)},
        {});
    Bar bar(algebra, unlimited());
    const ContractionChain chain(bar.alphabet(), Formulas::full, unlimited());
    expectOntoSmall(bar, unperturbed(bar, chain), {bar, suspension(algebra)}, random, 6, 3);
  }
}

TEST(Contraction, ThePerturbedChain) {
  Random random(15);
  for (int trial = 0; trial < 30; ++trial) {
    auto algebra = randomAlgebra(random, gradingFor(trial));
    algebra.generators.resize(4);
    algebra.differentials.resize(4);
    Bar bar(algebra, unlimited());
    const ContractionChain chain(bar.alphabet(), Formulas::full, unlimited());
    const auto delta = [&](Word word, Perturbation<Integers>::TermSink sink) {
      bar.tensorDifferential(bar.single(word)).forEach(sink);
    };
    Perturbation<Integers> c(chain, delta, unlimited());
    const Maps maps{[&](const Z& x) { return c.projection(x); },
                    [&](const Z& y) { return c.inclusion(y); },
                    [&](const Z& x) { return c.homotopy(x); },
                    [&](const Z& x) { return bar.differential(x); },
                    {},
                    {}};
    expectOntoSmall(bar, maps, {bar, homologicalModel(algebra, unlimited())}, random, 4, 2);
  }
}

}  // namespace
}  // namespace cdga::test
