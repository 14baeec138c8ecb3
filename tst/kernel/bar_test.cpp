// The bar construction itself, and the paper's lemmas on inversions.
#include "bar_tools.hpp"

namespace cdga::test {
namespace {

TEST(Bar, ShufflesWithKoszulSigns) {
  const auto algebra = make({2, 2, 1}, {});
  Bar bar(algebra, unlimited());
  const auto product = [&](const std::vector<std::string>& u, const std::vector<std::string>& v) {
    return bar.show(bar.shuffleProduct(bar.single(bar.spelled(u)), bar.single(bar.spelled(v))));
  };
  EXPECT_EQ(product({"x1"}, {"x2"}), "[x1|x2] - [x2|x1]");
  EXPECT_EQ(product({"x3", "x3"}, {"x3", "x3"}), "6*[x3|x3|x3|x3]");
}

TEST(Bar, DifferentialsAnticommuteAndAreDerivations) {
  Random random(8);
  for (int trial = 0; trial < 60; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    Bar bar(algebra, unlimited());
    const Vector<Letter> u = bar.randomWord(random, 3);
    const Z x = bar.single(u);
    const Z y = bar.single(bar.randomWord(random, 3));
    SCOPED_TRACE(describe(algebra) + " on " + bar.show(x) + " and " + bar.show(y));
    ASSERT_TRUE(bar.simplicialDifferential(bar.simplicialDifferential(x)).isZero());
    ASSERT_TRUE(bar.tensorDifferential(bar.tensorDifferential(x)).isZero());
    ASSERT_TRUE(bar.differential(bar.differential(x)).isZero());
    Z leibniz = bar.shuffleProduct(bar.differential(x), y);
    leibniz.add(bar.shuffleProduct(x, bar.differential(y)), bar.alphabet().isOdd(u) ? -1 : 1);
    ASSERT_EQ(bar.show(bar.differential(bar.shuffleProduct(x, y))), bar.show(leibniz));
  }
}

// The paper's definition: letters from A' that stand before one with a factor from A.
std::size_t inversions(Alphabet& alphabet, Word word, Index last) {
  const Word front = tensorFactors(alphabet, word, last).first;
  return static_cast<std::size_t>(
      std::ranges::count_if(front, [&](Letter a) { return alphabet.first(a) == last; }));
}

TEST(Inversions, ObeyThePapersLemmas) {
  Random random(9);
  int inverted = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const auto algebra =
        trial % 2 == 0 ? make({1, 2, 2}, {"0", "x1", "3x1"}) : make({1, 2, 5}, {"0", "0", "x2^2"});
    Bar bar(algebra, unlimited());
    const TensorContraction contraction(bar.alphabet(), 2, Formulas::full, unlimited());
    const Vector<Letter> word = bar.randomWord(random, 5, 2);
    const std::size_t k = inversions(bar.alphabet(), word, 2);
    SCOPED_TRACE(describe(algebra) + " on " + bar.show(bar.single(word)));
    inverted += k > 0 ? 1 : 0;
    contraction.projection(word, 1, [&](Word, int) { EXPECT_EQ(k, 0U); });
    contraction.homotopy(
        word, 1, [&](Word term, int) { EXPECT_GE(inversions(bar.alphabet(), term, 2), k + 1); });
    bar.tensorDifferential(bar.single(word)).forEach([&](Word term, const Integer&) {
      EXPECT_GE(inversions(bar.alphabet(), term, 2) + 1, k);
    });
  }
  EXPECT_GT(inverted, 50);
}

// On one word only one q survives, so the summands are counted over a word for each q.
TEST(Inversions, ReduceTheHomotopyFromExponentialToQuadratic) {
  const auto algebra = make({2, 2}, {});
  Bar bar(algebra, unlimited());
  const auto summands = [&](Formulas formulas, std::size_t n) {
    const TensorContraction contraction(bar.alphabet(), 1, formulas, unlimited());
    std::size_t count = 0;
    for (std::size_t q = 0; q < n; ++q) {
      std::vector<std::string> letters(n - q, "x1*x2");
      letters.resize(n, "x2");
      contraction.homotopy(bar.spelled(letters), 1, [&](Word, int) { ++count; });
    }
    return count;
  };
  for (std::size_t n = 1; n <= 10; ++n) {
    EXPECT_EQ(summands(Formulas::full, n), (std::size_t{2} << n) - n - 2);
    EXPECT_EQ(summands(Formulas::reduced, n), (n * n + n) / 2);
  }
}

TEST(Inversions, ReducedInclusionKeepsTheShufflesWithAtMostOne) {
  const auto algebra = make({1, 2, 2}, {});
  Bar bar(algebra, unlimited());
  const Z x = bar.single(bar.spelled({"x1*x2", "x1", "x2", "x3", "x3^2"}));
  const TensorContraction full(bar.alphabet(), 2, Formulas::full, unlimited());
  const TensorContraction reduced(bar.alphabet(), 2, Formulas::reduced, unlimited());
  Z expected = bar.zero();
  bar.apply(full, &Contraction::inclusion, x).forEach([&](Word word, const Integer& c) {
    if (inversions(bar.alphabet(), word, 2) <= 1) expected.add(word, c);
  });
  EXPECT_EQ(expected.size(), 4U);
  EXPECT_EQ(bar.show(bar.apply(reduced, &Contraction::inclusion, x)), bar.show(expected));
}

}  // namespace
}  // namespace cdga::test
