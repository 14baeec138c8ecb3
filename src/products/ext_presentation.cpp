// The generators of a bidegree generate the cokernel of the products, or of the brackets and
// squares. For the relations of a table let F be the free algebra on the generators, and I the
// ideal. Then F / F^+ I is, in positive degrees, the sum of the g (x) Ext over the generators g.
// The new relations generate the kernel of its map to Ext, modulo the r w for the earlier relations
// r and words w that span.
#include "products/ext_presentation.hpp"

#include "linear/rank.hpp"
#include "products/relation_module.hpp"

namespace cdga {
namespace {

// The multiples of the torsion by its own primes are never needed as generators. So among the
// products that are torsion at one prime, those that are independent modulo it are enough.
Vector<SparseVector> withoutSpareTorsion(const ExtAlgebra<Integers>& ext,
                                         Vector<SparseVector> products, Index first, Index end,
                                         Budget& budget) {
  Vector<Integer> primes;
  for (Index a = first; a < end; ++a)
    primes.push_back(ext.orders[a].isZero() ? 0 : easyFactors(ext.orders[a]).front());
  Vector<SparseVector> kept;
  Map<Integer, SparseMatrix> atPrime;
  for (const Integer& p : Set<Integer>(primes.begin(), primes.end())) {
    if (isPrime(p)) atPrime.emplace(p, end);
  }
  for (SparseVector& row : products) {
    const Integer& p = primes[row.front().key - first];
    const auto isThere = [&](const auto& entry) { return primes[entry.key - first] == p; };
    if (atPrime.contains(p) && std::ranges::all_of(row, isThere)) {
      atPrime.at(p).addRow(row);
    } else {
      kept.push_back(std::move(row));
    }
  }
  for (const auto& [p, matrix] : atPrime) {
    const Pivots pivots = pivotsModulo(p, matrix, {}, budget);
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      if (isFlagged(pivots.rows, i)) kept.push_back(matrix.copyOfRow(i));
    }
  }
  return kept;
}

template <class Ring>
class WordPresenter {
 public:
  using Element = typename Ring::Element;

  WordPresenter(const ExtAlgebra<Ring>& ext, const ExtGenerators<Ring>& generators, Budget& budget)
      : ext_(ext), ring_(ext.ring), generators_(generators), budget_(budget) {}

  Vector<WordSum<Ring>> present() {
    for (Index g = 0; g < generators_.size(); ++g) pending_[bidegreeOf(g)].generators.push_back(g);
    while (!pending_.empty()) {
      const auto next = pending_.extract(pending_.begin());
      budget_.progress([&] { return "relations: degree " + std::to_string(next.key().first); });
      presentIn(next.key(), next.mapped());
    }
    return std::move(relations_);
  }

 private:
  // One bidegree of Ext. A row is a combination of its spanning words.
  struct Part {
    Vector<GeneratorWord> spanning;
    Vector<Row<Element>> values;  // of those, in letters
    Vector<Row<Element>> torsion;
    // For each generator whose multiples are not all zero: where they lie, and their rows.
    Map<Index, std::pair<const Part*, Vector<Row<Element>>>> multiples;
  };

  struct Task {
    Vector<Index> generators;
    Vector<std::pair<Index, Part*>> factors;
  };

  // The words g w of one bidegree and its generators, descending.
  struct Products {
    Vector<GeneratorWord> words;
    Vector<Row<Element>> values;
    Map<Index, Vector<Index>> positions;  // for each g, of each g w
  };

  ExtDegree bidegreeOf(Index g) const { return ext_.bidegree(generators_[g].front().key); }

  Products productsFor(const Task& task) const {
    Products products;
    Terms<GeneratorWord, std::pair<Row<Element>, Index*>> all;
    for (const Index g : task.generators) all.push_back({{{g}}, {generators_[g], nullptr}});
    for (const auto& [g, part] : task.factors) {
      Vector<Index>& positions = products.positions[g];
      positions.resize(part->spanning.size());
      for (std::size_t k = 0; k < positions.size(); ++k) {
        GeneratorWord word = part->spanning[k];
        word.factors.insert(word.factors.begin(), g);
        all.push_back(
            {std::move(word),
             {ext_.tableProduct(generators_[g], part->values[k], budget_), &positions[k]}});
      }
    }
    std::ranges::sort(all, [](const auto& a, const auto& b) { return b.key < a.key; });
    for (auto& [word, origin] : all) {
      if (origin.second != nullptr) *origin.second = static_cast<Index>(products.words.size());
      products.words.push_back(std::move(word));
      products.values.push_back(std::move(origin.first));
    }
    return products;
  }

