#pragma once

#include <cstdint>
#include <numeric>

#include "support/memory.hpp"

namespace cdga {

// A partition of the numbers below a size, each of which begins in a class of its own.
class UnionFind {
 public:
  explicit UnionFind(std::size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0U);
  }

  // The member that stands for the class of i.
  std::uint32_t root(std::uint32_t i) {
    while (parents_[i] != i) i = parents_[i] = parents_[parents_[i]];
    return i;
  }

  // The root of j becomes that of both.
  void join(std::uint32_t i, std::uint32_t j) {
    const std::uint32_t kept = root(j);
    parents_[root(i)] = kept;
  }

 private:
  Vector<std::uint32_t> parents_;
};

}  // namespace cdga
