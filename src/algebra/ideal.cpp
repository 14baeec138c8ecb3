#include "algebra/ideal.hpp"

#include <algorithm>

namespace cdga {

template <class Ring>
Ideal<Ring>::Ideal(const Algebra<Ring>& algebra) : algebra_(algebra.ring, algebra.grading) {
  algebra_.generators = algebra.generators;
  algebra_.relations = algebra.relations;
}

template <class Ring>
bool Ideal<Ring>::isThatOf(const Algebra<Ring>& algebra) const {
  return algebra_.ring.characteristic() == algebra.ring.characteristic() &&
         algebra_.generators == algebra.generators && algebra_.relations == algebra.relations;
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::normalForm(Polynomial<Ring> polynomial, Budget& budget) const {
  if (algebra_.relations.empty()) return polynomial;
  const std::lock_guard lock(mutex_);
  for (const auto& term : polynomial) explore(term.key, budget);
  return reduced(std::move(polynomial), budget);
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::rowLeadingWith(const Monomial& monomial, Budget& budget) const {
  const std::lock_guard lock(mutex_);
  explore(monomial, budget);
  const auto row = rows_.find(monomial);
  return row == rows_.end() ? Polynomial<Ring>() : withReducedTail(row->second, budget);
}

template <class Ring>
bool Ideal<Ring>::eliminates(const Monomial& monomial, Budget& budget) const {
  const std::lock_guard lock(mutex_);
  explore(monomial, budget);
  const auto row = rows_.find(monomial);
  return row != rows_.end() && row->second.back().coefficient == 1;
}

template <class Ring>
void Ideal<Ring>::explore(const Monomial& start, Budget& budget) const {
  if (algebra_.relations.empty() || !explored_.insert(start).second) return;
  try {
    exploreNew(start, budget);
  } catch (...) {
    explored_.clear();
    rows_.clear();
    throw;
  }
}

template <class Ring>
void Ideal<Ring>::exploreNew(const Monomial& start, Budget& budget) const {
  Set<std::pair<const Polynomial<Ring>*, Monomial>> taken;
  Vector<Polynomial<Ring>> multiples;
  for (Vector<Monomial> frontier{start}; !frontier.empty();) {
    budget.poll();
    const Monomial monomial = std::move(frontier.back());
    frontier.pop_back();
    for (const auto& relation : algebra_.relations) {
      for (const auto& term : relation) {
        const std::optional<Monomial> cofactor = divide(monomial, term.key);
        if (!cofactor || algebra_.structureConstant(*cofactor, term.key).isZero()) continue;
        if (!taken.emplace(&relation, *cofactor).second) continue;
        Polynomial<Ring> multiple =
            algebra_.freeProduct(Algebra<Ring>::monomial(*cofactor), relation, budget);
        for (const auto& linked : multiple) {
          if (explored_.insert(linked.key).second) frontier.push_back(linked.key);
        }
        if (!multiple.empty()) multiples.push_back(std::move(multiple));
      }
    }
  }
  // From the bottom up, each tail meets only rows that are already reduced.
  std::ranges::stable_sort(
      multiples, {}, [](const auto& row) -> const auto& { return row.back().key; });
  for (auto& multiple : multiples) insert(std::move(multiple), budget);
}

template <class Ring>
void Ideal<Ring>::insert(Polynomial<Ring> row, Budget& budget) const {
  const Ring& ring = algebra_.ring;
  Vector<Polynomial<Ring>> pending;
  pending.push_back(std::move(row));
  while (!pending.empty()) {
    row = reduced(std::move(pending.back()), budget);
    pending.pop_back();
    if (row.empty()) continue;
    const auto unit = ring.normalizer(row.back().coefficient);
    row = withReducedTail(scale(ring, unit, std::move(row)), budget);
    if (const Integer& m = ring.characteristic(); !m.isZero()) {
      pending.push_back(scale(ring, m / numerator(row.back().coefficient), row));
    }
    // The new leading coefficient is smaller than the old one, so this is Euclid's algorithm.
    Polynomial<Ring>& slot = rows_[row.back().key];
    pending.push_back(std::exchange(slot, std::move(row)));
  }
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::reduced(Polynomial<Ring> polynomial, Budget& budget) const {
  const Ring& ring = algebra_.ring;
  Map<Monomial, typename Ring::Element> rest;
  for (auto& term : polynomial) rest.emplace(std::move(term.key), std::move(term.coefficient));
  Polynomial<Ring> remainder;
  while (!rest.empty()) {
    budget.poll();
    const auto lead = std::prev(rest.end());
    if (const auto row = rows_.find(lead->first); row != rows_.end()) {
      const auto quotient = ring.quotient(lead->second, row->second.back().coefficient);
      for (const auto& term : scale(ring, quotient, row->second)) {
        auto& coefficient = rest[term.key];
        coefficient = ring.reduce(coefficient - term.coefficient);
      }
    }
    if (!lead->second.isZero()) remainder.push_back({lead->first, lead->second});
    rest.erase(lead);
  }
  std::ranges::reverse(remainder);
  return remainder;
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::withReducedTail(Polynomial<Ring> row, Budget& budget) const {
  auto lead = std::move(row.back());
  row.pop_back();
  row = reduced(std::move(row), budget);
  row.push_back(std::move(lead));
  return row;
}

#define CDGA_INSTANTIATE(Ring) template class Ideal<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