  // All factors of the word but its first, times a combination of spanning words.
  Row<Element> tailTimes(const GeneratorWord& word, const Part* part, Row<Element> row) const {
    for (std::size_t i = word.factors.size(); --i > 0 && !row.empty();) {
      const auto multiples = part->multiples.find(word.factors[i]);
      if (multiples == part->multiples.end()) return {};
      Row<Element> next;
      for (const auto& [k, c] : row) append(next, scale(ring_, c, multiples->second.second[k]));
      row = collect(ring_, std::move(next), budget_);
      part = multiples->second.first;
    }
    return row;
  }

  Matrix<Element> consequences(const ExtDegree& bidegree, const Task& task,
                               const Products& products) const {
    Matrix<Element> matrix(products.words.size());
    const auto add = [&](Index g, const Row<Element>& row) {
      for (const auto& [k, c] : row) matrix.addEntry(products.positions.at(g)[k], c);
    };
    for (const auto& [g, part] : task.factors) {
      for (const Row<Element>& row : part->torsion) {
        add(g, row);
        matrix.collectRow(ring_);
      }
    }
    for (const auto& [ofRelations, range] : ranges_) {
      const auto part = parts_.find(differenceOf(bidegree, ofRelations));
      if (part == parts_.end()) continue;
      for (std::size_t r = range.first; r < range.second; ++r) {
        for (Index k = 0; k < part->second.spanning.size(); ++k) {
          budget_.poll();
          for (const auto& [word, c] : relations_[r])
            add(word.factors.front(), tailTimes(word, &part->second, {{k, c}}));
          matrix.collectRow(ring_);
        }
      }
    }
    return matrix;
  }

  // A number that kills the word by earlier relations alone, since the orders of its factors do.
  Integer modulusFor(const GeneratorWord& word) const {
    Integer modulus;
    for (const Index g : word.factors) {
      Integer order = 1;
      for (const auto& entry : generators_[g]) order = lcm(order, ext_.orders[entry.key]);
      modulus = gcd(modulus, order);
    }
    return word.factors.size() > 1 ? modulus : 0;
  }

  // Makes the coefficients small, and a graded commutator look like one.
  void tidy(WordSum<Ring>& relation) const {
    for (auto& [word, c] : relation) c = balancedResidue(c, modulusFor(word));
    std::erase_if(relation, [](const auto& term) { return term.coefficient.isZero(); });
    if (relation.size() != 2) return;
    auto& [word, c] = relation.front();
    const Vector<Index>& other = relation.back().key.factors;
    if (other.size() != 2 || word.factors != Vector<Index>{other[1], other[0]}) return;
    const bool anticommute = bidegreeOf(other[0]).first * bidegreeOf(other[1]).first % 2 != 0;
    const Integer wanted = anticommute ? relation.back().coefficient : -relation.back().coefficient;
    if (balancedResidue(c - wanted, modulusFor(word)).isZero()) c = wanted;
  }

  void presentIn(const ExtDegree& bidegree, const Task& task) {
    Products products = productsFor(task);
    const RelationModule<Ring> kernel(ring_, valuesIn(ext_, bidegree, products.values),
                                      products.words.size(), budget_);
    const std::size_t before = relations_.size();
    for (const Row<Element>& row :
         kernel.generatorsModulo(consequences(bidegree, task, products), budget_)) {
      WordSum<Ring>& relation = relations_.emplace_back();
      for (auto entry = row.rbegin(); entry != row.rend(); ++entry)
        relation.push_back({products.words[entry->key], entry->coefficient});
      if constexpr (isIntegers<Ring>) tidy(relation);
    }
    std::reverse(relations_.begin() + static_cast<std::ptrdiff_t>(before), relations_.end());
    if (relations_.size() > before) ranges_[bidegree] = {before, relations_.size()};
    if (kernel.spanning().empty()) return;

    Part& part = parts_[bidegree];
    part.torsion = kernel.torsion();
    for (const Index i : kernel.spanning()) {
      part.spanning.push_back(std::move(products.words[i]));
      part.values.push_back(std::move(products.values[i]));
    }
    for (const auto& [g, lower] : task.factors) {
      budget_.poll();
      auto& [target, rows] = lower->multiples[g];
      target = &part;
      for (const Index i : products.positions.at(g)) rows.push_back(kernel.expression(i));
    }
    for (Index g = 0; g < generators_.size(); ++g) {
      const ExtDegree sum = sumOf(bidegreeOf(g), bidegree);
      if (sum.first > ext_.extent.top) break;
      if (ext_.extent.holds(sum)) pending_[sum].factors.emplace_back(g, &part);
    }
  }

