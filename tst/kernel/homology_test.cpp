#include "homology/homology.hpp"

#include "free/free_model.hpp"
#include "free/iterated.hpp"
#include "linear/linear_map.hpp"
#include "linear/rank.hpp"
#include "model/model.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// Each matrix whole and on its own: no factors, no blocks, no duality and no skipped rows.
GroupTable plainHomology(const Algebra<Integers>& algebra, Degree top) {
  const Degree step = stepOf(algebra.grading);
  Groups groups;
  for (Degree n = 0; n <= top + 1; ++n) {
    const Vector<Monomial> sources = monomialsOf(algebra, step < 0 ? n : n - 1);
    const Vector<Monomial> targets = monomialsOf(algebra, step < 0 ? n - 1 : n);
    SparseMatrix matrix(targets.size());
    for (const Monomial& x : sources) {
      for (const auto& [key, c] :
           algebra.differential(Algebra<Integers>::monomial(x), unlimited())) {
        matrix.addEntry(
            static_cast<Index>(std::ranges::lower_bound(targets, key) - targets.begin()), c);
      }
      matrix.endRow();
    }
    const AbelianGroup quotient = cokernel(Integers(), matrix, unlimited());
    const Integer rank = Integer(targets.size()) - quotient.rank();
    groups[n].add(0, Integer((step < 0 ? sources : targets).size()) - rank);
    groups[n - 1].add(0, -rank);
    groups[n - 1] += quotient.torsion();
  }
  // Adding a negative rank may have left a summand with multiplicity zero.
  GroupTable table;
  for (const auto& [n, group] : groups) table[{}][n] += group;
  return table;
}

template <class Ring>
Algebra<Ring> algebraOver(const Ring& ring, const Algebra<Integers>& algebra) {
  return changeRing(algebra, ring, std::identity(), unlimited());
}

void expectGroups(const Algebra<Integers>& algebra, Degree top) {
  SCOPED_TRACE(describe(algebra));
  GroupTable integral = plainHomology(algebra, top);
  ASSERT_EQ(describe(homology(algebra, through(top), unlimited()), top), describe(integral, top));
  for (Degree n = 0; n <= top; ++n) {
    ASSERT_EQ(describe(homology(algebra, {{n}}, unlimited())[{}][n]), describe(integral[{}][n]))
        << n;
    for (const bool proof : {true, false}) {
      ASSERT_EQ(homology(algebraOver(Rationals(), algebra), {{n}, {{}, proof}}, unlimited())[{}][n]
                    .rank(),
                integral[{}][n].rank())
          << n;
    }
  }
  for (const Integer& m : {Integer(3), Integer(8), Integer(36), power(2, 70), power(2, 89) - 1}) {
    ASSERT_EQ(describe(homology(algebraOver(Residues(m), algebra), through(top), unlimited()), top),
              describe(withCoefficients(integral, m), top))
        << "mod " << m;
  }
}

TEST(Homology, OfAlgebrasAndModelsIsThatOfThePlainMatrices) {
  Random random(18);
  for (int trial = 0; trial < 24; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    expectGroups(algebra, 12);
    expectGroups(homologicalModel(algebra, unlimited()), 18);
  }
}

// Two-step Lie rings with sparse brackets have gradings, torsion and duality. A last generator that
// acts on the others by a trace takes the duality away.
TEST(Homology, OfLieRingsIsThatOfThePlainMatrices) {
  Random random(19);
  const auto x = [](int i) { return "x" + std::to_string(i); };
  for (int trial = 0; trial < 12; ++trial) {
    std::vector<std::string> differentials(6, "0");
    for (int k = 0; k < 3 + trial % 2; ++k) {
      differentials.emplace_back("0");
      for (int term = 0; term < 2; ++term) {
        differentials.back() += "+" + std::to_string(random.between(1, 3)) +
                                x(random.between(1, 3)) + x(random.between(4, 6));
      }
    }
    const auto size = static_cast<int>(differentials.size());
    for (int i = 1; i <= size && trial % 3 == 0; ++i) {
      differentials[static_cast<std::size_t>(i - 1)] += (i <= 3   ? "+"
                                                         : i <= 6 ? "-2"
                                                                  : "-") +
                                                        x(size + 1) + x(i);
    }
    expectGroups(make(std::vector<Degree>(differentials.size() + (trial % 3 == 0 ? 1 : 0), 1),
                      differentials, Grading::cohomological),
                 size + 1);
  }
}

// The relations move exterior generators past others that are free, which changes signs.
TEST(Homology, OfQuotientsIsThatOfThePlainMatrices) {
  Random random(30);
  const std::vector<std::string> products{"x1x3", "x1x5", "x1x7", "x3x5", "x3x7", "x5x7"};
  const auto form = [&] {
    std::string text = "0";
    for (const std::string& x : products) text += "+" + std::to_string(random.below(3)) + x;
    return text;
  };
  for (int trial = 0; trial < 8; ++trial) {
    auto algebra =
        make(std::vector<Degree>(8, 1), {"0", form(), "0", form(), "0", form(), "0", form()},
             Grading::cohomological);
    algebra.relations = {read(algebra, "x1x3 - x5x7"), read(algebra, "x1x5 + x3x7")};
    algebra.presentationChanged();
    expectGroups(algebra, 8);
  }
}

// Modulo the first prime these have homology in adjacent degrees, which the certificate must
// refuse.
TEST(Homology, OverQDoesNotTrustItsPrime) {
  const std::string p = std::to_string(primeBelow(wordBound));
  expectGroups(make({1, 2}, {"0", p + "x1"}), 6);
  expectGroups(make({1, 1, 2, 2, 2}, {"0", "0", "x1 + x2", "x1 + x2 + " + p + "x2", "2x1 + 2x2"}),
               6);
  expectGroups(make({3, 3, 3, 2, 2}, {"0", "0", "0", "x1 + x2 + x3", "x1 + x2 + x3 + " + p + "x2"},
                    Grading::cohomological),
               9);
}

TEST(Homology, OfTheModelIsThatOfTheBarConstruction) {
  Random random(20);
  for (int trial = 0; trial < 30; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    const Degree top = trial % 2 == 0 ? 8 : 5;
    ASSERT_EQ(
        describe(homology(homologicalModel(algebra, unlimited()), through(top), unlimited()), top),
        describe(homologyOfBarConstruction(algebra, through(top), unlimited()), top))
        << describe(algebra);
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
    const auto free = minimalFreeModel(model, 10, {}, unlimited()).algebra;
    ASSERT_EQ(describe(iteratedHomology(free, 1, through(11), unlimited()), 11), expected);
  }
}

}  // namespace
}  // namespace cdga::test
