// Each route to the invariants of a ring is forced, and compared with those through the Koszul
// complex, which need no resolution.
#include "random_rings.hpp"
#include "rings/deviations.hpp"

namespace cdga::test {
namespace {

Reach randomReach(Random& random, Degree top) {
  Reach reach{top, {1}};
  if (random.between(0, 3) == 0) reach.top = random.between(0, static_cast<int>(top));
  if (random.between(0, 3) == 0) reach.ceiling = random.between(1, 7);
  return reach;
}

TEST(Betti, AllRoutesGiveOneKoszulTable) {
  Random random(1);
  Map<KoszulRoute, int> taken;
  for (int trial = 0; trial < 400; ++trial) {
    const Reach reach = randomReach(random, 5);
    overSomeGroundRing(trial, randomRing(random, 5), [&](const auto& ring) {
      const Survey survey = surveyOf(ring, reach, unlimited());
      const Survey full{survey.isRegular, schreyer::basisOf(ring, reach, unlimited())};
      const auto tableBy = [&](KoszulRoute route) {
        ++taken[route];
        return describeTable(koszulTableBy(route, ring, full, reach, unlimited()), 9);
      };
      const std::string expected = tableBy(KoszulRoute::complex);
      EXPECT_EQ(describeTable(koszulTable(ring, reach, unlimited()), 9), expected);
      Vector<KoszulRoute> routes;
      if (full.isRegular) routes.push_back(KoszulRoute::regularSequence);
      if (full.basis) routes.push_back(KoszulRoute::resolution);
      if (full.basis && hasFiniteRank(*full.basis)) routes.push_back(KoszulRoute::rows);
      for (const KoszulRoute route : routes)
        EXPECT_EQ(tableBy(route), expected) << "route " << static_cast<int>(route);
    });
  }
  EXPECT_EQ(taken.size(), 4U);
  for (const auto& entry : taken) EXPECT_GT(entry.second, 30);
}

template <class Ring>
std::string deviationsBy(DeviationRoute route, const Algebra<Ring>& ring, const Survey& survey,
                         const Reach& reach) {
  std::string text;
  Deviations<Ring> deviations(ring, survey, reach, unlimited());
  deviations.watch(route, [&](Degree n, const Series::Coefficients& found) {
    for (const auto& [weight, count] : found)
      text += std::to_string(n) + "," + std::to_string(weight[0]) + ": " + count.toString() + "; ";
    return true;
  });
  return deviations.areFree() ? text : "torsion";
}

TEST(Betti, AllRoutesGiveTheSameDeviations) {
  Random random(2);
  Map<DeviationRoute, int> taken;
  for (int trial = 0; trial < 300; ++trial) {
    const Reach reach = randomReach(random, trial % 3 == 0 ? 5 : 4);
    overSomeGroundRing(trial, randomRing(random, 4), [&](const auto& ring) {
      const std::string expected = deviationsBy(DeviationRoute::model, ring, {}, reach);
      const Survey survey{surveyOf(ring, reach, unlimited()).isRegular,
                          schreyer::basisOf(ring, reach, unlimited())};
      Vector<DeviationRoute> routes{DeviationRoute::model};
      if (survey.isRegular) routes.push_back(DeviationRoute::regularSequence);
      if (survey.basis) routes.push_back(DeviationRoute::resolution);
      if (survey.basis && reach.top <= lastByProducts) routes.push_back(DeviationRoute::products);
      for (const DeviationRoute route : routes) {
        ++taken[route];
        EXPECT_EQ(deviationsBy(route, ring, survey, reach), expected)
            << "route " << static_cast<int>(route) << " through " << reach.top;
      }
    });
  }
  EXPECT_EQ(taken.size(), 4U);
  for (const auto& entry : taken) EXPECT_GT(entry.second, 30);
}

Algebra<Integers> ringWith(Index variables, const std::vector<std::string>& relations) {
  Algebra<Integers> ring({}, Grading::homological);
  for (Index i = 0; i < variables; ++i)
    ring.adjoin(freeGenerator("x" + std::to_string(i + 1), 0, {1}));
  Vector<Polynomial<Integers>> polynomials;
  for (const std::string& relation : relations) polynomials.push_back(read(ring, relation));
  ring.relations = std::move(polynomials);
  ring.presentationChanged();
  return ring;
}

// The basis holds x1 x3 x4, which follows from the relations, but not modulo the first prime tried.
TEST(Betti, RanksOverQDoNotDependOnThePrime) {
  const Algebra<Integers> ring =
      ringWith(4, {"x1^2", "x2^2", "x3^2", "x4^2", "x1 x2 + 2147483647 x3 x4"});
  const Reach reach{4, {1}};
  const auto tableOver = [&](const auto& ground, KoszulRoute route) {
    const auto image = changeRing(ring, ground, std::identity(), unlimited());
    const Survey survey = surveyOf(image, reach, unlimited());
    return describeTable(koszulTableBy(route, image, survey, reach, unlimited()), 4) +
           deviationsBy(
               route == KoszulRoute::complex ? DeviationRoute::model : DeviationRoute::products,
               image, survey, reach);
  };
  EXPECT_EQ(tableOver(Rationals(), KoszulRoute::resolution),
            tableOver(Rationals(), KoszulRoute::complex));
}

}  // namespace
}  // namespace cdga::test
