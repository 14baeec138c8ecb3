#include "former/factor.hpp"

#include <algorithm>
#include <functional>

#include "former/blocks.hpp"
#include "former/smith.hpp"

namespace cdga::inline former {
namespace {

// The ranks of the boundaries follow from the Betti numbers, degree by degree from 0.
Map<Degree, std::size_t> ranksOfModel(Blocks::Block& block, const Set<Degree>& degrees) {
  Map<Degree, std::size_t> ranks;
  for (const Degree n : degrees) {
    if (const std::size_t dimension = block.dimension(n); dimension > 0) {
      const std::size_t cycles = dimension - ranks[n];
      ranks[n + 1] = cycles - block.flaggedMonomials(n);
    }
  }
  return ranks;
}

}  // namespace

Set<Degree> degreesThrough(Degree top, Budget& budget) {
  requireDegrees(top, budget);
  Set<Degree> degrees;
  for (Degree n = 0; n <= top; ++n) {
    budget.poll();
    degrees.insert(degrees.end(), n);
  }
  return degrees;
}

Factor::Factor(Algebra<Integers> algebra, Set<Degree> degrees, Ground ground,
               std::optional<LinearPart> linear, Budget& budget)
    : algebra_(std::move(algebra)),
      degrees_(std::move(degrees)),
      ground_(std::move(ground)),
      linear_(std::move(linear)),
      budget_(budget),
      counts_(algebra_.generators, *degrees_.rbegin() + 1, budget_) {
  const Degree top = highestDegree(algebra_.generators, *degrees_.rbegin());
  for (const Degree n : degrees_) size_ += counts_.in(n) + counts_.in(n + 1);
  double sizeFromZero = 0;
  for (Degree n = 0; n <= top; ++n) sizeFromZero += counts_.in(n) + counts_.in(n + 1);
  if (sizeFromZero <= worthOfSweep * size_ && static_cast<double>(top) <= worthOfSweep * size_) {
    degrees_ = degreesThrough(top, budget_);
    size_ = sizeFromZero;
  } else {
    linear_.reset();
  }
  Blocks::requireRoom(counts_, degrees_, budget_);
}

Groups Factor::homology() const {
  Budget& budget = budget_;
  const Blocks blocks(algebra_, counts_, degrees_, linear_ ? linear_->survivors() : Flags(),
                      budget);
  struct Task {
    std::size_t size = 0;
    std::size_t widest = 0;
    Degree top = 0;
    Index block = 0;
    Groups groups;
  };
  Vector<Task> tasks;
  for (Index i = 0; i < blocks.count(); ++i) {
    Blocks::Block block(blocks, i);
    Task task{0, 0, 0, i, {}};
    for (const Degree n : degrees_) {
      const std::size_t dimension = block.dimension(n);
      task.size += dimension;
      task.widest = std::max(task.widest, dimension);
      if (dimension > 0) task.top = n;
    }
    if (task.size > 0) tasks.push_back(std::move(task));
  }
  std::ranges::stable_sort(tasks, std::greater(), &Task::size);

  const bool overField = !ground_.modulus.isZero() && isPrime(ground_.modulus);
  const auto homologyOfBlock = [&](const Task& task) {
    Blocks::Block block(blocks, task.block);
    if (overField) return homologyOverField(block, degrees_, ground_.modulus, budget);
    if (linear_) {
      Map<Degree, std::size_t> ranks = ranksOfModel(block, degrees_);
      const Foreknowledge known{[&](Degree n) { return ranks[n]; },
                                ground_.locality.among(linear_->torsionPrimes(task.top + 1))};
      // A tiny matrix finds its own few primes faster than it can try them all.
      if (known.primes.size() <= 2 * task.widest) {
        return integralHomology(block, degrees_, ground_.locality, &known, budget);
      }
    }
    return homologyOf(block, degrees_, ground_, budget);
  };
  budget.parallelFor(tasks.size(), size_,
                     [&](std::size_t i) { tasks[i].groups = homologyOfBlock(tasks[i]); });
  Groups groups;
  for (const Task& task : tasks) groups += task.groups;
  return groups;
}

}  // namespace cdga::inline former
