// Each route for modules, forced on the same random inputs.
#include "homology/homology.hpp"
#include "linear/linear_map.hpp"
#include "modules/derived.hpp"
#include "modules/module_complex.hpp"
#include "modules/module_tables.hpp"
#include "modules/presentation.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

using IntegerModule = Module<Integers>;

Polynomial<Integers> randomCycleIn(const IntegerModule& module, Degree n, Random& random) {
  Budget& budget = unlimited();
  const auto complex = complexOfModule(module, {{n - 1, n, n + 1}}, budget);
  Polynomial<Integers> terms;
  for (std::size_t number = 0; number < complex->blocks(); ++number) {
    const auto block = complex->block(number, budget);
    const Vector<Monomial> basis = block->basis(n);
    for (const SparseVector& z : kernel(Integers(), block->differential(n, {}), budget)) {
      const int factor = random.between(-2, 2);
      for (const auto& [i, x] : z) terms.push_back({basis[i], factor * x});
    }
  }
  return collect(Integers(), std::move(terms), budget);
}

// Each generator kills a random cycle.
IntegerModule randomSemifree(const Algebra<Integers>& algebra, Random& random) {
  Generators generators{freeGenerator("e1", random.between(-2, 1))};
  Vector<Polynomial<Integers>> differentials(1);
  IntegerModule module(algebra, generators);
  for (int more = random.between(0, 3); more > 0; --more) {
    const Degree n = generators[0].degree + random.between(0, 4);
    differentials.push_back(randomCycleIn(module, n + stepOf(algebra.grading), random));
    generators.push_back(freeGenerator("e" + std::to_string(differentials.size()), n));
    module = checkedModule<Integers>({algebra, generators}, differentials, {}, unlimited());
  }
  return module;
}

// The quotient by all multiples of the algebra's generators of so many factors.
IntegerModule truncatedAt(std::size_t length, const IntegerModule& free) {
  Vector<Monomial> products(1);
  for (std::size_t k = 0; k < length; ++k) {
    for (const Monomial& a : std::exchange(products, {})) {
      for (Index i = a.isOne() ? 0 : a.last(); i < free.base().size(); ++i) {
        if (koszulSign(free.base().generators, a, {i, 1}) != 0)
          products.push_back(a * Monomial(i, 1));
      }
    }
  }
  Vector<Polynomial<Integers>> differentials;
  Vector<Polynomial<Integers>> relations;
  for (Index j = 0; j < free.rank(); ++j) {
    differentials.push_back(free.differentialOf(j));
    for (const Monomial& a : products) relations.push_back({{free.term(a, j), 1}});
  }
  return checkedModule(free, differentials, relations, unlimited());
}

Question between(Degree first, Degree last) {
  Question question;
  for (Degree n = first; n <= last; ++n) question.degrees.insert(n);
  return question;
}

std::string inDegreesOf(const Question& question, const GroupTable& table) {
  std::string text;
  for (const auto& [weight, groups] : table) {
    for (const auto& [n, group] : groups) {
      if (!question.degrees.contains(n) || group.isTrivial()) continue;
      text += std::to_string(n) + (weight.empty() ? "" : "," + std::to_string(weight[0])) + ": " +
              describe(group) + "; ";
    }
  }
  return text;
}

TEST(Module, LayersAndEnvelopeAgree) {
  Random random(1);
  const Question question = between(-3, 7);
  const Window window = Window::around(question.degrees, 1, question);
  int withTorsion = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const IntegerModule module = randomSemifree(randomAlgebra(random, gradingFor(trial)), random);
    const auto groupsOf = [&](const ModuleComplex<Integers>& complex) {
      return inDegreesOf(question, homology<Integers>({}, complex, 0, question, unlimited()));
    };
    const std::string expected = groupsOf(envelopeComplex(module, window, unlimited()));
    EXPECT_EQ(groupsOf(layeredComplex(IntegerModule(module.base()), cellsOf(module, unlimited()),
                                      window, unlimited())),
              expected)
        << describe(module.envelope());
    withTorsion += expected.find(": 2") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(withTorsion, 0);
}

TEST(Module, ResolutionsAgreeWithSemifreeModule) {
  Random random(2);
  for (int trial = 0; trial < 16; ++trial) {
    const Algebra<Integers> algebra = randomAlgebra(random, gradingFor(trial));
    const IntegerModule m = randomSemifree(algebra, random);
    const IntegerModule n = truncatedAt(2, randomSemifree(algebra, random));
    const Question ofTor = between(-4, 2);
    const Degree top = n.boundOnDegrees({}, unlimited()).value().small() - m.lowestDegree();
    const Question ofExt = between(top - 5, top + 1);
    for (const ModuleRoute route : {ModuleRoute::minimal, ModuleRoute::twoSided}) {
      EXPECT_EQ(inDegreesOf(ofTor, torGroups(m, n, ofTor, unlimited(), route)),
                inDegreesOf(ofTor, torGroups(m, n, ofTor, unlimited())))
          << describe(m.envelope()) << describe(n.envelope());
      EXPECT_EQ(inDegreesOf(ofExt, extGroups(m, n, ofExt, unlimited(), route)),
                inDegreesOf(ofExt, extGroups(m, n, ofExt, unlimited())))
          << describe(m.envelope()) << describe(n.envelope());
    }
  }
}

// With monomials for the relations, every lead is a unit and Schreyer's resolution applies.
TEST(Module, TablesAgreeByEachRoute) {
  Random random(3);
  for (int trial = 0; trial < 20; ++trial) {
    Algebra<Integers> ring = make({0, 0, 0}, {"0", "0", "0"});
    for (Generator& x : ring.generators) x.weight = {1};
    const auto monomial = [&](int length) {
      Monomial product;
      for (; length > 0; --length)
        product = product * Monomial(static_cast<Index>(random.below(3)), 1);
      return product;
    };
    for (int k = random.between(0, 3); k > 0; --k)
      ring.relations.push_back({{monomial(random.between(2, 3)), 1}});
    ring.presentationChanged();
    const IntegerModule free(ring, {freeGenerator("e1", 0, {0}), freeGenerator("e2", 0, {1})});
    Vector<Polynomial<Integers>> relations;
    for (int k = random.between(1, 3); k > 0; --k) {
      const int length = random.between(1, 2);
      relations.push_back(
          {{free.term(monomial(length), 1), 1}, {free.term(monomial(length + 1), 0), -1}});
    }
    const IntegerModule module = checkedModule(free, {{}, {}}, relations, unlimited());
    Question question = between(0, 3);
    question.byWeight = true;
    EXPECT_EQ(inDegreesOf(question, koszulTable(module, question, unlimited())),
              inDegreesOf(question, homologyOfKoszulComplex(module, question, unlimited())))
        << describe(module.envelope());
    const GroupTable table = residueTable(module, question, unlimited());
    for (std::int64_t w = 0; w <= 7; ++w) {
      question.weight = Weight{w};
      GroupTable expected;
      if (table.contains({w})) expected[{w}] = table.at({w});
      for (const ModuleRoute route : {ModuleRoute::minimal, ModuleRoute::twoSided}) {
        EXPECT_EQ(inDegreesOf(question, torGroups(module, IntegerModule::residue(ring), question,
                                                  unlimited(), route)),
                  inDegreesOf(question, expected))
            << describe(module.envelope());
      }
    }
  }
}

}  // namespace
}  // namespace cdga::test
