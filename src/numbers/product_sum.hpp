#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "numbers/integer.hpp"

namespace cdga {

// A running sum of products, which is where polynomial multiplication spends its time.
template <class Element>
class ProductSum {
 public:
  void add(const Element& a, const Element& b) { sum_ += a * b; }
  Element take() { return std::exchange(sum_, Element()); }

 private:
  Element sum_;
};

// Over the integers, a product of a few limbs by a word is added in place, without allocating.
template <>
class ProductSum<Integer> {
 public:
  void add(const Integer& a, const Integer& b) {
    if (a.isSmall() && b.isSmall()) {
      const Int128 product = Int128{a.small()} * b.small();
      Int128 sum = 0;
      if (!__builtin_add_overflow(words_, product, &sum)) {
        words_ = sum;
        return;
      }
    } else if (b.isSmall() && a.limbs().size() + 2 <= capacity) {
      return addLimbs(a, b.small());
    }
    rest_ += a * b;
  }

  Integer take() {
    Integer sum = used_ == 0 ? Integer() : takeLimbs();
    if (words_ != 0) sum += Integer::fromWide(std::exchange(words_, 0));
    if (!rest_.isZero()) sum += std::exchange(rest_, 0);
    return sum;
  }

 private:
  static constexpr std::size_t capacity = 16;

  void addLimbs(const Integer& a, std::int64_t word) {
    const std::span<const mp_limb_t> limbs = a.limbs();
    const std::int64_t factor = a.isNegative() ? -word : word;
    used_ = std::max(used_, limbs.size());
    for (std::size_t i = 0; i < limbs.size(); ++i) {
      const Int128 product = Int128{limbs[i]} * factor;
      columns_[i] += static_cast<mp_limb_t>(product);
      columns_[i + 1] += product >> 64;
    }
  }

  Integer takeLimbs() {
    const std::size_t size = std::exchange(used_, 0) + 2;
    std::array<mp_limb_t, capacity> limbs;  // NOLINT(*-member-init): filled below
    Int128 carry = 0;
    for (std::size_t i = 0; i < size; ++i) {
      carry += std::exchange(columns_[i], 0);
      limbs[i] = static_cast<mp_limb_t>(carry);
      carry >>= 64;
    }
    if (carry < 0) mpn_neg(limbs.data(), limbs.data(), static_cast<mp_size_t>(size));
    return Integer::fromLimbs({limbs.data(), size}, carry < 0);
  }

  Int128 words_ = 0;
  // Signed digits in base 2^64, with carries left in place: room for 2^62 products.
  std::array<Int128, capacity> columns_{};
  std::size_t used_ = 0;
  Integer rest_;
};

}  // namespace cdga
