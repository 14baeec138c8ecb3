// Products of polynomials, over any ring and either kind of monomial.
//
// Each term of the shorter factor turns the longer one into a sorted stream of products. Merging
// the streams gives the terms of the result in order, so each coefficient is summed in place and
// stored once. Threads take disjoint ranges of the result.
#pragma once

#include <algorithm>
#include <bit>

#include "algebra/monoids.hpp"
#include "algebra/power_size.hpp"
#include "linear/terms.hpp"
#include "numbers/product_sum.hpp"
#include "numbers/rings.hpp"

namespace cdga {

template <class Ring, class Monoid>
class Multiplier {
 public:
  using Element = typename Ring::Element;
  using Key = typename Monoid::Key;
  using Operand = Terms<Key, Element>;

  Multiplier(const Ring& ring, const Monoid& monoid, Budget& budget)
      : ring_(ring), monoid_(monoid), budget_(budget) {}

  Operand multiply(const Operand& a, const Operand& b) const {
    if (a.empty() || b.empty()) return {};
    const bool shortIsLeft = a.size() < b.size();
    const Product product{shortIsLeft ? b : a, shortIsLeft ? a : b, shortIsLeft};
    constexpr std::size_t termsPerRange = 4096;
    const std::size_t size = product.longer.size();
    const std::size_t ranges = std::min<std::size_t>(
        size * std::min<std::size_t>(product.shorter.size(), 64) / (4 * termsPerRange),
        budget_.threads() == 1 ? 1 : 8 * budget_.threads());
    if (ranges <= 1) return merge(product, nullptr, nullptr, size);

    Vector<Key> cuts;
    for (std::size_t i = 1; i < ranges; ++i) {
      cuts.push_back(Monoid::times(product.longer[i * size / ranges].key,
                                   product.shorter[i * product.shorter.size() / ranges].key));
    }
    Vector<Operand> parts(ranges);
    budget_.parallelFor(ranges, [&](std::size_t i) {
      parts[i] = merge(product, i == 0 ? nullptr : &cuts[i - 1],
                       i + 1 == ranges ? nullptr : &cuts[i], size / ranges);
    });
    return concatenate(std::move(parts));
  }

  Operand power(const Operand& base, std::uint64_t exponent) const {
    if (exponent == 0) return {{Key{}, 1}};
    requirePower(base, exponent);
    Operand result = base;
    for (auto bit = std::bit_width(exponent) - 1; bit-- > 0 && !result.empty();) {
      const std::uint64_t reached = exponent >> (bit + 1);
      // Squaring pays only while the power stays short; a dense one is cheaper step by step.
      if (result.size() <= reached * base.size()) {
        result = multiply(result, result);
      } else {
        result = multiplyRepeatedly(std::move(result), base, reached);
      }
      if (((exponent >> bit) & 1) != 0) result = multiply(result, base);
    }
    return result;
  }

  // factor * base^exponent, without forming the power.
  Operand multiplyRepeatedly(Operand factor, const Operand& base, std::uint64_t exponent) const {
    if (!factor.empty()) requirePower(base, exponent);
    for (; exponent > 0 && !factor.empty(); --exponent) factor = multiply(factor, base);
    return factor;
  }

 private:
  struct Product {
    const Operand& longer;
    const Operand& shorter;
    bool shortIsLeft;
  };

  // The products of one term of the shorter factor.
  struct Stream {
    const Term<Key, Element>* term;
    Vector<typename Monoid::DividedPower> dividedPowers;
    const Term<Key, Element>* next;
    const Term<Key, Element>* end;
    int sign = 0;
  };

  // The key that a stream yields next.
  struct Head {
    Key key;
    Stream* stream;
  };

  void requirePower(const Operand& base, std::uint64_t exponent) const {
    if (exponent < 8) return;
    PowerSize size(monoid_.generators(), ring_.characteristic(), exponent);
    for (const auto& [key, c] : base) {
      size.note(monoid_.unpack(key), std::max(numerator(c).log2(), denominator(c).log2()));
    }
    size.require(budget_);
  }

