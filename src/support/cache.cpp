#include "support/cache.hpp"

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

#include "support/memory.hpp"

namespace cdga::cache {
namespace {

constexpr std::size_t mostEntries = 32;

// The least recently used comes first. Only GAP's thread comes here.
std::vector<Entry> idle;

// Freeing lowers the meter, on which these bytes are not. They go back only afterwards, so that no
// other thread ever finds the meter too high.
void drop(Entry& entry) {
  entry.kept.clear();
  entry.algebra.reset();
  memory::settle();
  memory::adjustMeter(std::exchange(entry.bytes, 0));
}

void shrink(std::size_t entries, std::size_t bytes) {
  std::size_t total = 0;
  for (const Entry& entry : idle) total += static_cast<std::size_t>(entry.bytes);
  while (idle.size() > entries || total > bytes) {
    total -= static_cast<std::size_t>(idle.front().bytes);
    drop(idle.front());
    idle.erase(idle.begin());
  }
}

std::size_t share() { return memory::limit() / 4; }

}  // namespace

Loan::Loan(std::optional<std::int64_t> serial)
    : returns_(serial.has_value()), exceptions_(std::uncaught_exceptions()) {
  if (!serial) return;
  idle.reserve(mostEntries + 1);
  shrink(mostEntries, share());
  entry_.serial = *serial;
  if (const auto found = std::ranges::find(idle, *serial, &Entry::serial); found != idle.end()) {
    entry_ = std::move(*found);
    idle.erase(found);
  }
  meterAtStart_ = memory::meter();
}

Loan::~Loan() {
  if (!returns_) return;
  if (keptInUse_ && std::uncaught_exceptions() > exceptions_) entry_.kept.clear();
  const std::int64_t growth = memory::meter() - meterAtStart_;
  memory::adjustMeter(-growth);
  entry_.bytes += growth;
  if (!entry_.algebra || static_cast<std::size_t>(entry_.bytes) > share()) {
    drop(entry_);
    return;
  }
  idle.push_back(std::move(entry_));
  shrink(mostEntries, share());
}

void giveWay() {
  shrink(mostEntries, memory::limit() - std::min(memory::limit(), memory::inUse()));
}

void clear() { shrink(0, 0); }

}  // namespace cdga::cache
