// The relations of an enveloping algebra are those of its Lie algebra, which is far smaller. In
// each bidegree they generate the kernel of the map from the formal brackets, the formal squares of
// odd letters and the new generators, modulo Jacobi's identities
//
//   [a, [b, c]] = [[a, b], c] + (-1)^(|a| |b|) [b, [a, c]],       [a a, c] = [a, [a, c]].
//
// Only the letters that a relation needs are written out in the generators.
#include "linear/linear_map.hpp"
#include "products/ext_presentation.hpp"
#include "products/relation_module.hpp"
#include "support/footprints.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

template <class Ring>
class LiePresenter {
 public:
  using Element = typename Ring::Element;

  LiePresenter(const ExtAlgebra<Ring>& ext, const ExtGenerators<Ring>& generators, Budget& budget)
      : ext_(ext),
        ring_(ext.ring),
        generators_(generators),
        budget_(budget),
        isInGenerator_(ext.size()) {
    for (const Row<Element>& generator : generators) {
      for (const auto& entry : generator) isInGenerator_[entry.key] = 1;
    }
    for (Index a = 0; a < ext.size(); a = kinds_.back().second)
      kinds_.push_back(ext.lettersIn(ext.bidegree(a)));
    listSymbols();
  }

  Vector<WordSum<Ring>> present() {
    Vector<WordSum<Ring>> relations;
    for (const auto& [bidegree, symbols] : symbols_) {
      budget_.progress([n = bidegree.first] { return "relations: degree " + std::to_string(n); });
      const auto [first, end] = ext_.lettersIn(bidegree);
      const std::size_t dependent = symbols.size() - (end - first);
      if (dependent == 0) continue;
      const Matrix<Element> known = identities(bidegree, symbols);
      if (!isIntegers<Ring> && rank(ring_, known, budget_) == dependent) continue;
      const RelationModule<Ring> kernel(ring_, valuesIn(ext_, bidegree, valuesOf(symbols)),
                                        symbols.size(), budget_);
      const Vector<Row<Element>> rows = kernel.generatorsModulo(known, budget_);
      for (auto row = rows.rbegin(); row != rows.rend(); ++row)
        relations.push_back(writtenOut(*row, symbols, 0));
    }
    return relations;
  }

 private:
  // The bracket of a > b, the square of a = b, or, without a b, the generator a.
  struct Symbol {
    Index a = 0;
    Index b = noIndex;
  };

  bool isOdd(Index a) const { return ext_.letters[a].isOdd(); }
  bool anticommute(Index a, Index b) const { return isOdd(a) && isOdd(b); }

  // Early symbols are expressed by later ones, so the brackets without a generator come first.
  void listSymbols() {
    for (const auto& [first, end] : kinds_) {
      for (const auto& [other, endOfOther] : kinds_) {
        if (other > first ||
            ext_.letters[first].degree + ext_.letters[other].degree > ext_.extent.top)
          break;
        budget_.require(bytesPer::matrixRow * (end - first) * (endOfOther - other) / 2,
                        "the list of brackets");
        Vector<Symbol>& symbols = symbols_[sumOf(ext_.bidegree(first), ext_.bidegree(other))];
        for (Index a = first; a < end; ++a) {
          budget_.poll();
          for (Index b = other; b < endOfOther && (b < a || (b == a && isOdd(a))); ++b)
            symbols.push_back({a, b});
        }
      }
    }
    for (auto& entry : symbols_) {
      std::ranges::reverse(entry.second);
      std::ranges::stable_sort(entry.second, {},
                               [&](Symbol x) { return isInGenerator_[x.a] + isInGenerator_[x.b]; });
    }
    for (Index g = 0; g < generators_.size(); ++g)
      symbols_[ext_.bidegree(generators_[g].front().key)].push_back({g, noIndex});
  }

  Vector<Row<Element>> valuesOf(const Vector<Symbol>& symbols) const {
    Vector<Row<Element>> values;
    for (const auto [a, b] : symbols)
      values.push_back(b == noIndex ? generators_[a]
                                    : ext_.tableProduct({{a, 1}}, {{b, 1}}, budget_));
    return values;
  }

