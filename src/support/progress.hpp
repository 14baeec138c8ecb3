#pragma once

#include <atomic>
#include <chrono>
#include <string>

#include "support/budget.hpp"

namespace cdga {

// Reports how many of some tasks are done, and estimates the time left from their sizes.
// Any thread may advance it.
class Progress {
 public:
  Progress(const char* noun, std::size_t count, double size, Budget& budget)
      : noun_(noun), count_(count), size_(size), budget_(budget) {}

  // One task of that size is done.
  void advance(double size);

 private:
  const char* noun_;
  std::size_t count_;
  double size_;
  Budget& budget_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;  // guards what follows
  std::size_t done_ = 0;
  double sizeDone_ = 0;
  double secondsWhenDue_ = 0;
};

// Such as "40 s", "12 min" or "3 h".
std::string describeSeconds(double seconds);

}  // namespace cdga
