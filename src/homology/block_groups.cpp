#include "homology/block_groups.hpp"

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
    : degrees_(std::move(degrees)), mirror_(std::move(mirror)), isTrivial_(complex->isTrivial()) {
  const bool pairing = mirror_ && pairsBlocks(mirror_->duality, *degrees_);
  const Set<Degree> low = mirror_ ? mirror_->duality.folded(*degrees_) : Set<Degree>();
  const Set<Degree> both = pairing ? withMirror(mirror_->duality, *degrees_) : Set<Degree>();
  for (std::size_t block = 0; block < complex->blocks(); ++block) {
    budget.poll();
    Multidegree multidegree = complex->multidegree(block);
    const auto order = pairing ? multidegree <=> difference(mirror_->top, multidegree)
                               : std::strong_ordering::equal;
    multidegree.resize(weights);
    if (std::is_gt(order) || !isWanted(multidegree)) continue;
    Task task{block, complex->pieces(block), {}, std::move(multidegree), 0, std::is_lt(order)};
    task.runs = runsFor(task.pieces, !mirror_ ? *degrees_ : task.isPaired ? both : low);
    for (const Run& run : task.runs) task.size += sizeOf(task.pieces, run.start, run.last + 1);
    if (!task.runs.empty()) tasks_.push_back(std::move(task));
  }
  std::ranges::stable_sort(tasks_, std::greater(), &Task::size);
  groupsOf_ = [complex, accuracy](const Task& task, Budget& itsBudget) {
    const std::unique_ptr<Complex<Ring>> block = complex->complexOf(task.block, itsBudget);
    Groups groups;
    for (const Run& run : task.runs) {
      if (!complex->isTrivial()) {
        groups.merge(groupsOf(*block, run, accuracy));
        continue;
      }
      const Integer& m = block->ring.characteristic();
      const Integer order = m.isZero() || block->ring.isField() ? 0 : accuracy.locality.partOf(m);
      for (const Piece& piece : task.pieces) {
        if (piece.degree < run.first || piece.degree > run.last) continue;
        if (piece.size >= 0x1p53) requireBasis(piece.size, 1, piece.degree, itsBudget);
        groups[piece.degree].add(order, static_cast<std::int64_t>(piece.size));
      }
    }
    return groups;
  };
}

void BlockGroups::tally(const Task& task, const Groups& groups, GroupTable& table) const {
  const auto add = [&](const Weight& weight, const Groups& some, bool lowerHalf) {
    for (const auto& [n, group] : some) {
      const bool isTurn =
          !mirror_ || task.isPaired || mirror_->duality.isInLowerHalf(n) == lowerHalf;
      if (isTurn && degrees_->contains(n)) table[weight][n] += group;
    }
  };
  add(task.weight, groups, true);
  if (mirror_) add(difference(mirror_->top, task.weight), mirror_->duality.mirrored(groups), false);
}

Vector<GroupTable> BlockGroups::compute(const Vector<BlockGroups>& all, Budget& budget) {
  Vector<std::pair<std::size_t, const Task*>> tasks;
  double size = 0;
  for (std::size_t k = 0; k < all.size(); ++k) {
    for (const Task& task : all[k].tasks_) {
      tasks.emplace_back(k, &task);
      size += task.size;
      for (const Run& run : task.runs) {
        if (!all[k].isTrivial_) requireRoom(task.pieces, run, budget);
      }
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
