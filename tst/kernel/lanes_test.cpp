#include "matrix_tools.hpp"

namespace cdga::test {
namespace {

TEST(Lanes, AgreeWithPlainArithmetic) {
  constexpr Index columns = 6;
  onEachKernel([] {
    Random random(25);
    for (const std::uint32_t m :
         {2U, 9U, 32'003U, 1U << 15, 1U << 30, 1'162'261'467U, (1U << 31) - 1}) {
      // The largest values are the ones that could overflow.
      const auto value = [&] {
        return random.below(2) == 0 ? m - 1 : static_cast<std::uint32_t>(random.below(m));
      };
      Lanes lanes(columns, m);
      std::array<Lanes::Column, columns> plain{};
      for (int step = 0; step < 400; ++step) {
        const auto pivot = static_cast<Index>(step % 50 == 49 ? columns - 1 : random.below(2));
        Terms<Index, std::uint32_t> entries;
        for (Index j = 0; j < columns; ++j) {
          if (j != pivot) entries.push_back({j, value()});
        }
        const std::size_t changed = random.below(Lanes::count);
        lanes[pivot][changed] = plain[pivot][changed] = value();
        const std::uint32_t multiplier = value();
        const Lanes::Multipliers factors = lanes.eliminate(pivot, multiplier, entries);
        for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
          const std::uint64_t factor = std::exchange(plain[pivot][lane], 0) * multiplier % m;
          ASSERT_EQ(factors[lane], factor) << "modulo " << m << ", step " << step;
          for (const auto [j, x] : entries) plain[j][lane] = (plain[j][lane] + factor * x) % m;
        }
        ASSERT_TRUE(lanes.isZero(pivot));
      }
    }
  });
}

}  // namespace
}  // namespace cdga::test
