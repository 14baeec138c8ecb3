#include "blocks/listing.hpp"

#include "algebra/monoids.hpp"
#include "algebra/reordering.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// Against all exponent vectors, one after another.
TEST(Listing, HasEachMonomialOnceInItsBlock) {
  Random random(28);
  for (int trial = 0; trial < 60; ++trial) {
    Generators generators;
    Gradings gradings(random.below(4));
    for (int i = 0; i < 5; ++i) {
      generators.push_back(freeGenerator("x", random.between(0, 4)));
      generators.back().weight = {random.between(generators.back().degree == 0 ? 1 : 0, 2)};
      for (auto& grading : gradings)
        grading.push_back(random.between(-2, 2) * (trial % 3 == 0 ? 1LL << 40 : 1));
    }
    const Region region{random.between(0, 9), {1}, 4, 4};
    Map<std::pair<Multidegree, Degree>, Set<Monomial>> expected;
    for (Exponent code = 0; code < 5 * 5 * 5 * 5 * 5; ++code) {
      Monomial monomial;
      bool vanishes = false;
      for (Exponent i = 0, rest = code; i < 5; ++i, rest /= 5) {
        monomial.append(i, rest % 5);
        vanishes = vanishes || (generators[i].isOdd() && rest % 5 > 1);
      }
      const Degree n = degreeOf(generators, monomial);
      if (vanishes || n > region.top ||
          multidegreeOf(weightsAsGradings(generators), monomial)[0] > 4)
        continue;
      expected[{multidegreeOf(gradings, monomial), n}].insert(monomial);
    }
    const Listing listing({generators, allGenerators(5), {Monomial()}, region}, gradings,
                          unlimited());
    const Listing::Lister<SparseMonoid> stocked(listing, SparseMonoid(generators),
                                                random.below(400));
    std::size_t listed = 0;
    for (std::size_t block = 0; block < listing.blocks(); ++block) {
      ASSERT_EQ(listing.find(listing.multidegree(block)), block) << "trial " << trial;
      for (Degree n = 0; n <= region.top; ++n) {
        Vector<Monomial> found = listing.monomials(block, n, unlimited());
        Vector<Monomial> fromStock;
        for (const Piece& piece : listing.pieces(block, n))
          stocked.list(piece, fromStock, unlimited());
        ASSERT_EQ(fromStock, found) << "trial " << trial;
        if (found.empty()) continue;
        std::ranges::sort(found);
        ASSERT_TRUE(std::ranges::equal(found, expected[{listing.multidegree(block), n}]))
            << "trial " << trial;
        ++listed;
      }
    }
    ASSERT_EQ(listed, expected.size()) << "trial " << trial;
  }
}

TEST(Gradings, AreAllThoseThatThePolynomialsAllow) {
  const auto algebra =
      make({1, 1, 1, 1, 1}, {"0", "0", "x1x2", "x1x3", "x1x4 + x2x3"}, Grading::cohomological);
  Homogeneity homogeneity(5);
  homogeneity.preserve(algebra, allGenerators(5), 0, unlimited());
  EXPECT_EQ(homogeneity.solve(allGenerators(5), unlimited()), (Gradings{{1, 2, 3, 4, 5}}));
}

}  // namespace
}  // namespace cdga::test
