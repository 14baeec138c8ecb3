#include "support/memory.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <memory>

#include "support/error.hpp"

namespace cdga::memory {
namespace {

constexpr std::int64_t batch = std::int64_t{1} << 16;
constexpr std::size_t mallocOverhead = 16;

std::atomic<std::int64_t> settled{0};
std::atomic<std::size_t> ceiling{std::numeric_limits<std::size_t>::max()};
thread_local std::int64_t unsettled = 0;

// Faulting a large block in by small pages can cost more than the arithmetic done in it.
void preferHugePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t hugePage = std::size_t{2} << 20;
  if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, block, bytes) != nullptr) {
    madvise(block, bytes / hugePage * hugePage, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace

void settle() noexcept {
  settled += unsettled;
  unsettled = 0;
}

std::int64_t meter() noexcept {
  settle();
  return settled;
}

void adjustMeter(std::int64_t bytes) noexcept { settled += bytes; }

std::size_t inUse() noexcept {
  return static_cast<std::size_t>(std::max<std::int64_t>(meter(), 0));
}

std::size_t limit() noexcept { return ceiling; }
void setLimit(std::size_t bytes) noexcept { ceiling = bytes; }

void* allocate(std::size_t bytes) {
  const auto charge = static_cast<std::int64_t>(bytes + mallocOverhead);
  if ((unsettled += charge) > batch && inUse() > limit()) {
    unsettled -= charge;
    throw Error("the computation needs more than " + describeLimit());
  }
  void* block = std::malloc(bytes);
  if (block == nullptr) {
    unsettled -= charge;
    throw Error("the system ran out of memory below " + describeLimit());
  }
  preferHugePages(block, bytes);
  return block;
}

void release(void* block, std::size_t bytes) noexcept {
  std::free(block);
  if ((unsettled -= static_cast<std::int64_t>(bytes + mallocOverhead)) < -batch) settle();
}

std::string describe(double bytes) {
  static constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB"};
  std::size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) bytes /= 1000;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.3g %s", std::min(bytes, 1e300), units[unit]);
  return text.data();
}

std::string describeLimit() {
  return "the memory limit of " + describe(static_cast<double>(limit())) +
         R"(; see SetUserPreference("CDGA", "MemoryLimit", bytes))";
}

}  // namespace cdga::memory
