#include <cmath>
#include <numeric>

#include <chrono>

#include "free/iterated.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

GroupTable sumOfTasks(const Workload& workload, std::size_t most, Budget& budget) {
  GroupTable sum;
  for (const Workload::Task& task : workload.tasks(most, budget))
    sum += workload.groups(task.units, budget);
  return sum;
}

// The primes of an iterated model are asked on several threads, in any order.
TEST(Threads, LeaveTheUnitsOfARouteAsTheyAre) {
  const auto algebra = make({1, 2}, {"0", "30x1"});
  constexpr Degree top = 101;
  Budget several({.threads = 3, .interrupted = {}, .report = {}});
  const auto workloadWith = [&](Budget& budget) {
    const auto route = [&](const Question& q) { return iteratedHomology(algebra, 2, q, budget); };
    return workloadOf(route, through(top)).value();
  };
  EXPECT_EQ(workloadWith(several).fingerprint(), workloadWith(unlimited()).fingerprint());
  EXPECT_EQ(describe(sumOfTasks(workloadWith(several), 3, several), top),
            describe(iteratedHomology(algebra, 2, through(top), several), top));
}

TEST(Workload, AddsUpToTheGroups) {
  Random random(24);
  for (int trial = 0; trial < 20; ++trial) {
    const auto model = homologicalModel(randomAlgebra(random, Grading::homological), unlimited());
    const auto route = [&](const Question& q) { return homology(model, q, unlimited()); };
    ASSERT_EQ(describe(sumOfTasks(workloadOf(route, through(14)).value(), 4, unlimited()), 14),
              describe(route(through(14)), 14))
        << describe(model);
  }
}

// The true work of the unit k is k, but it is estimated as the cube.
TEST(Workload, IsBalancedEvenByPoorEstimates) {
  Workload::Part part;
  for (int k = 1; k <= 1000; ++k) part.units.push_back({std::pow(k, 3), 0, 0});
  Workload workload;
  workload.add(std::move(part));
  for (const Workload::Task& task : workload.tasks(50, unlimited())) {
    const std::size_t work = std::reduce(task.units.begin(), task.units.end(), task.units.size());
    EXPECT_NEAR(static_cast<double>(work), 500'500. / 50, 1000);
  }
}

TEST(Workload, IsNotFoundForARouteThatDoesMoreThanAdd) {
  const auto algebra = make({1, 2}, {"0", "6x1"});
  const auto groups = [&](const Question& q) { return homology(algebra, q, unlimited()); };
  const auto changesRing = [&](const Question& q) { return withCoefficients(groups(q), 4); };
  const auto addsItsOwn = [&](const Question& q) {
    GroupTable table = groups(through(3));
    table += groups(q);
    return table;
  };
  const auto dropsThem = [&](const Question& q) {
    groups(q);
    return GroupTable();
  };
  EXPECT_TRUE(workloadOf(groups, through(5)));
  EXPECT_FALSE(workloadOf(changesRing, through(5)));
  EXPECT_FALSE(workloadOf(addsItsOwn, through(5)));
  EXPECT_FALSE(workloadOf(dropsThem, through(5)));
}

TEST(Budget, ReportsFromWithinALongSilentStep) {
  std::string heard;
  Budget budget({.interrupted = {}, .report = [&](const std::string& text) { heard = text; }});
  for (int polls = 0; polls < 1000 && heard.empty(); ++polls) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
    budget.poll();
  }
  EXPECT_EQ(heard, "still working");
}

}  // namespace
}  // namespace cdga::test
