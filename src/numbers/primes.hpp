// Cheap factoring only: nothing here tries to split a large number.
#pragma once

#include <cstdint>

#include "numbers/integer.hpp"
#include "support/memory.hpp"

namespace cdga {

bool isPrime(const Integer& n);

// The primes for modular methods, descending from 2^31. The first is primeBelow(wordBound).
inline constexpr std::uint32_t wordBound = std::uint32_t{1} << 31;
std::uint32_t primeBelow(std::uint32_t n);
// One of 31 bits, drawn anew in each call.
std::uint32_t randomPrime();

Vector<std::uint32_t> primesUpTo(std::uint64_t bound);

// The largest divisor of n > 0 whose primes all divide `primes`.
Integer partAt(Integer n, const Integer& primes);

// The primes of n > 0 below 2^16, then those of the cofactor if it is below 2^62, or else that
// cofactor as it stands. The factors are pairwise coprime, and cover every prime of n.
Vector<Integer> easyFactors(Integer n);

// Pairwise coprime numbers above 1, ascending, of which each of the given ones is a product.
Vector<Integer> coprimeBase(Vector<Integer> numbers);

// A coprime base that consists of primes as far as easyFactors finds them.
Vector<Integer> easyBase(const Vector<Integer>& numbers);

}  // namespace cdga
