// The dense kernel for a modulus below 2^15. A residue then takes a quarter of the room of a sum in
// Lanes, so that four times as many rows share each step. The members are those of Lanes.
#pragma once

#include "linear/lanes.hpp"

namespace cdga {

class NarrowLanes {
 public:
  static constexpr std::size_t count = 64;
  static constexpr std::uint32_t bound = 1U << 15;
  using Column = std::array<std::uint16_t, count>;

  struct Multipliers {
    Column values;
    Column fractions;  // of the modulus, with 16 binary places
    std::uint32_t operator[](std::size_t lane) const { return values[lane]; }
  };

  NarrowLanes(std::size_t columns, std::uint32_t modulus);

  Column& operator[](Index column) { return columns_[column]; }

  std::uint64_t support(Index column) const { return steps_->support(columns_[column]); }

  Multipliers eliminate(Index column, std::uint32_t multiplier, Lanes::Entries entries) {
    Multipliers factors;  // NOLINT(cppcoreguidelines-pro-type-member-init): all of it is set
    steps_->take(columns_[column], modulus_, multiplier, factors);
    steps_->add(columns_.data(), modulus_, factors, entries);
    return factors;
  }

  void add(const Multipliers& factors, Term<Index, std::uint32_t> entry) {
    steps_->add(columns_.data(), modulus_, factors, {&entry, 1});
  }

  struct Modulus {
    std::uint16_t value;
    std::uint64_t reciprocal;  // with 48 binary places, rounded up
  };
  struct Steps {
    std::uint64_t (*support)(const Column&);
    void (*take)(Column&, const Modulus&, std::uint32_t, Multipliers&);
    void (*add)(Column*, const Modulus&, const Multipliers&, Lanes::Entries);
  };

 private:
  CacheAligned<Column> columns_;
  Modulus modulus_;
  const Steps* steps_;
};

}  // namespace cdga
