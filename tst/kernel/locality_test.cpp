// Algebras that are valid at one prime only, and whose other torsion means nothing.
#include "free/sullivan.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "products/homology_algebra.hpp"
#include "products/massey.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// The c with d x = c z, or 0 if there is none.
template <class Ring>
Integer multipleAt(const Locality& locality, const Algebra<Ring>& algebra,
                   const Polynomial<Ring>& z) {
  const Degree n = algebra.degree(z.back().key);
  const AlgebraComplex<Ring> complex(
      algebra, allGenerators(algebra.size()), regionOf(algebra, n + 1, std::nullopt, unlimited()),
      {weightsAsGradings(algebra.generators), {}, false}, unlimited());
  const auto x = Boundaries<Ring, Monomial>(complex, n, locality).boundingMultiple(z, unlimited());
  if (!x) return 0;
  EXPECT_TRUE(algebra.differential(x->chain, unlimited()) == scale(algebra.ring, x->multiple, z));
  return x->multiple;
}

TEST(Locality, BoundsTheLeastMultipleThatIsAUnit) {
  auto algebra = make({1, 1, 1, 2, 2, 2}, {"0", "0", "0", "12 x1", "5 x2", "8 x1"});
  for (Index i = 0; i < algebra.size(); ++i)
    algebra.generators[i].weight = {i == 1 || i == 4 ? 2 : 1};
  const auto at = [&](int p, const std::string& z) {
    return multipleAt(Locality::at(p), algebra, read(algebra, z));
  };
  EXPECT_EQ(at(3, "4 x1"), 1);
  EXPECT_EQ(at(3, "x1"), 4);
  EXPECT_EQ(at(3, "2 x1 + x2"), 10);
  EXPECT_EQ(at(2, "x1"), 0);
  EXPECT_EQ(at(3, "x3"), 0);
  EXPECT_EQ(multipleAt({}, algebra, read(algebra, "x1")), 0);
  const auto modular = changeRing(algebra, Residues(24), std::identity(), unlimited());
  EXPECT_EQ(multipleAt(Locality::at(3), modular, read(algebra, "x1")), 4);
  EXPECT_EQ(multipleAt(Locality::at(2), modular, read(algebra, "x1")), 0);
}

TEST(Locality, DecidesWhetherAMasseyProductVanishes) {
  const auto algebra = make({1, 1, 3, 5}, {"0", "0", "x1 x2", "2 x1 x3"});
  const auto vanishes = [&](const Locality& locality) {
    AllClasses<Integers> classes(algebra, std::nullopt, locality);
    const auto a = read(algebra, "x1");
    return indeterminacyOf(classes, a, a, read(algebra, "x2"), 4, read(algebra, "x1 x3"),
                           unlimited())
        .holdsRepresentative;
  };
  EXPECT_FALSE(vanishes({}));
  EXPECT_FALSE(vanishes(Locality::at(2)));
  EXPECT_TRUE(vanishes(Locality::at(3)));
}

TEST(Locality, CountsAnIndexPrimeToItAsNoIndeterminacy) {
  // The class x1 x2 has infinite order, and 2 x1 H holds twice that.
  const auto algebra = make({1, 1}, {});
  const auto holds = [&](int p) {
    AllClasses<Integers> classes(algebra, std::nullopt, Locality::at(p));
    const auto a = read(algebra, "2 x1");
    return indeterminacyOf(classes, a, a, a, 2, read(algebra, "x1 x2"), unlimited())
        .holdsRepresentative;
  };
  EXPECT_FALSE(holds(2));
  EXPECT_TRUE(holds(3));
}

TEST(Locality, LeavesOtherTorsionOutOfModelsAndHomology) {
  // H^2 is Z/2, and H^4 has a Z/3.
  const auto algebra = make({2, 1, 4, 3}, {"0", "2 x1", "0", "3 x3"}, Grading::cohomological);
  EXPECT_FALSE(isSimplyConnected(algebra, unlimited()));
  EXPECT_FALSE(isSimplyConnected(algebra, unlimited(), Locality::at(2)));
  EXPECT_TRUE(isSimplyConnected(algebra, unlimited(), Locality::at(3)));
  EXPECT_EQ(sullivanModel(algebra, 8, unlimited(), Locality::at(5)).algebra.size(), 0U);
  const auto model = sullivanModel(algebra, 8, unlimited(), Locality::at(3)).algebra;
  ASSERT_EQ(model.size(), 2U);
  Question question = through(8);
  question.accuracy.locality = Locality::at(3);
  EXPECT_EQ(describe(homology(model, question, unlimited()), 8),
            describe(homology(algebra, question, unlimited()), 8));
  const auto h = homologyAlgebra(algebra, 8, std::nullopt, unlimited(), Locality::at(3)).algebra;
  ASSERT_EQ(h.size(), 1U);
  EXPECT_EQ(h.generators[0].degree, 4);
}

TEST(Locality, PresentsDividedPowersOnThoseOfItsPrime) {
  const auto algebra = make({2}, {}, Grading::homological, {0});
  const auto h = homologyAlgebra(algebra, 20, std::nullopt, unlimited(), Locality::at(3)).algebra;
  Vector<Degree> degrees;
  for (const Generator& x : h.generators) degrees.push_back(x.degree);
  EXPECT_TRUE(degrees == Vector<Degree>({2, 6, 18}));
  EXPECT_EQ(h.relations.size(), 2U);
}

TEST(Locality, PresentsTheHomologyOfRandomAlgebras) {
  Random random(5);
  constexpr Degree top = 8;
  for (int trial = 0; trial < 40; ++trial) {
    const Algebra<Integers> algebra = randomAlgebra(random, Grading::homological);
    Question question = through(top);
    const Locality& locality = question.accuracy.locality = Locality::at(2 + trial % 2);
    const auto h = homologyAlgebra(algebra, top, std::nullopt, unlimited(), locality).algebra;
    ASSERT_EQ(describe(homology(h, question, unlimited()), top),
              describe(homology(algebra, question, unlimited()), top))
        << describe(algebra);
  }
}

}  // namespace
}  // namespace cdga::test
