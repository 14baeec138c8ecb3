#include "homology/sweep.hpp"

#include "matrix_tools.hpp"

namespace cdga::test {
namespace {

// A sum of complexes Z -> Z and Z, in a disguise that leaves most rows leading with their pivots.
class DisguisedComplex final : public Complex<Integers> {
 public:
  static constexpr Degree top = 5;
  static constexpr std::size_t size = 24;

  DisguisedComplex(Random& random, int largestFactor)
      : Complex({}, Grading::cohomological, unlimited()),
        maps_(top + 1, Dense(size, Vector<Integer>(size))) {
    Flags isHit(size);
    for (Degree n = 0; n <= top; ++n) {
      const Flags wasHit = std::exchange(isHit, Flags(size));
      for (std::size_t i = 0; i < size; ++i) {
        if (wasHit[i] != 0) continue;
        const std::size_t j = random.below(size);
        const int divisor = random.below(9) == 0 ? random.between(2, 12) : 1;
        const bool isPaired = n < top && std::exchange(isHit[j], 1) == 0;
        if (isPaired) from(n)[i][j] = divisor;
        groups[n].add(isPaired ? divisor : 0, 1);
      }
    }
    for (int step = 0; step < 120; ++step) {
      changeBasis(random.between(0, top), random.below(size), random.below(size),
                  step % 30 == 0 ? largestFactor : random.between(-1, 1));
    }
  }

  std::size_t dimension(Degree n) override { return n >= 0 && n <= top ? size : 0; }
  SparseMatrix differential(Degree n, const Flags& spare) override {
    return sparse(from(n), size).without(spare, {});
  }

  Groups groups;  // of the dual complex

 private:
  Dense& from(Degree n) { return maps_[static_cast<std::size_t>(n)]; }

  void changeBasis(Degree n, std::size_t a, std::size_t b, int factor) {
    for (std::size_t k = 0; k < size && a < b; ++k) {
      from(n)[a][k] += factor * from(n)[b][k];
      if (n > 0) from(n - 1)[k][b] -= factor * from(n - 1)[k][a];
    }
  }

  Vector<Dense> maps_;
};

// The large factors make some matrices give up their units, after their neighbours have used them.
TEST(Sweep, RecoversKnownGroupsAtEachLocality) {
  constexpr Degree top = DisguisedComplex::top;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    DisguisedComplex complex(random, seed % 2 == 0 ? 2 : 1 << 21);
    for (const Locality& locality : {Locality(), Locality::at(2), Locality::at(3)}) {
      Groups found = groupsOf<Integers>(complex, {0, 0, top}, {locality, true});
      for (const auto& [n, group] : complex.groups) {
        AbelianGroup expected;
        for (const auto& [order, count] : group.summands())
          expected.add(order.isZero() ? order : locality.partOf(order), count);
        ASSERT_EQ(describe(found[n]), describe(expected))
            << "seed " << seed << ", degree " << n << ", at " << locality.primes();
      }
    }
  }
}

}  // namespace
}  // namespace cdga::test
