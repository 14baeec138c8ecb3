// A contraction (f, g, h) of A onto its homology gives one of the words in A onto the words in
// H(A), with the homotopy
//
//   [a_1|..|a_n]  ->  sum of (-1)^e_(i-1) [a_1|..|h a_i|g f a_(i+1)|..|g f a_n].
//
// The bar construction's d_s perturbs it, and the one-letter part of the new differential is m_n.
// A letter is here a whole element of A, up to a scalar, so that each map takes a word to few
// words.
#include "products/higher.hpp"

#include "bar/perturbation.hpp"
#include "blocks/standard_monomials.hpp"
#include "homology/algebra_classes.hpp"
#include "products/ground_ring.hpp"

namespace cdga {
namespace {

template <class Ring>
class WordContraction final : public Contraction {
 public:
  using Element = typename Ring::Element;

  WordContraction(HomologyContraction<Ring>& contraction, Budget& budget)
      : contraction_(contraction), algebra_(contraction.algebra()), budget_(budget) {}

  // Letter 0 is zero.
  Letter letter(Polynomial<Ring> x) const {
    if (x.empty()) return 0;
    Vector<Letter>& alike = byLastTerm_[{x.size(), x.back().key}];
    for (const Letter a : alike) {
      if (entries_[a].value == x) return a;
    }
    alike.push_back(static_cast<Letter>(entries_.size()));
    const bool isEven = algebra_.degree(x.back().key) % 2 == 0;
    entries_.push_back({std::move(x), isEven});
    return alike.back();
  }

  const Polynomial<Ring>& value(Letter a) const { return entries_[a].value; }

  // The small words have the letters g f a, so that g is the inclusion.
  void projection(Word word, int sign, Sink sink) const override {
    Vector<Letter> image(word.begin(), word.end());
    for (Letter& a : image) {
      if ((a = projected(a)) == 0) return;
    }
    sink(image, sign);
  }

  void inclusion(Word word, int sign, Sink sink) const override { sink(word, sign); }

  void homotopy(Word word, int sign, Sink sink) const override {
    // A word of one letter has no d_s, so its homotopy is not worth finding.
    if (word.size() == 1) return;
    Vector<Letter> image(word.begin(), word.end());
    for (const Letter a : word) sign *= signOf(a);
    for (std::size_t i = word.size(); i-- > 0;) {
      sign *= signOf(word[i]);
      if ((image[i] = raised(word[i])) != 0) sink(image, sign);
      if (i > 0 && (image[i] = projected(word[i])) == 0) return;
    }
  }

  // d_s, with the sign of the bar construction.
  void multiplyNeighbours(Word word, typename Perturbation<Ring>::TermSink sink) {
    int sign = -1;
    for (std::size_t i = 1; i < word.size(); ++i) {
      sign *= signOf(word[i - 1]);
      const auto& [product, factor] = productOf(word[i - 1], word[i]);
      if (product == 0) continue;
      Vector<Letter> face = concatenate(word.first(i), word.subspan(i + 1));
      face[i - 1] = product;
      sink(face, sign < 0 ? -factor : factor);
    }
  }

 private:
  struct Entry {
    Polynomial<Ring> value;
    bool isEven = false;
    Letter projected = noIndex;
    Letter raised = noIndex;
  };

  // A letter counts one degree more.
  int signOf(Letter a) const { return entries_[a].isEven ? -1 : 1; }

  Letter projected(Letter a) const {
    if (entries_[a].projected == noIndex) {
      const Letter image = letter(contraction_.projection(value(a), budget_));
      entries_[a].projected = entries_[image].projected = image;
      entries_[image].raised = 0;
    }
    return entries_[a].projected;
  }

  Letter raised(Letter a) const {
    if (entries_[a].raised == noIndex) {
      const Letter image = letter(contraction_.homotopy(value(a), budget_));
      entries_[a].raised = image;
      entries_[image].projected = entries_[image].raised = 0;
    }
    return entries_[a].raised;
  }

  const std::pair<Letter, Element>& productOf(Letter a, Letter b) {
    const auto [entry, isNew] = products_.try_emplace({a, b});
    if (!isNew) return entry->second;
    Polynomial<Ring> x = algebra_.multiply(value(a), value(b), budget_);
    if (x.empty()) return entry->second;
    const Element lead = x.back().coefficient;
    const Ring& ring = algebra_.ring;
    return entry->second = {letter(scale(ring, ring.normalizer(lead), std::move(x))), lead};
  }

