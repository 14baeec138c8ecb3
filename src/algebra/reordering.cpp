#include "algebra/reordering.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>

#include "support/error.hpp"

namespace cdga {

namespace {

// As positions among the chosen generators. The others count as taken.
template <class Ring>
Vector<Index> orderAmong(const Algebra<Ring>& algebra, const Vector<Index>& chosen) {
  Vector<Vector<Index>> users(chosen.size());
  Vector<Index> missing(chosen.size());
  std::priority_queue<Index, Vector<Index>, std::greater<>> ready;
  for (Index i = 0; i < chosen.size(); ++i) {
    for (const auto& term : algebra.differentials[chosen[i]]) {
      for (const Power& power : term.key) {
        const auto used = std::ranges::lower_bound(chosen, power.generator);
        if (used == chosen.end() || *used != power.generator) continue;
        Vector<Index>& list = users[static_cast<Index>(used - chosen.begin())];
        if (!list.empty() && list.back() == i) continue;
        list.push_back(i);
        ++missing[i];
      }
    }
    if (missing[i] == 0) ready.push(i);
  }
  Vector<Index> order;
  while (!ready.empty()) {
    order.push_back(ready.top());
    ready.pop();
    for (const Index user : users[order.back()]) {
      if (--missing[user] == 0) ready.push(user);
    }
  }
  return order;
}

}  // namespace

Vector<Index> allGenerators(Index count) {
  Vector<Index> all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

template <class Ring>
Vector<Index> triangularOrder(const Algebra<Ring>& algebra) {
  return orderAmong(algebra, allGenerators(algebra.size()));
}

template <class Ring>
Vector<Index> nearlyTriangularOrder(const Algebra<Ring>& algebra, const Vector<Index>& chosen) {
  Vector<Index> order = orderAmong(algebra, chosen);
  Vector<bool> taken(chosen.size());
  for (const Index i : order) taken[i] = true;
  for (Index i = 0; i < chosen.size(); ++i) {
    if (!taken[i]) order.push_back(i);
  }
  for (Index& i : order) i = chosen[i];
  return order;
}

template <class Ring>
Triangular<Ring>::Triangular(const Algebra<Ring>& original, Budget& budget)
    : origin_(triangularOrder(original)),
      position_(original.size(), noIndex),
      algebra_(onGenerators(original, origin_, budget)) {
  for (Index i = 0; i < origin_.size(); ++i) position_[origin_[i]] = i;
  if (const auto stuck = std::ranges::find(position_, noIndex); stuck != position_.end()) {
    throw Error("there is no model, because the generators have no triangular order: d(" +
                original.generators[static_cast<Index>(stuck - position_.begin())].name +
                ") depends on a generator whose differential leads back to itself");
  }
}

template <class Ring>
Polynomial<Ring> renumbered(const Algebra<Ring>& algebra, const Vector<Index>& position,
                            Polynomial<Ring> polynomial, Budget& budget) {
  for (auto& [key, coefficient] : polynomial) {
    budget.poll();
    if (renumber(algebra.generators, position, key) < 0) coefficient = -coefficient;
  }
  return collect(algebra.ring, std::move(polynomial), budget);
}

template <class Ring>
Algebra<Ring> onGenerators(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                           Budget& budget) {
  Vector<Index> position(algebra.size(), noIndex);
  for (Index i = 0; i < chosen.size(); ++i) position[chosen[i]] = i;
  Algebra<Ring> result(algebra.ring, algebra.grading);
  for (const Index i : chosen) {
    Polynomial<Ring> differential = algebra.differentials[i];
    std::erase_if(differential, [&](const auto& term) {
      return std::ranges::any_of(term.key,
                                 [&](Power p) { return position[p.generator] == noIndex; });
    });
    result.adjoin(algebra.generators[i],
                  renumbered(algebra, position, std::move(differential), budget));
  }
  return result;
}

#define CDGA_INSTANTIATE(Ring)                                                              \
  template Vector<Index> triangularOrder(const Algebra<Ring>&);                             \
  template Vector<Index> nearlyTriangularOrder(const Algebra<Ring>&, const Vector<Index>&); \
  template class Triangular<Ring>;                                                          \
  template Polynomial<Ring> renumbered(const Algebra<Ring>&, const Vector<Index>&,          \
                                       Polynomial<Ring>, Budget&);                          \
  template Algebra<Ring> onGenerators(const Algebra<Ring>&, const Vector<Index>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
