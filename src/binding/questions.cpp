#include "binding/questions.hpp"

#include "homology/homology.hpp"
#include "support/limits.hpp"

namespace cdga::gap {

GroupRequest::GroupRequest(Obj record, bool overIntegers, const Options& options, Locality locality,
                           Budget& budget)
    : dualizes_(overIntegers && toBool(component(record, "cohomology"))),
      primary_(options.collected),
      question_{{},
                {std::move(locality), options.proof},
                options.weight,
                toBool(component(record, "byWeight"))},
      budget_(budget) {
  const List degrees(component(record, "degrees"));
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    budget.poll();
    degrees_.push_back(toSmall(degrees[i]));
    if (degrees_.back() >= 0) question_.degrees.insert(degrees_.back());
  }
  if (dualizes_) question_.degrees = withDegreesBelow(question_.degrees);
}

Obj GroupRequest::answer(GroupTable homology) const {
  GroupTable table = dualizes_ ? integralCohomology(homology) : std::move(homology);
  if (question_.weight)
    std::erase_if(table, [&](const auto& entry) { return entry.first != *question_.weight; });
  const ToGap toGap(budget_);
  const auto written = [&](const AbelianGroup& group) {
    return toGap(primary_ ? group.primaryFactors() : group.invariantFactors());
  };
  return toGap.list(degrees_.size(), [&](std::size_t i) {
    budget_.poll();
    Vector<std::pair<const Weight*, const AbelianGroup*>> found;
    for (const auto& [weight, groups] : table) {
      const auto group = groups.find(degrees_[i]);
      if (group != groups.end() && group->first >= 0 && !group->second.isTrivial()) {
        found.emplace_back(&weight, &group->second);
      }
    }
    if (!question_.byWeight) return written(found.empty() ? AbelianGroup() : *found.front().second);
    return toGap.list(found.size(), [&](std::size_t k) {
      return ToGap::record(
          {{"weight", toGap(*found[k].first)}, {"group", written(*found[k].second)}});
    });
  });
}

Obj fromShare(const Share& share, Budget& budget) {
  const Vector<GroupTable>& factors = share.factors;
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

Share toShare(Obj list, Budget& budget) {
  Vector<GroupTable> factors;
  const List entries(list, "a worker's reply");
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
    AbelianGroup& group = factors[factor][toWeight(entry[1])][n];
    for (std::size_t k = 0; k < summands.size(); k += 2) group.add(summands[k], summands[k + 1]);
  }
  return {std::move(factors)};
}

}  // namespace cdga::gap
