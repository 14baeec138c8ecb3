// Products are Shoup's: the fraction of one factor gives the quotient by the modulus, or one less.
// A number x below twice the modulus is reduced to the lesser of x and x - modulus, which wraps
// around if it is negative.
#include "linear/narrow_lanes.hpp"

#include <numeric>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace cdga {
namespace {

using NarrowColumn = NarrowLanes::Column;
using NarrowModulus = NarrowLanes::Modulus;
using NarrowFactors = NarrowLanes::Multipliers;

std::uint16_t fractionOf(std::uint32_t x, const NarrowModulus& modulus) {
  return static_cast<std::uint16_t>(x * modulus.reciprocal >> 32);
}

std::uint16_t reducedOnce(int x, std::uint16_t modulus) {
  return std::min(static_cast<std::uint16_t>(x), static_cast<std::uint16_t>(x - modulus));
}

std::uint16_t productOf(std::uint16_t a, std::uint16_t fraction, std::uint32_t b,
                        std::uint16_t modulus) {
  return reducedOnce(static_cast<int>(a * b - (fraction * b >> 16) * modulus), modulus);
}

std::uint64_t portableNarrowSupport(const NarrowColumn& column) {
  std::uint64_t lanes = 0;
  if (std::accumulate(column.begin(), column.end(), 0) == 0) return lanes;
  for (std::size_t lane = 0; lane < column.size(); ++lane)
    lanes |= std::uint64_t{column[lane] != 0} << lane;
  return lanes;
}

void portableNarrowTake(NarrowColumn& column, const NarrowModulus& modulus,
                        std::uint32_t multiplier, NarrowFactors& factors) {
  const std::uint16_t fraction = fractionOf(multiplier, modulus);
  for (std::size_t lane = 0; lane < column.size(); ++lane) {
    factors.values[lane] = productOf(static_cast<std::uint16_t>(multiplier), fraction,
                                     std::exchange(column[lane], 0), modulus.value);
    factors.fractions[lane] = fractionOf(factors.values[lane], modulus);
  }
}

void portableNarrowAdd(NarrowColumn* columns, const NarrowModulus& modulus,
                       const NarrowFactors& factors, Lanes::Entries entries) {
  // Copies cannot overlap the columns, so the compiler may use what vectors there are.
  const std::uint16_t m = modulus.value;
  const NarrowFactors own = factors;
  for (const auto [target, b] : entries) {
    NarrowColumn& sums = columns[target];
    for (std::size_t lane = 0; lane < sums.size(); ++lane)
      sums[lane] =
          reducedOnce(sums[lane] + productOf(own.values[lane], own.fractions[lane], b, m), m);
  }
}

constexpr NarrowLanes::Steps portableNarrowSteps{portableNarrowSupport, portableNarrowTake,
                                                 portableNarrowAdd};

#ifdef __x86_64__
// NOLINTBEGIN(portability-simd-intrinsics): the portable steps do the same on other processors

[[gnu::target("avx2")]] inline __m256i quarter(const NarrowColumn& column, std::size_t i) {
  return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(column.data()) + i);
}

[[gnu::target("avx2")]] inline void setQuarter(NarrowColumn& column, std::size_t i, __m256i x) {
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(column.data()) + i, x);
}

[[gnu::target("avx2")]] inline __m256i sixteen(std::uint64_t x) {
  return _mm256_set1_epi16(static_cast<short>(x));
}

[[gnu::target("avx2")]] inline __m256i reducedOnce(__m256i x, __m256i m) {
  return _mm256_min_epu16(x, _mm256_sub_epi16(x, m));
}

[[gnu::target("avx2")]] inline __m256i productOf(__m256i a, __m256i fraction, __m256i b,
                                                 __m256i m) {
  const __m256i multiple = _mm256_mullo_epi16(_mm256_mulhi_epu16(fraction, b), m);
  return reducedOnce(_mm256_sub_epi16(_mm256_mullo_epi16(a, b), multiple), m);
}

[[gnu::target("avx2")]] std::uint64_t avx2NarrowSupport(const NarrowColumn& column) {
  std::uint64_t zeros = 0;
  for (std::size_t i = 0; i < 4; i += 2) {
    const __m256i bytes = _mm256_permute4x64_epi64(
        _mm256_packs_epi16(quarter(column, i), quarter(column, i + 1)), 0b11'01'10'00);
    const int mask = _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256()));
    zeros |= std::uint64_t{static_cast<std::uint32_t>(mask)} << 16 * i;
  }
  return ~zeros;
}

