#include "algebra/ideal.hpp"
#include "algebra/multiplier.hpp"
#include "algebra/reordering.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

Algebra<Integers> mixed() { return make({1, 2, 2, 3, 4, 5, 1}, {}, Grading::homological, {1, 4}); }

Polynomial<Integers> randomPolynomial(Random& random, const Algebra<Integers>& algebra, int terms) {
  Polynomial<Integers> x;
  for (; terms > 0; --terms)
    x.push_back({randomMonomial(random, algebra.generators, 6), random.between(-9, 9)});
  return collect(algebra.ring, std::move(x), unlimited());
}

// Term by term, with the sign found by counting transpositions.
Polynomial<Integers> schoolbook(const Algebra<Integers>& algebra, const Polynomial<Integers>& a,
                                const Polynomial<Integers>& b) {
  Polynomial<Integers> terms;
  for (const auto& x : a) {
    for (const auto& y : b) {
      Integer c = x.coefficient * y.coefficient;
      for (const auto [i, e] : x.key) {
        for (const auto [j, f] : y.key) {
          const Generator& g = algebra.generators[i];
          if (g.isOdd() && algebra.generators[j].isOdd() && i >= j) c *= i == j ? 0 : -1;
          if (g.isDivided() && i == j) c *= factorial(e + f) / factorial(e) / factorial(f);
        }
      }
      terms.push_back({x.key * y.key, c});
    }
  }
  return collect(algebra.ring, std::move(terms), unlimited());
}

template <class Word>
Polynomial<Integers> packedProduct(const Algebra<Integers>& algebra, const Polynomial<Integers>& a,
                                   const Polynomial<Integers>& b) {
  ExponentBounds bounds;
  for (Index i = 0; i < algebra.size(); ++i) {
    bounds[i] = algebra.generators[i].isOdd() ? 1 : std::uint64_t{1} << (3 * sizeof(Word) / 2 - 1);
  }
  EXPECT_TRUE(PackedMonoid<Word>::fits(bounds));
  const PackedMonoid<Word> monoid(algebra.generators, bounds);
  const auto pack = [&](const Polynomial<Integers>& x) {
    Terms<Word, Integer> packed;
    for (const auto& [key, c] : x) packed.push_back({monoid.pack(key), c});
    return packed;
  };
  Polynomial<Integers> product;
  for (const auto& [key, c] :
       Multiplier(algebra.ring, monoid, unlimited()).multiply(pack(a), pack(b))) {
    product.push_back({monoid.unpack(key), c});
  }
  return product;
}

TEST(Product, AgreesWithTheSchoolbookInEachPacking) {
  const Algebra<Integers> algebra = mixed();
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const auto a = randomPolynomial(random, algebra, random.between(0, 12));
    const auto b = randomPolynomial(random, algebra, random.between(0, 12));
    SCOPED_TRACE(format(algebra, a, unlimited()) + " times " + format(algebra, b, unlimited()));
    const auto expected = schoolbook(algebra, a, b);
    ASSERT_EQ(algebra.multiply(a, b, unlimited()), expected);
    ASSERT_EQ(packedProduct<std::uint64_t>(algebra, a, b), expected);
    ASSERT_EQ(packedProduct<Uint128>(algebra, a, b), expected);
  }
}

TEST(Threads, MultiplyInRangesAsTheSchoolbookDoes) {
  Budget budget({std::size_t{1} << 32, 3, {}, {}});
  const Algebra<Integers> algebra =
      make({1, 2, 2, 3, 4, 5, 1, 2, 2}, {}, Grading::homological, {1, 4});
  Random random(3);
  const auto a = randomPolynomial(random, algebra, 4000);
  const auto b = randomPolynomial(random, algebra, 70);
  EXPECT_EQ(algebra.multiply(a, b, budget), schoolbook(algebra, a, b));
}

TEST(Power, IsRepeatedMultiplication) {
  const Algebra<Integers> algebra = mixed();
  Random random(4);
  for (int trial = 0; trial < 30; ++trial) {
    const auto base = randomPolynomial(random, algebra, random.between(0, 4));
    auto expected = read(algebra, "1");
    for (std::uint64_t n = 0; n < 11; ++n, expected = schoolbook(algebra, expected, base)) {
      ASSERT_EQ(algebra.power(base, n, unlimited()), expected)
          << format(algebra, base, unlimited()) << " to the " << n;
    }
  }
}

TEST(Differential, IsADerivation) {
  Random random(5);
  for (int trial = 0; trial < 40; ++trial) {
    Algebra<Integers> algebra = randomAlgebra(random, gradingFor(trial));
    algebra.generators[2].kind = trial % 4 < 2 ? Kind::dividedPowers : Kind::polynomial;
    const Monomial key = randomMonomial(random, algebra.generators, 4);
    const auto a = Algebra<Integers>::monomial(key);
    const auto b = randomPolynomial(random, algebra, 5);
    const auto second =
        scale(algebra.ring, algebra.degree(key) % 2 == 0 ? 1 : -1,
              algebra.multiply(a, algebra.differential(b, unlimited()), unlimited()));
    ASSERT_EQ(algebra.differential(algebra.multiply(a, b, unlimited()), unlimited()),
              add(algebra.ring,
                  algebra.multiply(algebra.differential(a, unlimited()), b, unlimited()), second))
        << describe(algebra) << " on " << format(algebra, a, unlimited()) << " and "
        << format(algebra, b, unlimited());
  }
}

TEST(TriangularOrder, TakesTheFirstGeneratorThatIsReady) {
  EXPECT_EQ(triangularOrder(make({2, 3, 1, 1}, {"x4", "x3*x4", "0", "0"})),
            (Vector<Index>{2, 3, 0, 1}));
  const auto lieAlgebra = make({1, 1}, {"0", "x1*x2"}, Grading::cohomological);
  EXPECT_THROW(Triangular<Integers>(lieAlgebra, unlimited()), Error);
}

TEST(Ideal, FindsWhatOnlyACombinationOfMultiplesShows) {
  Algebra<Integers> algebra = make({2, 2}, {});
  algebra.relations = {read(algebra, "2x1"), read(algebra, "3x2")};
  EXPECT_EQ(format(algebra, algebra.normalForm(read(algebra, "x1x2 - x1^2 + 7x2"), unlimited()),
                   unlimited()),
            "x1^2 + x2");

  algebra.relations = {read(algebra, "2x1 + x2")};
  const auto modular = changeRing(
      algebra, Residues(4), [](const Integer& x) { return x; }, unlimited());
  EXPECT_TRUE(modular.normalForm(read(algebra, "2x2"), unlimited()).empty());
}

}  // namespace
}  // namespace cdga::test
