#include "homology/block_groups.hpp"

#include "homology/orbits.hpp"
#include "support/progress.hpp"

namespace cdga {
namespace {

// If the degrees come near the middle, one block of each dual pair is swept through them all.
// Otherwise each block is swept through the low degrees, and gives the high ones of its dual.
bool pairsBlocks(const Duality& duality, const Set<Degree>& degrees) {
  const Set<Degree> low = duality.folded(degrees);
  return !low.empty() && *low.rbegin() >= duality.degree() / 2;
}

Set<Degree> withMirror(const Duality& duality, const Set<Degree>& degrees) {
  Set<Degree> both = duality.mirrored(degrees);
  both.insert(degrees.begin(), degrees.upper_bound(duality.degree()));
  return both;
}

Multidegree difference(const Multidegree& top, Multidegree values) {
  for (std::size_t k = 0; k < values.size(); ++k) values[k] = top[k] - values[k];
  return values;
}

// Where the differential is zero.
template <class Ring>
Groups groupsOfBasis(const Ring& ring, std::span<const Piece> pieces, const Run& run,
                     const Accuracy& accuracy, const Budget& budget) {
  const Integer& m = ring.characteristic();
  const Integer order = m.isZero() || ring.isField() ? 0 : accuracy.locality.partOf(m);
  Groups groups;
  for (const Piece& piece : pieces) {
    if (piece.degree < run.first || piece.degree > run.last) continue;
    if (piece.size >= 0x1p53) requireBasis(piece.size, 1, piece.degree, budget);
    groups[piece.degree].add(order, static_cast<std::int64_t>(piece.size));
  }
  return groups;
}

template <class Ring>
Groups groupsOfBlock(const GradedComplex<Ring>& complex, std::size_t block, const Run& run,
                     const Accuracy& accuracy, Budget& budget) {
  // A free replacement looks two degrees further than a sweep.
  const Degree from = run.start - 3;
  const Degree to = run.last + 3;
  auto summands = complex.summandsOf(block, from, to, budget);
  if (summands.size() == 1) return groupsOf(*summands.front(), run, accuracy);
  Groups sum;
  std::mutex mutex;
  budget.parallelFor(summands.size(), sizeOf(complex.pieces(block), from, to), [&](std::size_t k) {
    const Groups groups = groupsOf(*std::exchange(summands[k], nullptr), run, accuracy);
    const std::lock_guard lock(mutex);
    sum += groups;
  });
  return sum;
}

}  // namespace

Degree BlockGroups::reach(const Duality& duality, const Set<Degree>& degrees) {
  const Set<Degree> needed =
      pairsBlocks(duality, degrees) ? withMirror(duality, degrees) : duality.folded(degrees);
  return needed.empty() ? 0 : *needed.rbegin() + 1;
}

template <class Ring>
BlockGroups::BlockGroups(std::shared_ptr<const GradedComplex<Ring>> complex,
                         std::shared_ptr<const Set<Degree>> degrees, const Accuracy& accuracy,
                         std::size_t weights, FunctionRef<bool(const Weight&)> isWanted,
                         std::optional<Mirror> mirror, Budget& budget)
    : degrees_(std::move(degrees)),
      mirror_(std::move(mirror)),
      isTrivial_(complex->isTrivial()),
      largestShare_(complex->largestShare()) {
  addTasks(*complex, weights, isWanted, budget);
  groupsOf_ = [complex, accuracy](const Task& task, Budget& itsBudget) {
    return groupsOfTask(*complex, task, accuracy, itsBudget);
  };
}

void BlockGroups::addTasks(const BlockLayout& layout, std::size_t weights,
                           FunctionRef<bool(const Weight&)> isWanted, Budget& budget) {
  const bool pairing = mirror_ && pairsBlocks(mirror_->duality, *degrees_);
  const Set<Degree> low = mirror_ ? mirror_->duality.folded(*degrees_) : Set<Degree>();
  const Set<Degree> both = pairing ? withMirror(mirror_->duality, *degrees_) : Set<Degree>();
  const auto weightOf = [&](std::size_t block) {
    Weight weight = weights == 0 ? Weight() : layout.multidegree(block);
    weight.resize(weights);
    return weight;
  };
  const auto addOrbit = [&](const Vector<std::size_t>& orbit) {
    // The first block of the dual orbit is the dual of the last.
    const auto order = pairing ? layout.multidegree(orbit.front()) <=>
                                     difference(mirror_->top, layout.multidegree(orbit.back()))
                               : std::strong_ordering::equal;
    if (std::is_gt(order)) return;
    Task task{orbit.front(), layout.pieces(orbit.front()), {}, {}, 0, std::is_lt(order)};
    task.runs = runsFor(task.pieces, !mirror_ ? *degrees_ : task.isPaired ? both : low);
    if (task.runs.empty()) return;
    for (const Run& run : task.runs) task.size += sizeOf(task.pieces, run.start, run.last + 1);
    for (const std::size_t block : orbit) task.weights.push_back(weightOf(block));
    tasks_.push_back(std::move(task));
  };
  forEachOrbit(
      layout, [&](std::size_t block) { return isWanted(weightOf(block)); }, addOrbit, budget);
  std::ranges::stable_sort(tasks_, std::greater(), &Task::size);
}

template <class Ring>
Groups BlockGroups::groupsOfTask(const GradedComplex<Ring>& complex, const Task& task,
                                 const Accuracy& accuracy, Budget& budget) {
  Groups groups;
  for (const Run& run : task.runs) {
    groups.merge(complex.isTrivial() ? groupsOfBasis(complex.complexOf(task.block, budget)->ring,
                                                     task.pieces, run, accuracy, budget)
                                     : groupsOfBlock(complex, task.block, run, accuracy, budget));
  }
  return groups;
}

void BlockGroups::requireRoomFor(const Task& task, const Budget& budget) const {
  if (isTrivial_) return;
  for (const Run& run : task.runs) requireRoom(task.pieces, run, budget, largestShare_);
}

void BlockGroups::tally(const Task& task, const Groups& groups, GroupTable& table) const {
  const auto add = [&](const Weight& weight, const Groups& some, bool lowerHalf) {
    for (const auto& [n, group] : some) {
      const bool isTurn =
          !mirror_ || task.isPaired || mirror_->duality.isInLowerHalf(n) == lowerHalf;
      if (isTurn && degrees_->contains(n)) table[weight][n] += group;
    }
  };
  const Groups dual = mirror_ ? mirror_->duality.mirrored(groups) : Groups();
  for (const Weight& weight : task.weights) {
    add(weight, groups, true);
    if (mirror_) add(difference(mirror_->top, weight), dual, false);
  }
}

Vector<GroupTable> BlockGroups::compute(const Vector<BlockGroups>& all, Budget& budget) {
  Vector<std::pair<std::size_t, const Task*>> tasks;
  double size = 0;
  for (std::size_t k = 0; k < all.size(); ++k) {
    for (const Task& task : all[k].tasks_) {
      tasks.emplace_back(k, &task);
      size += task.size;
      all[k].requireRoomFor(task, budget);
    }
  }
  // The threads then end together.
  std::ranges::stable_sort(tasks, std::greater(),
                           [](const auto& task) { return task.second->size; });
  const std::size_t count = tasks.size();
  Vector<GroupTable> tables(all.size());
  std::mutex mutex;
  Progress progress("blocks", count, size, budget);
  budget.parallelFor(count, size, [&](std::size_t i) {
    const auto [k, task] = tasks[i];
    const Groups groups = all[k].groupsOf_(*task, budget);
    {
      const std::lock_guard lock(mutex);
      all[k].tally(*task, groups, tables[k]);
    }
    progress.advance(task->size);
  });
  return tables;
}

#define CDGA_INSTANTIATE(Ring)                                                           \
  template BlockGroups::BlockGroups(std::shared_ptr<const GradedComplex<Ring>>,          \
                                    std::shared_ptr<const Set<Degree>>, const Accuracy&, \
                                    std::size_t, FunctionRef<bool(const Weight&)>,       \
                                    std::optional<Mirror>, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
