// Cycles that generate a homology group, the coordinates of any cycle in them, and bounding chains.
// All is in the complex's own grading, and outlives the call.
#pragma once

#include "homology/block_classes.hpp"
#include "homology/graded_complex.hpp"
#include "support/progress.hpp"

namespace cdga {

// A homology group as a sum of cyclic groups, each of them infinite or of prime power order.
template <class Ring, class Key>
class Presentation {
 public:
  using Chain = Terms<Key, typename Ring::Element>;

  struct Summand {
    Integer order;  // 0 for Z or a field
    Chain cycle;
    Weight weight;  // if the weights are kept apart
  };

  virtual ~Presentation() = default;

  const Vector<Summand>& summands() const { return summands_; }
  // Those of a cycle, not reduced modulo the orders. Over a field this is a linear map on all
  // chains, which kills the boundaries.
  virtual Row<Rational> coordinates(const Chain& cycle, Budget& budget) = 0;

 protected:
  Vector<Summand> summands_;
};

// That of a graded complex in degree n, block by block. The first `weights` entries of a
// multidegree are its weight.
template <class Ring, class Key>
class Classes final : public Presentation<Ring, Key> {
 public:
  using Chain = typename Presentation<Ring, Key>::Chain;

  Classes(const Ring& ring, const BasedComplex<Ring, Key>& complex, Degree n,
          const Locality& locality, std::size_t weights, FunctionRef<bool(const Weight&)> isWanted,
          Budget& budget) {
    struct Task {
      std::size_t block = 0;
      Run run;
      Weight weight;
      std::optional<BlockClasses> classes;
      Vector<Key> basis;
    };
    Vector<Task> tasks;
    double size = 0;
    for (std::size_t block = 0; block < complex.blocks(); ++block) {
      budget.poll();
      if (sizeOf(complex.pieces(block), n, n) == 0) continue;
      Weight weight = complex.multidegree(block);
      weight.resize(weights);
      if (!isWanted(weight)) continue;
      const Run run = runsFor(complex.pieces(block), {n}).front();
      requireRoom(complex.pieces(block), run, budget);
      size += sizeOf(complex.pieces(block), run.start, n + 1);
      tasks.push_back({block, run, std::move(weight), {}, {}});
    }
    Progress progress("blocks", tasks.size(), size, budget);
    budget.parallelFor(tasks.size(), size, [&](std::size_t i) {
      Task& task = tasks[i];
      const auto block = complex.block(task.block, budget);
      task.classes = BlockClasses::of<Ring>(*block, task.run, locality);
      if (task.classes) task.basis = block->basis(n);
      progress.advance(sizeOf(complex.pieces(task.block), task.run.start, n + 1));
    });
    for (Task& task : tasks) {
      if (task.classes)
        add(ring, std::move(*task.classes), std::move(task.basis), task.weight, budget);
    }
  }

  Row<Rational> coordinates(const Chain& cycle, Budget& budget) override {
    // The first use of the positions is here, and cycles are often all that is wanted.
    for (; placed_ < blocks_.size(); ++placed_) {
      budget.poll();
      const Vector<Key>& basis = blocks_[placed_].basis;
      for (Index i = 0; i < basis.size(); ++i) places_.try_emplace(basis[i], placed_, i);
      blocks_[placed_].basis = Vector<Key>();
    }
    Map<std::size_t, Row<typename Ring::Element>> parts;
    for (const auto& [key, coefficient] : cycle) {
      const auto place = places_.find(key);
      if (place != places_.end())
        parts[place->second.first].push_back({place->second.second, coefficient});
    }
    Row<Rational> result;
    for (auto& [number, part] : parts) {
      std::ranges::sort(part, {}, [](const auto& entry) { return entry.key; });
      const Fraction vector = asFraction(part);
      for (const auto& [k, x] : blocks_[number].classes.coordinates(vector.numerator, budget)) {
        const Index summand = blocks_[number].firstSummand + k;
        result.push_back({summand, x * Rational(signs_[summand], vector.denominator)});
      }
    }
    return result;
  }

