#include "binding/questions.hpp"

#include "homology/homology.hpp"

namespace cdga::gap {

GroupRequest::GroupRequest(Obj record, bool overIntegers, bool hasNegativeDegrees,
                           const Options& options, Locality locality, Budget& budget)
    : hasNegativeDegrees_(hasNegativeDegrees),
      dualizes_(overIntegers && toBool(component(record, "cohomology"))),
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
    if (isPossible(degrees_.back())) question_.degrees.insert(degrees_.back());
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
      if (group != groups.end() && isPossible(group->first) && !group->second.isTrivial()) {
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

}  // namespace cdga::gap
