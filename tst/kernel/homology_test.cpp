#include "former/homology.hpp"
#include "free/free_model.hpp"
#include "free/iterated.hpp"
#include "former/complexes.hpp"
#include "former/cycles.hpp"
#include "former/smith.hpp"
#include "model/model.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// With no splitting, no Kunneth formula and nothing known beforehand.
std::string plainHomology(const Algebra<Integers>& algebra, Degree top) {
  AlgebraComplex<Integers> complex(algebra, top + 1, unlimited());
  return describe(homologyOf(complex, through(top), {}, unlimited()), top);
}

TEST(Homology, TheShortcutForModelsAgreesWithThePlainRoute) {
  Random random(18);
  for (int trial = 0; trial < 60; ++trial) {
    const auto model = homologicalModel(randomAlgebra(random, gradingFor(trial)), unlimited());
    ASSERT_EQ(describe(homology(model, through(22), unlimited(), {}, true), 22),
              plainHomology(model, 22))
        << describe(model);
  }
}

// Generators of degree 0 give exterior ones of degree 1.
TEST(Homology, TheShortcutHoldsForKoszulComplexes) {
  Random random(19);
  const auto term = [&](const char* monomial) {
    return "+" + std::to_string(random.between(-4, 4)) + monomial;
  };
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<std::string> differentials{"0", "0"};
    for (int i = 0; i < 3; ++i) {
      differentials.emplace_back();
      for (const char* monomial : {"x1", "x2", "x1^2", "x1x2"})
        differentials.back() += term(monomial);
    }
    differentials.push_back("(" + differentials[2] + ") x4 - (" + differentials[3] + ") x3");
    const auto model = homologicalModel(make({0, 0, 1, 1, 1, 2}, differentials), unlimited());
    ASSERT_EQ(describe(homology(model, through(16), unlimited(), {}, true), 16),
              plainHomology(model, 16))
        << describe(model);
  }
}

TEST(Homology, OfTheModelIsThatOfTheBarConstruction) {
  Random random(20);
  for (int trial = 0; trial < 30; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    const Degree top = trial % 2 == 0 ? 8 : 5;
    ASSERT_EQ(describe(homology(homologicalModel(algebra, unlimited()), through(top), unlimited(),
                                {}, true),
                       top),
              describe(homologyOfBarConstruction(algebra, through(top), unlimited()), top))
        << describe(algebra);
  }
}

TEST(Homology, ModuloMFollowsFromTheIntegralGroups) {
  Random random(21);
  for (int trial = 0; trial < 40; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    Groups integral = homology(algebra, through(14), unlimited());
    for (const Integer& m : {Integer(3), Integer(8), Integer(36), power(2, 70), power(2, 89) - 1}) {
      Groups expected;
      for (Degree n = 0; n <= 14; ++n)
        expected[n] = withCoefficients(integral[n], integral[n - 1], m);
      const auto reduced = changeRing(
          algebra, Residues(m), [](const Integer& x) { return x; }, unlimited());
      ASSERT_EQ(describe(homology(reduced, through(14), unlimited()), 14), describe(expected, 14))
          << describe(algebra) << " mod " << m;
    }
  }
}

Integer coordinate(const CyclicSummand& summand, const SparseVector& cycle) {
  Integer sum;
  for (const auto& x : summand.functional) {
    for (const auto& y : cycle) sum += x.key == y.key ? x.coefficient * y.coefficient : 0;
  }
  EXPECT_EQ(sum % summand.denominator, 0);
  sum = sum / summand.denominator;
  return summand.order.isZero() ? sum : sum % summand.order;
}

// If the functionals kill the boundaries and are dual to the cycles, they map the homology onto the
// stated group. That being the homology, the map is an isomorphism.
TEST(Cycles, AreDualToFunctionalsThatKillBoundaries) {
  Random random(22);
  for (int trial = 0; trial < 400; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    const Ground ground{std::array{0, 0, 0, 2, 72}[static_cast<std::size_t>(trial) % 5], {}};
    const Degree n = random.between(1, 13);
    SCOPED_TRACE(describe(algebra) + " in degree " + std::to_string(n) + " mod " +
                 ground.modulus.toString());
    AlgebraComplex<Integers> complex(algebra, n + 1, unlimited());
    const Presentation summands = presentHomology(complex, algebra.grading, n, ground, unlimited());
    const bool homological = algebra.grading == Grading::homological;
    const SparseMatrix incoming = homological ? complex.boundary(n + 1) : complex.coboundary(n);
    AbelianGroup group;
    for (const CyclicSummand& summand : summands) {
      group.add(summand.order, 1);
      for (const auto& term :
           algebra.differential(complex.element(n, summand.cycle), unlimited())) {
        ASSERT_EQ(balancedResidue(term.coefficient, ground.modulus), 0);
      }
      for (const CyclicSummand& other : summands)
        ASSERT_EQ(coordinate(summand, other.cycle), &other == &summand ? 1 : 0);
      for (std::size_t i = 0; i < incoming.rows(); ++i)
        ASSERT_EQ(coordinate(summand, incoming.copyOfRow(i)), 0);
    }
    Groups expected = homologyOf(complex, {n - 1, n}, ground, unlimited());
    if (!homological && ground.modulus.isZero()) expected = integralCohomology(expected, {n});
    ASSERT_EQ(describe(group), describe(expected[n]));
  }
}

TEST(FreeModel, BothRoutesGiveTheHomologyOfTheBarComplex) {
  Random random(23);
  for (int trial = 0; trial < 25; ++trial) {
    const auto model = homologicalModel(randomAlgebra(random, Grading::homological), unlimited());
    SCOPED_TRACE(describe(model));
    const std::string expected =
        describe(homologyOfBarConstruction(model, through(11), unlimited()), 11);
    ASSERT_EQ(describe(iteratedHomology(model, 1, through(11), unlimited()), 11), expected);
    ASSERT_EQ(describe(iteratedHomology(minimalFreeModel(model, 10, unlimited()).algebra, 1,
                                        through(11), unlimited()),
                       11),
              expected);
  }
}

}  // namespace
}  // namespace cdga::test