  HomologyContraction<Ring>& contraction_;
  const Algebra<Ring>& algebra_;
  Budget& budget_;
  mutable Vector<Entry> entries_{Entry()};
  mutable Map<std::pair<std::size_t, Monomial>, Vector<Letter>> byLastTerm_;
  Map<std::pair<Letter, Letter>, std::pair<Letter, Element>> products_;
};

}  // namespace

template <class Ring>
HomologyContraction<Ring>::HomologyContraction(const Algebra<Ring>& algebra, Budget& budget)
    : algebra_(algebra), preimages_(algebra) {
  requireField(algebra.ring);
  for (Index i = 0; i < algebra.size(); ++i) {
    const Generator& x = algebra.generators[i];
    if (x.degree > 0 || highestStandardPower(algebra, i, budget)) continue;
    if (x.weight.empty())
      throw Error("the algebra has infinite rank in degree 0, so it needs weights");
    byWeight_ = true;
  }
}

template <class Ring>
auto HomologyContraction<Ring>::slicesOf(const Polynomial<Ring>& x) const
    -> Map<DegreeSlice, Polynomial<Ring>> {
  Map<DegreeSlice, Polynomial<Ring>> slices;
  for (const auto& term : x) {
    DegreeSlice slice(algebra_.degree(term.key), std::nullopt);
    if (byWeight_) slice.second = weightOf(algebra_.generators, term.key);
    slices[slice].push_back(term);
  }
  return slices;
}

template <class Ring>
Polynomial<Ring> HomologyContraction<Ring>::projection(const Polynomial<Ring>& x, Budget& budget) {
  const Ring& ring = algebra_.ring;
  Vector<Polynomial<Ring>> parts;
  for (const auto& [slice, part] : slicesOf(x)) {
    auto& group = classes_[slice];
    if (!group) group = classesOf(algebra_, slice.first, slice.second, {}, budget);
    for (const auto& [k, c] : group->coordinates(part, budget))
      parts.push_back(scale(ring, ring.fromRational(c).value(), group->summands()[k].cycle));
  }
  return addAll(ring, std::move(parts), budget);
}

template <class Ring>
Polynomial<Ring> HomologyContraction<Ring>::withoutClass(Polynomial<Ring> x, Budget& budget) {
  Polynomial<Ring> cycle = scale(algebra_.ring, -1, projection(x, budget));
  return add(algebra_.ring, std::move(x), std::move(cycle));
}

template <class Ring>
Polynomial<Ring> HomologyContraction<Ring>::preimage(const Polynomial<Ring>& boundary,
                                                     Budget& budget) {
  Vector<Polynomial<Ring>> parts;
  for (const auto& [slice, part] : slicesOf(boundary))
    parts.push_back(preimages_.of(part, slice, budget));
  return withoutClass(addAll(algebra_.ring, std::move(parts), budget), budget);
}

template <class Ring>
Polynomial<Ring> HomologyContraction<Ring>::homotopy(const Polynomial<Ring>& x, Budget& budget) {
  const Ring& ring = algebra_.ring;
  Polynomial<Ring> notClosed = preimage(algebra_.differential(x, budget), budget);
  return preimage(add(ring, withoutClass(x, budget), scale(ring, -1, std::move(notClosed))),
                  budget);
}

template <class Ring>
Polynomial<Ring> higherProduct(HomologyContraction<Ring>& contraction,
                               const Vector<Polynomial<Ring>>& cycles, Budget& budget) {
  const Algebra<Ring>& algebra = contraction.algebra();
  WordContraction<Ring> words(contraction, budget);
  Vector<Letter> word;
  // Each of the later suspensions passes a cycle.
  bool isNegative = false;
  for (const Polynomial<Ring>& z : cycles) {
    word.push_back(words.letter(contraction.projection(z, budget)));
    if (word.back() == 0) return {};
    isNegative ^= algebra.degree(z.back().key) % 2 != 0 && (cycles.size() - word.size()) % 2 != 0;
  }
  Chain<Ring> chain(algebra.ring, budget);
  chain.add(word, isNegative ? -1 : 1);
  Perturbation<Ring> perturbation(
      words, [&](Word w, auto sink) { words.multiplyNeighbours(w, sink); }, budget);
  Vector<Polynomial<Ring>> parts;
  perturbation.differential(chain).forEach([&](Word w, const auto& c) {
    if (w.size() == 1) parts.push_back(scale(algebra.ring, c, words.value(w[0])));
  });
  return addAll(algebra.ring, std::move(parts), budget);
}

#define CDGA_INSTANTIATE(Ring)                                        \
  template class HomologyContraction<Ring>;                           \
  template Polynomial<Ring> higherProduct(HomologyContraction<Ring>&, \
                                          const Vector<Polynomial<Ring>>&, Budget&);
CDGA_INSTANTIATE(Rationals)
CDGA_INSTANTIATE(Residues)

}  // namespace cdga
