#include "model/model.hpp"
#include "algebra/axioms.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

template <class Ring>
void expectAgreement(const Algebra<Ring>& algebra) {
  Algebra<Ring> model = homologicalModel(algebra, unlimited(), Method::closed);
  EXPECT_EQ(homologicalModel(algebra, unlimited(), Method::pruned).differentials,
            model.differentials);
  EXPECT_EQ(homologicalModel(algebra, unlimited(), Method::full).differentials,
            model.differentials);
  EXPECT_NO_THROW(checkAxioms(model, unlimited()));
}

TEST(Model, MethodsAgreeOnRandomAlgebras) {
  Random random(16);
  int nonlinear = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const auto algebra = randomAlgebra(random, gradingFor(trial));
    SCOPED_TRACE(describe(algebra));
    expectAgreement(algebra);
    expectAgreement(changeRing(
        algebra, Residues(12), [](const Integer& x) { return x; }, unlimited()));
    const auto last = homologicalModel(algebra, unlimited()).differentials.back();
    nonlinear += !last.empty() && last.back().key.length() > 1 ? 1 : 0;
  }
  EXPECT_GT(nonlinear, 30);
}

// With x = x_(k+1) and d x = x_1 + .. + x_k, the k values pack into one word, two, or none.
TEST(Model, ClosedFormulaAgreesInEachPacking) {
  for (const std::size_t k : {5U, 40U, 80U}) {
    std::string sum = "x1";
    for (std::size_t i = 2; i <= k; ++i) sum += " + x" + std::to_string(i);
    std::vector<Degree> degrees(k, 1);
    std::vector<std::string> differentials(k, "0");
    degrees.insert(degrees.end(), {2, 4});
    differentials.insert(differentials.end(), {sum, "(" + sum + ") x" + std::to_string(k + 1)});
    const auto algebra = make(degrees, differentials);
    EXPECT_EQ(homologicalModel(algebra, unlimited()).differentials,
              homologicalModel(algebra, unlimited(), Method::pruned).differentials)
        << k;
  }
}

TEST(Model, PruningGeneratesFewerWords) {
  const auto algebra =
      make({1, 1, 2, 2, 10}, {"0", "0", "x1", "x2", "2 x1 x3 x4^3 + 3 x2 x3^2 x4^2"});
  WordCounts pruned;
  WordCounts full;
  homologicalModel(algebra, unlimited(), Method::pruned, &pruned);
  homologicalModel(algebra, unlimited(), Method::full, &full);
  EXPECT_GT(pruned.surviving, 0U);
  EXPECT_LT(pruned.generated, full.generated);
}

}  // namespace
}  // namespace cdga::test
