#pragma once

#include <memory>

#include "support/memory.hpp"

namespace cdga {

// An array of plain values, all zero, that begins on a cache line, so no vector straddles two.
template <class T>
class CacheAligned {
 public:
  explicit CacheAligned(std::size_t size) : bytes_(size * sizeof(T) + line) {
    void* start = bytes_.data();
    std::size_t room = bytes_.size();
    values_ = static_cast<T*>(std::align(line, size * sizeof(T), start, room));
  }
  CacheAligned(const CacheAligned&) = delete;
  CacheAligned& operator=(const CacheAligned&) = delete;
  ~CacheAligned() = default;

  T* data() { return values_; }
  T& operator[](std::size_t i) { return values_[i]; }
  const T& operator[](std::size_t i) const { return values_[i]; }

 private:
  static constexpr std::size_t line = 64;

  Vector<std::byte> bytes_;
  T* values_;
};

}  // namespace cdga
