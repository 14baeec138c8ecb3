// Seeded graded rings and modules, for the tests of Betti tables.
#pragma once

#include "free/koszul.hpp"
#include "tools.hpp"

namespace cdga::test {

// Of that weight, with up to so many terms. With `units` the coefficients are 1 and -1.
inline Polynomial<Integers> randomForm(Random& random, const Generators& variables,
                                       std::int64_t weight, int terms, bool units) {
  Polynomial<Integers> form;
  for (int k = random.between(1, terms); k > 0; --k) {
    Monomial monomial;
    std::int64_t left = weight;
    while (left > 0) {
      const auto i = static_cast<Index>(random.below(variables.size()));
      monomial = monomial * Monomial(i, 1);
      left -= variables[i].weight[0];
    }
    const int size = units ? 1 : random.between(1, 3);
    if (left == 0) form.push_back({monomial, random.between(0, 1) == 0 ? size : -size});
  }
  return collect(Integers(), std::move(form), unlimited());
}

// Some have weights, linear relations, only terms, or finite rank.
inline Algebra<Integers> randomRing(Random& random, int mostVariables) {
  Algebra<Integers> ring({}, Grading::homological);
  const int heaviest = random.between(0, 3) == 0 ? 2 : 1;
  for (int i = random.between(2, mostVariables); i > 0; --i) {
    ring.adjoin(
        freeGenerator("x" + std::to_string(ring.size() + 1), 0, {random.between(1, heaviest)}));
  }
  const int terms = random.between(1, 3);
  const bool units = random.between(0, 2) > 0;
  for (int k = random.between(1, static_cast<int>(ring.size()) + 2); k > 0; --k) {
    const int weight = random.between(0, 11) == 0 ? 1 : random.between(2, 2 + heaviest);
    ring.relations.push_back(randomForm(random, ring.generators, weight, terms, units));
  }
  const bool isFinite = random.between(0, 2) == 0;
  for (Index i = 0; isFinite && i < ring.size(); ++i)
    ring.relations.push_back({{{i, static_cast<Exponent>(random.between(2, 3))}, 1}});
  std::erase_if(ring.relations, [](const auto& relation) { return relation.empty(); });
  return ring;
}

inline std::string describeRing(const Algebra<Integers>& ring) {
  std::string text = "weights";
  for (const Generator& x : ring.generators) text += " " + std::to_string(x.weight[0]);
  for (const auto& relation : ring.relations) text += "; " + format(ring, relation, unlimited());
  return text;
}

// The groups that are not trivial, with their degrees and the first entries of their weights.
inline std::string describeTable(const GroupTable& table, Degree top) {
  std::string text;
  for (const auto& [weight, groups] : table) {
    for (const auto& [n, group] : groups) {
      if (n > top || group.isTrivial()) continue;
      text += std::to_string(n) + "," + std::to_string(weight[0]) + ": " + describe(group) + "; ";
    }
  }
  return text;
}

// Calls the action with the ring over Z, Q, GF(2), GF(32003) or a field beyond the words.
template <class Action>
void overSomeGroundRing(int trial, const Algebra<Integers>& ring, Action action) {
  const auto over = [&](const auto& ground) {
    SCOPED_TRACE(ground.name() + ", " + describeRing(ring));
    action(changeRing(ring, ground, std::identity(), unlimited()));
  };
  const Integer primes[] = {2, 32003, (std::int64_t{1} << 61) - 1};
  if (trial % 5 == 0) {
    over(Integers());
  } else if (trial % 5 == 1) {
    over(Rationals());
  } else {
    over(Residues(primes[trial % 5 - 2]));
  }
}

}  // namespace cdga::test