[[gnu::target("avx2")]] void avx2NarrowTake(NarrowColumn& column, const NarrowModulus& modulus,
                                            std::uint32_t multiplier, NarrowFactors& factors) {
  const __m256i m = sixteen(modulus.value);
  const __m256i fraction = sixteen(fractionOf(multiplier, modulus));
  for (std::size_t i = 0; i < 4; ++i) {
    const __m256i x = productOf(sixteen(multiplier), fraction, quarter(column, i), m);
    setQuarter(column, i, _mm256_setzero_si256());
    setQuarter(factors.values, i, x);
    // The first 32 places of the reciprocal give the fraction or one less, as its remainder tells.
    const __m256i low = _mm256_add_epi16(_mm256_mullo_epi16(x, sixteen(modulus.reciprocal >> 32)),
                                         _mm256_mulhi_epu16(x, sixteen(modulus.reciprocal >> 16)));
    const __m256i rest = _mm256_sub_epi16(_mm256_setzero_si256(), _mm256_mullo_epi16(low, m));
    const __m256i isShort = _mm256_cmpeq_epi16(_mm256_max_epu16(rest, m), rest);
    setQuarter(factors.fractions, i, _mm256_sub_epi16(low, isShort));
  }
}

[[gnu::target("avx2")]] void avx2NarrowAdd(NarrowColumn* columns, const NarrowModulus& modulus,
                                           const NarrowFactors& factors, Lanes::Entries entries) {
  const __m256i m = sixteen(modulus.value);
  for (const auto [target, coefficient] : entries) {
    NarrowColumn& sums = columns[target];
    const __m256i b = sixteen(coefficient);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      const __m256i x = productOf(quarter(factors.values, i), quarter(factors.fractions, i), b, m);
      setQuarter(sums, i, reducedOnce(_mm256_add_epi16(quarter(sums, i), x), m));
    }
  }
}

[[gnu::target("avx512bw")]] void avx512NarrowAdd(NarrowColumn* columns,
                                                 const NarrowModulus& modulus,
                                                 const NarrowFactors& factors,
                                                 Lanes::Entries entries) {
  const __m512i m = _mm512_set1_epi16(static_cast<short>(modulus.value));
  for (const auto [target, coefficient] : entries) {
    std::uint16_t* sums = columns[target].data();
    const __m512i b = _mm512_set1_epi16(static_cast<short>(coefficient));
#pragma GCC unroll 2
    for (std::size_t i = 0; i < NarrowLanes::count; i += 32) {
      const __m512i quotient = _mm512_mulhi_epu16(_mm512_loadu_si512(&factors.fractions[i]), b);
      __m512i x = _mm512_sub_epi16(_mm512_mullo_epi16(_mm512_loadu_si512(&factors.values[i]), b),
                                   _mm512_mullo_epi16(quotient, m));
      x = _mm512_add_epi16(_mm512_min_epu16(x, _mm512_sub_epi16(x, m)),
                           _mm512_loadu_si512(sums + i));
      _mm512_storeu_si512(sums + i, _mm512_min_epu16(x, _mm512_sub_epi16(x, m)));
    }
  }
}

// NOLINTEND(portability-simd-intrinsics)

constexpr NarrowLanes::Steps avx2NarrowSteps{avx2NarrowSupport, avx2NarrowTake, avx2NarrowAdd};
constexpr NarrowLanes::Steps avx512NarrowSteps{avx2NarrowSupport, avx2NarrowTake, avx512NarrowAdd};
#endif

}  // namespace

NarrowLanes::NarrowLanes(std::size_t columns, std::uint32_t modulus)
    : columns_(columns),
      modulus_{static_cast<std::uint16_t>(modulus), ((std::uint64_t{1} << 48) - 1) / modulus + 1},
      steps_(&portableNarrowSteps) {
#ifdef __x86_64__
  if (Lanes::inUse() == Lanes::Instructions::avx2) steps_ = &avx2NarrowSteps;
  if (Lanes::inUse() == Lanes::Instructions::avx512) steps_ = &avx512NarrowSteps;
#endif
}

}  // namespace cdga
