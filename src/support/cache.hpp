// What the kernel remembers of the algebras that were used last, by their serial numbers.
//
// Its bytes are off the meter, so they never make a computation fail. They are at most a quarter of
// the memory limit, and idle entries give way to a computation that needs their room.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <typeindex>

namespace cdga::cache {

// At most one object of each type.
using Slots = std::map<std::type_index, std::shared_ptr<void>>;

struct Entry {
  std::int64_t serial = 0;
  std::int64_t bytes = 0;
  std::shared_ptr<void> algebra;
  Slots kept;  // may refer to the algebra, so it goes first
};

// An entry that is out of the cache for the length of one call. Whatever the call has allocated and
// not released by the end belongs to it. Without a serial number it is not kept.
class Loan {
 public:
  explicit Loan(std::optional<std::int64_t> serial);
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;
  ~Loan();

  std::shared_ptr<void>& algebra() { return entry_.algebra; }

  // If the call fails after it has asked for these, they may be half updated and are dropped.
  Slots& kept() {
    keptInUse_ = true;
    return entry_.kept;
  }

 private:
  Entry entry_;
  bool returns_;
  bool keptInUse_ = false;
  int exceptions_;
  std::int64_t meterAtStart_ = 0;
};

// Drops idle entries until they fit beside what is in use.
void giveWay();
void clear();

}  // namespace cdga::cache
