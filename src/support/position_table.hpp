#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "support/memory.hpp"

namespace cdga {

// Finds keys in a list that its owner keeps, by open addressing on the high bits of a hash.
class PositionTable {
 public:
  static constexpr std::uint32_t absent = ~std::uint32_t{0};

  // It is crowded from the start, and takes no memory.
  PositionTable() = default;

  // For `count` different keys, with room for half as many again.
  template <class HashAt>
  PositionTable(std::size_t count, HashAt hashAt)
      : shift_(std::countl_zero(std::max<std::uint64_t>(3 * count, 15))),
        slots_(std::size_t{1} << (64 - shift_), absent) {
    const auto never = [](std::uint32_t /*position*/) { return false; };
    for (std::uint32_t i = 0; i < count; ++i) slots_[slotOf(hashAt(i), never)] = i;
  }

  // Whether a table of so many keys must be made anew before it takes another.
  bool isCrowdedBy(std::size_t count) const { return 2 * count >= slots_.size(); }
  std::size_t slots() const { return slots_.size(); }

  // The position with that hash at which `isKey` holds, or else `absent`.
  template <class IsKey>
  [[gnu::always_inline]] std::uint32_t find(std::uint64_t hash, IsKey isKey) const {
    return slots_[slotOf(hash, isKey)];
  }

  // The same, to be assigned to if the key is new.
  template <class IsKey>
  [[gnu::always_inline]] std::uint32_t& entry(std::uint64_t hash, IsKey isKey) {
    return slots_[slotOf(hash, isKey)];
  }

 private:
  template <class IsKey>
  [[gnu::always_inline]] std::size_t slotOf(std::uint64_t hash, IsKey isKey) const {
    std::size_t slot = hash >> shift_;
    while (slots_[slot] != absent && !isKey(slots_[slot])) slot = (slot + 1) & (slots_.size() - 1);
    return slot;
  }

  int shift_ = 0;
  Vector<std::uint32_t> slots_;
};

}  // namespace cdga
