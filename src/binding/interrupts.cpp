#include "binding/interrupts.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <utility>

#include "binding/gap.hpp"

namespace cdga::gap {
namespace {

struct HostSignal {
  int number;
  struct sigaction ofHost;
};

// Sage's time limits come as SIGALRM, and end a computation as Ctrl-C does.
std::array<HostSignal, 2> hostSignals{{{SIGINT, {}}, {SIGALRM, {}}}};
std::atomic<int> arrived{0};

std::uint64_t pollsSoFar = 0;
std::uint64_t pollOfSignal = 0;

void hold(int number) { arrived = number; }

}  // namespace

void Interrupts::watch() {
  if (!IsUsingLibGap()) return;
  struct sigaction ours {};
  ours.sa_handler = hold;
  ours.sa_flags = SA_RESTART;
  for (auto& [number, ofHost] : hostSignals) {
    struct sigaction current {};
    sigaction(number, nullptr, &current);
    // A call from within a report of progress leaves the signals to the call around it.
    if (current.sa_handler == hold) return;
    ofHost = current;
    if (current.sa_handler != SIG_IGN && current.sa_handler != SIG_DFL)
      sigaction(number, &ours, nullptr);
  }
  isHolding_ = true;
}

bool Interrupts::poll() {
  if (++pollsSoFar == pollOfSignal) std::raise(SIGINT);
  seen_ = seen_ || arrived.load(std::memory_order_relaxed) != 0 || HaveInterrupt() != 0;
  return seen_;
}

void Interrupts::stopWatching() {
  if (!std::exchange(isHolding_, false)) return;
  for (const auto& [number, ofHost] : hostSignals) sigaction(number, &ofHost, nullptr);
  held_ = arrived.exchange(0);
}

void Interrupts::passOn() {
  stopWatching();
  if (held_ != 0) std::raise(std::exchange(held_, 0));
}

std::uint64_t Interrupts::signalAtPoll(std::uint64_t number) {
  pollOfSignal = number;
  return std::exchange(pollsSoFar, 0);
}

}  // namespace cdga::gap
