#include "linear/linear_map.hpp"
#include "matrix_tools.hpp"

namespace cdga::test {
namespace {

std::string cokernel(const Dense& rows, std::size_t columns) {
  return describe(cdga::cokernel(Integers(), sparse(rows, columns), unlimited()));
}

TEST(Smith, HandlesZeroAndEmptyMatrices) {
  EXPECT_EQ(cokernel({}, 0), "0");
  EXPECT_EQ(cokernel({}, 2), "Z^2");
  EXPECT_EQ(cokernel({{}, {}}, 0), "0");
  EXPECT_EQ(cokernel({{0, 0}, {0, 0}}, 2), "Z^2");
}

TEST(Smith, DoesNotTakeTheDiagonalOfAnEchelonForm) {
  EXPECT_EQ(cokernel({{2, 0, 68}, {0, 4, 36}, {0, 0, 97}}, 3), "2+388");
}

// A diagonal matrix, disguised by random elementary operations.
TEST(Smith, RecoversKnownDivisors) {
  const Integer p = power(2, 89) - 1;
  const Integer q = power(2, 107) - 1;
  const Vector<Integer> divisors{0,
                                 1,
                                 1,
                                 2,
                                 4,
                                 6,
                                 9,
                                 65'537,
                                 Integer(65'537) * 65'537,
                                 power(2, 31) - 1,
                                 power(2, 31),
                                 power(2, 200),
                                 power(3, 20),
                                 p * q,
                                 p * p,
                                 p * q * q};
  Random random(17);
  for (int trial = 0; trial < 200; ++trial) {
    const std::size_t n = 1 + random.below(7);
    Dense rows(n + random.below(3), Vector<Integer>(n));
    AbelianGroup expected;
    for (std::size_t i = 0; i < n; ++i) {
      rows[i][i] = divisors[random.below(trial % 2 == 0 ? 7 : divisors.size())];
      expected.add(rows[i][i], 1);
    }
    disguise(random, rows, 25);
    ASSERT_EQ(cokernel(rows, n), describe(expected)) << describe(rows);
  }
}

// These fill in, so they go through the dense kernel, Chinese remainders and the cyclic shortcut.
TEST(Smith, RecoversKnownDivisorsOfDenseMatrices) {
  const Integer p = power(2, 89) - 1;
  const Integer q = power(2, 107) - 1;
  Random random(24);
  const Vector<Vector<Integer>> cases{
      {}, {2, 4, 24, 0}, {p}, {p, p * q, 0, 0}, {6, 6 * q * q, 0}, {wordBound - 1}};
  onEachKernel([&] {
    for (const Vector<Integer>& divisors : cases) {
      const std::size_t n = 40 + random.below(20);
      Dense rows(n + random.below(5), Vector<Integer>(n));
      AbelianGroup expected;
      for (std::size_t i = 0; i < n; ++i)
        expected.add(rows[i][i] = i < divisors.size() ? divisors[i] : 1, 1);
      disguise(random, rows, 500);
      ASSERT_EQ(cokernel(rows, n), describe(expected)) << describe(rows);
    }
  });
}

TEST(Smith, WorksOverEachRing) {
  const SparseMatrix matrix = sparse({{2, 4, 0}, {6, 24, 0}}, 3);  // with the divisors 2 and 12
  const auto formOver = [&](const auto& ring) {
    const auto image = over(ring, matrix);
    return std::to_string(rank(ring, image, unlimited())) + ": " +
           describe(cdga::cokernel(ring, image, unlimited()));
  };
  EXPECT_EQ(formOver(Integers()), "2: 2+12+Z");
  EXPECT_EQ(formOver(Rationals()), "2: Z");
  EXPECT_EQ(formOver(Residues(3)), "1: 3^2");
  EXPECT_EQ(formOver(Residues(6)), "1: 2+6^2");
  EXPECT_EQ(formOver(Residues(8)), "2: 2+4+8");
}

TEST(Group, ConvertsBetweenItsForms) {
  AbelianGroup group;
  for (const int order : {6, 4, 0, 9, 1}) group.add(order, 2);
  EXPECT_EQ(describe(group), "6^2+36^2+Z^2");
  EXPECT_EQ(group.primaryFactors(), (Summands{{0, 2}, {2, 2}, {3, 2}, {4, 2}, {9, 2}}));
}

}  // namespace
}  // namespace cdga::test
