#include "homology/duality.hpp"

namespace cdga {

template <class Ring>
std::optional<Duality> Duality::of(const Algebra<Ring>& algebra, const Vector<Index>& factor,
                                   Budget& budget) {
  if (!algebra.relations.empty()) return std::nullopt;
  Monomial top;
  for (const Index i : factor) {
    const auto isInside = [&](const auto& term) { return usesOnly(term.key, factor); };
    if (!algebra.generators[i].isOdd() ||
        !std::ranges::all_of(algebra.differentials[i], isInside)) {
      return std::nullopt;
    }
    top.append(i, 1);
  }
  // Only the product of all generators but one, of degree 1, can reach the top.
  for (const Index i : algebra.grading == Grading::cohomological ? factor : Vector<Index>()) {
    if (algebra.generators[i].degree != 1) continue;
    const auto below = Algebra<Ring>::monomial(divide(top, {i, 1}).value());
    if (!algebra.differential(below, budget).empty()) return std::nullopt;
  }
  const Degree degree = algebra.degree(top);
  return Duality(std::move(top), degree, isIntegers<Ring>);
}

Set<Degree> Duality::mirrored(const Set<Degree>& degrees) const {
  Set<Degree> result;
  for (auto n = degrees.begin(); n != degrees.end() && *n <= degree_; ++n) {
    result.insert({degree_ - *n, degree_ - *n - shift_});
  }
  return result;
}

Set<Degree> Duality::folded(const Set<Degree>& degrees) const {
  const auto middle = degrees.upper_bound(degree_ / 2);
  Set<Degree> result = mirrored(Set<Degree>(middle, degrees.end()));
  result.insert(degrees.begin(), middle);
  return result;
}

Groups Duality::mirrored(const Groups& groups) const {
  Groups result;
  for (const auto& [n, group] : groups) {
    for (const auto& [order, count] : group.summands()) {
      result[degree_ - n - (order.isZero() ? 0 : shift_)].add(order, count);
    }
  }
  return result;
}

#define CDGA_INSTANTIATE(Ring) \
  template std::optional<Duality> Duality::of(const Algebra<Ring>&, const Vector<Index>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
