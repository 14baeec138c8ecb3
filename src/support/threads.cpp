// Budget::parallelFor. Threads live for one loop only, so none exists while GAP runs or forks.
#include <condition_variable>
#include <system_error>
#include <vector>

#include "support/budget.hpp"
#include "support/memory.hpp"

namespace cdga {

// The threads that share one loop.
class Budget::Team {
 public:
  Team(Budget& budget, std::size_t count, FunctionRef<void(std::size_t)> task)
      : budget_(budget), count_(count), task_(task) {}

  void run() {
    guarded([&] {
      while (helpers_.size() + 1 < count_ && recruit()) {
      }
    });
    work();
    // While this thread waits, a loop nested in a helper's task may use its core.
    ++budget_.idleThreads_;
    awaitHelpers();
    --budget_.idleThreads_;
    if (budget_.stopped_) std::rethrow_exception(budget_.failure_);
  }

 private:
  void guarded(FunctionRef<void()> action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(budget_.mutex_);
      if (!budget_.stopped_) budget_.failure_ = std::current_exception();
      budget_.stopped_ = true;
    }
  }

  void work() {
    guarded([&] {
      for (std::size_t i = next_++; i < count_; i = next_++) {
        budget_.poll();
        task_(i);
      }
    });
  }

  bool recruit() {
    if (budget_.idleThreads_-- > 0) {
      try {
        helpers_.emplace_back([this] { help(); });
        return true;
      } catch (const std::system_error&) {
        // The system has no thread to spare; those already at work take over its share.
      }
    }
    ++budget_.idleThreads_;
    return false;
  }

  void help() {
    work();
    memory::settle();
    ++budget_.idleThreads_;
    const std::lock_guard lock(mutex_);
    ++finished_;
    helperFinished_.notify_one();
  }

  // Keeps polling, because only the budget's owner can see an interrupt.
  void awaitHelpers() {
    const auto done = [&] {
      std::unique_lock lock(mutex_);
      return helperFinished_.wait_for(lock, std::chrono::milliseconds(10),
                                      [&] { return finished_ == helpers_.size(); });
    };
    while (!done()) guarded([&] { budget_.poll(); });
    for (std::thread& helper : helpers_) helper.join();
  }

  Budget& budget_;
  std::size_t count_;
  FunctionRef<void(std::size_t)> task_;
  std::atomic<std::size_t> next_{0};
  std::vector<std::thread> helpers_;
  std::mutex mutex_;
  std::condition_variable helperFinished_;
  std::size_t finished_ = 0;
};

void Budget::parallelFor(std::size_t count, FunctionRef<void(std::size_t)> task) {
  Team(*this, count, task).run();
}

void Budget::parallelFor(std::size_t count, double steps, FunctionRef<void(std::size_t)> task) {
  constexpr double stepsWorthAThread = 10'000;
  if (count > 1 && steps >= stepsWorthAThread) return parallelFor(count, task);
  for (std::size_t i = 0; i < count; ++i) {
    poll();
    task(i);
  }
}

}  // namespace cdga
