// The dense kernel: sixteen rows modulo a word, stored column by column, so that one step of an
// elimination acts on all of them in vector registers. Sums are reduced only when they are read.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "linear/terms.hpp"
#include "support/cache_aligned.hpp"

namespace cdga {

class Lanes {
 public:
  static constexpr std::size_t count = 16;
  using Column = std::array<std::uint64_t, count>;
  using Multipliers = std::array<std::uint32_t, count>;
  using Entries = std::span<const Term<Index, std::uint32_t>>;

  // The best that the processor has is in use from the start. Results do not depend on it.
  enum class Instructions { portable, avx2, avx512 };
  static bool isAvailable(Instructions instructions);
  static Instructions inUse();
  // Returns the former choice.
  static Instructions use(Instructions instructions);

  // All zero. The modulus is below 2^31.
  Lanes(std::size_t columns, std::uint32_t modulus);

  Column& operator[](Index column) { return columns_[column]; }

  bool isZero(Index column) const {
    std::uint64_t any = 0;
    for (const std::uint64_t sum : columns_[column]) any |= sum;
    return any == 0;
  }

  // A bit for each lane whose sum is not zero.
  std::uint64_t support(Index column) const { return steps_->support(columns_[column]); }

  // Clears the column, and adds the entries to each row, times the factor that is returned for it:
  // its value in that column times the multiplier.
  Multipliers eliminate(Index column, std::uint32_t multiplier, Entries entries) {
    return steps_->eliminate(columns_.data(), modulus_, column, multiplier, entries);
  }

  // Adds one entry to each row, times its factor.
  void add(const Multipliers& factors, Term<Index, std::uint32_t> entry) {
    steps_->add(columns_[entry.key], modulus_, factors, entry.coefficient);
  }

  struct Modulus {
    std::uint64_t value;
    std::uint64_t guard;  // its largest multiple up to 2^63
    // 2^32 modulo the value; and that, and 1, as fractions of the value with 32 binary places.
    std::uint64_t radix;
    std::uint64_t radixFraction;
    std::uint64_t oneFraction;
  };
  struct Steps {
    std::uint64_t (*support)(const Column&);
    Multipliers (*eliminate)(Column*, const Modulus&, Index, std::uint32_t, Entries);
    void (*add)(Column&, const Modulus&, const Multipliers&, std::uint32_t);
  };

 private:
  CacheAligned<Column> columns_;
  Modulus modulus_;
  const Steps* steps_;
};

}  // namespace cdga
