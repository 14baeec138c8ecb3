#include "homology/fill_in.hpp"

#include <cmath>

#include "support/error.hpp"

namespace cdga {
namespace {

using Clock = std::chrono::steady_clock;

// The most bytes that a unit takes, or nothing if it takes too long or does not fit.
std::optional<double> peakOf(const Workload& workload, std::size_t unit, Clock::time_point deadline,
                             Budget& budget) {
  const std::size_t before = memory::inUse();
  std::size_t peak = before;
  const auto isOver = [&] {
    budget.poll();
    peak = std::max(peak, memory::inUse());
    return Clock::now() > deadline;
  };
  try {
    Budget trial({memory::limit(), 1, isOver, {}});
    workload.groups({&unit, 1}, trial);
  } catch (const Error&) {
    budget.poll();
    return std::nullopt;
  }
  return static_cast<double>(peak - before);
}

}  // namespace

double bytesWithFillIn(const Workload& workload, Budget& budget) {
  // In terms of the bytes without fill-in: the least unit that shows anything, and where fill-in
  // doubles them in the complexes that have most of it.
  constexpr double leastForTrial = 3e6;
  constexpr double doubling = 4e6;
  constexpr double growth = 3;
  constexpr double margin = 1.5;

  Vector<Workload::Task> each = workload.tasks(std::numeric_limits<std::size_t>::max(), budget);
  std::ranges::sort(each, {}, &Workload::Task::bytes);
  const double largest = each.back().bytes;
  double estimate = largest + largest * largest / doubling;

  // Each trial is of a larger unit, and the last two give the exponent.
  const Clock::time_point deadline = Clock::now() + std::chrono::seconds(3);
  double formerBytes = 0;
  double formerPeak = 0;
  for (const Workload::Task& sample : each) {
    if (sample.bytes < std::max(leastForTrial, growth * formerBytes)) continue;
    if (growth * sample.bytes > largest) break;
    const std::optional<double> peak = peakOf(workload, sample.units.front(), deadline, budget);
    if (!peak) break;
    const double exponent =
        formerPeak == 0 ? 2 : std::log(*peak / formerPeak) / std::log(sample.bytes / formerBytes);
    estimate =
        largest + margin * *peak * std::pow(largest / sample.bytes, std::clamp(exponent, 1., 2.));
    formerBytes = sample.bytes;
    formerPeak = *peak;
  }
  return estimate;
}

}  // namespace cdga
