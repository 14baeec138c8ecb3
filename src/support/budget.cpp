#include "support/budget.hpp"

#include <utility>

#include "support/error.hpp"
#include "support/memory.hpp"

namespace cdga {
namespace {

// One long step reports too, so that whoever listens can see that it lives, and can stop it.
class Silence {
 public:
  void end() { since_ = std::chrono::steady_clock::now(); }

  // Most polls do not pay for reading the clock.
  bool isLong() {
    return ++polls_ % 16 == 0 &&
           std::chrono::steady_clock::now() - since_ > std::chrono::seconds(2);
  }

 private:
  std::chrono::steady_clock::time_point since_{};
  unsigned polls_ = 0;
};

thread_local Silence silence;

}  // namespace

Budget::Budget(Settings settings)
    : settings_(std::move(settings)),
      outerMemoryLimit_(memory::limit()),
      idleThreads_(static_cast<int>(settings_.threads) - 1) {
  memory::setLimit(settings_.memoryLimit);
  if (settings_.report) silence.end();
}

Budget::~Budget() { memory::setLimit(outerMemoryLimit_); }

void Budget::poll() {
  if (stopped_.load(std::memory_order_acquire)) std::rethrow_exception(failure_);
  if (std::this_thread::get_id() != owner_) return;
  if (settings_.interrupted && settings_.interrupted()) throw Error("user interrupt");
  if (hasMessage_.load(std::memory_order_relaxed)) {
    deliverProgress();
  } else if (settings_.report && silence.isLong()) {
    settings_.report("still working");
    silence.end();
  }
}

void Budget::require(double bytes, const std::string& what) const {
  if (bytes + static_cast<double>(memory::inUse()) <= static_cast<double>(settings_.memoryLimit)) {
    return;
  }
  throw Error(what + " would need about " + memory::describe(bytes) + ", beyond " +
              memory::describeLimit());
}

void Budget::progress(FunctionRef<std::string()> message, bool isDue) {
  if (settings_.report) {
    const std::lock_guard lock(mutex_);
    if (const auto now = std::chrono::steady_clock::now(); isDue || now >= nextMessage_) {
      nextMessage_ = now + std::chrono::milliseconds(500);
      message_ = message();
      hasMessage_ = true;
    }
  }
  poll();
}

void Budget::deliverProgress() {
  std::string message;
  {
    const std::lock_guard lock(mutex_);
    message.swap(message_);
    hasMessage_ = false;
  }
  settings_.report(message);
  silence.end();
}

}  // namespace cdga
