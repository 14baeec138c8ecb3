#include "homology/workload.hpp"

#include <algorithm>
#include <bit>

#include "support/hash.hpp"
#include "support/progress.hpp"

namespace cdga {

void Workload::add(Part part) {
  if (part.units.empty()) return;
  starts_.push_back(starts_.back() + part.units.size());
  parts_.push_back(std::move(part));
}

std::size_t Workload::partOf(std::size_t number) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(starts_, number) - starts_.begin()) - 1;
}

const Unit& Workload::unit(std::size_t number) const {
  const std::size_t part = partOf(number);
  return parts_[part].units[number - starts_[part]];
}

// Each unit in turn, from the largest, goes to the task that has the least so far. The estimates
// may have the wrong exponent, so the units are dealt in rounds, which gives every task the same
// mix of sizes. Only a task that has its share already sits out.
Vector<Workload::Task> Workload::tasks(std::size_t most, Budget& budget) const {
  Vector<std::pair<double, std::size_t>> largestFirst;
  double work = 0;
  double repeated = 0;
  for (const Part& part : parts_) {
    repeated += part.repeated;
    for (const Unit& next : part.units) {
      largestFirst.emplace_back(-next.work, largestFirst.size());
      work += next.work;
    }
  }
  std::ranges::sort(largestFirst);

  // Beyond this number, further tasks would mostly do the same.
  constexpr double negligible = 1e7;
  const double worthwhile = repeated > negligible ? 1 + 2 * work / repeated : work;
  most = std::min({most, largestFirst.size(), static_cast<std::size_t>(std::min(worthwhile, 1e9))});

  Vector<Task> all(std::max<std::size_t>(most, 1));
  const double share = work / static_cast<double>(all.size());
  for (auto entry = largestFirst.begin(); entry != largestFirst.end();) {
    Set<std::pair<double, std::size_t>> loads;
    for (std::size_t k = 0; k < all.size(); ++k) {
      if (all[k].work <= share) loads.emplace(all[k].work, k);
    }
    for (auto load = loads.begin(); load != loads.end() && entry != largestFirst.end();
         ++load, ++entry) {
      budget.poll();
      Task& task = all[load->second];
      const Unit& next = unit(entry->second);
      task.units.push_back(entry->second);
      task.work += next.work;
      task.bytes = std::max(task.bytes, next.bytes);
    }
  }
  return all;
}

std::uint64_t Workload::fingerprint() const {
  std::uint64_t hash = 0;
  for (const Part& part : parts_) {
    hash = scramble(hash + part.units.size());
    for (const Unit& next : part.units) {
      hash = scramble(scramble(hash + next.key) + std::bit_cast<std::uint64_t>(next.work));
    }
  }
  return hash;
}

GroupTable Workload::groups(std::span<const std::size_t> units, Budget& budget) const {
  double work = 0;
  for (const std::size_t number : units) work += unit(number).work;
  Map<std::size_t, GroupTable> sums;
  std::mutex mutex;
  Progress progress("blocks", units.size(), work, budget);
  budget.parallelFor(units.size(), work, [&](std::size_t i) {
    const std::size_t part = partOf(units[i]);
    const GroupTable table = parts_[part].groupsOf(units[i] - starts_[part], budget);
    {
      const std::lock_guard lock(mutex);
      sums[part] += table;
    }
    progress.advance(unit(units[i]).work);
  });
  GroupTable table;
  for (auto& [part, sum] : sums) table += parts_[part].image(std::move(sum), budget);
  return table;
}

}  // namespace cdga
