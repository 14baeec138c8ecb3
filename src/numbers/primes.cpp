#include "numbers/primes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <random>

namespace cdga {
namespace {

constexpr std::uint32_t trialBound = 1U << 16;

// A proper divisor of a composite n, by Pollard's rho method.
std::uint64_t properDivisor(std::uint64_t n) {
  for (std::uint64_t shift = 1;; ++shift) {
    const auto step = [&](std::uint64_t x) {
      return static_cast<std::uint64_t>((Uint128{x} * x + shift) % n);
    };
    std::uint64_t divisor = 1;
    for (std::uint64_t slow = 2, fast = 2; divisor == 1;) {
      slow = step(slow);
      fast = step(step(fast));
      divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), n);
    }
    if (divisor != n) return divisor;
  }
}

// Miller's test, which these three bases make exact below 2^32.
bool isWordPrime(std::uint32_t n) {
  if (n < 2 || n % 2 == 0) return n == 2;
  const int twos = std::countr_zero(n - 1);
  return std::ranges::all_of(std::array{2U, 7U, 61U}, [&](std::uint64_t base) {
    if (base % n == 0) return true;
    std::uint64_t x = 1;
    for (std::uint32_t rest = (n - 1) >> twos; rest != 0; rest /= 2, base = base * base % n) {
      if (rest % 2 != 0) x = x * base % n;
    }
    if (x == 1) return true;
    for (int i = 1; i < twos && x != n - 1; ++i) x = x * x % n;
    return x == n - 1;
  });
}

Integer withoutPowersOf(const Integer& divisor, const Integer& n) {
  GmpInteger rest;
  mpz_remove(rest.get(), GmpView(n), GmpView(divisor));
  return rest.value();
}

}  // namespace

bool isPrime(const Integer& n) {
  if (n > 0 && n < wordBound) return isWordPrime(static_cast<std::uint32_t>(n.small()));
  return mpz_probab_prime_p(GmpView(n), 30) != 0;
}

std::uint32_t primeBelow(std::uint32_t n) {
  if (n == wordBound) return n - 1;  // a Mersenne prime
  while (!isWordPrime(--n)) {
  }
  return n;
}

Vector<std::uint32_t> primesUpTo(std::uint64_t bound) {
  Vector<bool> composite(bound + 1);
  Vector<std::uint32_t> primes;
  for (std::uint64_t n = 2; n <= bound; ++n) {
    if (composite[n]) continue;
    primes.push_back(static_cast<std::uint32_t>(n));
    for (std::uint64_t multiple = n * n; multiple <= bound; multiple += n) {
      composite[multiple] = true;
    }
  }
  return primes;
}

Integer partAt(Integer n, const Integer& primes) {
  Integer part = 1;
  for (Integer common = gcd(n, primes); common != 1; common = gcd(n, part)) {
    part *= common;
    n = n / common;
  }
  return part;
}

Vector<Integer> easyFactors(Integer n) {
  Vector<Integer> factors;
  for (std::uint32_t p = 2; p < trialBound && n >= std::uint64_t{p} * p; p += p == 2 ? 1 : 2) {
    if (n.isSmall() ? n.small() % p != 0 : n.residue(p) != 0) continue;
    factors.emplace_back(p);
    n = n / partAt(n, p);
  }
  while (n != 1) {
    Integer factor = n;
    while (factor.isSmall() && factor >= std::uint64_t{trialBound} * trialBound &&
           !isPrime(factor)) {
      factor = properDivisor(static_cast<std::uint64_t>(factor.small()));
    }
    n = n / partAt(n, factor);
    factors.push_back(factor);
  }
  return factors;
}

Vector<Integer> coprimeBase(Vector<Integer> numbers) {
  Vector<Integer> base;
  while (!numbers.empty()) {
    const Integer n = std::move(numbers.back());
    numbers.pop_back();
    if (n == 1) continue;
    const auto sharing =
        std::find_if(base.begin(), base.end(), [&](const Integer& b) { return gcd(b, n) != 1; });
    if (sharing == base.end()) {
      base.push_back(n);
    } else if (*sharing != n) {
      const Integer common = gcd(*sharing, n);
      numbers.insert(numbers.end(),
                     {withoutPowersOf(common, *sharing), withoutPowersOf(common, n), common});
      base.erase(sharing);
    }
  }
  std::sort(base.begin(), base.end());
  return base;
}

std::uint32_t randomPrime() {
  thread_local std::mt19937 source(std::random_device{}());
  return primeBelow(wordBound / 2 + static_cast<std::uint32_t>(source() % (wordBound / 2)));
}

Vector<Integer> easyBase(const Vector<Integer>& numbers) {
  Set<Integer> factors;
  for (const Integer& n : Set<Integer>(numbers.begin(), numbers.end())) {
    for (Integer& factor : easyFactors(n)) factors.insert(std::move(factor));
  }
  if (factors.empty() || factors.rbegin()->isSmall()) return {factors.begin(), factors.end()};
  return coprimeBase({factors.begin(), factors.end()});
}

}  // namespace cdga
