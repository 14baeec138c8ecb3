// The groups of a graded complex as a list of independent tasks, one for each orbit of blocks.
#pragma once

#include <functional>

#include "homology/duality.hpp"
#include "homology/graded_complex.hpp"
#include "homology/workload.hpp"

namespace cdga {

class BlockGroups {
 public:
  // A duality, with the multidegree of its top. The complex must reach as far as reach() says.
  struct Mirror {
    Duality duality;
    Multidegree top;
  };
  static Degree reach(const Duality& duality, const Set<Degree>& degrees);

  // The first `weights` entries of a multidegree are its weight. Blocks of the weights that are not
  // wanted are left out. Over a field a dimension is given as a rank.
  template <class Ring>
  BlockGroups(std::shared_ptr<const GradedComplex<Ring>> complex,
              std::shared_ptr<const Set<Degree>> degrees, const Accuracy& accuracy,
              std::size_t weights, FunctionRef<bool(const Weight&)> isWanted,
              std::optional<Mirror> mirror, Budget& budget);

  // For each of the complexes, the sum over its blocks.
  static Vector<GroupTable> compute(const Vector<BlockGroups>& all, Budget& budget);

  // With a unit for each task. Its image is still to be set.
  static Workload::Part partOf(const std::shared_ptr<const BlockGroups>& blocks);

 private:
  struct Task {
    std::size_t block;
    std::span<const Piece> pieces;
    Vector<Run> runs;
    Vector<Weight> weights;  // of each block of its orbit
    double size;
    bool isPaired;  // whether it stands for the dual orbit as well
  };

  template <class Ring>
  static Groups groupsOfTask(const GradedComplex<Ring>& complex, const Task& task,
                             const Accuracy& accuracy, Budget& budget);
  void addTasks(const BlockLayout& layout, std::size_t weights,
                FunctionRef<bool(const Weight&)> isWanted, Budget& budget);
  void requireRoomFor(const Task& task, const Budget& budget) const;
  void tally(const Task& task, const Groups& groups, GroupTable& table) const;

  std::function<Groups(const Task&, Budget&)> groupsOf_;
  std::shared_ptr<const Set<Degree>> degrees_;
  std::optional<Mirror> mirror_;
  bool isTrivial_;
  double largestShare_;
  Vector<Task> tasks_;
};

}  // namespace cdga
