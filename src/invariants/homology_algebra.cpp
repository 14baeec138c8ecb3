// Generators and relations are found grade by grade, with linear algebra alone.
//
// Each grade of H is spanned by some monomials b in the generators, and the next by the products
// x b and new generators, which generate the cokernel of those products. Of the relations among
// all these, by Koszul's complex exactly the span of
//
//     x (y b) - (-1)^(|x| |y|) y (x b),    x (x b) for odd x,    x r
//
// follows from earlier ones. Here each bracket is written in spanning monomials, and r runs through
// the relations among those, which only torsion brings. New relations generate the quotient.
#include "invariants/homology_algebra.hpp"

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "invariants/all_classes.hpp"
#include "invariants/modules.hpp"

namespace cdga {
namespace {

// The height is positive on generators of degree 0, so a product comes after its factors.
struct Place {
  Degree degree = 0;
  Integer height;
  Weight weight;

  bool operator<(const Place& other) const {
    return std::tie(degree, height, weight) < std::tie(other.degree, other.height, other.weight);
  }
};

Place operator+(Place a, const Place& b) {
  a.degree += b.degree;
  a.height += b.height;
  for (std::size_t k = 0; k < a.weight.size(); ++k) a.weight[k] += b.weight[k];
  return a;
}

template <class Ring>
class Presenter {
 public:
  using Element = typename Ring::Element;

  Presenter(const Algebra<Ring>& source, Weight direction, Degree top,
            const std::optional<Weight>& bound, Budget& budget)
      : source_(source),
        ring_(source.ring),
        classes_(source, bound),
        direction_(std::move(direction)),
        region_(bound ? regionUpTo(source, top, *bound, budget) : Region{top, {}, 0, 0}),
        budget_(budget),
        h_(source.ring, source.grading) {}

  HomologyAlgebra<Ring> present() {
    const Degree last =
        highestDegree(source_.generators, allGenerators(source_.size()), region_.top);
    requireDegrees(last, budget_);
    // A hopeless request fails in its largest group, and so those come first.
    for (Degree n = last; n > 0; n /= 2) classes_.in(n, budget_);
    for (Degree n = 0; n <= last; ++n) listSummands(n);
    while (!pending_.empty()) {
      const auto next = pending_.extract(pending_.begin());
      budget_.progress([&] {
        return "homology algebra: degree " + std::to_string(next.key().degree) + ", after " +
               std::to_string(h_.size()) + " generators";
      });
      presentIn(next.key(), next.mapped());
    }
    return {std::move(h_), std::move(representatives_)};
  }

 private:
  // One grade of H, other than that of 1.
  struct Part {
    Vector<Index> generators;
    Vector<Monomial> spanning;
    Vector<Polynomial<Ring>> cycles;              // of those
    Vector<Polynomial<Ring>> torsion;             // the relations among those
    Vector<std::pair<Index, Monomial>> products;  // each y and b for which y b is not zero
  };

  struct Task {
    Vector<Index> summands;
    Vector<std::pair<const Part*, const Part*>> factors;  // the places of x and of b
  };

  void listSummands(Degree n) {
    const auto& summands = classes_.in(n, budget_).summands();
    bool hasOne = false;
    for (Index i = 0; i < summands.size(); ++i) {
      const Place place{n, dot(direction_, summands[i].weight), summands[i].weight};
      if (n > 0 || place.height > 0) {
        pending_[place].summands.push_back(i);
      } else if (std::exchange(hasOne, true)) {
        throw Error(
            "the homology of degree 0 is more than the ground ring, and so there must be weights "
            "that are positive on the generators of degree 0");
      }
    }
  }

  Polynomial<Ring> times(Index x, const Polynomial<Ring>& y) const {
    return h_.freeProduct(h_.generator(x), y, budget_);
  }

  // x b in spanning monomials.
  Polynomial<Ring> reduced(Index x, const Monomial& b) const {
    const auto found = normalForms_.find(Monomial(x, 1) * b);
    if (found == normalForms_.end()) return {};
    return scale(ring_, koszulSign(h_.generators, {x, 1}, b), found->second);
  }

  template <class Visit>
  static void forEachFactor(const Task& task, Visit visit) {
    for (const auto& [left, right] : task.factors) {
      for (const Index x : left->generators) visit(x, *right);
    }
  }

  // The monomials x b, each with a cycle unless there is no homology here.
  Map<Monomial, Polynomial<Ring>> productsFor(const Task& task) {
    Map<Monomial, Polynomial<Ring>> products;
    forEachFactor(task, [&](Index x, const Part& part) {
      budget_.poll();
      for (std::size_t k = 0; k < part.spanning.size(); ++k) {
        const int sign = koszulSign(h_.generators, {x, 1}, part.spanning[k]);
        if (sign == 0) continue;
        const auto [product, isNew] = products.try_emplace(Monomial(x, 1) * part.spanning[k]);
        if (!isNew || task.summands.empty()) continue;
        product->second =
            scale(ring_, sign, source_.multiply(representatives_[x], part.cycles[k], budget_));
      }
    });
    return products;
  }

