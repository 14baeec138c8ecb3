// The product of cocycles a and b takes a cell m to the sum of (-1)^(|a| |b|) a(m') b(m''), over
// the terms m' (x) m'' of its coproduct. So one pass over the cells of a block gives all the
// products that lie in it, and only the blocks with cohomology need a pass.
#include "products/dual_algebra.hpp"

#include <cmath>
#include <numeric>

#include "free/extension.hpp"
#include "homology/bar_complex.hpp"
#include "homology/classes.hpp"
#include "homology/homology.hpp"
#include "model/coproduct.hpp"
#include "model/model.hpp"
#include "products/coalgebra_cells.hpp"
#include "products/finest_grading.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// Each basis is that of the block, backwards.
template <class Ring>
class DualBlock final : public Complex<Ring> {
 public:
  using Element = typename Ring::Element;

  explicit DualBlock(Complex<Ring>& block)
      : Complex<Ring>(
            block.ring,
            block.grading == Grading::homological ? Grading::cohomological : Grading::homological,
            block.budget),
        block_(block) {}

  std::size_t dimension(Degree n) override { return block_.dimension(n); }

  Matrix<Element> differential(Degree n, const Flags& /*spare*/) override {
    const auto [entry, isNew] = matrices_.try_emplace(n);
    if (isNew)
      entry->second = block_.differential(n + stepOf(this->grading), {}).dual(this->budget);
    return entry->second;
  }

 private:
  Complex<Ring>& block_;
  Map<Degree, Matrix<Element>> matrices_;
};

template <class Ring>
class TableMaker {
 public:
  using Element = typename Ring::Element;

  // The multidegrees of the complex begin with so many weights, and the coproduct keeps them.
  TableMaker(const Ring& ring, const GradedComplex<Ring>& complex, CoalgebraCells<Ring>& cells,
             std::size_t weights, const Extent& extent, Budget& budget)
      : complex_(complex), cells_(cells), weights_(weights), budget_(budget), ext_{ring, extent} {}

  ExtAlgebra<Ring> make(const Locality& locality) {
    double size = 0;
    for (std::size_t block = 0; block < complex_.blocks(); ++block)
      size += sizeOf(complex_.pieces(block), 0, ext_.extent.top);
    Progress classes("blocks of cocycles", complex_.blocks(), size, budget_);
    for (std::size_t block = 0; block < complex_.blocks(); ++block) {
      findClasses(block, locality);
      classes.advance(sizeOf(complex_.pieces(block), 0, ext_.extent.top));
    }
    Progress products("blocks of products", groups_.size(), size, budget_);
    for (; !groups_.empty(); groups_.pop_back()) {
      findProducts(groups_.back());
      products.advance(static_cast<double>(groups_.back().cells.size()));
    }
    ext_.arrange(budget_);
    return std::move(ext_);
  }

 private:
  // The cohomology of one block in one degree.
  struct Group {
    BlockClasses classes;
    Vector<Index> cells;
    Index firstLetter = 0;
  };

  void findClasses(std::size_t number, const Locality& locality) {
    Weight weight = complex_.multidegree(number);
    weight.resize(weights_);
    const std::span<const Piece> pieces = complex_.pieces(number);
    Set<Degree> degrees;
    for (const Piece& piece : pieces) {
      if (ext_.extent.holds({piece.degree, weight})) degrees.insert(piece.degree);
    }
    if (dot(weight, weight).isZero()) degrees.erase(0);
    if (degrees.empty()) return;
    const std::unique_ptr<Complex<Ring>> block = complex_.complexOf(number, budget_);
    DualBlock<Ring> dual(*block);
    for (const Degree n : degrees) {
      const Run run{n - 1, n, n};
      requireRoom(pieces, run, budget_);
      std::optional<BlockClasses> classes = BlockClasses::of<Ring>(dual, run, locality);
      if (!classes) continue;
      groups_.push_back({std::move(*classes), cells_.basis(*block, n), ext_.size()});
      std::ranges::reverse(groups_.back().cells);
      addLetters(groups_.back(), {n, weight});
    }
  }

  void addLetters(const Group& group, const ExtDegree& bidegree) {
    for (const auto& [order, cocycle] : group.classes.summands()) {
      budget_.poll();
      for (auto& [i, x] : over(ext_.ring, cocycle)) {
        const Index cell = group.cells[i];
        if (cell >= values_.size()) values_.resize(2 * std::size_t{cell});
        values_[cell].push_back({ext_.size(), std::move(x)});
      }
      ext_.letters.push_back(freeGenerator({}, bidegree.first, bidegree.second));
      ext_.orders.push_back(order);
    }
  }

  void findProducts(Group& group) {
    Map<std::pair<Index, Index>, Row<Element>> cochains;
    for (Index i = 0; i < group.cells.size(); ++i) {
      const auto evaluate = [&](Index left, Index right, const Element& c) {
        if (std::max(left, right) >= values_.size() || values_[right].empty()) return;
        for (const auto& [a, x] : values_[left]) {
          const Element factor = c * x;
          for (const auto& [b, y] : values_[right]) {
            Row<Element>& cochain = cochains[{a, b}];
            if (cochain.empty() || cochain.back().key != i) cochain.push_back({i, 0});
            cochain.back().coefficient += factor * y;
          }
        }
      };
      budget_.poll();
      cells_.cut(group.cells[i], evaluate, budget_);
    }
    for (auto& [pair, cochain] : cochains)
      addProduct(pair.first, pair.second, collect(ext_.ring, std::move(cochain), budget_), group);
  }