  Matrix<Element> identities(const ExtDegree& bidegree, const Vector<Symbol>& symbols) const {
    Map<std::pair<Index, Index>, Index> columns;
    for (Index i = 0; i < symbols.size(); ++i) columns[{symbols[i].a, symbols[i].b}] = i;
    Matrix<Element> matrix(symbols.size());
    const auto addBracket = [&](Index u, Index v, const Element& c) {
      if (u == v && !isOdd(u)) return;
      const int factor = u == v ? 2 : u > v || anticommute(u, v) ? 1 : -1;
      matrix.addEntry(columns.at({std::max(u, v), std::min(u, v)}), c * Element(factor));
    };
    const auto addIdentity = [&](Index a, Index b, Index c) {
      for (const auto& x : ext_.constantsOf(b, c)) addBracket(a, x.c, x.value);
      if (a > c) {
        for (const auto& x : ext_.constantsOf(a, b)) addBracket(x.c, c, -x.value);
      }
      if (a > b && b > c) {
        for (const auto& x : ext_.constantsOf(a, c))
          addBracket(b, x.c, anticommute(a, b) ? x.value : -x.value);
      }
      matrix.collectRow(ring_);
    };
    for (const auto& [first, end] : kinds_) {
      const auto lower = symbols_.find(differenceOf(bidegree, ext_.bidegree(first)));
      if (lower == symbols_.end()) continue;
      for (const auto [b, c] : lower->second) {
        budget_.poll();
        if (c == noIndex) continue;
        for (Index a = std::max(first, isOdd(b) ? b : b + 1); a < end; ++a) addIdentity(a, b, c);
      }
    }
    return matrix;
  }

  void appendProduct(const WordSum<Ring>& x, const WordSum<Ring>& y, const Element& factor,
                     WordSum<Ring>& terms) const {
    for (const auto& [u, s] : x) {
      budget_.poll();
      for (const auto& [v, t] : y) {
        terms.push_back({u, factor * s * t});
        Vector<Index>& factors = terms.back().key.factors;
        factors.insert(factors.end(), v.factors.begin(), v.factors.end());
      }
    }
  }

  WordSum<Ring> writtenOut(const Row<Element>& row, const Vector<Symbol>& symbols,
                           std::size_t depth) {
    WordSum<Ring> terms;
    for (const auto& [i, c] : row) {
      const auto [a, b] = symbols.at(i);
      if (b == noIndex) {
        terms.push_back({{{a}}, c});
        continue;
      }
      const WordSum<Ring>& x = wordsOf(a, depth);
      const WordSum<Ring>& y = wordsOf(b, depth);
      appendProduct(x, y, c, terms);
      if (a != b) appendProduct(y, x, anticommute(a, b) ? c : -c, terms);
    }
    return collect(ring_, std::move(terms), budget_);
  }

  const WordSum<Ring>& wordsOf(Index a, std::size_t depth) {
    if (const auto known = words_.find(a); known != words_.end()) return known->second;
    if (depth > limits::nesting) {
      throw Error("the brackets in a relation nest beyond the limit of " +
                  std::to_string(limits::nesting));
    }
    const ExtDegree bidegree = ext_.bidegree(a);
    if (!expressions_.contains(a)) express(bidegree);
    return words_[a] = writtenOut(expressions_.at(a), symbols_.at(bidegree), depth + 1);
  }

  // The letters stand before the symbols, and so each is expressed by those.
  void express(const ExtDegree& bidegree) {
    const auto [first, end] = ext_.lettersIn(bidegree);
    Vector<Row<Element>> values;
    for (Index a = first; a < end; ++a) values.push_back({{a, 1}});
    std::ranges::move(valuesOf(symbols_.at(bidegree)), std::back_inserter(values));
    const RelationModule<Ring> kernel(ring_, valuesIn(ext_, bidegree, values), values.size(),
                                      budget_);
    for (Index a = first; a < end; ++a) {
      Row<Element>& row = expressions_[a] = kernel.expression(a - first);
      for (auto& entry : row) entry.key = kernel.spanning()[entry.key] - (end - first);
    }
  }

  const ExtAlgebra<Ring>& ext_;
  const Ring& ring_;
  const ExtGenerators<Ring>& generators_;
  Budget& budget_;
  Flags isInGenerator_;
  Vector<std::pair<Index, Index>> kinds_;  // the letters of each bidegree
  Map<ExtDegree, Vector<Symbol>> symbols_;
  Map<Index, Row<Element>> expressions_;  // of letters, in the symbols of their bidegree
  Map<Index, WordSum<Ring>> words_;
};

}  // namespace

template <class Ring>
Vector<WordSum<Ring>> lieRelations(const ExtAlgebra<Ring>& ext,
                                   const ExtGenerators<Ring>& generators, Budget& budget) {
  return LiePresenter<Ring>(ext, generators, budget).present();
}

#define CDGA_INSTANTIATE(Ring)                                                                     \
  template Vector<WordSum<Ring>> lieRelations(const ExtAlgebra<Ring>&, const ExtGenerators<Ring>&, \
                                              Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
