#include "former/smith.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

using Dense = Vector<Vector<Integer>>;

SparseMatrix sparse(const Dense& rows, std::size_t columns) {
  SparseMatrix matrix(columns);
  for (const Vector<Integer>& row : rows) {
    for (Index j = 0; j < columns; ++j) {
      if (!row[j].isZero()) matrix.addEntry(j, row[j]);
    }
    matrix.endRow();
  }
  return matrix;
}

std::string cokernel(const Dense& rows, std::size_t columns) {
  const SmithForm form = smithForm(sparse(rows, columns), {}, {}, unlimited());
  AbelianGroup group = form.torsion();
  group.add(0, columns - form.rank);
  return describe(group);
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
    for (int step = 0; step < 25; ++step) {
      const int factor = random.between(-3, 3);
      const std::size_t a = random.below(rows.size());
      const std::size_t b = random.below(rows.size());
      for (std::size_t j = 0; j < n && a != b; ++j) rows[a][j] += factor * rows[b][j];
      const std::size_t c = random.below(n);
      for (auto& row : rows) row[c] += c == b % n ? 0 : factor * row[b % n];
    }
    std::string input;
    for (const auto& row : rows) {
      for (const Integer& x : row) input += x.toString() + " ";
      input += "\n";
    }
    ASSERT_EQ(cokernel(rows, n), describe(expected)) << input;
  }
}

TEST(Group, ConvertsBetweenItsForms) {
  AbelianGroup group;
  for (const int order : {6, 4, 0, 9, 1}) group.add(order, 2);
  EXPECT_EQ(describe(group), "6^2+36^2+Z^2");
  EXPECT_EQ(group.primaryFactors(), (Summands{{0, 2}, {2, 2}, {3, 2}, {4, 2}, {9, 2}}));
}

}  // namespace
}  // namespace cdga::test
