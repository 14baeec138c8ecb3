// A sum stays below 2^63, since the guard is taken off as soon as a product, which is below 2^62,
// carries it beyond.
#include "linear/lanes.hpp"

#include <atomic>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace cdga {
namespace {

Lanes::Multipliers portableStep(Lanes::Column* columns, const Lanes::Modulus& modulus, Index column,
                                std::uint32_t multiplier, Lanes::Entries entries) {
  Lanes::Multipliers factors{};
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    const std::uint64_t value = std::exchange(columns[column][lane], 0) % modulus.value;
    factors[lane] = static_cast<std::uint32_t>(value * multiplier % modulus.value);
  }
  const std::uint64_t guard = modulus.guard;
  for (const auto [target, coefficient] : entries) {
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      const std::uint64_t sum = columns[target][lane] + std::uint64_t{factors[lane]} * coefficient;
      columns[target][lane] = sum - (guard & -(sum >> 63));
    }
  }
  return factors;
}

#ifdef __x86_64__
// NOLINTBEGIN(portability-simd-intrinsics): portableStep is the same step for other processors

[[gnu::target("avx2")]] inline __m256i all(std::uint64_t x) {
  return _mm256_set1_epi64x(static_cast<long long>(x));
}

[[gnu::target("avx2")]] inline __m256i bySign(__m256i x, __m256i ifClear, __m256i ifSet) {
  return _mm256_castpd_si256(_mm256_blendv_pd(_mm256_castsi256_pd(ifClear),
                                              _mm256_castsi256_pd(ifSet), _mm256_castsi256_pd(x)));
}

// Shoup's multiplication estimates the quotient of each half, and leaves less than four moduli.
[[gnu::target("avx2")]] inline __m256i reduce(__m256i x, const Lanes::Modulus& modulus) {
  const __m256i high = _mm256_srli_epi64(x, 32);
  const __m256i quotient =
      _mm256_srli_epi64(_mm256_mul_epu32(high, all(modulus.radixFraction)), 32);
  const __m256i lowQuotient = _mm256_srli_epi64(_mm256_mul_epu32(x, all(modulus.oneFraction)), 32);
  __m256i rest = _mm256_mul_epu32(high, all(modulus.radix)) + (x & all(0xFFFFFFFF)) -
                 _mm256_mul_epu32(quotient, all(modulus.value)) -
                 _mm256_mul_epu32(lowQuotient, all(modulus.value));
  for (const std::uint64_t multiple : {2 * modulus.value, modulus.value}) {
    const __m256i less = rest - all(multiple);
    rest = bySign(less, less, rest);
  }
  return rest;
}

template <bool isGuarded>
[[gnu::target("avx2")]] inline void addProduct(__m256i* sums, __m256i a, __m256i b, __m256i guard) {
  const __m256i sum = _mm256_add_epi64(_mm256_loadu_si256(sums), _mm256_mul_epu32(a, b));
  _mm256_storeu_si256(sums, isGuarded ? bySign(sum, sum, _mm256_sub_epi64(sum, guard)) : sum);
}

template <bool isGuarded>
[[gnu::target("avx2")]] Lanes::Multipliers avx2Step(Lanes::Column* columns,
                                                    const Lanes::Modulus& modulus, Index column,
                                                    std::uint32_t multiplier,
                                                    Lanes::Entries entries) {
  auto* own = reinterpret_cast<__m256i*>(columns[column].data());
  for (std::size_t i = 0; i < 4; ++i) {
    const __m256i value = reduce(_mm256_loadu_si256(own + i), modulus);
    _mm256_storeu_si256(own + i, reduce(_mm256_mul_epu32(value, all(multiplier)), modulus));
  }
  const __m256i first = _mm256_loadu_si256(own);
  const __m256i second = _mm256_loadu_si256(own + 1);
  const __m256i third = _mm256_loadu_si256(own + 2);
  const __m256i fourth = _mm256_loadu_si256(own + 3);
  const __m256i guard = all(modulus.guard);
  for (const auto [target, coefficient] : entries) {
    auto* sums = reinterpret_cast<__m256i*>(columns[target].data());
    const __m256i value = _mm256_set1_epi32(static_cast<int>(coefficient));
    addProduct<isGuarded>(sums, first, value, guard);
    addProduct<isGuarded>(sums + 1, second, value, guard);
    addProduct<isGuarded>(sums + 2, third, value, guard);
    addProduct<isGuarded>(sums + 3, fourth, value, guard);
  }
  Lanes::Multipliers factors{};
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    factors[lane] = static_cast<std::uint32_t>(columns[column][lane]);
  }
  columns[column] = {};
  return factors;
}

// NOLINTEND(portability-simd-intrinsics)
#endif

std::atomic<Lanes::Instructions>& inUse() {
  using enum Lanes::Instructions;
  static std::atomic choice{Lanes::isAvailable(avx2) ? avx2 : portable};
  return choice;
}

}  // namespace

bool Lanes::isAvailable(Instructions instructions) {
#ifdef __x86_64__
  if (instructions == Instructions::avx2) return __builtin_cpu_supports("avx2");
#endif
  return instructions == Instructions::portable;
}

auto Lanes::use(Instructions instructions) -> Instructions {
  return inUse().exchange(instructions);
}

Lanes::Lanes(std::size_t columns, std::uint32_t modulus)
    : columns_(columns), modulus_{}, step_(portableStep) {
  constexpr std::uint64_t word = std::uint64_t{1} << 32;
  modulus_ = {modulus, (std::uint64_t{1} << 63) / modulus * modulus, word % modulus,
              word % modulus * word / modulus, word / modulus};
#ifdef __x86_64__
  // A sum takes one product for each pivot, so those of 30 bits cannot reach the guard.
  if (inUse() == Instructions::avx2) step_ = modulus < 1U << 15 ? avx2Step<false> : avx2Step<true>;
#endif
}

}  // namespace cdga
