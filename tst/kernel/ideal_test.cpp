#include "algebra/ideal.hpp"

#include "linear/known_pivots.hpp"
#include "linear/reduced_form.hpp"
#include "numbers/primes.hpp"
#include "plain_ideal.hpp"

namespace cdga::test {
namespace {

// What is counted of a generator to keep the monomials finite: its degree, or 1 in degree 0.
Degree sizeOf(const Generators& generators, const Monomial& monomial) {
  Degree size = 0;
  for (const auto [i, exponent] : monomial)
    size += std::max<Degree>(generators[i].degree, 1) * exponent;
  return size;
}

Vector<Monomial> monomialsThrough(const Generators& generators, Degree size) {
  Vector<Monomial> all{Monomial()};
  for (Index i = 0; i < generators.size(); ++i) {
    for (std::size_t k = 0; k < all.size(); ++k) {
      if (generators[i].isOdd() && all[k].exponentOf(i) > 0) continue;
      if (Monomial next = all[k] * Monomial(i, 1); sizeOf(generators, next) <= size)
        all.push_back(std::move(next));
    }
  }
  return all;
}

Polynomial<Integers> randomSum(Random& random, const Vector<Monomial>& monomials, int terms) {
  Polynomial<Integers> sum;
  for (; terms > 0; --terms)
    sum.push_back({monomials[random.below(monomials.size())], random.between(-4, 4)});
  return collect(Integers(), std::move(sum), unlimited());
}

enum class Shape { positive, divided, weighted, inhomogeneous };

Algebra<Integers> randomQuotient(Random& random, Shape shape) {
  Algebra<Integers> algebra({}, Grading::homological);
  const bool isPlain = shape == Shape::inhomogeneous;
  for (int count = isPlain ? 3 : random.between(3, 5); count > 0; --count) {
    const Degree degree = isPlain ? count / 3
                          : shape == Shape::weighted
                              ? random.between(0, 2)
                              : std::array{1, 1, 2, 2, 2, 3, 4}[random.below(7)];
    Generator x = freeGenerator("x" + std::to_string(algebra.size() + 1), degree);
    if (shape != Shape::positive && !isPlain && !x.isOdd() && random.below(2) == 0)
      x.kind = Kind::dividedPowers;
    if (shape == Shape::weighted) x.weight = {degree == 0 ? -1 : 0};
    algebra.adjoin(std::move(x));
  }
  const Generators& x = algebra.generators;
  const Vector<Monomial> all = monomialsThrough(x, isPlain || shape == Shape::weighted ? 3 : 5);
  for (int count = random.between(1, 4); count > 0; --count) {
    const Monomial& model = all[1 + random.below(all.size() - 1)];
    Vector<Monomial> alike = all;
    std::erase_if(alike, [&](const Monomial& m) {
      return m.isOne() || degreeOf(x, m) != degreeOf(x, model) ||
             weightOf(x, m) != weightOf(x, model);
    });
    algebra.relations.push_back(randomSum(random, alike, random.between(1, 4)));
  }
  return algebra;
}

// Without homogeneity, longer multiples contribute. The slack is enough for these seeds.
template <class Ring>
void expectPlainResults(const Algebra<Integers>& integral, const Ring& ring, Degree size,
                        Degree slack, Random& random) {
  const auto algebra = changeRing(
      integral, ring, [](const Integer& x) { return x; }, unlimited());
  std::string input = ring.name() + ", " + describe(integral);
  for (const auto& relation : algebra.relations)
    input += "; 0 = " + format(algebra, relation, unlimited());
  for (const Generator& x : algebra.generators) input += x.isDivided() ? "; divided " + x.name : "";
  SCOPED_TRACE(input);
  const Vector<Monomial> all = monomialsThrough(algebra.generators, size);
  const PlainIdeal<Ring> plain(algebra, monomialsThrough(algebra.generators, size + slack));
  const auto shown = [&](const Polynomial<Ring>& x) { return format(algebra, x, unlimited()); };
  for (int trial = 0; trial < 6; ++trial) {
    Polynomial<Ring> x;
    for (const auto& [key, c] : randomSum(random, all, 5)) x.push_back({key, c});
    x = collect(ring, std::move(x), unlimited());
    ASSERT_EQ(shown(algebra.normalForm(x, unlimited())), shown(plain.normalForm(x))) << shown(x);
  }

  MonomialRange range{{}, {}, size, size};
  for (Index i = 0; i < algebra.size(); ++i) {
    range.generators.push_back(i);
    range.heights.push_back(sizeOf(algebra.generators, {i, 1}));
  }
  Map<Monomial, bool> expected;
  Map<Monomial, bool> listed;
  for (const Monomial& m : all) {
    const Polynomial<Ring> row = plain.rowLeadingWith(m);
    ASSERT_EQ(shown(algebra.ideal().rowLeadingWith(m, unlimited())), shown(row));
    if (row.empty() || row.back().coefficient != 1) expected[m] = !row.empty();
  }
  // A fresh ideal is extended in another order.
  const auto note = [&](const Monomial& m, bool isTorsion) {
    return listed.emplace(m, isTorsion).second;
  };
  ASSERT_TRUE(Ideal<Ring>(algebra).forEachStandard(range, note, unlimited()));
  ASSERT_EQ(listed, expected);
}

void expectPlainResults(Shape shape, int trials, Degree size, Degree slack) {
  Random random(40 + static_cast<std::uint64_t>(shape));
  for (int trial = 0; trial < trials && !testing::Test::HasFailure(); ++trial) {
    const Algebra<Integers> algebra = randomQuotient(random, shape);
    expectPlainResults(algebra, Integers(), size, slack, random);
    expectPlainResults(algebra, Rationals(), size, slack, random);
    const std::array<Integer, 7> moduli{2, 3, 32003, 4, 12, 36, power(2, 89) - 1};
    expectPlainResults(algebra, Residues(moduli[static_cast<std::size_t>(trial) % moduli.size()]),
                       size, slack, random);
  }
}

TEST(Ideal, AgreesWithPlainElimination) { expectPlainResults(Shape::positive, 60, 9, -1); }
TEST(Ideal, AgreesWithDividedPowers) { expectPlainResults(Shape::divided, 60, 9, -1); }
TEST(Ideal, AgreesInDegreeZeroWithWeights) { expectPlainResults(Shape::weighted, 40, 5, -1); }
TEST(Ideal, AgreesInDegreeZeroWithoutWeights) {
  expectPlainResults(Shape::inhomogeneous, 30, 4, 6);
}

Algebra<Integers> quotient(const std::vector<Degree>& degrees,
                           const std::vector<std::string>& relations,
                           const std::vector<Index>& divided = {}) {
  Algebra<Integers> algebra = make(degrees, {}, Grading::homological, divided);
  for (const std::string& relation : relations)
    algebra.relations.push_back(read(algebra, relation));
  return algebra;
}

std::string normalFormOf(const Algebra<Integers>& algebra, const std::string& text) {
  return format(algebra, algebra.normalForm(read(algebra, text), unlimited()), unlimited());
}

TEST(Ideal, ReducesHighPowersInFewSteps) {
  EXPECT_EQ(normalFormOf(quotient({2, 2}, {"x1^2 - x2^2"}), "x1^999999999"), "x1*x2^999999998");
  EXPECT_EQ(normalFormOf(quotient({0}, {"x1^4 - x1"}), "x1^1000000000"), "x1");
  EXPECT_EQ(normalFormOf(quotient({2}, {"x1"}, {0}), "1000003 x1^[1000000]"), "3*x1^[1000000]");
}

TEST(Ideal, FindsTheLeastPowerThatIsEliminated) {
  // x2^3 = x1 (x1 x2) - x2 (x1^2 - x2^2)
  const auto algebra = quotient({0, 0, 0, 0, 1}, {"x1^2 - x2^2", "x1 x2", "2 x3^2", "x3 x4"});
  std::vector<std::optional<Exponent>> least;
  for (Index i = 0; i < algebra.size(); ++i)
    least.push_back(algebra.ideal().leastEliminatedPower(i, unlimited()));
  EXPECT_EQ(least, (std::vector<std::optional<Exponent>>{2, 3, {}, {}, 2}));
}

TEST(Ideal, SaysWhetherItsBasisIsComplete) {
  const auto algebra = quotient({2, 2}, {"x1^2 - x2^2", "x1 x2"});
  EXPECT_FALSE(algebra.ideal().basis(4, unlimited()).isComplete);
  const auto basis = algebra.ideal().basis(100, unlimited());
  EXPECT_TRUE(basis.isComplete);
  EXPECT_EQ(basis.elements, quotient({2, 2}, {"x1 x2", "x1^2 - x2^2", "x2^3"}).relations);
  EXPECT_THROW(quotient({2}, {"x1"}, {0}).ideal().basis(4, unlimited()), Error);
}

TEST(Ideal, RefusesDividedPowersThatNothingBounds) {
  EXPECT_EQ(
      errorOf([] { normalFormOf(quotient({0}, {"x1^[2] - x1"}, {0}), "x1"); }),
      "the divided powers of x1 have degree 0, so relations among them need positive weights");
}

TEST(Ideal, IsSharedOnlyWithCopiesThatAgree) {
  const auto algebra = quotient({2, 2}, {"x1 - x2"});
  EXPECT_EQ(normalFormOf(algebra, "x1"), "x2");
  std::vector copies{algebra, algebra};
  copies[1].relations[0] = read(algebra, "x1 + x2");
  EXPECT_EQ(&copies[0].ideal(), &algebra.ideal());
  EXPECT_EQ(normalFormOf(copies[1], "x1"), "-x2");
}

// Dense enough for the lanes, and for several primes.
Algebra<Integers> quadrics(Index count) {
  Random random(44);
  Algebra<Integers> algebra = make(std::vector<Degree>(count, 2), {});
  Vector<Monomial> squares = monomialsThrough(algebra.generators, 4);
  std::erase_if(squares, [](const Monomial& m) { return m.length() != 2; });
  while (algebra.relations.size() < count)
    algebra.relations.push_back(randomSum(random, squares, 30));
  return algebra;
}

TEST(Ideal, AgreesOnDenseQuadrics) {
  Random random(45);
  expectPlainResults(quadrics(4), Integers(), 6, -4, random);
  expectPlainResults(quadrics(4), Rationals(), 10, -4, random);
  expectPlainResults(quadrics(6), Residues(32003), 10, -4, random);
}

TEST(Ideal, IsRightAfterAFailureAtAnyPoint) {
  const Algebra<Integers> integral = quadrics(4);
  const auto fresh = [&] {
    return changeRing(
        integral, Rationals(), [](const Integer& x) { return x; }, unlimited());
  };
  const auto x = Algebra<Rationals>::monomial({0, 4});
  const Polynomial<Rationals> expected = fresh().normalForm(x, unlimited());
  int failures = 0;
  for (int allowed = 0; failures >= 0; allowed += 1 + allowed / 4) {
    const std::size_t before = memory::inUse();
    {
      const Algebra<Rationals> algebra = fresh();
      int polls = 0;
      Budget budget({std::size_t{1} << 32, 1, [&] { return polls++ >= allowed; }, {}});
      if (errorOf([&] { algebra.normalForm(x, budget); }) == "user interrupt") {
        ++failures;
      } else {
        EXPECT_GT(std::exchange(failures, -1), 10);
      }
      ASSERT_EQ(algebra.normalForm(x, unlimited()), expected) << allowed;
    }
    ASSERT_EQ(memory::inUse(), before) << allowed;
  }
}

TEST(Threads, ShareAnIdeal) {
  const auto fresh = [] {
    return changeRing(
        quadrics(6), Residues(101), [](const Integer& x) { return x; }, unlimited());
  };
  const auto shared = fresh();
  const auto alone = fresh();
  const Vector<Monomial> all = monomialsThrough(shared.generators, 12);
  Vector<Polynomial<Residues>> forms(all.size());
  Budget budget({std::size_t{1} << 32, 3, {}, {}});
  budget.parallelFor(all.size(), [&](std::size_t i) {
    forms[i] = shared.normalForm({{all[i], 1}}, budget);
  });
  for (std::size_t i = 0; i < all.size(); ++i)
    ASSERT_EQ(forms[i], alone.normalForm({{all[i], 1}}, budget));
}

// Tall enough for the known pivots to be cleared first. Howell's form is found in another way.
TEST(ReducedForm, ModuloAPrimeAgreesWithHowellsForm) {
  Random random(46);
  for (const std::uint32_t p : {2U, 3U, 32003U, primeBelow(wordBound)}) {
    constexpr Index columns = 90;
    Vector<SparseVector> spanning;
    for (Index lead = 0; lead < 65; ++lead) {
      SparseVector& row = spanning.emplace_back();
      for (Index j = lead; j < columns; ++j) {
        if (j == lead || random.below(2) == 0) row.push_back({j, random.between(1, 6)});
      }
    }
    SparseMatrix matrix(columns);
    for (int i = 0; i < 300; ++i) {
      matrix.addRow(addMultiple(spanning[random.below(spanning.size())], random.between(1, 9),
                                spanning[random.below(spanning.size())]));
    }
    ASSERT_TRUE(withKnownPivotsCleared(p, matrix, {}, unlimited())) << p;
    EXPECT_EQ(reducedFormModulo(p, matrix, unlimited()), hermiteForm(p, matrix, unlimited())) << p;
  }
}

TEST(ReducedForm, OverQSurvivesUnluckyPrimes) {
  const std::uint32_t p = primeBelow(wordBound);
  const Integer both = Integer(p) * primeBelow(p);
  const auto formOf = [](const Vector<SparseVector>& rows) {
    SparseMatrix matrix(3);
    for (const SparseVector& row : rows) matrix.addRow(row);
    return rationalReducedForm(matrix, unlimited());
  };
  const Vector<SparseVector> pivotMoves{{{0, both}, {1, 1}}};
  EXPECT_EQ(formOf(pivotMoves), pivotMoves);
  const Vector<SparseVector> rankDrops{{{0, 1}, {1, 1}}, {{0, 1}, {1, 1 + both}, {2, both}}};
  EXPECT_EQ(formOf(rankDrops), (Vector<SparseVector>{{{0, 1}, {2, -1}}, {{1, 1}, {2, 1}}}));
}

}  // namespace
}  // namespace cdga::test
