#include "products/ext_multiplier.hpp"

#include "support/limits.hpp"

namespace cdga {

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

// A monomial in even letters takes no term of y to zero.
template <class Ring>
void ExtMultiplier<Ring>::requireRoom(const Polynomial<Ring>& x, const Polynomial<Ring>& y,
                                      const Budget& budget) const {
  const auto isOdd = [&](Power power) { return ext_.letters[power.generator].isOdd(); };
  double terms = 0;
  for (const auto& term : x) {
    if (std::ranges::none_of(term.key, isOdd)) terms += static_cast<double>(y.size());
  }
  budget.require(terms * (sizeof(Term<Monomial, Element>) + sizeof(Power)), "the product");
}

template <class Ring>
Polynomial<Ring> ExtMultiplier<Ring>::operator()(const Polynomial<Ring>& x,
                                                 const Polynomial<Ring>& y, Budget& budget) {
  requireWithinExtent(x, y, budget);
  if (!ext_.isEnveloping) return inTable(x, y, budget);
  requireRoom(x, y, budget);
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

#define CDGA_INSTANTIATE(Ring) template class ExtMultiplier<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