 private:
  struct ClassesOfBlock {
    BlockClasses classes;
    Vector<Key> basis;
    Index firstSummand = 0;
  };

  void add(const Ring& ring, BlockClasses classes, Vector<Key> basis, const Weight& weight,
           Budget& budget) {
    const auto first = static_cast<Index>(signs_.size());
    for (auto& [order, cycle] : classes.summands()) {
      // The sign is chosen for the reader.
      std::ranges::sort(cycle, {},
                        [&](const auto& entry) -> const Key& { return basis[entry.key]; });
      signs_.push_back(cycle.back().coefficient.isNegative() ? -1 : 1);
      Chain chain;
      for (auto& [i, x] : over(ring, scale(Integers(), signs_.back(), std::move(cycle)))) {
        chain.push_back({basis[i], std::move(x)});
      }
      this->summands_.push_back({std::move(order), std::move(chain), weight});
      budget.poll();
    }
    blocks_.push_back({std::move(classes), std::move(basis), first});
  }

  Vector<ClassesOfBlock> blocks_;  // those with homology
  Vector<int> signs_;
  std::size_t placed_ = 0;
  Map<Key, std::pair<std::size_t, Index>> places_;
};

// Solves d x = z for chains z of degree n. The complex must outlive it.
template <class Ring, class Key>
class Boundaries {
 public:
  using Chain = Terms<Key, typename Ring::Element>;

  // d chain = multiple z
  struct BoundingMultiple {
    Chain chain;
    Integer multiple = 1;
  };

  Boundaries(const BasedComplex<Ring, Key>& complex, Degree n, Locality locality = {})
      : complex_(complex), degree_(n), locality_(std::move(locality)) {}

  // If z bounds at the locality. The multiple is a positive unit there, and 1 wherever possible.
  std::optional<BoundingMultiple> boundingMultiple(const Chain& z, Budget& budget) {
    Map<std::size_t, Chain> parts;
    for (const auto& term : z) parts[complex_.blockOf(term.key).value()].push_back(term);
    BoundingMultiple x;
    for (const auto& [number, chain] : parts) {
      BlockSolver& solver = solverOf(number, budget);
      auto solution = solver.boundaries.solve(vectorOf(chain, solver.positions), budget);
      if (!solution) return std::nullopt;
      auto& [vector, multiple] = *solution;
      if (multiple != x.multiple) {
        const Integer common = lcm(x.multiple, multiple);
        x = {scale(solver.ring, common / x.multiple, std::move(x.chain)), common};
        vector = scale(solver.ring, common / multiple, std::move(vector));
      }
      for (const auto& [i, coefficient] : vector)
        x.chain.push_back({solver.sources[i], coefficient});
    }
    std::ranges::sort(x.chain, {}, [](const auto& term) -> const Key& { return term.key; });
    return x;
  }

  // If z itself bounds.
  std::optional<Chain> boundingChain(const Chain& z, Budget& budget) {
    std::optional<BoundingMultiple> x = boundingMultiple(z, budget);
    if (!x || x->multiple != 1) return std::nullopt;
    return std::move(x->chain);
  }

 private:
  struct BlockSolver {
    Ring ring;
    BlockBoundaries<Ring> boundaries;
    Map<Key, Index> positions;
    Vector<Key> sources;
  };

  BlockSolver& solverOf(std::size_t number, Budget& budget) {
    if (const auto known = solvers_.find(number); known != solvers_.end()) return known->second;
    const Run run = runsFor(complex_.pieces(number), {degree_}).front();
    requireRoom(complex_.pieces(number), run, budget);
    const auto block = complex_.block(number, budget);
    BlockSolver solver{block->ring,
                       {*block, run, locality_},
                       positionsIn(block->basis(degree_)),
                       block->basis(degree_ - stepOf(block->grading))};
    return solvers_.emplace(number, std::move(solver)).first->second;
  }

  const BasedComplex<Ring, Key>& complex_;
  Degree degree_;
  Locality locality_;
  Map<std::size_t, BlockSolver> solvers_;
};

}  // namespace cdga
