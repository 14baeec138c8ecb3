#include "free/monomial_ideal.hpp"

#include <algorithm>

#include "support/union_find.hpp"

namespace cdga {
namespace {

void add(Numerator& numerator, Degree n, const Integer& coefficient) {
  if ((numerator[n] += coefficient).isZero()) numerator.erase(n);
}

Vector<Monomial> minimalGenerators(Vector<Monomial> ideal, Budget& budget) {
  std::ranges::sort(ideal);
  Vector<Monomial> minimal;
  for (Monomial& m : ideal) {
    budget.poll();
    const auto divides = [&](const Monomial& divisor) {
      return std::ranges::all_of(divisor,
                                 [&](Power x) { return x.exponent <= m.exponentOf(x.generator); });
    };
    if (std::ranges::none_of(minimal, divides)) minimal.push_back(std::move(m));
  }
  return minimal;
}

// The least power that occurs of the commonest generator, unless the monomials are coprime. Of
// several it takes the middle one, which tends to cut the ideal in two.
std::optional<Power> pivotOf(const Vector<Monomial>& ideal) {
  Map<Index, std::pair<std::size_t, Exponent>> uses;
  std::size_t most = 2;
  for (const Monomial& m : ideal) {
    for (const auto [i, exponent] : m) {
      auto& [count, least] = uses.try_emplace(i, 0, exponent).first->second;
      least = std::min(least, exponent);
      most = std::max(most, ++count);
    }
  }
  Vector<Power> commonest;
  for (const auto& [i, use] : uses) {
    if (use.first == most) commonest.push_back({i, use.second});
  }
  return commonest.empty() ? std::nullopt : std::optional(commonest[commonest.size() / 2]);
}

// The monomials in groups that share no generator. The first holds all that are linked to no other.
Vector<Vector<Monomial>> unlinkedParts(const Vector<Monomial>& ideal, Index generators) {
  UnionFind classes(generators);
  for (const Monomial& m : ideal) {
    for (const Power& x : m) classes.join(x.generator, m.first());
  }
  Map<Index, Vector<Monomial>> byRoot;
  for (const Monomial& m : ideal) byRoot[classes.root(m.first())].push_back(m);
  Vector<Vector<Monomial>> parts(1);
  for (auto& [i, part] : byRoot) {
    if (part.size() == 1) {
      parts.front().push_back(std::move(part.front()));
    } else {
      parts.push_back(std::move(part));
    }
  }
  return parts;
}

Numerator productThrough(const Numerator& a, const Numerator& b, Degree top, Budget& budget) {
  Numerator product;
  for (const auto& [m, x] : a) {
    budget.poll();
    for (auto term = b.begin(); term != b.end() && m + term->first <= top; ++term)
      add(product, m + term->first, x * term->second);
  }
  return product;
}

// The size of some set of coprime monomials among them.
std::size_t coprimeAmong(const Vector<Monomial>& ideal) {
  Set<Index> used;
  std::size_t count = 0;
  for (const Monomial& m : ideal) {
    if (std::ranges::any_of(m, [&](Power x) { return used.contains(x.generator); })) continue;
    for (const Power& x : m) used.insert(x.generator);
    ++count;
  }
  return count;
}

}  // namespace

void multiplyByOneMinus(Numerator& numerator, Degree n, Degree top) {
  for (const auto& [k, coefficient] : Numerator(numerator)) {
    if (k + n <= top) add(numerator, k + n, -coefficient);
  }
}

// N(I) = N(I + p) + t^|p| N(I : p), until the generators are coprime. N is multiplicative in
// parts that share no generator.
Numerator hilbertNumerator(Vector<Monomial> ideal, const Generators& generators, Degree top,
                           Budget& budget) {
  Numerator sum;
  Vector<std::pair<Vector<Monomial>, Degree>> pending;
  for (pending.emplace_back(std::move(ideal), 0); !pending.empty();) {
    Vector<Monomial> part = std::move(pending.back().first);
    const Degree shift = pending.back().second;
    pending.pop_back();
    std::erase_if(part, [&](const Monomial& m) { return shift + degreeOf(generators, m) > top; });
    part = minimalGenerators(std::move(part), budget);
    const std::optional<Power> pivot = pivotOf(part);
    if (!pivot) {
      Numerator product{{shift, 1}};
      for (const Monomial& m : part) {
        budget.poll();
        multiplyByOneMinus(product, degreeOf(generators, m), top);
      }
      for (const auto& [n, coefficient] : product) add(sum, n, coefficient);
      continue;
    }
    if (auto parts = unlinkedParts(part, static_cast<Index>(generators.size())); parts.size() > 2) {
      Numerator product{{shift, 1}};
      for (Vector<Monomial>& some : parts) {
        product = productThrough(product,
                                 hilbertNumerator(std::move(some), generators, top - shift, budget),
                                 top, budget);
      }
      for (const auto& [n, coefficient] : product) add(sum, n, coefficient);
      continue;
    }
    const Monomial p(pivot->generator, pivot->exponent);
    Vector<Monomial> quotient;
    for (const Monomial& m : part) quotient.push_back(divide(m, p).value_or(m));
    part.push_back(p);
    pending.emplace_back(std::move(part), shift);
    pending.emplace_back(std::move(quotient), shift + degreeOf(generators, p));
  }
  return sum;
}

// Searches for fewer. One of them is in the monomial with the fewest generators.
bool hasCodimension(Vector<Monomial> ideal, std::size_t least, Budget& budget) {
  std::ranges::stable_sort(ideal, {}, [](const Monomial& m) { return m.powers().size(); });
  Vector<std::pair<Vector<Monomial>, std::size_t>> pending;
  for (pending.emplace_back(std::move(ideal), 0); !pending.empty();) {
    budget.poll();
    const auto [left, taken] = std::move(pending.back());
    pending.pop_back();
    if (taken + left.size() < least) return false;
    if (taken + coprimeAmong(left) >= least) continue;
    for (const Power& x : left.front()) {
      std::erase_if(pending.emplace_back(left, taken + 1).first,
                    [&](const Monomial& m) { return m.exponentOf(x.generator) > 0; });
    }
  }
  return true;
}

}  // namespace cdga