  Matrix<Element> classesOf(const Place& place, const Task& task,
                            const Vector<Polynomial<Ring>>& cycles) {
    if (!task.summands.empty())
      return classesAsRows(ring_, classes_.in(place.degree, budget_), task.summands, cycles,
                           budget_);
    Matrix<Element> zero;
    while (zero.rows() < cycles.size()) zero.endRow();
    return zero;
  }

  // Cycles that generate what the products do not. For the reader, their leading monomials descend.
  Vector<Polynomial<Ring>> missingFrom(const Matrix<Element>& products, const Place& place,
                                       const Task& task) {
    Vector<Polynomial<Ring>> cycles;
    for (const SparseVector& combination : generatorsOfCokernel(ring_, products, budget_)) {
      const auto& summands = classes_.in(place.degree, budget_).summands();
      Vector<Polynomial<Ring>> parts;
      for (const auto& [j, x] : combination)
        parts.push_back(scale(ring_, x, summands[task.summands[j]].cycle));
      cycles.push_back(source_.normalForm(addAll(ring_, std::move(parts), budget_), budget_));
    }
    std::ranges::stable_sort(cycles, std::greater(),
                             [](const auto& z) -> const Monomial& { return z.back().key; });
    return cycles;
  }

  Index adjoin(const Place& place, const Polynomial<Ring>& cycle) {
    representatives_.push_back(cycle);
    Generator x = freeGenerator(
        "h" + std::to_string(place.degree) + "_" + std::to_string(++counts_[place.degree]),
        place.degree);
    x.weight = place.weight;
    return h_.adjoin(std::move(x));
  }

  void presentIn(const Place& place, const Task& task) {
    Vector<Monomial> monomials;  // descending
    Vector<Polynomial<Ring>> cycles;
    for (auto products = productsFor(task); !products.empty();) {
      auto product = products.extract(std::prev(products.end()));
      monomials.push_back(std::move(product.key()));
      cycles.push_back(std::move(product.mapped()));
    }
    Part part;
    Matrix<Element> classes = classesOf(place, task, cycles);
    for (Polynomial<Ring>& cycle : missingFrom(classes, place, task)) {
      part.generators.push_back(adjoin(place, cycle));
      monomials.emplace_back(part.generators.back(), 1);
      cycles.push_back(std::move(cycle));
    }
    if (!part.generators.empty()) classes = classesOf(place, task, cycles);

    Vector<Polynomial<Ring>> kernel;
    Flags isExpressed(monomials.size());
    for (const Row<Element>& row : relationsAmong(ring_, classes, monomials.size(), budget_)) {
      Polynomial<Ring>& relation = kernel.emplace_back();
      for (auto entry = row.rbegin(); entry != row.rend(); ++entry)
        relation.push_back({monomials[entry->key], entry->coefficient});
      if (!leadsWithUnit(ring_, row)) {
        part.torsion.push_back(relation);
        continue;
      }
      isExpressed[row.front().key] = 1;
      if (relation.size() == 1) continue;
      normalForms_[relation.back().key] =
          scale(ring_, -ring_.normalizer(relation.back().coefficient),
                Polynomial<Ring>(relation.begin(), relation.end() - 1));
    }
    addRelations(task, kernel, !part.torsion.empty());

    for (std::size_t i = 0; i < monomials.size(); ++i) {
      if (isExpressed[i] != 0) continue;
      normalForms_[monomials[i]] = h_.monomial(monomials[i]);
      part.spanning.push_back(std::move(monomials[i]));
      part.cycles.push_back(std::move(cycles[i]));
    }
    if (!part.spanning.empty()) keep(place, task, std::move(part));
  }

  void forEachConsequence(const Task& task, FunctionRef<void(Polynomial<Ring>)> visit) const {
    forEachFactor(task, [&](Index x, const Part& part) {
      for (const Polynomial<Ring>& r : part.torsion) visit(times(x, r));
      const bool isOdd = h_.generators[x].isOdd();
      for (const auto& [y, b] : part.products) {
        budget_.poll();
        const Polynomial<Ring> xb = x == y ? Polynomial<Ring>() : reduced(x, b);
        // If both brackets are not zero, the pair comes twice.
        if ((x == y && !isOdd) || (x > y && !xb.empty())) continue;
        const int sign = isOdd && h_.generators[y].isOdd() ? 1 : -1;
        visit(add(ring_, times(x, reduced(y, b)), scale(ring_, sign, times(y, xb))));
      }
    });
  }

