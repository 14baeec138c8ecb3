// Each route to an Ext algebra against the concatenation product on the dual of the bar complex.
#include "products/ext.hpp"

#include "free/free_module.hpp"
#include "linear/linear_map.hpp"
#include "products/dual_algebra.hpp"
#include "products/enveloping.hpp"
#include "products/ext_multiplier.hpp"
#include "products/ext_presentation.hpp"
#include "products/fibres.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// What does not depend on a basis: for each pair of degrees the quotients by their products and by
// their commutators, and the degrees of the generators and of the relations.
template <class Ring>
std::string invariantsOf(const ExtAlgebra<Ring>& ext) {
  const Ring& ring = ext.ring;
  Budget& budget = unlimited();
  ExtMultiplier<Ring> multiply(ext);
  std::string text;
  for (Degree n = 1; n <= ext.extent.top; ++n) {
    const ExtBasis<Ring> basis(ext, n, std::nullopt, budget);
    const Summands group = extGroups(ext, {{n}}, budget)[Weight()][n].invariantFactors();
    for (Degree i = 0; i < 2 * n; ++i) {
      Matrix<typename Ring::Element> rows(basis.elements(budget).size());
      for (const auto& [order, count] : group) {
        for (Integer k = 0; k < count; k += 1) {
          rows.addEntry(static_cast<Index>(rows.rows()), order);
          rows.collectRow(ring);
        }
      }
      const Degree p = i / 2;
      const int twist = i % 2 == 0 ? 0 : p * (n - p) % 2 == 0 ? -1 : 1;
      for (const auto& x : ExtBasis<Ring>(ext, p, std::nullopt, budget).elements(budget)) {
        for (const auto& y : ExtBasis<Ring>(ext, n - p, std::nullopt, budget).elements(budget)) {
          const auto z =
              add(ring, multiply(x, y, budget), scale(ring, twist, multiply(y, x, budget)));
          Index column = 0;
          for (const Rational& c : basis.coordinates(z))
            rows.addEntry(column++, *ring.fromRational(c));
          rows.collectRow(ring);
        }
      }
      text += describe(cokernel(ring, rows, budget)) + ",";
    }
    text += ";";
  }
  const ExtGenerators<Ring> generators = extGenerators(ext, budget);
  const auto degree = [&](Index g) { return ext.letters[generators[g].front().key].degree; };
  for (Index g = 0; g < generators.size(); ++g) text += " g" + std::to_string(degree(g));
  for (const auto& relation : ext.isEnveloping ? lieRelations(ext, generators, budget)
                                               : relationsOfTable(ext, generators, budget)) {
    Degree sum = 0;
    for (const Index g : relation.front().key.factors) sum += degree(g);
    text += " r" + std::to_string(sum);
  }
  return text;
}

struct Tally {
  int enveloping = 0;
  int tables = 0;
};

template <class Ring>
void compareWithWords(const Algebra<Integers>& integral, const Ring& ring, Degree top,
                      Tally& tally) {
  SCOPED_TRACE(describe(integral) + " over " + ring.name());
  Budget& budget = unlimited();
  const Algebra<Ring> algebra = changeRing(integral, ring, std::identity(), budget);
  const std::string expected = invariantsOf(dualOfBarConstruction(algebra, {top}, budget));
  const ExtAlgebra<Ring> ext = extAlgebra(algebra, {top}, budget);
  EXPECT_EQ(invariantsOf(ext), expected);
  ++(ext.isEnveloping ? tally.enveloping : tally.tables);
  if (ext.isEnveloping && algebra.relations.empty()) {
    EXPECT_EQ(invariantsOf(dualOfModel(algebra, {top}, {}, budget)), expected);
  }
}

void compareOverEachRing(const Algebra<Integers>& algebra, Degree top, Tally& tally) {
  // With torsion in the algebra, its bar complex does not compute Ext.
  if (algebra.relations.empty() || algebra.generators[0].degree == 0 ||
      isFreeModule(algebra, top + 3, unlimited())) {
    compareWithWords(algebra, Integers(), top, tally);
  }
  compareWithWords(algebra, Residues(2), top, tally);
  compareWithWords(algebra, Residues(3), top, tally);
  compareWithWords(algebra, Rationals(), top, tally);
}

