// How a call of the kernel learns of Ctrl-C.
//
// GAP's handler only sets a flag, which is polled. A host that uses GAP as a library has a handler
// of its own: Sage's jumps out of whatever is running, or tells GAP's interpreter alone. So under a
// host the signal is held for the length of the call, and raised again once the stack has unwound.
#pragma once

#include <cstdint>

namespace cdga::gap {

// It has no destructor, since the call may end in a jump.
class Interrupts {
 public:
  void watch();
  // Only GAP's thread may poll.
  bool poll();
  bool wereSeen() const { return seen_; }

  // Gives the host its handlers back.
  void stopWatching();
  // The same, and then raises the signal that was held, if any. It may not return.
  void passOn();

  // For tests: the process gets SIGINT at that poll from now, counted over all calls, or never if
  // it is 0. Returns the number of polls since this was last called.
  static std::uint64_t signalAtPoll(std::uint64_t number);

 private:
  bool seen_ = false;
  bool isHolding_ = false;
  int held_ = 0;
};

}  // namespace cdga::gap
