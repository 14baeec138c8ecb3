#include "support/progress.hpp"

#include <cmath>

namespace cdga {

void Progress::advance(double size) {
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  std::unique_lock lock(mutex_);
  const std::size_t done = ++done_;
  const double sizeDone = sizeDone_ += size;
  // Long tasks have messages of their own, which would crowd this one out.
  const bool isDue = spent.count() >= secondsWhenDue_ + 1;
  if (isDue) secondsWhenDue_ = spent.count();
  lock.unlock();
  const auto message = [&] {
    std::string text =
        std::to_string(done) + " of " + std::to_string(count_) + " " + noun_ + " done";
    if (done == count_ || sizeDone == 0) return text;
    return text + ", about " + describeSeconds(spent.count() * (size_ - sizeDone) / sizeDone) +
           " left";
  };
  budget_.progress(message, isDue);
}

std::string describeSeconds(double seconds) {
  const auto rounded = [](double x) { return std::to_string(std::llround(std::min(x, 1e15))); };
  if (seconds < 100) return rounded(std::ceil(seconds)) + " s";
  return seconds < 6000 ? rounded(seconds / 60) + " min" : rounded(seconds / 3600) + " h";
}

}  // namespace cdga
