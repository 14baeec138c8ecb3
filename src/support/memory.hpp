// Metered allocation. Whatever can grow with the input lives in these containers, so passing the
// memory limit is an Error, and a leak shows in inUse().
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace cdga {
namespace memory {

void* allocate(std::size_t bytes);
void release(void* block, std::size_t bytes) noexcept;

// Threads report to the meter in batches; a thread settles its last batch before it ends.
void settle() noexcept;

std::size_t inUse() noexcept;
// The same with its sign, and the means to take what is cached off the meter and put it back.
std::int64_t meter() noexcept;
void adjustMeter(std::int64_t bytes) noexcept;

std::size_t limit() noexcept;
void setLimit(std::size_t bytes) noexcept;

std::string describe(double bytes);
std::string describeLimit();

template <class T>
struct Allocator {
  using value_type = T;
  Allocator() = default;
  template <class U>
  Allocator(const Allocator<U>& /*other*/) noexcept {}
  // NOLINTBEGIN(bugprone-sizeof-expression): T may well be a pointer
  T* allocate(std::size_t count) { return static_cast<T*>(memory::allocate(count * sizeof(T))); }
  void deallocate(T* block, std::size_t count) noexcept { release(block, count * sizeof(T)); }
  // NOLINTEND(bugprone-sizeof-expression)
  bool operator==(const Allocator&) const = default;
};

}  // namespace memory

template <class T>
using Vector = std::vector<T, memory::Allocator<T>>;

template <class Key, class Value>
using Map = std::map<Key, Value, std::less<>, memory::Allocator<std::pair<const Key, Value>>>;

template <class Key>
using Set = std::set<Key, std::less<>, memory::Allocator<Key>>;

}  // namespace cdga
