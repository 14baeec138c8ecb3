// A module is compared with the part of weight 1 in the ring that has its generators as further
// variables, whose products vanish.
#include "modules/schreyer.hpp"

#include "homology/homology.hpp"
#include "modules/packed_monomials.hpp"
#include "random_rings.hpp"

namespace cdga::test {
namespace {

template <class Ring>
PresentedModule<Ring> randomCokernel(Random& random, const Algebra<Ring>& ring) {
  PresentedModule<Ring> module{ring, {}, {}};
  for (int j = random.between(1, 3); j > 0; --j) module.weights.push_back({random.between(-1, 0)});
  for (int k = random.between(0, 4); k > 0; --k) {
    const int weight = random.between(0, 9) == 0 ? 0 : random.between(1, 2);
    auto& column = module.relations.emplace_back();
    for (const Weight& own : module.weights) {
      Polynomial<Ring> entry;
      for (const auto& [key, x] : randomForm(random, ring.generators, weight - own[0], 2, true))
        entry.push_back({key, x});
      column.push_back(collect(ring.ring, std::move(entry), unlimited()));
    }
  }
  return module;
}

// The Koszul complex on the variables of the ring alone, with a second weight that counts the
// generators of the module. Their first weights are raised by 2.
template <class Ring>
Algebra<Ring> koszulComplexWith(const PresentedModule<Ring>& module) {
  Algebra<Ring> complex = koszulAlgebra(module.ring);
  for (Generator& x : complex.generators) x.weight.push_back(0);
  const Index first = complex.size();
  for (const Weight& weight : module.weights)
    complex.adjoin(freeGenerator("e" + std::to_string(complex.size()), 0, {weight[0] + 2, 1}));
  for (const auto& column : module.relations) {
    Polynomial<Ring> sum;
    for (Index j = 0; j < column.size(); ++j)
      append(sum, complex.freeProduct(column[j], Algebra<Ring>::generator(first + j), unlimited()));
    sum = collect(complex.ring, std::move(sum), unlimited());
    if (!sum.empty()) complex.relations.push_back(std::move(sum));
  }
  return complex;
}

TEST(Schreyer, AgreesWithTheKoszulComplexOfAModule) {
  constexpr int ceiling = 6;
  Random random(1);
  int compared = 0;
  for (int trial = 0; trial < 150; ++trial) {
    overSomeGroundRing(trial, randomRing(random, 4), [&](const auto& ring) {
      const auto module = randomCokernel(random, ring);
      auto table = tableOverPolynomials(module, {4, {1}}, unlimited());
      if (!table) return;
      ++compared;
      const auto complex = koszulComplexWith(module);
      GroupTable expected;
      for (int w = -1; w <= ceiling; ++w) {
        Question question = through(4);
        question.weight = {w + 2, 1};
        expected[{w}] = homology(complex, question, unlimited())[*question.weight];
      }
      table->erase(table->upper_bound(Weight{ceiling}), table->end());
      EXPECT_EQ(describeTable(*table, 4), describeTable(expected, 4)) << "trial " << trial;
      expected.erase(expected.upper_bound(Weight{3}), expected.end());
      EXPECT_EQ(describeTable(tableOverPolynomials(module, {2, {1}, 3}, unlimited()).value(), 9),
                describeTable(expected, 2));
    });
  }
  EXPECT_GT(compared, 130);
}

TEST(Schreyer, ResolvesTheGroundRingAsTheBarComplexDoes) {
  constexpr int ceiling = 6;
  Random random(2);
  int compared = 0;
  for (int trial = 0; trial < 100; ++trial) {
    overSomeGroundRing(trial, randomRing(random, 3), [&]<class Ring>(const Algebra<Ring>& ring) {
      PresentedModule<Ring> residue{ring, {{0}}, {}};
      for (Index i = 0; i < ring.size(); ++i) residue.relations.push_back({ring.generator(i)});
      const auto table = tableOverQuotient(residue, {4, {1}, ceiling}, unlimited());
      if (!table) return;
      ++compared;
      GroupTable expected;
      for (int w = 0; w <= ceiling; ++w) {
        Question question = through(4);
        question.weight = {w};
        expected[{w}] = homologyOfBarConstruction(ring, question, unlimited())[{w}];
      }
      EXPECT_EQ(describeTable(*table, 9), describeTable(expected, 4));
    });
  }
  EXPECT_GT(compared, 85);
}

// In weight 1, Tor of the larger ring is that of the ring, times that of the module one degree up.
TEST(Schreyer, ResolvesAModuleOverItsRing) {
  constexpr int top = 3;
  constexpr int ceiling = 3;
  Random random(3);
  for (int trial = 0; trial < 50; ++trial) {
    if (trial % 5 == 0) continue;
    overSomeGroundRing(trial, randomRing(random, 3), [&]<class Ring>(const Algebra<Ring>& ring) {
      const PresentedModule<Ring> module = randomCokernel(random, ring);
      Algebra<Ring> larger = koszulComplexWith(module);
      for (Index i = 0; i < ring.size(); ++i) {
        larger.relations.push_back(larger.generator(ring.size() + i));
        larger.differentials[ring.size() + i].clear();
      }
      const auto torIn = [&](const Weight& weight) {
        Question question = through(top + 1);
        question.weight = weight;
        return homologyOfBarConstruction(larger, question, unlimited())[weight];
      };
      GroupTable expected;
      GroupTable found;
      const GroupTable table = tableOverQuotient(module, {top, {1}}, unlimited()).value();
      for (int w = -1; w <= ceiling; ++w) {
        for (const auto& [n, group] : torIn({w + 2, 1})) expected[{w}][n - 1] = group;
        for (const auto& [i, a] : torIn({w + 1, 0})) {
          for (const auto& [v, groups] : table) {
            for (const auto& [j, b] : groups) found[{v[0] + w + 1}][i + j].addTensor(a, b);
          }
        }
      }
      found.erase(found.upper_bound(Weight{ceiling}), found.end());
      EXPECT_EQ(describeTable(found, top), describeTable(expected, top)) << "trial " << trial;
    });
  }
}

TEST(Schreyer, GoesThroughManyDegreesWithoutDeepRecursion) {
  Algebra<Residues> ring(Residues(5), Grading::homological);
  ring.adjoin(freeGenerator("x", 0, {1}));
  ring.relations.push_back(ring.monomial({0, 3}));
  const PresentedModule<Residues> module{ring, {{0}}, {{ring.generator(0)}}};
  const GroupTable table = tableOverQuotient(module, {20'000, {1}}, unlimited()).value();
  EXPECT_EQ(table.size(), 20'001U);
  EXPECT_EQ(describe(table.at({30'000}).at(20'000)), "5");
}

TEST(Schreyer, MonomialsKeepTheirNumbersAsTheFieldsWiden) {
  schreyer::Monomials monomials({1, 2, 3}, {2, 0, 1});
  Monomial expected = Monomial(0, 1) * Monomial(2, 3);
  const Index first = monomials.number(expected);
  Index power = first;
  for (int k = 0; k < 28; ++k) {
    const Index square = monomials.product(power, power);
    expected = expected * expected;
    ASSERT_EQ(monomials.unpacked(square), expected);
    ASSERT_EQ(monomials.quotient(square, power), power);
    ASSERT_TRUE(monomials.divides(power, square) && !monomials.divides(square, power));
    ASSERT_EQ(monomials.height(square), std::int64_t{20} << k);
    power = square;
  }
  EXPECT_EQ(monomials.number(Monomial(0, 1) * Monomial(2, 3)), first);
  power = monomials.product(power, power);
  EXPECT_THROW(monomials.product(power, power), Error);
}

}  // namespace
}  // namespace cdga::test
