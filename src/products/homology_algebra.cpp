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
#include "products/homology_algebra.hpp"

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "products/all_classes.hpp"
#include "products/finest_grading.hpp"
#include "products/ground_ring.hpp"
#include "products/relation_module.hpp"

namespace cdga {
namespace {

// The height is positive on generators of degree 0, so a product comes after its factors.
struct Bidegree {
  Degree degree = 0;
  Integer height;
  Weight weight;

  bool operator<(const Bidegree& other) const {
    return std::tie(degree, height, weight) < std::tie(other.degree, other.height, other.weight);
  }
};

Bidegree operator+(const Bidegree& a, const Bidegree& b) {
  return {a.degree + b.degree, a.height + b.height, sumOfWeights(a.weight, b.weight)};
}

template <class Ring>
class Presenter {
 public:
  using Element = typename Ring::Element;

  Presenter(const Algebra<Ring>& source, Weight direction, Degree top,
            const std::optional<Weight>& bound, Budget& budget, const Locality& locality)
      : source_(source),
        ring_(source.ring),
        classes_(source, bound, locality),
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
  struct Component;
  using Splittings = Vector<std::pair<Index, Component*>>;  // each x, with the component of its b

  // One grade of H, other than that of 1. A row is a combination of spanning monomials.
  struct Component {
    Splittings splittings;
    Vector<Index> generators;
    Vector<Monomial> spanning;
    Vector<Polynomial<Ring>> cycles;             // of those
    Vector<Row<Element>> torsion;                // the relations among those
    Map<Index, Vector<Row<Element>>> multiples;  // by each x, unless they lie in a zero grade
  };

  struct Task {
    Vector<Index> summands;
    Splittings splittings;
  };

  // The monomials x b of one grade, descending, and then its generators.
  struct Products {
    Vector<Monomial> monomials;
    Vector<Polynomial<Ring>> cycles;          // zero if there is no homology here
    Map<Index, Terms<Index, int>> positions;  // for each x, of each x b, with a sign or zero
  };

  void listSummands(Degree n) {
    const auto& summands = classes_.in(n, budget_).summands();
    bool hasOne = false;
    for (Index i = 0; i < summands.size(); ++i) {
      const Bidegree bidegree{n, dot(direction_, summands[i].weight), summands[i].weight};
      if (n > 0 || bidegree.height > 0) {
        pending_[bidegree].summands.push_back(i);
      } else if (std::exchange(hasOne, true)) {
        throw Error(
            "the homology of degree 0 is more than the ground ring, and so there must be weights "
            "that are positive on the generators of degree 0");
      }
    }
  }

  Products productsFor(const Task& task) {
    Products products;
    Terms<Monomial, std::tuple<Index, const Polynomial<Ring>*, Term<Index, int>*>> all;
    for (const auto& [x, component] : task.splittings) {
      budget_.poll();
      Terms<Index, int>& positions = products.positions[x];
      positions.resize(component->spanning.size());
      for (std::size_t k = 0; k < positions.size(); ++k) {
        positions[k].coefficient = koszulSign(h_.generators, {x, 1}, component->spanning[k]);
        if (positions[k].coefficient == 0) continue;
        all.push_back(
            {Monomial(x, 1) * component->spanning[k], {x, &component->cycles[k], &positions[k]}});
      }
    }
    std::ranges::stable_sort(
        all, std::greater(), [](const auto& t) -> const auto& { return t.key; });
    for (auto& [monomial, origin] : all) {
      budget_.poll();
      const auto [x, cycle, position] = origin;
      if (products.monomials.empty() || products.monomials.back() != monomial) {
        products.monomials.push_back(std::move(monomial));
        products.cycles.push_back(
            task.summands.empty() ? Polynomial<Ring>()
                                  : scale(ring_, position->coefficient,
                                          source_.multiply(representatives_[x], *cycle, budget_)));
      }
      position->key = static_cast<Index>(products.monomials.size() - 1);
    }
    return products;
  }

  Matrix<Element> classesOf(const Bidegree& bidegree, const Task& task,
                            const Vector<Polynomial<Ring>>& cycles) {
    if (!task.summands.empty())
      return classesAsRows(ring_, classes_.in(bidegree.degree, budget_), task.summands, cycles,
                           budget_);
    Matrix<Element> zero;
    while (zero.rows() < cycles.size()) zero.endRow();
    return zero;
  }

  // Cycles that generate what the products do not. For the reader, their leading monomials descend.
  Vector<Polynomial<Ring>> missingFrom(const Matrix<Element>& products, const Bidegree& bidegree,
                                       const Task& task) {
    Vector<Polynomial<Ring>> cycles;
    for (const SparseVector& combination :
         generatorsOfCokernel(ring_, products, budget_, classes_.locality())) {
      const auto& summands = classes_.in(bidegree.degree, budget_).summands();
      Vector<Polynomial<Ring>> parts;
      for (const auto& [j, x] : combination)
        parts.push_back(scale(ring_, x, summands[task.summands[j]].cycle));
      cycles.push_back(source_.normalForm(addAll(ring_, std::move(parts), budget_), budget_));
    }
    std::ranges::stable_sort(cycles, std::greater(),
                             [](const auto& z) -> const Monomial& { return z.back().key; });
    return cycles;
  }

  Index adjoin(const Bidegree& bidegree, const Polynomial<Ring>& cycle) {
    representatives_.push_back(cycle);
    Generator x = freeGenerator(
        "h" + std::to_string(bidegree.degree) + "_" + std::to_string(++counts_[bidegree.degree]),
        bidegree.degree);
    x.weight = bidegree.weight;
    return h_.adjoin(std::move(x));
  }

