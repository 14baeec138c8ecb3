#include "products/ext_algebra.hpp"

#include "algebra/weights.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// By Poincare, Birkhoff and Witt it has the monomials of the enveloping algebra.
template <class Ring>
Algebra<Ring> symmetricAlgebra(const ExtAlgebra<Ring>& ext) {
  Algebra<Ring> algebra(ext.ring, Grading::homological);
  for (const Generator& letter : ext.letters) algebra.adjoin(letter);
  return algebra;
}

template <class Ring>
Vector<Monomial> monomialsOfDegree(const ExtAlgebra<Ring>& ext, Degree n, Budget& budget) {
  Vector<Monomial> monomials;
  if (ext.isEnveloping && n > 0) {
    const Algebra<Ring> algebra = symmetricAlgebra(ext);
    const AlgebraComplex<Ring> complex(algebra, allGenerators(algebra.size()), {n, {}, 0, 0},
                                       {{}, Gradings(), false}, budget);
    double size = 0;
    for (std::size_t block = 0; block < complex.blocks(); ++block)
      size += sizeOf(complex.pieces(block), n, n);
    requireBasis(size, bytesPer::listedMonomial, n, budget);
    return complex.monomials(n, budget);
  }
  if (n == 0) monomials.emplace_back();
  for (Index a = ext.size(); a-- > 0;) {
    if (ext.letters[a].degree == n) monomials.emplace_back(a, 1);
  }
  return monomials;
}

}  // namespace

ExtDegree sumOf(const ExtDegree& a, const ExtDegree& b) {
  return {a.first + b.first, sumOfWeights(a.second, b.second)};
}

ExtDegree differenceOf(ExtDegree a, const ExtDegree& b) {
  a.first -= b.first;
  std::ranges::transform(a.second, b.second, a.second.begin(), std::minus());
  return a;
}

bool Extent::holds(const ExtDegree& bidegree) const {
  return bidegree.first <= top &&
         (!bound || std::ranges::equal(bidegree.second, *bound, std::less_equal()));
}

template <class Ring>
std::pair<Index, Index> ExtAlgebra<Ring>::lettersIn(const ExtDegree& wanted) const {
  const auto own = [](const Generator& x) { return std::tie(x.degree, x.weight); };
  const auto key = std::tie(wanted.first, wanted.second);
  return {std::ranges::lower_bound(letters, key, {}, own) - letters.begin(),
          std::ranges::upper_bound(letters, key, {}, own) - letters.begin()};
}

template <class Ring>
auto ExtAlgebra<Ring>::constantsOf(Index a, Index b) const -> std::span<const Constant> {
  const auto factors = [](const Constant& x) { return std::pair(x.a, x.b); };
  const auto first = std::ranges::lower_bound(constants, std::pair(a, b), {}, factors);
  const auto isOther = [&](const Constant& x) { return x.a != a || x.b != b; };
  return {first, std::find_if(first, constants.end(), isOther)};
}

template <class Ring>
void ExtAlgebra<Ring>::arrange(Budget& budget) {
  Vector<Index> origin = allGenerators(size());
  std::ranges::stable_sort(origin, {},
                           [&](Index a) { return std::tie(letters[a].degree, letters[a].weight); });
  const Generators oldLetters = letters;
  const Vector<Integer> oldOrders = orders;
  Vector<Index> position(size());
  for (Index a = 0; a < size(); ++a) {
    position[origin[a]] = a;
    letters[a] = oldLetters[origin[a]];
    orders[a] = oldOrders[origin[a]];
  }
  for (Constant& x : constants) {
    x = {position[x.a], position[x.b], position[x.c], std::move(x.value)};
    if (!isEnveloping || x.a >= x.b) continue;
    std::swap(x.a, x.b);
    if (!letters[x.a].isOdd() || !letters[x.b].isOdd()) x.value = ring.reduce(-x.value);
  }
  std::uint16_t comparisons = 0;
  std::ranges::sort(constants, [&](const Constant& x, const Constant& y) {
    if (++comparisons == 0) budget.poll();
    return x.a != y.a ? x.a < y.a : x.b != y.b ? x.b < y.b : x.c < y.c;
  });
}

template <class Ring>
void ExtAlgebra<Ring>::check(Budget& budget) const {
  const auto require = [](bool holds) {
    if (!holds) throw Error("the stored Ext algebra is damaged");
  };
  require(orders.size() == size() && !(isEnveloping && extent.bound));
  for (Index a = 0; a < size(); ++a) {
    const Weight& weight = letters[a].weight;
    require(!extent.bound || (extent.bound->size() == weight.size() && !weight.empty() &&
                              std::ranges::min(weight) >= 0));
    require(extent.holds(bidegree(a)) && (a == 0 || bidegree(a - 1) <= bidegree(a)));
    require(letters[a].degree > 0 || (extent.bound && dot(weight, weight) > 0));
    require(orders[a].isZero() || (isIntegers<Ring> && !isEnveloping && orders[a] > 1));
  }
  const Constant* last = nullptr;
  for (const Constant& x : constants) {
    budget.poll();
    require(std::max({x.a, x.b, x.c}) < size() && !x.value.isZero());
    require(last == nullptr || std::tie(last->a, last->b, last->c) < std::tie(x.a, x.b, x.c));
    require(sumOf(bidegree(x.a), bidegree(x.b)) == bidegree(x.c));
    require(!isEnveloping || x.a > x.b || (x.a == x.b && letters[x.a].isOdd()));
    last = &x;
  }
}

