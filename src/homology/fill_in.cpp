#include "homology/fill_in.hpp"

#include "support/error.hpp"

namespace cdga {
namespace {

// The most bytes that a unit takes, or nothing if it takes long or does not fit.
std::optional<double> peakOf(const Workload& workload, std::size_t unit, Budget& budget) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(3);
  const std::size_t before = memory::inUse();
  std::size_t peak = before;
  const auto isOver = [&] {
    budget.poll();
    peak = std::max(peak, memory::inUse());
    return std::chrono::steady_clock::now() > deadline;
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
  // In terms of the bytes without fill-in: the range that a trial covers in about a second, and
  // where fill-in doubles them in the complexes that have most of it.
  constexpr double leastForTrial = 3e6;
  constexpr double mostForTrial = 12e6;
  constexpr double doubling = 4e6;
  constexpr double margin = 1.5;

  const Vector<Workload::Task> each =
      workload.tasks(std::numeric_limits<std::size_t>::max(), budget);
  const double largest = std::ranges::max_element(each, {}, &Workload::Task::bytes)->bytes;
  const auto sample =
      std::ranges::find_if(each, [&](const auto& task) { return task.bytes <= mostForTrial; });
  std::optional<double> peak;
  if (largest > mostForTrial && sample != each.end() && sample->bytes >= leastForTrial)
    peak = peakOf(workload, sample->units.front(), budget);
  if (!peak) return largest + largest * largest / doubling;
  if (*peak < sample->bytes / 2) return largest;
  const double scale = largest / sample->bytes;
  return largest + margin * *peak * scale * scale;
}

}  // namespace cdga
