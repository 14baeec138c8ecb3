// Linear combinations as sorted lists: ascending keys, each once, with nonzero coefficients.
// Polynomials, elements of the bar construction and sparse vectors all take this form.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>

#include "support/budget.hpp"
#include "support/memory.hpp"

namespace cdga {

using Degree = std::int64_t;
using Index = std::uint32_t;

inline constexpr Index noIndex = ~Index{0};

template <class Key, class Element>
struct Term {
  Key key{};
  Element coefficient{};
  bool operator==(const Term&) const = default;
};

template <class Key, class Element>
using Terms = Vector<Term<Key, Element>>;

// Adds up neighbours with equal keys, and drops zeros. Returns the new end.
template <class Ring, class Iterator>
Iterator sumRuns(const Ring& ring, Iterator begin, Iterator end) {
  Iterator kept = begin;
  for (Iterator run = begin; run != end;) {
    if (kept != run) *kept = std::move(*run);
    for (++run; run != end && run->key == kept->key; ++run) kept->coefficient += run->coefficient;
    kept->coefficient = ring.reduce(std::move(kept->coefficient));
    if (!kept->coefficient.isZero()) ++kept;
  }
  return kept;
}

// Brings any list of terms into that form.
template <class Ring, class Key, class Element>
Terms<Key, Element> collect(const Ring& ring, Terms<Key, Element> terms, Budget& budget) {
  std::uint16_t comparisons = 0;
  const auto less = [&](const auto& a, const auto& b) {
    if (++comparisons == 0) budget.poll();
    return a.key < b.key;
  };
  if (!std::is_sorted(terms.begin(), terms.end(), less))
    std::sort(terms.begin(), terms.end(), less);
  terms.erase(sumRuns(ring, terms.begin(), terms.end()), terms.end());
  return terms;
}

template <class Ring, class Key, class Element>
Terms<Key, Element> add(const Ring& ring, Terms<Key, Element> a, Terms<Key, Element> b) {
  if (a.empty()) return b;
  if (b.empty()) return a;
  Terms<Key, Element> sum;
  sum.reserve(a.size() + b.size());
  auto j = b.begin();
  for (auto& term : a) {
    for (; j != b.end() && j->key < term.key; ++j) sum.push_back(std::move(*j));
    if (j != b.end() && j->key == term.key) {
      term.coefficient = ring.reduce(term.coefficient + (j++)->coefficient);
    }
    if (!term.coefficient.isZero()) sum.push_back(std::move(term));
  }
  std::move(j, b.end(), std::back_inserter(sum));
  return sum;
}

// Adds in pairs, so that many short summands do not cost quadratic time.
template <class Ring, class Key, class Element>
Terms<Key, Element> addAll(const Ring& ring, Vector<Terms<Key, Element>> parts, Budget& budget) {
  if (parts.empty()) return {};
  for (std::size_t gap = 1; gap < parts.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < parts.size(); i += 2 * gap) {
      budget.poll();
      parts[i] = add(ring, std::move(parts[i]), std::move(parts[i + gap]));
    }
  }
  return std::move(parts[0]);
}

template <class Ring, class Key, class Element>
Terms<Key, Element> scale(const Ring& ring, const std::type_identity_t<Element>& factor,
                          Terms<Key, Element> terms) {
  for (auto& term : terms) term.coefficient = ring.reduce(factor * term.coefficient);
  std::erase_if(terms, [](const auto& term) { return term.coefficient.isZero(); });
  return terms;
}

template <class Key, class Element>
void append(Terms<Key, Element>& terms, Terms<Key, Element> more) {
  terms.insert(terms.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
}

}  // namespace cdga
