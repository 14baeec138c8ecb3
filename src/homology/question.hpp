#pragma once

#include "blocks/region.hpp"
#include "homology/sweep.hpp"

namespace cdga {

// Which groups are wanted.
struct Question {
  Set<Degree> degrees;
  Accuracy accuracy{};
  std::optional<Weight> weight{};  // only this one
  bool byWeight = false;           // each on its own

  bool operator==(const Question&) const = default;
};

// Groups by weight. Where the weights are not kept apart, all are under the empty one. It may hold
// more than was asked for, and leave out what is trivial.
using GroupTable = Map<Weight, Groups>;

inline void operator+=(GroupTable& sum, const GroupTable& more) {
  for (const auto& [weight, groups] : more) sum[weight] += groups;
}

}  // namespace cdga
