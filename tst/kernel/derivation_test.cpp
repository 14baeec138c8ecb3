#include "algebra/derivation.hpp"

#include "algebra/reordering.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// Any images of the generators give a derivation. These have several times 64 terms, and the bound
// on exponents decides how wide the fields are.
template <class Word>
void expectPackedTerms(std::uint64_t bound) {
  Random random(29);
  auto algebra = make({1, 2, 2, 3, 4, 5, 1, 3, 2}, {}, Grading::homological, {1, 4});
  ExponentBounds bounds;
  for (Index i = 0; i < algebra.size(); ++i) {
    bounds[i] = algebra.generators[i].isOdd() ? 1 : bound;
    Polynomial<Integers> image;
    for (int k = 0; k < 30; ++k)
      image.push_back({randomMonomial(random, algebra.generators, 3), random.between(-5, 5)});
    algebra.differentials[i] = collect(algebra.ring, std::move(image), unlimited());
  }
  ASSERT_TRUE(PackedMonoid<Word>::fits(bounds));
  const PackedMonoid<Word> monoid(algebra.generators, bounds);
  const PackedDerivation<Integers, Word> packed(
      algebra, monoid, allGenerators(algebra.size()),
      [&](const Monomial& x) { return static_cast<Int128>(monoid.pack(x)); });
  for (int trial = 0; trial < 200; ++trial) {
    const auto x = Algebra<Integers>::monomial(randomMonomial(random, algebra.generators, 6));
    Polynomial<Integers> terms;
    packed(monoid.pack(x.front().key), [&](Word key, Integer value) {
      terms.push_back({monoid.unpack(key), std::move(value)});
    });
    ASSERT_TRUE(std::ranges::is_sorted(terms, std::greater(), &Term<Monomial, Integer>::key));
    ASSERT_EQ(collect(algebra.ring, terms, unlimited()), algebra.differential(x, unlimited()))
        << "trial " << trial;
  }
}

TEST(Derivation, OnPackedMonomialsIsThatOfTheAlgebra) {
  expectPackedTerms<std::uint64_t>(255);
  expectPackedTerms<Uint128>(1 << 20);
}

}  // namespace
}  // namespace cdga::test
