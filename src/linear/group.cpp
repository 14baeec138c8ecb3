#include "linear/group.hpp"

#include <algorithm>

namespace cdga {

Vector<Integer> Locality::among(const Vector<Integer>& numbers) const {
  Vector<Integer> parts;
  for (const Integer& n : numbers) {
    if (Integer part = partOf(n); part != 1) parts.push_back(std::move(part));
  }
  return parts;
}

void AbelianGroup::add(const Integer& order, const Integer& multiplicity) {
  if (order == 1 || multiplicity.isZero()) return;
  const auto place = std::ranges::lower_bound(summands_, order, {}, &Summands::value_type::key);
  if (place != summands_.end() && place->key == order) {
    place->coefficient += multiplicity;
  } else {
    summands_.insert(place, {order, multiplicity});
  }
}

AbelianGroup& AbelianGroup::operator+=(const AbelianGroup& other) {
  for (const auto& [order, multiplicity] : other.summands_) add(order, multiplicity);
  return *this;
}

void AbelianGroup::addTensor(const AbelianGroup& a, const AbelianGroup& b) {
  for (const auto& x : a.summands_) {
    for (const auto& y : b.summands_) add(gcd(x.key, y.key), x.coefficient * y.coefficient);
  }
}

void AbelianGroup::addTor(const AbelianGroup& a, const AbelianGroup& b) {
  for (const auto& x : a.summands_) {
    for (const auto& y : b.summands_) {
      if (!x.key.isZero() && !y.key.isZero()) add(gcd(x.key, y.key), x.coefficient * y.coefficient);
    }
  }
}

Integer AbelianGroup::rank() const {
  return !isTrivial() && summands_.front().key.isZero() ? summands_.front().coefficient : 0;
}

AbelianGroup AbelianGroup::torsion() const {
  AbelianGroup finite = *this;
  if (!rank().isZero()) finite.summands_.erase(finite.summands_.begin());
  return finite;
}

Vector<AbelianGroup> AbelianGroup::primaryParts() const {
  Vector<Integer> orders;
  for (const auto& summand : summands_) {
    if (!summand.key.isZero()) orders.push_back(summand.key);
  }
  Vector<AbelianGroup> parts;
  for (const Integer& prime : easyBase(orders)) {
    AbelianGroup& part = parts.emplace_back();
    for (const auto& [order, multiplicity] : summands_) {
      if (!order.isZero()) part.add(partAt(order, prime), multiplicity);
    }
  }
  return parts;
}

Summands AbelianGroup::invariantFactors() const {
  Vector<AbelianGroup> parts = primaryParts();
  Summands factors;
  if (!rank().isZero()) factors.push_back(summands_.front());
  // The largest factor is the product of the largest summand at each prime.
  while (!parts.empty()) {
    Integer order = 1;
    Integer count = parts.front().summands_.back().coefficient;
    for (const AbelianGroup& part : parts) {
      order *= part.summands_.back().key;
      count = std::min(count, part.summands_.back().coefficient);
    }
    for (AbelianGroup& part : parts) {
      if ((part.summands_.back().coefficient -= count).isZero()) part.summands_.pop_back();
    }
    std::erase_if(parts, [](const AbelianGroup& part) { return part.isTrivial(); });
    factors.push_back({order, count});
  }
  std::ranges::reverse(factors);
  return factors;
}

// Going through the invariant factors makes the result independent of how the group was found.
Summands AbelianGroup::primaryFactors() const {
  AbelianGroup canonical;
  for (const auto& [order, multiplicity] : invariantFactors()) canonical.add(order, multiplicity);
  AbelianGroup primary;
  primary.add(0, rank());
  for (const AbelianGroup& part : canonical.primaryParts()) primary += part;
  return primary.summands_;
}

void operator+=(Groups& sum, const Groups& more) {
  for (const auto& [n, group] : more) sum[n] += group;
}

}  // namespace cdga