  void addProduct(Index a, Index b, const Row<Element>& cochain, Group& group) {
    budget_.poll();
    if (cochain.empty()) return;
    const Fraction vector = asFraction(cochain);
    const Rational factor(ext_.letters[a].isOdd() && ext_.letters[b].isOdd() ? -1 : 1,
                          vector.denominator);
    Row<Element> row;
    for (const auto& [k, x] : group.classes.coordinates(vector.numerator, budget_))
      row.push_back({group.firstLetter + k, ext_.ring.fromRational(x * factor).value()});
    for (auto& [c, x] : ext_.reduced(std::move(row), budget_))
      ext_.constants.push_back({a, b, c, std::move(x)});
  }

  const GradedComplex<Ring>& complex_;
  CoalgebraCells<Ring>& cells_;
  std::size_t weights_;
  Budget& budget_;
  ExtAlgebra<Ring> ext_;
  Vector<Group> groups_;
  Vector<Row<Element>> values_;  // on each cell, of the letters' cocycles
};

Region regionWithin(const Weight& bound, Degree top) {
  const Weight ones(bound.size(), 1);
  return regionThrough(top, ones, dot(ones, bound));
}

// Each pair of classes may have one.
template <class Ring>
double productsThrough(Degree top, const Algebra<Ring>& model, const Locality& locality,
                       Budget& budget) {
  Question question{{}, {locality, false}};
  for (Degree n = 1; n <= top; ++n) question.degrees.insert(n);
  Vector<double> through(static_cast<std::size_t>(top) + 1);
  Vector<double> counts = through;
  for (const auto& [weight, groups] : homology(model, question, budget)) {
    for (const auto& [n, group] : groups) {
      if (n < 1 || n > top) continue;
      for (const auto& summand : group.summands())
        counts[static_cast<std::size_t>(n)] += std::exp2(summand.coefficient.log2());
    }
  }
  std::partial_sum(counts.begin(), counts.end(), through.begin());
  return std::inner_product(counts.begin(), counts.end(), through.rbegin(), 0.0);
}

// Every cell is kept. The groups of a very high degree are slow, so lower ones are counted first.
template <class Ring>
void requireRoomForTable(const Algebra<Ring>& model, Degree top, const Locality& locality,
                         Budget& budget) {
  requireDegrees(top, budget);
  const Region ahead{std::min(top, furthestForeseen), {}, 0, 0};
  requireBasis(monomialsAhead(model.generators, ahead, budget).back(), bytesPer::cell, ahead.top,
               budget);
  const auto requireThrough = [&](Degree n) {
    budget.require(bytesPer::structureConstant * productsThrough(n, model, locality, budget),
                   "the table of products through degree " + std::to_string(n));
  };
  for (Degree early = 128; 2 * early <= top; early *= 2) requireThrough(early);
  requireThrough(top);
}

}  // namespace

template <class Ring>
ExtAlgebra<Ring> dualOfModel(const Algebra<Ring>& whole, const Extent& extent,
                             const Locality& locality, Budget& budget) {
  Vector<Index> needed = allGenerators(whole.size());
  std::erase_if(needed, [&](Index i) {
    return whole.generators[i].degree - stepOf(whole.grading) > extent.top + 1;
  });
  const Algebra<Ring> algebra = onGenerators(whole, needed, budget);
  if (algebra.size() == 0) return {algebra.ring, extent};
  const Algebra<Ring> model = homologicalModel(algebra, budget);
  if (!extent.bound) requireRoomForTable(model, extent.top, locality, budget);
  const Region region =
      extent.bound ? regionWithin(*extent.bound, extent.top + 1) : Region{extent.top + 1, {}, 0, 0};
  // The model may have more gradings than the algebra, but the coproduct need not keep them.
  const AlgebraComplex<Ring> complex(model, allGenerators(model.size()), region,
                                     {finestGradings(algebra, budget), Gradings(), false}, budget);
  // In homological grading no coproduct depends on those of the generators beyond the top.
  Algebra<Ring> lower = algebra;
  for (Index i = 0; i < model.size() && algebra.grading == Grading::homological; ++i) {
    if (model.generators[i].degree > extent.top) lower.differentials[i].clear();
  }
  MonomialCells<Ring> cells(model, modelCoproduct(lower, budget), budget);
  return TableMaker<Ring>(algebra.ring, complex, cells, rankOfWeights(algebra.generators), extent,
                          budget)
      .make(locality);
}

template <class Ring>
ExtAlgebra<Ring> dualOfBarConstruction(const Algebra<Ring>& algebra, const Extent& extent,
                                       Budget& budget) {
  const Degree last = extent.top + 1;
  const Region region = extent.bound ? regionWithin(*extent.bound, last + stepOf(algebra.grading))
                                     : regionOfLetters(algebra, last, std::nullopt, budget);
  // The torsion of the last degree comes from cocycles, which torsion in the next would add to.
  if (isIntegers<Ring> && algebra.grading == Grading::cohomological &&
      !AlgebraComplex<Ring>(algebra, allGenerators(algebra.size()), withTop(region, last + 2),
                            {{}, Gradings(), false}, budget)
           .isFree()) {
    throw Error("a cochain algebra must be simply connected, or have a basis of monomials");
  }
  const BarComplex<Ring> complex(algebra, last, region, weightsAsGradings(algebra.generators),
                                 budget);
  WordCells<Ring> cells;
  return TableMaker<Ring>(algebra.ring, complex, cells, rankOfWeights(algebra.generators), extent,
                          budget)
      .make({});
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template ExtAlgebra<Ring> dualOfModel(const Algebra<Ring>&, const Extent&, const Locality&, \
                                        Budget&);                                             \
  template ExtAlgebra<Ring> dualOfBarConstruction(const Algebra<Ring>&, const Extent&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
