#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <utility>

#include "bar/chain.hpp"
#include "bar/contraction.hpp"

namespace cdga {

// The work of a perturbation, in the paper's unit.
struct WordCounts {
  std::uint64_t generated = 0;  // terms that the contraction's maps and delta gave out
  std::uint64_t surviving = 0;  // distinct words left after each delta
};

// The basic perturbation lemma. With Sigma = 1 - phi delta + (phi delta)^2 - ..,
//   f' = f (1 - delta Sigma phi),   g' = Sigma g,   phi' = Sigma phi,   d' = f delta Sigma g.
template <class Ring>
class Perturbation {
 public:
  using Element = typename Ring::Element;
  using TermSink = FunctionRef<void(Word, const Element&)>;
  using Delta = std::function<void(Word, TermSink)>;

  // phi delta must be nilpotent on every word.
  Perturbation(const Contraction& contraction, Delta delta, Budget& budget)
      : contraction_(contraction), delta_(std::move(delta)), budget_(budget) {}

  Chain<Ring> projection(const Chain<Ring>& x) {
    Chain<Ring> result = apply(&Contraction::projection, x);
    result.add(projectedSeries(apply(&Contraction::homotopy, x)), -1);
    return result;
  }
  Chain<Ring> inclusion(const Chain<Ring>& y) { return sigma(apply(&Contraction::inclusion, y)); }
  Chain<Ring> homotopy(const Chain<Ring>& x) { return sigma(apply(&Contraction::homotopy, x)); }
  Chain<Ring> differential(const Chain<Ring>& y) {
    return projectedSeries(apply(&Contraction::inclusion, y));
  }

  const WordCounts& counts() const { return counts_; }

 private:
  using Morphism = void (Contraction::*)(Word, int, Sink) const;

  Chain<Ring> apply(Morphism map, const Chain<Ring>& x, int sign = 1) {
    Chain<Ring> image = x.zero();
    x.forEach([&](Word word, const Element& c) {
      (contraction_.*map)(word, sign, [&](Word term, int s) {
        ++counts_.generated;
        image.add(term, s < 0 ? -c : c);
      });
    });
    return image;
  }

  Chain<Ring> delta(const Chain<Ring>& x) {
    Chain<Ring> image = x.zero();
    x.forEach([&](Word word, const Element& c) {
      delta_(word, [&](Word term, const Element& factor) {
        ++counts_.generated;
        image.add(term, factor * c);
      });
    });
    counts_.surviving += image.size();
    budget_.progress([&] { return "perturbing: " + std::to_string(image.size()) + " words"; });
    return image;
  }

  Chain<Ring> sigma(Chain<Ring> x) {
    Chain<Ring> sum = x.zero();
    for (; !x.isZero(); x = apply(&Contraction::homotopy, delta(x), -1)) sum.add(x);
    return sum;
  }

  // f delta Sigma x, one power of phi delta at a time.
  Chain<Ring> projectedSeries(Chain<Ring> x) {
    Chain<Ring> sum = x.zero();
    while (!x.isZero()) {
      x = delta(x);
      sum.add(apply(&Contraction::projection, x));
      x = apply(&Contraction::homotopy, x, -1);
    }
    return sum;
  }

  const Contraction& contraction_;
  Delta delta_;
  Budget& budget_;
  WordCounts counts_;
};

}  // namespace cdga
