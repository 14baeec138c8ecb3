#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <limits>
#include <mutex>
#include <string>
#include <thread>

#include "support/function_ref.hpp"

namespace cdga {

// What one call may spend, and the one way in which every algorithm stops and reports.
// Only the thread that made the budget runs its callbacks; other threads may poll it.
class Budget {
 public:
  struct Settings {
    std::size_t memoryLimit = std::numeric_limits<std::size_t>::max();
    unsigned threads = 1;
    std::function<bool()> interrupted;
    std::function<void(const std::string&)> report;
  };

  Budget() : Budget(Settings{}) {}
  explicit Budget(Settings settings);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget();

  // Throws if the user has interrupted, or if another thread has failed.
  void poll();

  // Refuses work that is known beforehand not to fit. `what` is the subject of the message.
  void require(double bytes, const std::string& what) const;

  // Passes a message on to the user. One that follows another closely is dropped, unless it is due.
  void progress(FunctionRef<std::string()> message, bool isDue = false);

  // Runs task(0), .., task(count - 1), started in that order, on the threads that are idle.
  // Calls may nest. The first failure stops the others and is rethrown.
  void parallelFor(std::size_t count, FunctionRef<void(std::size_t)> task);

  // The same, but on this thread alone if `steps` of work would not pay for starting another.
  void parallelFor(std::size_t count, double steps, FunctionRef<void(std::size_t)> task);

  unsigned threads() const { return settings_.threads; }

 private:
  class Team;
  void deliverProgress();

  Settings settings_;
  std::size_t outerMemoryLimit_;
  std::thread::id owner_ = std::this_thread::get_id();
  std::atomic<int> idleThreads_;
  std::atomic<bool> stopped_{false};

  std::mutex mutex_;  // guards what follows
  std::exception_ptr failure_;
  std::string message_;
  std::atomic<bool> hasMessage_{false};
  std::chrono::steady_clock::time_point nextMessage_{};
};

}  // namespace cdga
