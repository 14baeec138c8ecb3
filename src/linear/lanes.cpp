// A sum stays below 2^63, since the guard is taken off as soon as a product, which is below 2^62,
// carries it beyond.
#include "linear/lanes.hpp"

#include <atomic>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace cdga {
namespace {

std::uint64_t portableSupport(const Lanes::Column& sums) {
  std::uint64_t lanes = 0;
  for (std::size_t lane = 0; lane < Lanes::count; ++lane)
    lanes |= std::uint64_t{sums[lane] != 0} << lane;
  return lanes;
}

void portableAdd(Lanes::Column& sums, const Lanes::Modulus& modulus,
                 const Lanes::Multipliers& factors, std::uint32_t coefficient) {
  const std::uint64_t guard = modulus.guard;
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    const std::uint64_t sum = sums[lane] + std::uint64_t{factors[lane]} * coefficient;
    sums[lane] = sum - (guard & -(sum >> 63));
  }
}

Lanes::Multipliers portableStep(Lanes::Column* columns, const Lanes::Modulus& modulus, Index column,
                                std::uint32_t multiplier, Lanes::Entries entries) {
  Lanes::Multipliers factors{};
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    const std::uint64_t value = std::exchange(columns[column][lane], 0) % modulus.value;
    factors[lane] = static_cast<std::uint32_t>(value * multiplier % modulus.value);
  }
  for (const auto [target, coefficient] : entries)
    portableAdd(columns[target], modulus, factors, coefficient);
  return factors;
}

constexpr Lanes::Steps portableWideSteps{portableSupport, portableStep, portableAdd};

#ifdef __x86_64__
// NOLINTBEGIN(portability-simd-intrinsics): the portable steps do the same on other processors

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

[[gnu::target("avx2")]] std::uint64_t avx2Support(const Lanes::Column& column) {
  const auto* sums = reinterpret_cast<const __m256i*>(column.data());
  int zeros = 0;
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i) {
    const __m256i isZero = _mm256_cmpeq_epi64(_mm256_loadu_si256(sums + i), _mm256_setzero_si256());
    zeros |= _mm256_movemask_pd(_mm256_castsi256_pd(isZero)) << 4 * i;
  }
  return static_cast<std::uint16_t>(~zeros);
}

[[gnu::target("avx2")]] void avx2Add(Lanes::Column& column, const Lanes::Modulus& modulus,
                                     const Lanes::Multipliers& factors, std::uint32_t coefficient) {
  auto* sums = reinterpret_cast<__m256i*>(column.data());
  const auto* fours = reinterpret_cast<const __m128i*>(factors.data());
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i) {
    addProduct<true>(sums + i, _mm256_cvtepu32_epi64(_mm_loadu_si128(fours + i)), all(coefficient),
                     all(modulus.guard));
  }
}

template <bool isGuarded>
constexpr Lanes::Steps avx2WideSteps{avx2Support, avx2Step<isGuarded>, avx2Add};

// NOLINTEND(portability-simd-intrinsics)
#endif

std::atomic<Lanes::Instructions>& chosenInstructions() {
  using enum Lanes::Instructions;
  static std::atomic choice{Lanes::isAvailable(avx512) ? avx512
                            : Lanes::isAvailable(avx2) ? avx2
                                                       : portable};
  return choice;
}

}  // namespace

bool Lanes::isAvailable(Instructions instructions) {
#ifdef __x86_64__
  if (instructions == Instructions::avx2) return __builtin_cpu_supports("avx2");
  if (instructions == Instructions::avx512) return __builtin_cpu_supports("avx512bw");
#endif
  return instructions == Instructions::portable;
}

auto Lanes::inUse() -> Instructions { return chosenInstructions(); }

auto Lanes::use(Instructions instructions) -> Instructions {
  return chosenInstructions().exchange(instructions);
}

Lanes::Lanes(std::size_t columns, std::uint32_t modulus)
    : columns_(columns), modulus_{}, steps_(&portableWideSteps) {
  constexpr std::uint64_t word = std::uint64_t{1} << 32;
  modulus_ = {modulus, (std::uint64_t{1} << 63) / modulus * modulus, word % modulus,
              word % modulus * word / modulus, word / modulus};
#ifdef __x86_64__
  // A sum takes one product for each pivot, so those of 30 bits cannot reach the guard.
  if (inUse() != Instructions::portable)
    steps_ = modulus < 1U << 15 ? &avx2WideSteps<false> : &avx2WideSteps<true>;
#endif
}

}  // namespace cdga
