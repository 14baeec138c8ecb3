// Normal forms with no Groebner basis: multiples of the relations, eliminated one by one.
#pragma once

#include "tools.hpp"

namespace cdga::test {

template <class Ring>
class PlainIdeal {
 public:
  PlainIdeal(const Algebra<Ring>& algebra, const Vector<Monomial>& factors) : ring_(algebra.ring) {
    Vector<Polynomial<Ring>> multiples;
    for (const Monomial& factor : factors) {
      for (const auto& relation : algebra.relations) {
        auto multiple = algebra.freeProduct(Algebra<Ring>::monomial(factor), relation, unlimited());
        if (!multiple.empty()) multiples.push_back(std::move(multiple));
      }
    }
    std::ranges::stable_sort(
        multiples, {}, [](const auto& row) -> const auto& { return row.back().key; });
    for (auto& multiple : multiples) insert(std::move(multiple));
  }

  Polynomial<Ring> normalForm(Polynomial<Ring> rest) const {
    Polynomial<Ring> remainder;
    while (!rest.empty()) {
      const Monomial lead = rest.back().key;
      if (const auto row = rows_.find(lead); row != rows_.end()) {
        const auto q = ring_.quotient(rest.back().coefficient, row->second.back().coefficient);
        rest = add(ring_, std::move(rest), scale(ring_, -q, row->second));
      }
      if (rest.empty() || rest.back().key != lead) continue;
      remainder.push_back(std::move(rest.back()));
      rest.pop_back();
    }
    std::ranges::reverse(remainder);
    return remainder;
  }

  Polynomial<Ring> rowLeadingWith(const Monomial& monomial) const {
    const auto row = rows_.find(monomial);
    return row == rows_.end() ? Polynomial<Ring>() : withReducedTail(row->second);
  }

 private:
  void insert(Polynomial<Ring> first) {
    for (Vector<Polynomial<Ring>> pending{std::move(first)}; !pending.empty();) {
      Polynomial<Ring> row = normalForm(std::move(pending.back()));
      pending.pop_back();
      if (row.empty()) continue;
      row = withReducedTail(scale(ring_, ring_.normalizer(row.back().coefficient), row));
      if (const Integer& m = ring_.characteristic(); !m.isZero()) {
        pending.push_back(scale(ring_, m / numerator(row.back().coefficient), row));
      }
      // The new leading coefficient is smaller than the old one, so this is Euclid's algorithm.
      Polynomial<Ring>& slot = rows_[row.back().key];
      pending.push_back(std::exchange(slot, std::move(row)));
    }
  }

  Polynomial<Ring> withReducedTail(Polynomial<Ring> row) const {
    auto lead = std::move(row.back());
    row.pop_back();
    row = normalForm(std::move(row));
    row.push_back(std::move(lead));
    return row;
  }

  Ring ring_;
  Map<Monomial, Polynomial<Ring>> rows_;
};

}  // namespace cdga::test
