#include "blocks/symmetries.hpp"

#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "homology/orbits.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

std::string generatorName(std::size_t i) { return "x" + std::to_string(i + 1); }

Algebra<Integers> lieRing(const std::vector<std::string>& differentials) {
  return make(std::vector<Degree>(differentials.size(), 1), differentials, Grading::cohomological);
}

Algebra<Integers> triangularMatrices(std::size_t n) {
  const auto entry = [&](std::size_t i, std::size_t j) {
    return generatorName(j * (j - 1) / 2 + i);
  };
  std::vector<std::string> differentials;
  for (std::size_t j = 1; j < n; ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      differentials.emplace_back("0");
      for (std::size_t k = i + 1; k < j; ++k)
        differentials.back() += "+" + entry(i, k) + entry(k, j);
    }
  }
  return lieRing(differentials);
}

// By listing the elements.
std::size_t orderOfSymmetries(const Algebra<Integers>& algebra) {
  const Vector<Index> all = allGenerators(algebra.size());
  Homogeneity homogeneity(algebra.size());
  homogeneity.preserve(algebra, all, 0, unlimited());
  const Vector<Permutation> generators = symmetriesOf(
      algebra, all, {100, {}, 0, 0}, homogeneity.solve(all, unlimited()), 1e7, unlimited());
  Set<Permutation> group{all};
  for (Vector<Permutation> open{all}; !open.empty();) {
    const Permutation g = std::move(open.back());
    open.pop_back();
    for (Permutation product : generators) {
      for (Index& i : product) i = g[i];
      if (group.insert(product).second) open.push_back(product);
    }
  }
  return group.size();
}

Algebra<Integers> quotientBy(Index variables, const std::vector<std::string>& relations) {
  auto ring = make(std::vector<Degree>(variables, 2), std::vector<std::string>(variables, "0"));
  for (const std::string& text : relations) ring.relations.push_back(read(ring, text));
  ring.presentationChanged();
  return ring;
}

template <class Ring>
std::shared_ptr<AlgebraComplex<Ring>> wholeComplex(const Algebra<Ring>& algebra, bool isForGroups) {
  return std::make_shared<AlgebraComplex<Ring>>(
      algebra, allGenerators(algebra.size()), Region{algebra.size() + 2, {}, 0, 0},
      Splitting{weightsAsGradings(algebra.generators), {}, false, isForGroups}, unlimited());
}

std::size_t orbitsOf(const BlockLayout& layout) {
  std::size_t count = 0;
  forEachOrbit(
      layout, [](std::size_t /*block*/) { return true; },
      [&](const Vector<std::size_t>& /*orbit*/) { ++count; }, unlimited());
  return count;
}

TEST(Symmetries, AreFoundWithTheirSigns) {
  EXPECT_EQ(orderOfSymmetries(triangularMatrices(6)), 2U);
  EXPECT_EQ(orderOfSymmetries(lieRing({"0", "0", "0", "x1x2", "x1x3", "x2x3"})), 6U);
  EXPECT_EQ(orderOfSymmetries(lieRing({"0", "0", "0", "x1x2", "x1x3", "2x2x3"})), 2U);
  EXPECT_EQ(orderOfSymmetries(lieRing({"0", "0", "0", "0", "x1x2+x3x4"})), 8U);
}

TEST(Symmetries, KeepTheIdeal) {
  EXPECT_EQ(orderOfSymmetries(quotientBy(3, {"x1^2", "x2^2", "x3^2"})), 6U);
  EXPECT_EQ(orderOfSymmetries(quotientBy(3, {"x1^2 x2", "x2^2 x3", "x3^2 x1"})), 3U);
  EXPECT_EQ(orderOfSymmetries(quotientBy(3, {"x1^2", "x2^3", "x3^4"})), 1U);
  // The twisted cubic, by relations that the reflection does not permute.
  EXPECT_EQ(
      orderOfSymmetries(quotientBy(4, {"x2^2-x1x3", "x1x4-x2x3", "x3^2-x2x4", "x1^2x4-x2^3"})), 2U);
}

