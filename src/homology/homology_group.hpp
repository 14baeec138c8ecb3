#pragma once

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
        factors_(ordersOf(*presentation_), budget) {}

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
        const Chain& cycle = presentation_->summands()[i].cycle;
        parts.push_back(x == 1 ? cycle : scale(ring_, x, cycle));
      }
      all.push_back(addAll(ring_, std::move(parts), budget));
    }
    return all;
  }

  // One of finite order is an integer below that order.
  Vector<Rational> coordinates(const Chain& cycle, Budget& budget) {
    Vector<Rational> values = factors_.coordinates(presentation_->coordinates(cycle, budget));
    for (Rational& x : values) x = ring_.fromRational(x).value();
    return values;
  }

 private:
  static Vector<Integer> ordersOf(const Presentation<Ring, Key>& presentation) {
    Vector<Integer> orders;
    for (const auto& summand : presentation.summands()) orders.push_back(summand.order);
    return orders;
  }

  Ring ring_;
  std::unique_ptr<Presentation<Ring, Key>> presentation_;
  InvariantFactors factors_;
};

}  // namespace cdga
