#include "algebra/monomial.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/limits.hpp"

namespace cdga {

Generator freeGenerator(std::string name, Degree degree, Weight weight) {
  return {std::move(name), degree, degree % 2 != 0 ? Kind::exterior : Kind::polynomial,
          std::move(weight)};
}

std::string exponentBeyondLimit(const std::string& exponent) {
  return "the exponent " + exponent + " is beyond the limit of " + std::to_string(limits::exponent);
}

void Monomial::append(Index generator, std::uint64_t exponent) {
  if (exponent == 0) return;
  if (isOne() || last() != generator) powers_.push_back({generator, 0});
  const std::uint64_t total = powers_.back().exponent + exponent;
  if (total > limits::exponent) throw Error(exponentBeyondLimit(std::to_string(total)));
  powers_.back().exponent = static_cast<Exponent>(total);
  length_ += exponent;
}

void Monomial::assign(const Vector<Power>& powers) {
  powers_ = powers;
  length_ = 0;
  for (const Power& power : powers) length_ += power.exponent;
}

Exponent Monomial::exponentOf(Index generator) const {
  const auto found = std::ranges::lower_bound(powers_, generator, {}, &Power::generator);
  return found != end() && found->generator == generator ? found->exponent : 0;
}

std::strong_ordering Monomial::operator<=>(const Monomial& other) const {
  if (length_ != other.length_) return length_ <=> other.length_;
  const auto [mine, theirs] = std::mismatch(begin(), end(), other.begin(), other.end());
  if (mine == end()) return std::strong_ordering::equal;
  if (mine->generator != theirs->generator) return theirs->generator <=> mine->generator;
  return mine->exponent <=> theirs->exponent;
}

Monomial operator*(const Monomial& a, const Monomial& b) {
  Monomial product;
  product.reserve(a.powers().size() + b.powers().size());
  for (auto i = a.begin(), j = b.begin(); i != a.end() || j != b.end();) {
    const Power next = j == b.end() || (i != a.end() && i->generator < j->generator) ? *i++ : *j++;
    product.append(next.generator, next.exponent);
  }
  return product;
}

std::optional<Monomial> divide(const Monomial& a, const Monomial& b) {
  for (const auto [generator, exponent] : b) {
    if (a.exponentOf(generator) < exponent) return std::nullopt;
  }
  Monomial quotient;
  quotient.reserve(a.powers().size());
  for (const auto [generator, exponent] : a) {
    quotient.append(generator, exponent - b.exponentOf(generator));
  }
  return quotient;
}

Monomial gcd(const Monomial& a, const Monomial& b) {
  Monomial common;
  for (const auto [generator, exponent] : a) {
    common.append(generator, std::min(exponent, b.exponentOf(generator)));
  }
  return common;
}

bool usesOnly(const Monomial& monomial, const Vector<Index>& chosen) {
  return std::ranges::all_of(
      monomial, [&](Power power) { return std::ranges::binary_search(chosen, power.generator); });
}

Degree degreeOf(const Generators& generators, const Monomial& monomial) {
  constexpr Degree bound = limits::degree * limits::exponent;
  Degree degree = 0;
  for (const auto [generator, exponent] : monomial) {
    degree += generators[generator].degree * exponent;
    if (degree > bound) {
      throw Error("the degree of a monomial is beyond the limit of " + std::to_string(bound));
    }
  }
  return degree;
}

Weight weightOf(const Generators& generators, const Monomial& monomial) {
  Weight weight(generators.empty() ? 0 : generators.front().weight.size());
  for (const auto [generator, exponent] : monomial) {
    for (std::size_t k = 0; k < weight.size(); ++k) {
      std::int64_t share = 0;
      if (__builtin_mul_overflow(generators[generator].weight[k], exponent, &share) ||
          __builtin_add_overflow(weight[k], share, &weight[k])) {
        throw Error("the weight of a monomial does not fit into 64 bits");
      }
    }
  }
  return weight;
}

int koszulSign(const Generators& generators, const Monomial& a, const Monomial& b) {
  bool negative = false;
  bool oddBefore = false;  // whether the part of b before the current generator of a is odd
  auto j = b.begin();
  for (const Power& power : a) {
    if (!generators[power.generator].isOdd()) continue;
    for (; j != b.end() && j->generator <= power.generator; ++j) {
      if (j->generator == power.generator) return 0;
      oddBefore ^= generators[j->generator].isOdd();
    }
    negative ^= oddBefore;
  }
  return negative ? -1 : 1;
}

int renumber(const Generators& generators, const Vector<Index>& position, Monomial& monomial) {
  Vector<Power> powers;
  Vector<Index> odd;
  int sign = 1;
  for (const auto [generator, exponent] : monomial) {
    powers.push_back({position[generator], exponent});
    if (!generators[generator].isOdd()) continue;
    const auto place = std::ranges::upper_bound(odd, position[generator]);
    if ((odd.end() - place) % 2 != 0) sign = -sign;
    odd.insert(place, position[generator]);
  }
  std::ranges::sort(powers, {}, &Power::generator);
  monomial = Monomial();
  monomial.reserve(powers.size());
  for (const auto [generator, exponent] : powers) monomial.append(generator, exponent);
  return sign;
}

}  // namespace cdga