  // The kernel descends. Over a field its leading monomials give coordinates, up to scale.
  void addRelations(const Task& task, const Vector<Polynomial<Ring>>& kernel, bool hasTorsion) {
    if (kernel.empty()) return;
    Map<Monomial, Index> leading;
    for (Index i = 0; i < kernel.size(); ++i) leading.emplace(kernel[i].back().key, i);
    Matrix<Element> consequences(kernel.size());
    forEachConsequence(task, [&](Polynomial<Ring> rest) {
      if (rest.empty()) return;
      while (!rest.empty()) {
        const auto row = leading.find(rest.back().key);
        if (hasTorsion) {
          const Polynomial<Ring>& relation = kernel[row->second];
          const Element q = ring_.quotient(rest.back().coefficient, relation.back().coefficient);
          consequences.addEntry(row->second, q);
          rest = add(ring_, std::move(rest), scale(ring_, -q, relation));
        } else {
          if (row != leading.end()) consequences.addEntry(row->second, rest.back().coefficient);
          rest.pop_back();
        }
      }
      consequences.endRow();
    });
    for (const SparseVector& combination : generatorsOfCokernel(ring_, consequences, budget_)) {
      Vector<Polynomial<Ring>> parts;
      for (const auto& [i, x] : combination) parts.push_back(scale(ring_, x, kernel[i]));
      h_.relations.push_back(addAll(ring_, std::move(parts), budget_));
    }
  }

  void keep(const Place& place, const Task& task, Part made) {
    forEachFactor(task, [&](Index y, const Part& part) {
      for (const Monomial& b : part.spanning) {
        if (!reduced(y, b).empty()) made.products.emplace_back(y, b);
      }
    });
    const Part& part = parts_[place] = std::move(made);
    for (const auto& [other, earlier] : parts_) {
      budget_.poll();
      if (place.degree + other.degree > region_.top) break;
      const auto plan = [&, &at = other](const Part& left, const Part& right) {
        if (left.generators.empty()) return;
        const Place sum = place + at;
        if (region_.isComplete(sum.weight)) pending_[sum].factors.emplace_back(&left, &right);
      };
      plan(earlier, part);
      if (&earlier != &part) plan(part, earlier);
    }
  }

  const Algebra<Ring>& source_;
  const Ring& ring_;
  AllClasses<Ring> classes_;
  Weight direction_;
  Region region_;
  Budget& budget_;
  Algebra<Ring> h_;
  Vector<Polynomial<Ring>> representatives_;
  Map<Degree, std::size_t> counts_;
  Map<Place, Part> parts_;
  Map<Place, Task> pending_;
  Map<Monomial, Polynomial<Ring>> normalForms_;  // of the products that are not zero
};

std::optional<Weight> directionInDegreeZero(const Generators& generators, Budget& budget) {
  Vector<Index> chosen = allGenerators(static_cast<Index>(generators.size()));
  std::erase_if(chosen, [&](Index i) { return generators[i].degree > 0; });
  return positiveDirection(generators, chosen, budget);
}

}  // namespace

// Generators of degree 0 without positive weights may still have them in a grading of their own.
template <class Ring>
HomologyAlgebra<Ring> homologyAlgebra(const Algebra<Ring>& algebra, Degree top,
                                      const std::optional<Weight>& bound, Budget& budget) {
  if (!isIntegers<Ring> && !algebra.ring.isField())
    throw Error("the ground ring must be a field or Integers, not " + algebra.ring.name());
  const std::optional<Weight> direction = directionInDegreeZero(algebra.generators, budget);
  const bool isFinite = AllClasses<Ring>(algebra).isFinite(budget);
  if (!isFinite && !bound) {
    throw Error(
        "the algebra has infinite rank in degree 0, and no bound on the weights of its homology is "
        "known; give it weights, and a bound with the option weight");
  }
  if (direction || bound)
    return Presenter<Ring>(algebra, direction.value_or(Weight()), top, bound, budget).present();

  const Vector<Index> all = allGenerators(algebra.size());
  Homogeneity homogeneity(algebra.size());
  homogeneity.preserve(algebra, all, 0, budget);
  Algebra<Ring> finer = algebra;
  for (const auto& grading : homogeneity.solve(all, budget)) {
    for (const Index i : all) finer.generators[i].weight.push_back(grading[i]);
  }
  finer.presentationChanged();
  HomologyAlgebra<Ring> result =
      Presenter<Ring>(finer, directionInDegreeZero(finer.generators, budget).value_or(Weight()),
                      top, bound, budget)
          .present();
  for (Generator& x : result.algebra.generators)
    x.weight.resize(algebra.generators.front().weight.size());
  return result;
}

#define CDGA_INSTANTIATE(Ring)                                                 \
  template HomologyAlgebra<Ring> homologyAlgebra(const Algebra<Ring>&, Degree, \
                                                 const std::optional<Weight>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
