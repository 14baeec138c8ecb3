// For a contraction (f, g, h) of A onto its homology, the perturbation lemma on the bar
// construction gives a recursion over the subwords w of [z_1|..|z_n]:
//
//   u[z] = g f z,      u(w) = -h p(w),      p(w) = sum over w = v v' of (-1)^|u(v)| u(v) u(v'),
//
// and m_n is f p of the whole word, up to the sign of its suspensions.
#include "products/higher.hpp"

#include "blocks/standard_monomials.hpp"
#include "homology/algebra_classes.hpp"
#include "products/ground_ring.hpp"

namespace cdga {
namespace {

// Only the subwords whose u is not zero are ever visited, and equal ones share their value.
template <class Ring>
class Subwords {
 public:
  Subwords(HomologyContraction<Ring>& contraction, Budget& budget)
      : contraction_(contraction), algebra_(contraction.algebra()), budget_(budget) {}

  // p of the word, whose letters are the g f z, and not zero.
  Polynomial<Ring> productOf(const Vector<Polynomial<Ring>>& word) {
    Vector<Index> letters;
    for (const Polynomial<Ring>& z : word) letters.push_back(numberOfLetter(z));
    startingAt_.resize(word.size() + 1);
    for (std::size_t start = word.size(); start-- > 0;) {
      Map<std::size_t, Cuts> pending;  // by the ends of the subwords
      add(start, {start + 1, letters[start]}, pending);
      while (!pending.empty()) {
        const auto next = pending.extract(pending.begin());
        if (next.key() - start == word.size()) return p(next.mapped());
        add(start, {next.key(), u(next.mapped())}, pending);
      }
    }
    return {};
  }

 private:
  // The numbers of u(v) and u(v') for the ways to cut a subword.
  using Cuts = Vector<std::pair<Index, Index>>;

  struct Subword {
    std::size_t end = 0;
    Index value = 0;
  };

  Index numberOfLetter(const Polynomial<Ring>& z) {
    budget_.poll();
    const auto number = static_cast<Index>(std::ranges::find(values_, z) - values_.begin());
    if (number == values_.size()) values_.push_back(z);
    return number;
  }

  void add(std::size_t start, Subword subword, Map<std::size_t, Cuts>& pending) {
    if (values_[subword.value].empty()) return;
    budget_.poll();
    startingAt_[start].push_back(subword);
    for (const Subword& later : startingAt_[subword.end])
      pending[later.end].emplace_back(subword.value, later.value);
  }

  Polynomial<Ring> p(const Cuts& cuts) const {
    Vector<Polynomial<Ring>> products;
    for (const auto& [left, right] : cuts) {
      const int sign = algebra_.degree(values_[left].back().key) % 2 == 0 ? 1 : -1;
      products.push_back(
          scale(algebra_.ring, sign, algebra_.multiply(values_[left], values_[right], budget_)));
    }
    return addAll(algebra_.ring, std::move(products), budget_);
  }

  Index u(const Cuts& cuts) {
    const auto [entry, isNew] = numbers_.try_emplace(cuts, static_cast<Index>(values_.size()));
    if (isNew) {
      budget_.progress(
          [&] { return "higher product: " + std::to_string(values_.size()) + " subwords"; });
      values_.push_back(scale(algebra_.ring, -1, contraction_.homotopy(p(cuts), budget_)));
    }
    return entry->second;
  }

  HomologyContraction<Ring>& contraction_;
  const Algebra<Ring>& algebra_;
  Budget& budget_;
  Vector<Polynomial<Ring>> values_;
  Map<Cuts, Index> numbers_;  // of the values
  Vector<Vector<Subword>> startingAt_;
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
  Vector<Polynomial<Ring>> word;
  // Each of the later suspensions passes a cycle.
  bool isNegative = false;
  for (const Polynomial<Ring>& z : cycles) {
    word.push_back(contraction.projection(z, budget));
    if (word.back().empty()) return {};
    isNegative ^= algebra.degree(z.back().key) % 2 != 0 && (cycles.size() - word.size()) % 2 != 0;
  }
  const Polynomial<Ring> product = Subwords<Ring>(contraction, budget).productOf(word);
  return scale(algebra.ring, isNegative ? -1 : 1, contraction.projection(product, budget));
}

#define CDGA_INSTANTIATE(Ring)                                        \
  template class HomologyContraction<Ring>;                           \
  template Polynomial<Ring> higherProduct(HomologyContraction<Ring>&, \
                                          const Vector<Polynomial<Ring>>&, Budget&);
CDGA_INSTANTIATE(Rationals)
CDGA_INSTANTIATE(Residues)

}  // namespace cdga
