#pragma once

#include <numeric>

#include "homology/classes.hpp"
#include "linear/invariant_factors.hpp"

namespace cdga {

// A homology group as users see it: one generator for each invariant factor.
template <class Ring, class Key>
class HomologyGroup {
 public:
  using Chain = Terms<Key, typename Ring::Element>;

  HomologyGroup(Ring ring, std::unique_ptr<Presentation<Ring, Key>> presentation, Budget& budget)
      : ring_(std::move(ring)),
        presentation_(std::move(presentation)),
        order_(readingOrder(*presentation_)),
        positions_(order_.size()),
        factors_(ordersOf(*presentation_, order_), budget) {
    for (Index k = 0; k < order_.size(); ++k) positions_[order_[k]] = k;
  }

  // In degree n of a complex, which must keep the weights apart if one is given.
  HomologyGroup(const Ring& ring, const BasedComplex<Ring, Key>& complex, Degree n,
                const Locality& locality, const std::optional<Weight>& weight, Budget& budget)
      : HomologyGroup(ring,
                      std::make_unique<Classes<Ring, Key>>(
                          ring, complex, n, locality, weight ? weight->size() : 0,
                          [&](const Weight& w) { return !weight || w == *weight; }, budget),
                      budget) {}

  // 0 stands for Z or a field.
  const Vector<Integer>& orders() const { return factors_.orders(); }

  Vector<Chain> generators(Budget& budget) const {
    Vector<Chain> all;
    for (Index k = 0; k < orders().size(); ++k) {
      budget.poll();
      Vector<Chain> parts;
      for (const auto& [i, x] : factors_.generator(k)) {
        const Chain& cycle = presentation_->summands()[order_[i]].cycle;
        parts.push_back(x == 1 ? cycle : scale(ring_, x, cycle));
      }
      all.push_back(addAll(ring_, std::move(parts), budget));
    }
    return all;
  }

  // One of finite order is an integer below that order.
  Vector<Rational> coordinates(const Chain& cycle, Budget& budget) {
    Row<Rational> old = presentation_->coordinates(cycle, budget);
    for (auto& entry : old) entry.key = positions_[entry.key];
    Vector<Rational> values = factors_.coordinates(old);
    for (Rational& x : values) x = ring_.fromRational(x).value();
    return values;
  }

 private:
  // In an algebra the leading monomials of the free summands descend, so that x1 comes before x2.
  static Vector<Index> readingOrder(const Presentation<Ring, Key>& presentation) {
    const auto& summands = presentation.summands();
    Vector<Index> order(summands.size());
    std::iota(order.begin(), order.end(), 0);
    if constexpr (std::is_same_v<Key, Monomial>) {
      std::ranges::stable_sort(order, [&](Index i, Index j) {
        if (!summands[j].order.isZero()) return false;
        return !summands[i].order.isZero() ||
               summands[j].cycle.back().key < summands[i].cycle.back().key;
      });
    }
    return order;
  }

  static Vector<Integer> ordersOf(const Presentation<Ring, Key>& presentation,
                                  const Vector<Index>& order) {
    Vector<Integer> orders;
    for (const Index i : order) orders.push_back(presentation.summands()[i].order);
    return orders;
  }

  Ring ring_;
  std::unique_ptr<Presentation<Ring, Key>> presentation_;
  Vector<Index> order_;      // of the summands, as the factors know them
  Vector<Index> positions_;  // of each summand in that
  InvariantFactors factors_;
};

}  // namespace cdga
