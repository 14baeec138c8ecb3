// If d has no linear part, the model M has no differential, and its dual is the enveloping algebra
// of the functionals t_l that are dual to the generators y_l. By the coproduct, a term c x_i x_j of
// d x_l contributes
//
//   (-1)^|x_i| c t_l  to  [t_j, t_i]   if i < j,        c t_l  to  t_i t_i   if i = j.
#include "products/enveloping.hpp"

#include "support/limits.hpp"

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

template <class Ring>
void ExtMultiplier<Ring>::requireWithinExtent(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                                              Budget& budget) const {
  const auto bidegreesOf = [&](const Polynomial<Ring>& z) {
    Set<ExtDegree> all;
    for (const auto& term : z) {
      if (term.key.isOne()) continue;
      all.emplace(degreeOf(ext_.letters, term.key), weightOf(ext_.letters, term.key));
    }
    return all;
  };
  const Set<ExtDegree> others = bidegreesOf(y);
  for (const ExtDegree& one : bidegreesOf(x)) {
    budget.poll();
    for (const ExtDegree& other : others) {
      if (!ext_.extent.holds(sumOf(one, other)))
        throw Error(
            "the product is beyond the degree and weight through which the algebra is known");
    }
  }
}

template <class Ring>
Polynomial<Ring> ExtMultiplier<Ring>::operator()(const Polynomial<Ring>& x,
                                                 const Polynomial<Ring>& y, Budget& budget) {
  requireWithinExtent(x, y, budget);
  if (!ext_.isEnveloping) return inTable(x, y, budget);
  Vector<Polynomial<Ring>> parts;
  for (const auto& [key, coefficient] : x) {
    Polynomial<Ring> product = y;
    for (std::size_t k = key.powers().size(); k-- > 0;)
      product = times(key.powers()[k], std::move(product), 0, budget);
    parts.push_back(scale(ext_.ring, coefficient, std::move(product)));
  }
  return addAll(ext_.ring, std::move(parts), budget);
}

template <class Ring>
Polynomial<Ring> ExtMultiplier<Ring>::inTable(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                                              Budget& budget) const {
  const auto split = [](const Polynomial<Ring>& z) {
    std::pair<Element, Row<Element>> parts;
    for (const auto& [key, coefficient] : z) {
      if (key.isOne()) {
        parts.first = coefficient;
      } else {
        parts.second.push_back({key.first(), coefficient});
      }
    }
    return parts;
  };
  const auto [s, u] = split(x);
  const auto [t, v] = split(y);
  Row<Element> row = ext_.tableProduct(u, v, budget);
  append(row, scale(ext_.ring, s, v));
  append(row, scale(ext_.ring, t, u));
  Polynomial<Ring> terms{{Monomial(), s * t}};
  for (auto& [a, c] : ext_.reduced(std::move(row), budget)) terms.push_back({{a, 1}, std::move(c)});
  return collect(ext_.ring, std::move(terms), budget);
}

template <class Ring>
Polynomial<Ring> ExtMultiplier<Ring>::times(Power power, Polynomial<Ring> y, std::size_t depth,
                                            Budget& budget) {
  if (depth > limits::nesting) {
    throw Error("the brackets in a product nest beyond the limit of " +
                std::to_string(limits::nesting));
  }
  const Index a = power.generator;
  const auto isInOrder = [&](const Monomial& m) {
    return m.isOne() || a < m.first() || (a == m.first() && !ext_.letters[a].isOdd());
  };
  Polynomial<Ring> done;
  for (Exponent left = power.exponent; left > 0 && !y.empty(); --left) {
    Polynomial<Ring> next;
    for (auto& [m, c] : y) {
      budget.poll();
      if (isInOrder(m)) {
        done.push_back({Monomial(a, left) * m, std::move(c)});
      } else if (left > 1 && !ext_.letters[a].isOdd() && ext_.constantsOf(a, m.first()).empty()) {
        // A high power passes a letter with which it commutes in one step.
        const Power front = m.powers().front();
        const Monomial rest = divide(m, {front.generator, front.exponent}).value();
        Polynomial<Ring> behind = times(Power{a, left}, {{rest, c}}, depth + 1, budget);
        append(done, times(front, std::move(behind), depth + 1, budget));
      } else {
        append(next, scale(ext_.ring, c, straightened(a, m, depth + 1, budget)));
      }
    }
    y = collect(ext_.ring, std::move(next), budget);
  }
  append(done, std::move(y));
  return collect(ext_.ring, std::move(done), budget);
}

template <class Ring>
Polynomial<Ring> ExtMultiplier<Ring>::times(const Row<Element>& x, const Monomial& m,
                                            std::size_t depth, Budget& budget) {
  Polynomial<Ring> terms;
  for (const auto& [a, c] : x) append(terms, times(Power{a, 1}, {{m, c}}, depth, budget));
  return collect(ext_.ring, std::move(terms), budget);
}

// For m = b^e r with b before a, the product a b^e is the sum of Binomial(e, k) b^(e-k) times the
// k-fold bracket [..[a, b], .., b]. If a and b are both odd, the term for k = 0 changes its sign.
template <class Ring>
const Polynomial<Ring>& ExtMultiplier<Ring>::straightened(Index a, const Monomial& m,
                                                          std::size_t depth, Budget& budget) {
  if (const auto known = straightened_.find(std::pair(a, m)); known != straightened_.end())
    return known->second;
  const auto [b, e] = m.powers().front();
  const Monomial rest = divide(m, {b, e}).value();
  Vector<Polynomial<Ring>> parts;
  Row<Element> nested{{a, 1}};
  for (Exponent k = 0; k <= e && !nested.empty(); ++k) {
    if (k > 0) nested = ext_.tableProduct(nested, {{b, 1}}, budget);
    if (a == b && k == 0) continue;  // the square of an odd letter is among the constants
    const bool anticommute = k == 0 && ext_.letters[a].isOdd() && ext_.letters[b].isOdd();
    const Element factor = anticommute ? Element(-1) : ext_.ring.binomial(k, e - k);
    Polynomial<Ring> part = times(scale(ext_.ring, factor, nested), rest, depth, budget);
    parts.push_back(times(Power{b, e - k}, std::move(part), depth, budget));
  }
  return straightened_[{a, m}] = addAll(ext_.ring, std::move(parts), budget);
}

#define CDGA_INSTANTIATE(Ring)                                                                  \
  template std::optional<ExtAlgebra<Ring>> envelopingAlgebra(const Algebra<Ring>&, Degree,      \
                                                             Budget&);                          \
  template Vector<Vector<Ring::Element>> bracketMatrix(const ExtAlgebra<Ring>&, Degree, Degree, \
                                                       Budget&);                                \
  template class ExtMultiplier<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