template <class Ring>
Polynomial<Ring> ExtAlgebra<Ring>::normalForm(Polynomial<Ring> x) const {
  for (auto& [key, c] : x) {
    if (key.isOne()) continue;
    if (!extent.holds({degreeOf(letters, key), weightOf(letters, key)}) ||
        (!isEnveloping && key.length() > 1)) {
      throw Error("the stored element of an Ext algebra is damaged");
    }
    if constexpr (isIntegers<Ring>) {
      if (const Integer& order = orders[key.first()]; !order.isZero()) c = c % order;
    }
  }
  std::erase_if(x, [](const auto& term) { return term.coefficient.isZero(); });
  return x;
}

template <class Ring>
Polynomial<Ring> ExtAlgebra<Ring>::polynomialOf(const Row<Element>& row) const {
  Polynomial<Ring> x;
  for (auto entry = row.rbegin(); entry != row.rend(); ++entry)
    x.push_back({{entry->key, 1}, entry->coefficient});
  return x;
}

template <class Ring>
auto ExtAlgebra<Ring>::rowOf(const Polynomial<Ring>& x) const -> Row<Element> {
  const auto isAlike = [&](const auto& term) {
    return term.key.length() == 1 && bidegree(term.key.first()) == bidegree(x[0].key.first());
  };
  if (x.empty() || !std::ranges::all_of(x, isAlike)) throw Error("a stored generator is damaged");
  Row<Element> row;
  for (auto term = x.rbegin(); term != x.rend(); ++term)
    row.push_back({term->key.first(), term->coefficient});
  return row;
}

template <class Ring>
auto ExtAlgebra<Ring>::reduced(Row<Element> row, Budget& budget) const -> Row<Element> {
  row = collect(ring, std::move(row), budget);
  if constexpr (isIntegers<Ring>) {
    for (auto& [a, x] : row) {
      if (!orders[a].isZero()) x = x % orders[a];
    }
    std::erase_if(row, [](const auto& entry) { return entry.coefficient.isZero(); });
  }
  return row;
}

template <class Ring>
auto ExtAlgebra<Ring>::tableProduct(const Row<Element>& x, const Row<Element>& y,
                                    Budget& budget) const -> Row<Element> {
  Row<Element> terms;
  for (const auto& [a, u] : x) {
    budget.poll();
    for (const auto& [b, v] : y) {
      for (const Constant& constant : constantsOf(a, b))
        terms.push_back({constant.c, u * v * constant.value});
    }
  }
  return reduced(std::move(terms), budget);
}

template <class Ring>
GroupTable extGroups(const ExtAlgebra<Ring>& ext, const Question& question, Budget& budget) {
  if (ext.isEnveloping && ext.size() > 0) return homology(symmetricAlgebra(ext), question, budget);
  GroupTable table;
  const auto add = [&](Degree n, const Weight& weight, const Integer& order) {
    if (question.weight && weight != *question.weight) return;
    const Integer whole = order.isZero() ? ext.ring.characteristic() : order;
    table[question.weight.value_or(Weight())][n].add(whole, 1);
  };
  add(0, Weight(question.weight.value_or(Weight()).size()), 0);
  for (Index a = 0; a < ext.size(); ++a)
    add(ext.letters[a].degree, ext.letters[a].weight, ext.orders[a]);
  return table;
}

template <class Ring>
ExtBasis<Ring>::ExtBasis(const ExtAlgebra<Ring>& ext, Degree n, const std::optional<Weight>& weight,
                         Budget& budget)
    : monomials_(monomialsOfDegree(ext, n, budget)) {
  std::ranges::reverse(monomials_);
  if (weight) {
    std::erase_if(monomials_, [&](const Monomial& m) {
      return m.isOne() ? !dot(*weight, *weight).isZero() : weightOf(ext.letters, m) != *weight;
    });
  }
  for (const Monomial& m : monomials_) orders_.push_back(m.isOne() ? 0 : ext.orders[m.first()]);
  if (!std::ranges::all_of(orders_, &Integer::isZero)) factors_.emplace(orders_, budget);
}

template <class Ring>
Vector<Polynomial<Ring>> ExtBasis<Ring>::elements(Budget& budget) const {
  Vector<Polynomial<Ring>> all(factors_ ? factors_->orders().size() : monomials_.size());
  for (Index k = 0; k < all.size(); ++k) {
    budget.poll();
    for (const auto& [i, x] : factors_ ? factors_->generator(k) : SparseVector{{k, 1}})
      all[k].push_back({monomials_[i], orders_[i].isZero() ? x : x % orders_[i]});
    std::ranges::sort(all[k], {}, [](const auto& term) -> const Monomial& { return term.key; });
  }
  return all;
}

template <class Ring>
Vector<Rational> ExtBasis<Ring>::coordinates(const Polynomial<Ring>& x) const {
  Row<Rational> row;
  for (auto term = x.rbegin(); term != x.rend(); ++term) {
    const auto place = std::ranges::lower_bound(monomials_, term->key, std::greater());
    if (place == monomials_.end() || *place != term->key)
      throw Error("the element has a term of another degree or weight");
    row.push_back({static_cast<Index>(place - monomials_.begin()), term->coefficient});
  }
  if (factors_) return factors_->coordinates(row);
  Vector<Rational> values(monomials_.size());
  for (auto& [i, value] : row) values[i] = std::move(value);
  return values;
}

#define CDGA_INSTANTIATE(Ring)                                                      \
  template struct ExtAlgebra<Ring>;                                                 \
  template GroupTable extGroups(const ExtAlgebra<Ring>&, const Question&, Budget&); \
  template class ExtBasis<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
