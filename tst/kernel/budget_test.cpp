#include <atomic>
#include <functional>

#include "free/free_model.hpp"
#include "free/iterated.hpp"
#include "homology/algebra_classes.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"
#include "support/progress.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

constexpr std::size_t plenty = std::size_t{1} << 32;

Algebra<Integers> sample() {
  return make(
      {1, 1, 1, 2, 2, 2, 4, 8},
      {"0", "0", "0", "3x1 + 2x3", "4x1 + 2x2", "2x2 - 6x3", "(3x1 + 2x3) x4", "(4x1 + 2x2) x5^3"},
      Grading::homological, {});
}

using Computation = std::function<std::string(Budget&)>;

std::vector<Computation> computations() {
  const auto model = [](Method method) {
    return
        [method](Budget& budget) { return describe(homologicalModel(sample(), budget, method)); };
  };
  return {
      model(Method::closed),
      model(Method::pruned),
      model(Method::full),
      [](Budget& b) {
        return describe(homology(homologicalModel(sample(), b), through(36), b), 36);
      },
      [](Budget& b) { return describe(homology(sample(), through(26), b), 26); },
      [](Budget& b) {
        const auto algebra = sample();
        const auto classes = classesOf(algebra, 22, std::nullopt, {}, b);
        return format(algebra, classes->summands().back().cycle, b);
      },
      [](Budget& b) { return describe(homologyOfBarConstruction(sample(), through(6), b), 6); },
      [](Budget& b) { return describe(iteratedHomology(make({1}, {}), 3, through(110), b), 110); },
      [](Budget& b) {
        return describe(minimalFreeModel(homologicalModel(sample(), b), 8, {}, b).algebra);
      }};
}

TEST(Threads, DoNotChangeResults) {
  for (const Computation& compute : computations()) {
    const std::string expected = compute(unlimited());
    for (const unsigned threads : {2U, 5U}) {
      Budget budget({plenty, threads, {}, [](const std::string&) {}});
      EXPECT_EQ(compute(budget), expected);
    }
  }
}

TEST(Threads, StopAtAnyPollWithoutLeaking) {
  const std::size_t before = memory::inUse();
  for (const Computation& compute : computations()) {
    bool finished = false;
    for (std::size_t allowed = 1; !finished; allowed = 3 * allowed + 1) {
      std::size_t polls = 0;
      Budget budget({plenty, 2, [&] { return ++polls > allowed; }, {}});
      const std::string message = errorOf([&] { compute(budget); });
      finished = polls <= allowed;
      ASSERT_EQ(message.find("user interrupt") == std::string::npos, finished) << message;
      ASSERT_EQ(memory::inUse(), before) << "after " << allowed << " polls";
    }
  }
}

TEST(Threads, RunOutOfMemoryWithoutLeaking) {
  const std::size_t before = memory::inUse();
  int refused = 0;
  for (const Computation& compute : computations()) {
    const std::string expected = compute(unlimited());
    for (std::size_t limit = 1 << 15; limit < 1 << 24; limit *= 4) {
      Budget budget({before + limit, 2, {}, {}});
      const std::string message = errorOf([&] { EXPECT_EQ(compute(budget), expected); });
      refused += message.find("memory limit") != std::string::npos ? 1 : 0;
      ASSERT_EQ(memory::inUse(), before) << message;
    }
  }
  EXPECT_GT(refused, 5);
}

TEST(Threads, RunEachTaskOfNestedLoopsOnce) {
  Budget budget({plenty, 4, {}, {}});
  std::vector<std::atomic<int>> runs(100);
  budget.parallelFor(10, [&](std::size_t i) {
    budget.parallelFor(10, [&](std::size_t j) { ++runs[10 * i + j]; });
  });
  for (const auto& count : runs) EXPECT_EQ(count, 1);
}

TEST(Threads, PassOnTheFirstFailure) {
  Budget budget({plenty, 4, {}, {}});
  const auto task = [&](std::size_t i) {
    if (i == 3) throw Error("the fourth");
    for (;;) budget.poll();
  };
  EXPECT_EQ(errorOf([&] { budget.parallelFor(4, task); }), "the fourth");
}

TEST(Progress, IsNotCrowdedOutByTheMessagesOfALongTask) {
  std::vector<std::string> heard;
  Budget budget({plenty, 1, {}, [&](const std::string& text) { heard.push_back(text); }});
  Progress progress("blocks", 1, 1, budget);
  std::this_thread::sleep_for(std::chrono::seconds(1));
  budget.progress([] { return "a step"; });
  progress.advance(1);
  EXPECT_EQ(heard, (std::vector<std::string>{"a step", "1 of 1 blocks done"}));
}

}  // namespace
}  // namespace cdga::test