TEST(Ext, FreeAlgebrasHaveTheProductsOfTheBarComplex) {
  Random random(22);
  Tally tally;
  for (int trial = 0; trial < 24; ++trial) {
    const Algebra<Integers> algebra = randomAlgebra(random, gradingFor(trial));
    compareOverEachRing(algebra, algebra.grading == Grading::homological ? 8 : 4, tally);
  }
  EXPECT_GE(tally.enveloping, 10);
  EXPECT_GE(tally.tables, 10);
}

TEST(Ext, QuotientsHaveTheProductsOfTheBarComplex) {
  Random random(23);
  Tally tally;
  for (int trial = 0; trial < 18; ++trial) {
    const std::vector<std::vector<Degree>> degrees{{0, 0}, {1, 2, 1}, {2, 2, 3}};
    const std::vector<Degree>& own = degrees[static_cast<std::size_t>(trial % 3)];
    Algebra<Integers> algebra =
        make(own, std::vector<std::string>(own.size(), "0"),
             trial % 3 == 2 ? Grading::cohomological : Grading::homological);
    const auto c = [&] { return " + " + std::to_string(random.between(0, 3)) + " "; };
    const std::vector<std::vector<std::string>> relations{
        {"x1^2" + c() + "x1 x2" + c() + "x2^2", "x1 x2^2", trial % 2 == 0 ? "x2^3" : "x2^4"},
        {"x1 x2" + c() + "x2 x3", "x2^2" + c() + "x1 x2 x3"},
        {"x1^2" + c() + "x1 x2" + c() + "x2^2", "x1 x3" + c() + "x2 x3", "x2^3"}};
    for (const std::string& text : relations[static_cast<std::size_t>(trial % 3)])
      algebra.relations.push_back(read(algebra, text));
    algebra.presentationChanged();
    compareOverEachRing(algebra, trial % 3 == 1 ? 8 : 4, tally);
  }
  EXPECT_GE(tally.enveloping, 40);
}

TEST(Ext, RingsWithoutGradingHaveTheProductsOfTheBarComplex) {
  Random random(24);
  Tally tally;
  for (int trial = 0; trial < 6; ++trial) {
    Algebra<Integers> ring = make({0, 0}, {"0", "0"});
    const auto c = [&] { return " + " + std::to_string(random.between(1, 3)) + " "; };
    for (const std::string& text :
         {"x1^3" + c() + "x1^2" + c() + "x1", "x2^2" + c() + "x2", std::string("x1 x2")})
      ring.relations.push_back(read(ring, text));
    ring.presentationChanged();
    compareWithWords(ring, Residues(2), 4, tally);
    compareWithWords(ring, Residues(3), 4, tally);
    compareWithWords(ring, Rationals(), 4, tally);
  }
  EXPECT_GE(tally.enveloping, 6);
}

TEST(Ext, FibresHoldTheMonomialsOfOneMultidegree) {
  const Gradings gradings{{1, -2, 0, 3}, {0, 1, 1, 0}};
  Fibres fibres = Fibres::of({2, 1, 3, 1}, gradings, unlimited()).value();
  Map<Multidegree, Set<Monomial>> expected;
  for (const Monomial& m : monomialsOf(make({4, 2, 6, 2}, {"0", "0", "0", "0"}), 40))
    expected[multidegreeOf(fibres.gradings(), m)].insert(m);
  for (const auto& [multidegree, monomials] : expected) {
    EXPECT_EQ(fibres.monomials(multidegree, Multidegree(multidegree.size()), unlimited()),
              Vector<Monomial>(monomials.rbegin(), monomials.rend()));
  }
  EXPECT_GT(expected.size(), 100U);
}

}  // namespace
}  // namespace cdga::test