  void presentIn(const Bidegree& bidegree, const Task& task) {
    Products products = productsFor(task);
    Vector<Index> generators;
    Matrix<Element> classes = classesOf(bidegree, task, products.cycles);
    for (Polynomial<Ring>& cycle : missingFrom(classes, bidegree, task)) {
      generators.push_back(adjoin(bidegree, cycle));
      products.monomials.emplace_back(generators.back(), 1);
      products.cycles.push_back(std::move(cycle));
    }
    if (!generators.empty()) classes = classesOf(bidegree, task, products.cycles);
    const RelationModule<Ring> kernel(ring_, classes, products.monomials.size(), budget_);
    for (const Row<Element>& row :
         kernel.generatorsModulo(consequences(task, products), budget_, classes_.locality())) {
      Polynomial<Ring>& relation = h_.relations.emplace_back();
      for (auto entry = row.rbegin(); entry != row.rend(); ++entry)
        relation.push_back({products.monomials[entry->key], entry->coefficient});
    }
    if (kernel.spanning().empty()) return;

    Component& component = components_[bidegree] = {
        task.splittings, std::move(generators), {}, {}, kernel.torsion(), {}};
    for (const Index i : kernel.spanning()) {
      component.spanning.push_back(std::move(products.monomials[i]));
      component.cycles.push_back(std::move(products.cycles[i]));
    }
    for (const auto& [x, lower] : task.splittings) {
      budget_.poll();
      for (const auto& [i, sign] : products.positions.at(x))
        lower->multiples[x].push_back(sign == 0 ? Row<Element>()
                                                : scale(ring_, sign, kernel.expression(i)));
    }
    planProducts(bidegree, component);
  }

  // The relations that follow from earlier ones, by the formula at the top.
  Matrix<Element> consequences(const Task& task, const Products& products) const {
    Matrix<Element> matrix(products.monomials.size());
    const auto add = [&](int factor, const Terms<Index, int>& positions, const Row<Element>& row) {
      for (const auto& [k, c] : row) {
        if (const auto [i, sign] = positions[k]; sign != 0)
          matrix.addEntry(i, sign == factor ? c : -c);
      }
    };
    for (const auto& [x, component] : task.splittings) {
      const Terms<Index, int>& timesX = products.positions.at(x);
      for (const Row<Element>& r : component->torsion) {
        add(1, timesX, r);
        matrix.collectRow(ring_);
      }
      const bool isOdd = h_.generators[x].isOdd();
      for (const auto& [y, lower] : component->splittings) {
        budget_.poll();
        const auto xb = x == y ? lower->multiples.end() : lower->multiples.find(x);
        const bool hasBoth = xb != lower->multiples.end();
        // With both brackets, the pair comes twice.
        if (hasBoth ? x > y : x == y && !isOdd) continue;
        const Vector<Row<Element>>& yb = lower->multiples.at(y);
        for (std::size_t k = 0; k < yb.size(); ++k) {
          if (yb[k].empty() && (!hasBoth || xb->second[k].empty())) continue;
          add(1, timesX, yb[k]);
          if (hasBoth)
            add(isOdd && h_.generators[y].isOdd() ? 1 : -1, products.positions.at(y),
                xb->second[k]);
          matrix.collectRow(ring_);
        }
      }
    }
    return matrix;
  }

  void planProducts(const Bidegree& bidegree, Component& component) {
    for (auto& [other, earlier] : components_) {
      budget_.poll();
      if (bidegree.degree + other.degree > region_.top) break;
      if (component.generators.empty() && earlier.generators.empty()) continue;
      const Bidegree sum = bidegree + other;
      if (!region_.isComplete(sum.weight)) continue;
      Splittings& splittings = pending_[sum].splittings;
      for (const Index x : earlier.generators) splittings.emplace_back(x, &component);
      if (&earlier == &component) continue;
      for (const Index x : component.generators) splittings.emplace_back(x, &earlier);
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
  Map<Bidegree, Component> components_;
  Map<Bidegree, Task> pending_;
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
                                      const std::optional<Weight>& bound, Budget& budget,
                                      const Locality& locality) {
  requireFieldOrIntegers(algebra.ring);
  const std::optional<Weight> direction = directionInDegreeZero(algebra.generators, budget);
  const bool isFinite = AllClasses<Ring>(algebra).isFinite(budget);
  if (!isFinite && !bound) {
    throw Error(
        "the algebra has infinite rank in degree 0, and no bound on the weights of its homology is "
        "known; give it weights, and a bound with the option weight");
  }
  if (direction || bound)
    return Presenter<Ring>(algebra, direction.value_or(Weight()), top, bound, budget, locality)
        .present();

  const Algebra<Ring> finer = withWeights(algebra, finestGradings(algebra, budget));
  HomologyAlgebra<Ring> result =
      Presenter<Ring>(finer, directionInDegreeZero(finer.generators, budget).value_or(Weight()),
                      top, bound, budget, locality)
          .present();
  for (Generator& x : result.algebra.generators)
    x.weight.resize(algebra.generators.front().weight.size());
  return result;
}

#define CDGA_INSTANTIATE(Ring)                    \
  template HomologyAlgebra<Ring> homologyAlgebra( \
      const Algebra<Ring>&, Degree, const std::optional<Weight>&, Budget&, const Locality&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
