#include "linear/narrow_lanes.hpp"
#include "linear/rank.hpp"
#include "linear/solver.hpp"
#include "matrix_tools.hpp"

namespace cdga::test {
namespace {

template <class Kernel>
void expectPlainArithmetic(std::uint32_t m, Random& random) {
  constexpr Index columns = 6;
  // The largest values are the ones that could overflow.
  const auto value = [&] {
    return random.below(2) == 0 ? m - 1 : static_cast<std::uint32_t>(random.below(m));
  };
  Kernel lanes(columns, m);
  std::array<std::array<std::uint64_t, Kernel::count>, columns> plain{};
  for (int step = 0; step < 400; ++step) {
    const auto pivot = static_cast<Index>(step % 50 == 49 ? columns - 1 : random.below(2));
    Terms<Index, std::uint32_t> entries;
    for (Index j = 0; j < columns; ++j) {
      if (j != pivot) entries.push_back({j, value()});
    }
    const std::size_t changed = random.below(Kernel::count);
    plain[pivot][changed] = value();
    lanes[pivot][changed] = static_cast<typename Kernel::Column::value_type>(plain[pivot][changed]);
    const std::uint64_t support = lanes.support(pivot);
    for (std::size_t lane = 0; lane < Kernel::count; ++lane)
      ASSERT_EQ((support >> lane & 1) != 0, lanes[pivot][lane] != 0);

    const std::uint32_t multiplier = value();
    const auto factors = lanes.eliminate(pivot, multiplier, std::span(entries).subspan(1));
    lanes.add(factors, entries.front());
    for (std::size_t lane = 0; lane < Kernel::count; ++lane) {
      const std::uint64_t factor = std::exchange(plain[pivot][lane], 0) * multiplier % m;
      ASSERT_EQ(factors[lane], factor) << "modulo " << m << ", step " << step;
      for (const auto [j, x] : entries) plain[j][lane] = (plain[j][lane] + factor * x) % m;
    }
    ASSERT_EQ(lanes.support(pivot), 0U);
  }
}

TEST(Lanes, AgreeWithPlainArithmetic) {
  onEachKernel([] {
    Random random(25);
    for (const std::uint32_t m :
         {2U, 9U, 32'003U, 1U << 15, 1U << 30, 1'162'261'467U, (1U << 31) - 1}) {
      expectPlainArithmetic<Lanes>(m, random);
    }
    for (const std::uint32_t m : {2U, 3U, 9U, 1U << 14, 19'683U, 21'851U, 32'003U, 32'767U})
      expectPlainArithmetic<NarrowLanes>(m, random);
  });
}

// Few operations leave rows that stop early, and many leave rows that are reduced in full.
TEST(Lanes, GiveKnownRanksAndSolutionsInRounds) {
  onEachKernel([] {
    Random random(42);
    for (const int steps : {350, 600}) {
      constexpr std::size_t n = 200;
      Dense rows(n + 20, Vector<Integer>(n));
      for (std::size_t i = 0; i < n - 10; ++i) rows[i][i] = i < 30 ? 6 : i < 40 ? 4 : 1;
      disguise(random, rows, steps);
      const SparseMatrix matrix = sparse(rows, n);
      for (const auto& [p, rank] : {std::pair{2, 150U}, {3, 160U}, {32'003, 190U}, {65'521, 190U}})
        EXPECT_EQ(pivotsModulo(p, matrix, {}, unlimited()).rank, rank) << p << ", " << steps;

      for (const int m : {8, 27, 32'003, 1 << 20}) {
        const Residues ring(m);
        SparseVector x;
        for (Index i = 0; i < rows.size(); ++i) x.push_back({i, random.between(1, 7)});
        const SparseVector b = cdga::over(ring, matrix.imageOf(x, unlimited()));
        const auto solution = Solver(ring, over(ring, matrix), unlimited()).solve(b, unlimited());
        ASSERT_TRUE(solution) << m << ", " << steps;
        EXPECT_TRUE(cdga::over(ring, matrix.imageOf(*solution, unlimited())) == b)
            << m << ", " << steps;
      }
    }
  });
}

}  // namespace
}  // namespace cdga::test
