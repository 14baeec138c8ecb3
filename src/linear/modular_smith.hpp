// Polynomials over F_p, and the Smith form of a matrix of them.
#pragma once

#include "linear/arithmetic.hpp"
#include "linear/rank_drops.hpp"

namespace cdga {

// F_p[t]
class ModularPolynomials {
 public:
  using Element = Vector<std::uint32_t>;

  ModularPolynomials(std::uint32_t p, Budget& budget) : words_(p, 1), budget_(budget) {}

  Element image(const Coefficients& f) const {
    Element result;
    for (const Integer& x : f) result.push_back(words_.fromInteger(x));
    trim(result);
    return result;
  }

  // The c for which a + c t^k b has a lower degree than a.
  std::uint32_t cancelling(const Element& a, const Element& b) const {
    return words_.multiply(a.back(), words_.negativeInverse(b.back()));
  }

  // a += c t^shift b
  void addMultiple(Element& a, std::uint32_t c, std::size_t shift, const Element& b) const {
    steps_ += b.size() + 1;
    if (b.empty()) return;
    if (a.size() < b.size() + shift) a.resize(b.size() + shift);
    for (std::size_t k = 0; k < b.size(); ++k)
      a[k + shift] = words_.reduce(a[k + shift] + std::uint64_t{c} * b[k]);
    trim(a);
  }

  // Leaves the remainder in a, and returns the quotient up to its sign.
  Element divide(Element& a, const Element& b) const {
    if (a.size() < b.size()) return {};
    Element quotient(a.size() - b.size() + 1);
    const std::uint32_t inverse = words_.negativeInverse(b.back());
    while (a.size() >= b.size()) {
      const std::size_t shift = a.size() - b.size();
      if (shift % 64 == 63) budget_.poll();
      quotient[shift] = words_.multiply(a.back(), inverse);
      addMultiple(a, quotient[shift], shift, b);
    }
    return quotient;
  }

  Element product(const Element& a, const Element& b) const {
    Element result;
    for (std::size_t k = 0; k < a.size(); ++k) {
      if (k % 64 == 63) budget_.poll();
      addMultiple(result, a[k], k, b);
    }
    return result;
  }

  Element gcd(Element a, Element b) const {
    for (; !b.empty(); a.swap(b)) {
      budget_.poll();
      divide(a, b);
    }
    return a;
  }

  Element monic(const Element& f) const {
    if (f.empty()) return f;
    return product({words_.prime() - words_.negativeInverse(f.back())}, f);
  }

  // The degree is below p.
  Element radical(Element f) const {
    Element derivative;
    for (std::uint32_t k = 1; k < f.size(); ++k) derivative.push_back(words_.multiply(k, f[k]));
    return divide(f, gcd(f, std::move(derivative)));
  }

  // The work so far, counted in coefficients.
  std::uint64_t steps() const { return steps_; }

 private:
  static void trim(Element& f) {
    while (!f.empty() && f.back() == 0) f.pop_back();
  }

  WordArithmetic words_;
  Budget& budget_;
  mutable std::uint64_t steps_ = 0;
};

using ModularPolynomial = ModularPolynomials::Element;

// Squarefree factors of the invariant factors. That of a multiplicity e and a number k has the
// roots of which k or more invariant factors have multiplicity e or more.
template <class Factor>
struct SmithLayers {
  std::size_t rank = 0;
  Map<std::pair<std::size_t, std::size_t>, Factor> factors;  // e and k are counted from 0
};

// The factors are monic.
SmithLayers<ModularPolynomial> layersModulo(const ModularPolynomials& ring,
                                            const Vector<Vector<Coefficients>>& matrix,
                                            Budget& budget);

}  // namespace cdga