  const ExtAlgebra<Ring>& ext_;
  const Ring& ring_;
  const ExtGenerators<Ring>& generators_;
  Budget& budget_;
  Map<ExtDegree, Part> parts_;
  Map<ExtDegree, Task> pending_;
  Vector<WordSum<Ring>> relations_;
  Map<ExtDegree, std::pair<std::size_t, std::size_t>> ranges_;  // of the relations
};

}  // namespace

template <class Ring>
Matrix<typename Ring::Element> valuesIn(const ExtAlgebra<Ring>& ext, const ExtDegree& bidegree,
                                        const Vector<Row<typename Ring::Element>>& rows) {
  const auto [first, end] = ext.lettersIn(bidegree);
  Matrix<typename Ring::Element> matrix(end - first);
  for (const auto& row : rows) {
    for (const auto& [a, x] : row) matrix.addEntry(a - first, x);
    matrix.endRow();
  }
  for (Index a = first; a < end; ++a) {
    if (ext.orders[a].isZero()) continue;
    matrix.addEntry(a - first, ext.orders[a]);
    matrix.endRow();
  }
  return matrix;
}

template <class Ring>
ExtGenerators<Ring> extGenerators(const ExtAlgebra<Ring>& ext, Budget& budget) {
  using Element = typename Ring::Element;
  Vector<Index> firstOfItsKind;
  for (Index a = 0; a < ext.size(); a = static_cast<Index>(firstOfItsKind.size()))
    firstOfItsKind.resize(ext.lettersIn(ext.bidegree(a)).second, a);
  Vector<Vector<const typename ExtAlgebra<Ring>::Constant*>> landing(ext.size());
  for (const auto& constant : ext.constants)
    landing[firstOfItsKind[constant.c]].push_back(&constant);

  ExtGenerators<Ring> generators;
  Flags isInGenerator(ext.size());
  for (Index first = 0; first < ext.size(); ++first) {
    if (firstOfItsKind[first] != first) continue;
    const ExtDegree bidegree = ext.bidegree(first);
    budget.progress([&] { return "generators: degree " + std::to_string(bidegree.first); });
    // The products with a generator are enough. In a Lie algebra it may stand on either side, and
    // those brackets give only twice the square of an odd letter.
    Vector<Row<Element>> products;
    std::pair last(noIndex, noIndex);
    for (const auto* x : landing[first]) {
      const bool countsInLie = isInGenerator[x->b] != 0 || x->a == x->b;
      if (isInGenerator[x->a] == 0 && !(ext.isEnveloping && countsInLie)) continue;
      if (std::exchange(last, {x->a, x->b}) != std::pair(x->a, x->b)) products.emplace_back();
      products.back().push_back({x->c, x->value});
    }
    if constexpr (isIntegers<Ring>) {
      products = withoutSpareTorsion(ext, std::move(products), first,
                                     ext.lettersIn(bidegree).second, budget);
    }
    for (SparseVector& combination :
         generatorsOfQuotient(ext.ring, valuesIn(ext, bidegree, products), budget)) {
      for (auto& entry : combination) isInGenerator[entry.key += first] = 1;
      generators.push_back(ext.reduced(over(ext.ring, combination), budget));
    }
  }
  return generators;
}

template <class Ring>
Vector<WordSum<Ring>> relationsOfTable(const ExtAlgebra<Ring>& ext,
                                       const ExtGenerators<Ring>& generators, Budget& budget) {
  return WordPresenter<Ring>(ext, generators, budget).present();
}

#define CDGA_INSTANTIATE(Ring)                                                       \
  template Matrix<Ring::Element> valuesIn(const ExtAlgebra<Ring>&, const ExtDegree&, \
                                          const Vector<Row<Ring::Element>>&);        \
  template ExtGenerators<Ring> extGenerators(const ExtAlgebra<Ring>&, Budget&);      \
  template Vector<WordSum<Ring>> relationsOfTable(const ExtAlgebra<Ring>&,           \
                                                  const ExtGenerators<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