// In x1^2 - x2^2 and x3^2 + x4^2 no signs make up for the difference.
TEST(Symmetries, AreRefusedIfNoSignsFit) {
  const Permutation exchange{2, 3, 0, 1};
  EXPECT_TRUE(isSymmetry(quotientBy(4, {"x1^2-x2^2", "x3^2-x4^2"}), exchange, 9, unlimited()));
  EXPECT_FALSE(isSymmetry(quotientBy(4, {"x1^2-x2^2", "x3^2+x4^2"}), exchange, 9, unlimited()));
  EXPECT_TRUE(isSymmetry(quotientBy(4, {"x1^3-x2^3", "x3^3+x4^3"}), exchange, 9, unlimited()));
  const auto lie = lieRing({"0", "0", "0", "0", "x1x2+x3x4", "x1x3+x2x4", "x1x4+x2x3"});
  EXPECT_FALSE(isSymmetry(lie, {1, 0, 2, 3, 4, 5, 6}, 9, unlimited()));
}

// Brackets that a rotation of six generators permutes, with random signs, and at times with one
// coefficient spoilt. The weights are not symmetric, so an orbit feeds several of them.
TEST(Symmetries, DoNotChangeTheGroups) {
  Random random(41);
  int symmetric = 0;
  for (int trial = 0; trial < 16; ++trial) {
    const std::size_t step = 1 + random.below(2);
    const bool hasTwoTerms = random.below(2) == 0;
    std::vector<std::string> differentials(6, "0");
    for (std::size_t i = 0; i < 6; ++i) {
      const auto term = [&](std::size_t a, const std::string& size) {
        return (random.below(4) == 0 ? "-" : "+") + size + generatorName(a % 6) +
               generatorName((a + step) % 6);
      };
      differentials.push_back(term(i, i == 0 && trial % 4 == 3 ? "3" : "1"));
      if (hasTwoTerms) differentials.back() += term(i + 3, "2");
    }
    auto algebra = lieRing(differentials);
    Homogeneity homogeneity(algebra.size());
    homogeneity.preserve(algebra, allGenerators(12), 0, unlimited());
    const Gradings gradings = homogeneity.solve(allGenerators(12), unlimited());
    for (Index i = 0; i < 12; ++i) algebra.generators[i].weight = {gradings[0][i]};
    SCOPED_TRACE(describe(algebra));

    const auto prepared = wholeComplex(algebra, true);
    if (orbitsOf(*prepared) < prepared->blocks()) ++symmetric;
    Question question = through(12);
    question.byWeight = trial % 2 == 0;
    GroupTable found = homology(algebra, question, unlimited());
    GroupTable expected = homology<Integers>({}, wholeComplex(algebra, false),
                                             question.byWeight ? 1 : 0, question, unlimited());
    for (const auto& entry : found) expected[entry.first];
    for (const auto& [weight, groups] : expected)
      ASSERT_EQ(describe({{{}, found[weight]}}, 12), describe({{{}, groups}}, 12));
  }
  EXPECT_GE(symmetric, 8);
}

TEST(Buckets, SplitABlockIntoSummands) {
  const auto algebra = triangularMatrices(7);
  const auto complex = wholeComplex(algebra, true);
  EXPECT_LT(orbitsOf(*complex), complex->blocks() * 6 / 10);
  std::size_t largest = 0;
  for (std::size_t block = 0; block < complex->blocks(); ++block) {
    if (sizeOf(complex->pieces(block), 0, 21) > sizeOf(complex->pieces(largest), 0, 21))
      largest = block;
  }
  const auto summands = complex->summandsOf(largest, 0, 21, unlimited());
  EXPECT_GT(summands.size(), 1U);
  const cdga::Run run{0, 0, 21};
  Groups sum;
  for (const auto& summand : summands) sum += groupsOf(*summand, run, {});
  EXPECT_EQ(describe({{{}, sum}}, 21),
            describe({{{}, groupsOf(*complex->complexOf(largest, unlimited()), run, {})}}, 21));
}

}  // namespace
}  // namespace cdga::test
