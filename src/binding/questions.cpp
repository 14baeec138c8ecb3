#include "binding/questions.hpp"

#include "binding/from_gap.hpp"
#include "homology/homology.hpp"
#include "support/limits.hpp"

namespace cdga::gap {

Locality toLocality(Obj prime) {
  const Integer p = toInteger(prime);
  return p.isZero() ? Locality() : Locality::at(p);
}

GroupRequest::GroupRequest(Obj record, bool overIntegers, Budget& budget)
    : record_(record),
      dualizes_(overIntegers && component(record, "cohomology") == True),
      budget_(budget) {
  const List degrees(component(record, "degrees"));
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    budget.poll();
    if (const Degree n = toSmall(degrees[i]); n >= 0) question_.degrees.insert(n);
  }
  if (dualizes_) question_.degrees = withDegreesBelow(question_.degrees);
  question_.accuracy = {toLocality(component(record, "validAt")),
                        component(record, "proof") == True};
  question_.weight = toWeight(component(record, "weight"));
  question_.byWeight = component(record, "byWeight") == True;
}

Obj GroupRequest::answer(GroupTable homology) const {
  GroupTable table = dualizes_ ? integralCohomology(homology) : std::move(homology);
  if (question_.weight)
    std::erase_if(table, [&](const auto& entry) { return entry.first != *question_.weight; });
  const ToGap toGap(budget_);
  const bool primary = component(record_, "primary") == True;
  const auto written = [&](const AbelianGroup& group) {
    return toGap(primary ? group.primaryFactors() : group.invariantFactors());
  };
  const List degrees(component(record_, "degrees"));
  return toGap.list(degrees.size(), [&](std::size_t i) {
    budget_.poll();
    Vector<std::pair<const Weight*, const AbelianGroup*>> found;
    for (const auto& [weight, groups] : table) {
      const auto group = groups.find(toSmall(degrees[i]));
      if (group != groups.end() && group->first >= 0 && !group->second.isTrivial()) {
        found.emplace_back(&weight, &group->second);
      }
    }
    if (!question_.byWeight) return written(found.empty() ? AbelianGroup() : *found.front().second);
    return toGap.list(found.size(), [&](std::size_t k) {
      return toGap.tuple(*found[k].first, written(*found[k].second));
    });
  });
}

Obj fromShare(const Vector<GroupTable>& factors, Budget& budget) {
  Vector<std::tuple<Index, const Weight*, const Groups::value_type*>> entries;
  for (Index k = 0; k < factors.size(); ++k) {
    for (const auto& [weight, groups] : factors[k]) {
      for (const auto& group : groups) entries.emplace_back(k, &weight, &group);
    }
  }
  const ToGap toGap(budget);
  return toGap.list(entries.size(), [&](std::size_t i) {
    const auto [k, weight, group] = entries[i];
    return toGap.tuple(k, *weight, Integer(group->first), group->second.summands());
  });
}

Vector<GroupTable> toSumOfShares(Obj shares, Budget& budget) {
  Vector<GroupTable> factors;
  const List entries(shares, "a worker's reply");
  for (std::size_t i = 0; i < entries.size(); ++i) {
    budget.poll();
    const List entry(entries[i], "a worker's reply");
    const auto factor = static_cast<std::size_t>(toSmall(entry[0]) - 1);
    const Vector<Integer> summands = toIntegers(entry[3], "a worker's group");
    const Degree n = toSmall(entry[2]);
    if (factor >= limits::generators || summands.size() % 2 != 0 ||
        std::abs(n) > 2 * limits::degree || std::ranges::any_of(summands, &Integer::isNegative)) {
      throw Error("a worker's reply is damaged");
    }
    factors.resize(std::max(factors.size(), factor + 1));
    AbelianGroup& group = factors[factor][toWeight(entry[1]).value_or(Weight())][n];
    for (std::size_t k = 0; k < summands.size(); k += 2) group.add(summands[k], summands[k + 1]);
  }
  return factors;
}

}  // namespace cdga::gap
