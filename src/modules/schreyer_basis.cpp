#include "modules/schreyer_basis.hpp"

#include <cmath>

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "blocks/gradings.hpp"
#include "modules/schreyer_frame.hpp"
#include "support/hash.hpp"

namespace cdga::schreyer {
namespace {

// Relations with integer coefficients. The monomials are numbered before the order is chosen.
struct Entry {
  const Monomial* monomial;
  Index component;
  Integer coefficient;
};
using Columns = Vector<Vector<Entry>>;

template <class Ring>
void addColumn(std::span<const Polynomial<Ring>> column, Columns& columns) {
  Integer common = 1;
  for (const Polynomial<Ring>& polynomial : column) {
    for (const auto& term : polynomial) common = lcm(common, denominator(term.coefficient));
  }
  Vector<Entry> entries;
  for (Index j = 0; j < column.size(); ++j) {
    for (const auto& [key, x] : column[j])
      entries.push_back({&key, j, numerator(x) * exactQuotient(common, denominator(x))});
  }
  if (!entries.empty()) columns.push_back(std::move(entries));
}

// Where no power of a variable is a term, its axis lies on the variety. Such variables are the
// likeliest to be regular, which shows only if they come last.
Vector<Index> withAxesLast(Index variables, const Columns& ideal) {
  Flags hasPower(variables);
  for (const Vector<Entry>& column : ideal) {
    for (const Entry& entry : column) {
      if (entry.monomial->powers().size() == 1) hasPower[entry.monomial->first()] = 1;
    }
  }
  Vector<Index> order = allGenerators(variables);
  std::stable_partition(order.begin(), order.end(), [&](Index i) { return hasPower[i] != 0; });
  return order;
}

Vector<Element<Integer>> packed(const Columns& columns, Monomials& monomials, Budget& budget) {
  Vector<Element<Integer>> elements;
  for (const Vector<Entry>& column : columns) {
    budget.poll();
    Element<Integer>& element = elements.emplace_back();
    for (const auto& [monomial, j, x] : column)
      element.push_back({monomials.number(*monomial), j, x});
  }
  return elements;
}

void cutRegularVariables(Basis& basis, Budget& budget) {
  Monomials& monomials = *basis.monomials;
  Flags leads(basis.variables.size());
  for (const auto* elements : {&basis.ideal, &basis.relations}) {
    for (const Element<Integer>& element : *elements) {
      for (const Power& x : monomials.unpacked(element.front().monomial)) leads[x.generator] = 1;
    }
  }
  Monomial regular;
  for (Index i = 0; i < leads.size(); ++i) {
    if (leads[i] == 0) {
      regular.append(i, 1);
    } else {
      basis.kept.push_back(i);
    }
  }
  const Index cut = monomials.number(regular);
  for (auto* elements : {&basis.ideal, &basis.relations}) {
    for (Element<Integer>& element : *elements) {
      budget.poll();
      std::erase_if(element, [&](const auto& x) { return !monomials.areCoprime(x.monomial, cut); });
    }
  }
}

void encodeGradings(Basis& basis, const Columns& ideal, const Columns& relations, Budget& budget) {
  const auto variables = static_cast<Index>(basis.variables.size());
  const auto all = static_cast<Index>(variables + basis.generators.size());
  Homogeneity homogeneity(all);
  for (const Columns* columns : {&ideal, &relations}) {
    for (const Vector<Entry>& column : *columns) {
      budget.poll();
      std::optional<Monomial> first;
      for (const Entry& entry : column) {
        if (!usesOnly(*entry.monomial, basis.kept)) continue;
        Monomial term = *entry.monomial;
        term.append(variables + entry.component, 1);
        if (first) {
          homogeneity.equate(*first, 0, term, 0);
        } else {
          first = std::move(term);
        }
      }
    }
  }
  Vector<Index> chosen = basis.kept;
  for (Index j = variables; j < all; ++j) chosen.push_back(j);
  basis.codes.resize(all);
  std::uint64_t factor = 0;
  for (const Vector<std::int64_t>& grading : homogeneity.solve(chosen, budget)) {
    factor = scramble(factor);
    for (const Index i : chosen) basis.codes[i] += factor * static_cast<std::uint64_t>(grading[i]);
  }
}

// The presentation, and the basis as far as it does not depend on the order of the variables.
struct Task {
  Basis basis;
  Columns ideal;
  Columns relations;
  Base base;
};

std::optional<Basis> basisInOrder(const Task& task, Vector<Index> order, std::size_t mostElements,
                                  Budget& budget) {
  Basis basis = task.basis;
  Vector<std::int64_t> heights;
  for (const Generator& x : basis.variables) heights.push_back(basis.heightOf(x.weight));
  Vector<std::int64_t> shifts;
  for (const Weight& weight : basis.generators) shifts.push_back(basis.heightOf(weight));
  basis.monomials = std::make_shared<Monomials>(std::move(heights), std::move(order));
  Monomials& monomials = *basis.monomials;

  Vector<Element<Integer>> all = packed(task.relations, monomials, budget);
  const Vector<Element<Integer>> ofRing = packed(task.ideal, monomials, budget);
  for (Index j = 0; j < shifts.size(); ++j) {
    budget.poll();
    for (const Element<Integer>& relation : ofRing) {
      for (ModuleTerm<Integer>& term : all.emplace_back(relation)) term.component = j;
    }
  }
  auto found =
      reverseLexBasis(all, shifts, {basis.ceiling, mostElements}, basis.ground, monomials, budget);
  if (!found) return std::nullopt;
  basis.relations = std::move(*found);

  if (task.base == Base::quotient && !shifts.empty()) {
    found = reverseLexBasis(ofRing, {std::ranges::min(shifts)}, {basis.ceiling, mostElements},
                            basis.ground, monomials, budget);
    if (!found) return std::nullopt;
    basis.ideal = std::move(*found);
    Set<Index> leads;
    for (const Element<Integer>& g : basis.ideal) leads.insert(g.front().monomial);
    std::erase_if(basis.relations,
                  [&](const Element<Integer>& g) { return leads.contains(g.front().monomial); });
  }
  cutRegularVariables(basis, budget);
  return basis;
}

Vector<Index> orderOfAttempt(const Task& task, std::uint64_t attempt) {
  const auto variables = static_cast<Index>(task.basis.variables.size());
  if (attempt == 0) return withAxesLast(variables, task.ideal);
  Vector<Index> order = allGenerators(variables);
  std::ranges::sort(order, {}, [&](Index i) { return scramble(attempt << 32 | i); });
  return order;
}

// The size of a resolution depends much on the order of the variables, and is quick to count. So
// the larger it is, the more orders are tried, over Q modulo a prime. Each variable that is left
// makes the maps longer.
std::optional<Basis> bestBasis(const Task& task, Degree top, Budget& budget) {
  constexpr double small = 4000;
  constexpr double worthwhile = 0.7;
  constexpr double vast = 1e7;
  constexpr std::size_t any = std::numeric_limits<std::size_t>::max();
  const Vector<Index> given = allGenerators(static_cast<Index>(task.basis.variables.size()));
  std::optional<Basis> best = basisInOrder(task, given, any, budget);
  if (!best) return best;
  const auto cellsOf = [&](const Basis& basis) {
    return std::min(Colons(basis, budget).cells(top, vast), vast);
  };
  double cells = cellsOf(*best);
  if (cells < small) return best;
  Task trial = task;
  if (task.basis.ground.isRational()) trial.basis.ground.characteristic = primeBelow(wordBound);
  std::optional<Vector<Index>> winner;
  for (int attempt = 0; cells >= std::ldexp(small, attempt); ++attempt) {
    Vector<Index> order = orderOfAttempt(task, static_cast<std::uint64_t>(attempt));
    if (order == given) continue;
    const std::size_t size =
        best->relations.size() + best->ideal.size() * task.basis.generators.size();
    std::optional<Basis> rival = basisInOrder(trial, order, size + size / 2 + 10, budget);
    if (!rival) continue;
    const double count = cellsOf(*rival);
    const int saved = static_cast<int>(best->kept.size()) - static_cast<int>(rival->kept.size());
    // Then the order seems not to matter.
    if (attempt > 0 && count == cells && saved == 0) break;
    if (count > worthwhile * std::ldexp(cells, saved)) continue;
    best = std::move(rival);
    winner = std::move(order);
    cells = count;
  }
  const bool isExact = !winner || !task.basis.ground.isRational();
  return isExact ? best : basisInOrder(task, *winner, any, budget);
}

}  // namespace

std::int64_t Basis::heightOf(const Weight& weight) const {
  const Integer height = dot(direction, weight);
  if (!height.isSmall()) throw Error("the entries of a weight add up beyond the limit of 2^62");
  return height.small();
}

Vector<Monomial> Basis::leadsOfRelations() const {
  Vector<Monomial> leads;
  for (const Element<Integer>& g : relations) leads.push_back(monomials->unpacked(g[0].monomial));
  return leads;
}

Basis Basis::residueModule(const Integer& height) const {
  Basis residue = *this;
  if (height.isSmall()) residue.ceiling = std::min(ceiling, height.small());
  residue.ideal = std::exchange(residue.relations, {});
  Vector<Index> standard;
  for (const Index i : kept) standard.push_back(monomials->number({i, 1}));
  for (const Element<Integer>& g : relations) std::erase(standard, g.front().monomial);
  std::ranges::sort(standard, [&](Index a, Index b) { return monomials->precedes(a, b); });
  for (const Index x : standard) residue.relations.push_back({{x, 0, 1}});
  return residue;
}

template <class Ring>
std::optional<Basis> basisOf(const PresentedModule<Ring>& module, Base base, const Reach& reach,
                             Budget& budget) {
  const Ring& ring = module.ring.ring;
  if (isResidues<Ring> && !ring.isField()) return std::nullopt;
  Basis basis;
  basis.order = ring.characteristic();
  basis.ground = {basis.order, ring.isField()};
  if (isRationals<Ring> && !reach.proof) basis.ground.characteristic = randomPrime();
  basis.direction = reach.direction;
  basis.ceiling = reach.ceiling && reach.ceiling->isSmall()
                      ? reach.ceiling->small()
                      : std::numeric_limits<std::int64_t>::max();
  basis.variables = module.ring.generators;
  basis.generators = module.weights;
  Columns ideal;
  for (const Polynomial<Ring>& relation : module.ring.relations)
    addColumn<Ring>({&relation, 1}, ideal);
  Columns relations;
  for (const Vector<Polynomial<Ring>>& column : module.relations)
    addColumn<Ring>(column, relations);
  const Task task{std::move(basis), std::move(ideal), std::move(relations), base};
  std::optional<Basis> found = bestBasis(task, reach.top, budget);
  if (found) encodeGradings(*found, task.ideal, task.relations, budget);
  return found;
}

#define CDGA_INSTANTIATE(Ring) \
  template std::optional<Basis> basisOf(const PresentedModule<Ring>&, Base, const Reach&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::schreyer
