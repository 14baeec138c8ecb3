#include "linear/solver.hpp"

#include "linear/linear_map.hpp"
#include "linear/rank.hpp"
#include "matrix_tools.hpp"

namespace cdga::test {
namespace {

// The divisors, then ones, then some zeros, in disguise.
Dense randomMatrix(Random& random, std::size_t n) {
  const Vector<Integer> divisors{
      0, 0, 2, 4, 6, 9, wordBound - 1, power(2, 40), (power(2, 61) - 1) * (power(2, 89) - 1)};
  Dense rows(n + random.below(3), Vector<Integer>(n));
  for (std::size_t i = 0; i < n; ++i)
    rows[i][i] = i < 4 ? divisors[random.below(divisors.size())] : 1;
  disguise(random, rows, static_cast<int>(8 * n));
  return rows;
}

SparseVector randomVector(Random& random, std::size_t size) {
  SparseVector vector;
  for (Index i = 0; i < size; ++i) vector.push_back({i, random.between(-5, 5)});
  return collect(Integers(), std::move(vector), unlimited());
}

template <class Action>
void onEachRing(Action action) {
  action(Integers());
  action(Rationals());
  for (const Integer& m : {Integer(2), Integer(72), Integer(wordBound - 1), power(2, 70),
                           power(power(2, 61) - 1, 2) * (power(2, 89) - 1)}) {
    action(Residues(m));
  }
}

// A vector is in the image exactly if it leaves the cokernel as it is.
TEST(Solver, SolvesWhatCanBeSolved) {
  Random random(26);
  onEachKernel([&] {
    for (int trial = 0; trial < 26; ++trial) {
      const std::size_t n = trial < 25 ? 1 + random.below(6) : 36;
      const Dense rows = randomMatrix(random, n);
      onEachRing([&](const auto& ring) {
        SCOPED_TRACE(describe(rows) + ring.name());
        const auto matrix = over(ring, sparse(rows, n));
        const auto imageOf = [&](const auto& x) {
          return collect(ring, matrix.imageOf(x, unlimited()), unlimited());
        };
        Solver solver(ring, matrix, unlimited());
        const auto image = imageOf(cdga::over(ring, randomVector(random, rows.size())));
        ASSERT_EQ(imageOf(solver.solve(image, unlimited()).value()), image);

        const auto b = cdga::over(ring, randomVector(random, n));
        auto extended = matrix;
        extended.addRow(b);
        const auto x = solver.solve(b, unlimited());
        ASSERT_EQ(x.has_value(), describe(cokernel(ring, extended, unlimited())) ==
                                     describe(cokernel(ring, matrix, unlimited())));
        ASSERT_TRUE(!x || imageOf(*x) == b);
      });
    }
  });
}

// The source modulo the kernel is the image, whose Smith form is the matrix's, read backwards.
TEST(Kernel, IsAllOfIt) {
  Random random(27);
  for (int trial = 0; trial < 40; ++trial) {
    const std::size_t n = 1 + random.below(7);
    const Dense rows = randomMatrix(random, n);
    const AbelianGroup overZ = cokernel(Integers(), sparse(rows, n), unlimited());
    onEachRing([&]<class Ring>(const Ring& ring) {
      SCOPED_TRACE(describe(rows) + ring.name());
      const auto matrix = over(ring, sparse(rows, n));
      Matrix<typename Ring::Element> generators(rows.size());
      for (const auto& x : kernel(ring, matrix, unlimited())) {
        ASSERT_TRUE(collect(ring, matrix.imageOf(x, unlimited()), unlimited()).empty());
        generators.addRow(x);
      }
      const Integer& m = ring.characteristic();
      AbelianGroup image;
      Integer ones = n;
      for (const auto& [divisor, count] : overZ.invariantFactors()) {
        if (!divisor.isZero()) image.add(m / gcd(m, divisor), count);
        ones -= count;
      }
      image.add(m, ones);
      ASSERT_EQ(describe(cokernel(ring, generators, unlimited())), describe(image));
    });
  }
}

// Modulo each power of the prime, these fractions are congruent to conspicuously small integers.
TEST(Solver, IsNotMisledByDenominatorsNextToItsPrime) {
  for (const Integer& p :
       Vector<Integer>{primeBelow(wordBound), primeBelow(wordBound / 101 * 97)}) {
    for (const Integer& q : {p - 1, p + 1}) {
      Solver solver(Rationals(), over(Rationals(), sparse({{q}}, 1)), unlimited());
      EXPECT_EQ(solver.solve({{0, 1}}, unlimited()).value().front().coefficient, Rational(1, q));
    }
  }
}

TEST(Solver, CountsTheDigitsOfAModulus) {
  for (const int p : {2, 6, 12, 35}) {
    for (int n = 1; n < 3000; ++n) {
      unsigned digits = 1;
      while (!(power(p, digits) % partAt(n, p)).isZero()) ++digits;
      ASSERT_EQ(digitsOf(n, p, unlimited()), digits) << n << " " << p;
    }
  }
  EXPECT_EQ(digitsOf(3 * power(2, 600'000), 2, unlimited()), 600'000U);
  EXPECT_TRUE(coprimeBase({3 * power(2, 600'000), 2}) == Vector<Integer>({2, 3}));
}

TEST(Rank, OverQIsNotThatModuloTheFirstPrime) {
  const Integer p = primeBelow(wordBound);
  EXPECT_EQ(rationalPivots(sparse({{1, 1}, {1, 1 + p}}, 2), {}, unlimited()).rank, 2U);
  EXPECT_EQ(rationalPivots(sparse({{1, 1}, {1, 1 + p}, {2, 2}}, 2), {}, unlimited()).rank, 2U);
}

}  // namespace
}  // namespace cdga::test
