// If d has no linear part, the model M has no differential, and its dual is the enveloping algebra
// of the functionals t_l that are dual to the generators y_l. By the coproduct, a term c x_i x_j of
// d x_l contributes
//
//   (-1)^|x_i| c t_l  to  [t_j, t_i]   if i < j,        c t_l  to  t_i t_i   if i = j.
#include "products/enveloping.hpp"

namespace cdga {
namespace {

// The differentials modulo products of three generators, as far as they bear on the letters.
template <class Ring>
class QuadraticPart {
 public:
  QuadraticPart(const Algebra<Ring>& model, Degree top, Budget& budget)
      : model_(model), budget_(budget), differentials_(model.size()) {
    // A generator one degree beyond the letters may still cancel one of them.
    const Degree last = model.grading == Grading::homological ? top : top + 1;
    for (Index v = 0; v < model.size(); ++v) {
      budget.poll();
      values_.push_back(model.generator(v));
      if (model.generators[v].degree <= last) differentials_[v] = truncated(model.differentials[v]);
    }
  }

  // Returns whether no linear term is left.
  bool cancelPairs() {
    for (Index v = 0; v < model_.size(); ++v) {
      // Otherwise the powers of v are not boundaries, but only their multiples.
      if (!isRationals<Ring> && !model_.generators[v].isOdd()) continue;
      const auto unit = std::ranges::find_if(differentials_[v], [&](const auto& term) {
        const Integer& c = numerator(term.coefficient);
        return term.key.length() == 1 && (!isIntegers<Ring> || abs(c) == 1);
      });
      if (unit != differentials_[v].end()) cancel(v, unit->key.first(), unit->coefficient);
    }
    return std::ranges::all_of(differentials_, [](const Polynomial<Ring>& x) {
      return x.empty() || x.front().key.length() == 2;
    });
  }

  bool isCancelled(Index v) const { return values_[v].empty(); }
  const Polynomial<Ring>& differential(Index v) const { return differentials_[v]; }

 private:
  static Polynomial<Ring> truncated(const Polynomial<Ring>& x) {
    const auto isShort = [](const auto& term) { return term.key.length() <= 2; };
    return {x.begin(), std::ranges::partition_point(x, isShort)};
  }

  Polynomial<Ring> substituted(const Polynomial<Ring>& x) const {
    return truncated(model_.substitute(x, values_, budget_));
  }

  // Divides by v and d v = c u + .., which may hold u again.
  void cancel(Index v, Index u, typename Ring::Element c) {
    const Ring& ring = model_.ring;
    const Polynomial<Ring> solved =
        add(ring, model_.generator(u),
            scale(ring, -ring.normalizer(c), std::exchange(differentials_[v], {})));
    differentials_[u].clear();
    values_[v].clear();
    values_[u].clear();
    for (int round = 0; round < 2; ++round) values_[u] = substituted(solved);
    const auto isAffected = [&](const auto& term) {
      return term.key.exponentOf(u) + term.key.exponentOf(v) > 0;
    };
    for (Polynomial<Ring>& x : differentials_) {
      budget_.poll();
      if (std::ranges::any_of(x, isAffected)) x = substituted(x);
    }
    values_[u].clear();
  }

  const Algebra<Ring>& model_;
  Budget& budget_;
  Vector<Polynomial<Ring>> differentials_;
  Vector<Polynomial<Ring>> values_;  // each generator itself, or zero once it is cancelled
};

}  // namespace

template <class Ring>
std::optional<ExtAlgebra<Ring>> envelopingAlgebra(const Algebra<Ring>& model, Degree top,
                                                  Budget& budget) {
  QuadraticPart<Ring> quadratic(model, top, budget);
  if (!quadratic.cancelPairs()) return std::nullopt;
  ExtAlgebra<Ring> ext{model.ring, {top}, true};
  Vector<Index> letterOf(model.size(), noIndex);
  for (Index l = 0; l < model.size(); ++l) {
    const Generator& x = model.generators[l];
    const Degree n = x.degree - stepOf(model.grading);
    if (n > top || quadratic.isCancelled(l)) continue;
    letterOf[l] = ext.size();
    ext.letters.push_back(freeGenerator({}, n, x.weight));
  }
  ext.orders.resize(ext.size());
  for (Index l = 0; l < model.size(); ++l) {
    if (letterOf[l] == noIndex) continue;
    budget.poll();
    for (const auto& [key, c] : quadratic.differential(l)) {
      const bool isOdd = model.generators[key.first()].isOdd();
      ext.constants.push_back({letterOf[key.last()], letterOf[key.first()], letterOf[l],
                               isOdd ? model.ring.reduce(-c) : c});
    }
  }
  ext.arrange(budget);
  return ext;
}

template <class Ring>
Vector<Vector<typename Ring::Element>> bracketMatrix(const ExtAlgebra<Ring>& enveloping, Degree i,
                                                     Degree j, Budget& budget) {
  using Element = typename Ring::Element;
  const auto firstOf = [&](Degree n) {
    const Generators& letters = enveloping.letters;
    return static_cast<Index>(std::ranges::lower_bound(letters, n, {}, &Generator::degree) -
                              letters.begin());
  };
  const auto countOf = [&](Degree n) { return firstOf(n + 1) - firstOf(n); };
  const double rows = static_cast<double>(countOf(i)) * countOf(j);
  budget.require(rows * (countOf(i + j) + 4) * 2 * sizeof(Element), "the matrix of the bracket");
  Vector<Vector<Element>> matrix;
  for (Index a = firstOf(i); a < firstOf(i + 1); ++a) {
    for (Index b = firstOf(j); b < firstOf(j + 1); ++b) {
      budget.poll();
      const Element factor = a == b ? 2 : a > b || (i % 2 != 0 && j % 2 != 0) ? 1 : -1;
      Vector<Element>& row = matrix.emplace_back(countOf(i + j));
      for (const auto& x : enveloping.constantsOf(std::max(a, b), std::min(a, b)))
        row[x.c - firstOf(i + j)] = enveloping.ring.reduce(factor * x.value);
    }
  }
  return matrix;
}

#define CDGA_INSTANTIATE(Ring)                                                                  \
  template std::optional<ExtAlgebra<Ring>> envelopingAlgebra(const Algebra<Ring>&, Degree,      \
                                                             Budget&);                          \
  template Vector<Vector<Ring::Element>> bracketMatrix(const ExtAlgebra<Ring>&, Degree, Degree, \
                                                       Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
