// What is still to be done for the basis, and how much of it a question needs.
#include "algebra/groebner.hpp"

#include "numbers/primes.hpp"
#include "support/limits.hpp"

namespace cdga {

GroebnerBasis::GroebnerBasis(const Generators& generators, Integer modulus, bool isRational,
                             Vector<IntegerPolynomial> relations, Budget& budget)
    : generators_(generators),
      modulus_(std::move(modulus)),
      isRational_(isRational),
      // A large prime is not told from other moduli, which takes long and gains nothing.
      isField_(isRational || (modulus_ > 1 && modulus_ < wordBound && isPrime(modulus_))),
      relations_(std::move(relations)),
      masses_(massesFor(generators, relations_, budget)),
      table_(generators) {
  for (const auto& relation : relations_) {
    for (const auto& term : relation) {
      for (const auto [i, exponent] : term.key) {
        const bool isUnbounded = generators[i].degree == 0 && masses_[i] == 0;
        hasInfiniteGrades_ = hasInfiniteGrades_ || isUnbounded;
        if (!generators[i].isDivided() || isRational) continue;
        hasComponents_ = true;
        if (!isUnbounded) continue;
        throw Error("the divided powers of " + generators[i].name +
                    " have degree 0, so relations among them need positive weights");
      }
    }
  }
  if (hasComponents_) return;
  for (const auto& relation : relations_) {
    budget.poll();
    enqueue(relation, {});
  }
}

Grade GroebnerBasis::gradeOf(const Monomial& monomial) const {
  Grade grade{degreeOf(generators_, monomial), 0};
  for (const auto [i, exponent] : monomial) grade.mass += Int128{masses_[i]} * exponent;
  return grade;
}

std::pair<Monomial, Monomial> GroebnerBasis::splitComponent(const Monomial& monomial) const {
  std::pair<Monomial, Monomial> parts;
  for (const auto [i, exponent] : monomial)
    (isComponent(i) ? parts.first : parts.second).append(i, exponent);
  return parts;
}

auto GroebnerBasis::batchAt(Grade grade, std::uint64_t length) -> Batch& {
  return queue_[{grade, hasInfiniteGrades_ ? length : 0}];
}

void GroebnerBasis::enqueue(const IntegerPolynomial& relation, const Monomial& factor) {
  SparseVector row;
  for (auto term = relation.rbegin(); term != relation.rend(); ++term) {
    Integer coefficient = term->coefficient;
    for (const auto [i, n] : factor) {
      const Exponent k = term->key.exponentOf(i);
      coefficient = modulus_.isZero() ? coefficient * Integers::binomial(n, k)
                                      : coefficient * Residues(modulus_).binomial(n, k) % modulus_;
    }
    if (!coefficient.isZero())
      row.push_back({table_.number(term->key * factor), std::move(coefficient)});
  }
  if (row.empty()) return;
  const Monomial& lead = table_[row.front().key];
  batchAt(gradeOf(lead), lead.length()).relations.push_back(std::move(row));
}

// Within a grade the submodule is a direct sum, over the classes of components that the multiples
// of the relations link. This brings in the multiples of one class.
void GroebnerBasis::reach(const Monomial& component, const Grade& bound, Budget& budget) {
  Vector<Monomial> open;
  const auto visit = [&](const Monomial& next) {
    std::optional<Grade>& reached = components_[next].reached;
    if (reached && bound.isWithin(*reached)) return;
    reached = bound;
    open.push_back(next);
  };
  for (visit(component); !open.empty();) {
    const Monomial current = std::move(open.back());
    open.pop_back();
    for (std::size_t r = 0; r < relations_.size(); ++r) {
      budget.poll();
      const IntegerPolynomial& relation = relations_[r];
      Set<Monomial> parts;
      for (const auto& term : relation) parts.insert(splitComponent(term.key).first);
      for (const Monomial& part : parts) {
        const std::optional<Monomial> factor = divide(current, part);
        if (!factor || !gradeOf(*factor * relation.back().key).isWithin(bound)) continue;
        if (enqueued_.emplace(r, *factor).second) enqueue(relation, *factor);
        for (const Monomial& other : parts) visit(other * *factor);
      }
    }
  }
}

// Takes the first batch within the bound, if there is one.
bool GroebnerBasis::advance(const Grade& bound, Budget& budget) {
  for (auto next = queue_.begin(); next != queue_.end(); ++next) {
    const Grade grade = next->first.first;
    if (grade.degree > bound.degree) break;
    if (!grade.isWithin(bound)) continue;
    eliminate(std::move(queue_.extract(next).mapped()), budget);
    return true;
  }
  return false;
}

void GroebnerBasis::prepare(const Monomial& monomial, Budget& budget) {
  if (queue_.empty() && !hasComponents_) return;
  const Grade grade = gradeOf(monomial);
  if (hasComponents_) reach(splitComponent(monomial).first, grade, budget);
  while (advance(grade, budget)) {
  }
}

auto GroebnerBasis::bestDivisor(Component& component, std::span<const Power> powers)
    -> const Element* {
  const Element* best = nullptr;
  component.leads.findDivisor(powers, [&](Index i) {
    if (best == nullptr || elements_[i].coefficient < best->coefficient) best = &elements_[i];
    return best->coefficient == 1;
  });
  return best;
}

auto GroebnerBasis::bestDivisor(const Monomial& monomial) -> const Element* {
  if (!hasComponents_) return bestDivisor(components_[{}], monomial.powers());
  const auto [component, rest] = splitComponent(monomial);
  return bestDivisor(components_[component], rest.powers());
}

// Up to the sign that keeps the leading coefficient as it is.
SparseVector GroebnerBasis::multiple(Index factor, const SparseVector& row) {
  if (table_[factor].isOne()) return row;
  SparseVector product;
  product.reserve(row.size());
  int leadingSign = 0;
  for (const auto& [monomial, x] : row) {
    const auto [number, sign] = table_.product(factor, monomial);
    if (sign == 0) continue;
    if (product.empty()) leadingSign = sign;
    product.push_back({number, sign == leadingSign ? x : modulus_ - x});
  }
  return product;
}

const SparseVector* GroebnerBasis::ruleOf(Index monomial) const {
  return monomial < rules_.size() && !rules_[monomial].empty() ? &rules_[monomial] : nullptr;
}

SparseVector& GroebnerBasis::placeOfRule(Index monomial) {
  if (monomial >= rules_.size()) {
    rules_.resize(table_.size());
    isFinal_.resize(table_.size());
  }
  return rules_[monomial];
}

Integer GroebnerBasis::leadingCoefficient(const Monomial& monomial, Budget& budget) {
  prepare(monomial, budget);
  const Element* divisor = bestDivisor(monomial);
  return divisor == nullptr ? 0 : divisor->coefficient;
}

std::optional<Exponent> GroebnerBasis::leastEliminatedPower(Index generator, Budget& budget) {
  const auto isPower = [&](const Monomial& m) {
    return m.isOne() || (m.first() == generator && m.last() == generator);
  };
  // With the other generators set to zero, some relation must be left.
  bool possible = false;
  std::uint64_t lengths = 0;
  for (const auto& relation : relations_) {
    for (const auto& term : relation) possible = possible || isPower(term.key);
    lengths += relation.back().key.length();
  }
  if (!possible || isComponent(generator)) return std::nullopt;
  const auto leastSoFar = [&] {
    std::optional<Exponent> least;
    for (const Index i : leadingWith_[generator]) {
      const Monomial& lead = table_[elements_[i].row.front().key];
      if (elements_[i].coefficient != 1 || !isPower(lead)) continue;
      least = std::min(least.value_or(limits::exponent), lead.exponentOf(generator));
    }
    return least;
  };
  Grade bound{generators_[generator].degree == 0 ? 0 : std::numeric_limits<Degree>::max(),
              masses_[generator] == 0 ? 0 : anyMass};
  if (hasComponents_) {
    bound = gradeOf(
        {generator, static_cast<Exponent>(std::min<std::uint64_t>(lengths, limits::exponent))});
    reach({}, bound, budget);
  }
  while (!leastSoFar() && advance(bound, budget)) {
  }
  if (const std::optional<Exponent> least = leastSoFar()) prepare({generator, *least}, budget);
  return leastSoFar();
}

std::pair<Vector<Monomial>, bool> GroebnerBasis::leadingMonomials(Degree top, Budget& budget) {
  while (advance({top, anyMass}, budget)) {
  }
  Vector<Monomial> leads;
  bool isComplete = queue_.empty();
  for (const Element& element : elements_) {
    if (element.isRedundant) continue;
    if (const Monomial& lead = table_[element.row.front().key]; gradeOf(lead).degree <= top) {
      leads.push_back(lead);
    } else {
      isComplete = false;
    }
  }
  std::ranges::sort(leads);
  return {std::move(leads), isComplete};
}

}  // namespace cdga
