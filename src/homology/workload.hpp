// Groups that are a direct sum over units of work, so that any process can find any of them, and
// joining the results needs no knowledge of what a unit stands for.
#pragma once

#include <functional>
#include <span>

#include "homology/question.hpp"

namespace cdga {

struct Unit {
  double work = 1;        // an estimate, which is a whole number so that its sums are exact
  double bytes = 0;       // an estimate, if its matrices stay sparse
  std::uint64_t key = 0;  // a hash of what the unit stands for
};

// It holds no budget, and depends on nothing but the question: not on the machine or its threads.
class Workload {
 public:
  // Its groups are image(the sum of groupsOf(i) over its units), where `image` is additive.
  struct Part {
    Vector<Unit> units;
    std::function<GroupTable(std::size_t, Budget&)> groupsOf;
    std::function<GroupTable(GroupTable, Budget&)> image;
    double repeated = 0;  // the work that `image` does once in each process
  };

  struct Task {
    Vector<std::size_t> units;  // the largest first
    double work = 0;
    double bytes = 0;  // of its largest unit
  };

  void add(Part part);

  // At least one and at most that many, of nearly equal work.
  Vector<Task> tasks(std::size_t most, Budget& budget) const;

  // Of all the units, in their order.
  std::uint64_t fingerprint() const;

  // The sum over some units, which are started in that order.
  GroupTable groups(std::span<const std::size_t> units, Budget& budget) const;

 private:
  const Unit& unit(std::size_t number) const;
  std::size_t partOf(std::size_t number) const;

  Vector<Part> parts_;
  Vector<std::size_t> starts_{0};  // the number of each part's first unit, and then the count
};

}  // namespace cdga
