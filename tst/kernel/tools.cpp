#include "tools.hpp"

#include "algebra/axioms.hpp"
#include "homology/algebra_classes.hpp"
#include "homology/algebra_complex.hpp"
#include "text/parser.hpp"

namespace cdga::test {

Budget& unlimited() {
  static Budget budget;
  return budget;
}

Algebra<Integers> make(const std::vector<Degree>& degrees,
                       const std::vector<std::string>& differentials, Grading grading,
                       const std::vector<Index>& divided) {
  Algebra<Integers> algebra({}, grading);
  for (const Degree n : degrees)
    algebra.adjoin(freeGenerator("x" + std::to_string(algebra.size() + 1), n));
  for (const Index i : divided) algebra.generators[i].kind = Kind::dividedPowers;
  for (Index i = 0; i < differentials.size(); ++i)
    algebra.differentials[i] = read(algebra, differentials[i]);
  checkAxioms(algebra, unlimited());
  return algebra;
}

Polynomial<Integers> read(const Algebra<Integers>& algebra, const std::string& text) {
  return parse(algebra, Names(algebra.generators, unlimited()), text, unlimited());
}

std::string describe(const Algebra<Integers>& algebra) {
  std::string text = algebra.grading == Grading::homological ? "homological" : "cohomological";
  for (Index i = 0; i < algebra.size(); ++i) {
    text += "; " + algebra.generators[i].name + " (" +
            std::to_string(algebra.generators[i].degree) + ") -> " +
            format(algebra, algebra.differentials[i], unlimited());
  }
  return text;
}

std::string describe(const AbelianGroup& group) {
  std::string text;
  for (const auto& [order, count] : group.invariantFactors()) {
    text += (text.empty() ? "" : "+") + (order.isZero() ? "Z" : order.toString());
    if (count != 1) text += "^" + count.toString();
  }
  return text.empty() ? "0" : text;
}

std::string describe(GroupTable table, Degree top) {
  std::string text;
  for (Degree n = 0; n <= top; ++n) text += (n == 0 ? "" : "; ") + describe(table[{}][n]);
  return text;
}

Question through(Degree top) {
  Question question;
  for (Degree n = 0; n <= top; ++n) question.degrees.insert(n);
  return question;
}

Vector<Monomial> monomialsOf(const Algebra<Integers>& algebra, Degree n) {
  const Region region = regionOf(algebra, std::max<Degree>(n, 0), std::nullopt, unlimited());
  return AlgebraComplex(algebra, allGenerators(algebra.size()), region, {{}, Gradings(), false},
                        unlimited())
      .monomials(n, unlimited());
}

namespace {

Polynomial<Integers> randomCycle(Random& random, const Algebra<Integers>& algebra, Degree n) {
  Polynomial<Integers> cycle;
  const auto addMultiple = [&](const Polynomial<Integers>& x) {
    cycle = add(algebra.ring, std::move(cycle), scale(algebra.ring, random.between(-3, 3), x));
  };
  if (n == 0) return cycle;
  const auto classes = classesOf(algebra, n, std::nullopt, {}, unlimited());
  for (const auto& summand : classes->summands()) addMultiple(summand.cycle);
  for (const Monomial& key : monomialsOf(algebra, n - stepOf(algebra.grading))) {
    addMultiple(algebra.differential(Algebra<Integers>::monomial(key), unlimited()));
  }
  return cycle;
}

}  // namespace

Algebra<Integers> randomAlgebra(Random& random, Grading grading) {
  const Degree step = stepOf(grading);
  for (;;) {
    Algebra<Integers> algebra({}, grading);
    bool linear = false;
    for (const Degree n :
         {2 + step, 2 * random.between(0, 1) + 2 + step, Degree{2}, Degree{random.between(2, 4)},
          Degree{random.between(3, 6)}, Degree{random.between(4, 8)}}) {
      Polynomial<Integers> cycle = randomCycle(random, algebra, n + step);
      linear = linear || (!cycle.empty() && cycle.front().key.length() == 1);
      algebra.adjoin(freeGenerator("x" + std::to_string(algebra.size() + 1), n), std::move(cycle));
    }
    checkAxioms(algebra, unlimited());
    if (linear) return algebra;
  }
}

Monomial randomMonomial(Random& random, const Generators& generators, int mostPowers) {
  Monomial monomial;
  for (int count = random.between(1, mostPowers); count > 0; --count) {
    const Monomial factor(static_cast<Index>(random.below(generators.size())), 1);
    if (koszulSign(generators, monomial, factor) != 0) monomial = monomial * factor;
  }
  return monomial;
}

std::string errorOf(FunctionRef<void()> action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace cdga::test