  // Moves to the next product that does not vanish. Returns false at the end of the stream.
  bool findNextTerm(Head& head, bool shortIsLeft) const {
    Stream& stream = *head.stream;
    for (const Key& own = stream.term->key; stream.next != stream.end; ++stream.next) {
      const Key& other = stream.next->key;
      stream.sign = shortIsLeft ? monoid_.sign(own, other) : monoid_.sign(other, own);
      if (stream.sign == 0) continue;
      head.key = Monoid::times(own, other);
      return true;
    }
    return false;
  }

  void accumulate(ProductSum<Element>& sum, const Stream& stream) const {
    Element factor = stream.sign < 0 ? -stream.term->coefficient : stream.term->coefficient;
    for (const auto& power : stream.dividedPowers) {
      const Exponent other = power.exponentIn(stream.next->key);
      factor *=
          power.exponent == 1 ? Element(Integer(other + 1)) : ring_.binomial(other, power.exponent);
    }
    sum.add(stream.next->coefficient, factor);
  }

  Vector<Stream> streams(const Product& product, const Key* from, const Key* to) const {
    Vector<Stream> result;
    result.reserve(product.shorter.size());
    const auto* begin = product.longer.data();
    const auto* end = begin + product.longer.size();
    for (const auto& term : product.shorter) {
      const auto reaching = [&](const Key& cut) {
        return std::partition_point(begin, end, [&](const auto& other) {
          return Monoid::times(term.key, other.key) < cut;
        });
      };
      result.push_back({&term, monoid_.dividedPowers(term.key), from ? reaching(*from) : begin,
                        to ? reaching(*to) : end});
    }
    return result;
  }

  // Restores the heap after its top has changed.
  static void sink(Vector<Head>& heap) {
    for (std::size_t i = 0, child = 1; child < heap.size(); i = child, child = 2 * i + 1) {
      if (child + 1 < heap.size() && heap[child + 1].key < heap[child].key) ++child;
      if (!(heap[child].key < heap[i].key)) return;
      std::swap(heap[i], heap[child]);
    }
  }

  // The terms of the product with keys in [from, to); a null bound is no bound.
  Operand merge(const Product& product, const Key* from, const Key* to,
                std::size_t expected) const {
    budget_.poll();
    Vector<Stream> sources = streams(product, from, to);
    Vector<Head> heap;
    for (Stream& stream : sources) {
      if (Head head{{}, &stream}; findNextTerm(head, product.shortIsLeft))
        heap.push_back(std::move(head));
    }
    std::ranges::sort(heap, {}, &Head::key);
    Operand result;
    result.reserve(expected + expected / 2);
    ProductSum<Element> sum;
    for (std::uint8_t steps = 0; !heap.empty();) {
      Key key = heap.front().key;
      do {
        Head& head = heap.front();
        if (++steps == 0 || !numerator(head.stream->term->coefficient).isSmall()) budget_.poll();
        accumulate(sum, *head.stream);
        ++head.stream->next;
        if (!findNextTerm(head, product.shortIsLeft)) {
          std::swap(head, heap.back());
          heap.pop_back();
        }
        sink(heap);
      } while (!heap.empty() && heap.front().key == key);
      Element coefficient = ring_.reduce(sum.take());
      if (!coefficient.isZero()) result.push_back({std::move(key), std::move(coefficient)});
    }
    return result;
  }

  static Operand concatenate(Vector<Operand> parts) {
    std::size_t size = 0;
    for (const Operand& part : parts) size += part.size();
    Operand whole;
    whole.reserve(size);
    for (Operand& part : parts) append(whole, std::move(part));
    return whole;
  }

  const Ring& ring_;
  const Monoid& monoid_;
  Budget& budget_;
};

}  // namespace cdga
