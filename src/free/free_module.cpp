// A module is its own homology for the zero differential, so classes give a basis and coordinates.
#include "free/free_module.hpp"

#include "blocks/factors.hpp"
#include "free/extension.hpp"
#include "homology/homology_group.hpp"

namespace cdga {
namespace {

template <class Ring>
class ModuleBasis {
 public:
  ModuleBasis(const Algebra<Ring>& algebra, Degree top, Budget& budget) : algebra_(algebra) {
    Algebra<Ring> module = algebra;
    for (Polynomial<Ring>& dx : module.differentials) dx.clear();
    const AlgebraComplex<Ring> complex(
        module, allGenerators(module.size()),
        regionOf(module, reachFor(module, top), std::nullopt, budget),
        {weightsAsGradings(module.generators), {}, false}, budget);
    for (std::size_t block = 0; block < complex.blocks(); ++block) {
      Weight weight = complex.multidegree(block);
      weight.resize(rankOfWeights(module.generators));
      for (const Piece& piece : complex.pieces(block)) {
        if (isFree_ && piece.degree > 0 && piece.degree <= top)
          add(complex, piece.degree, weight, budget);
      }
    }
  }

  bool isFree() const { return isFree_; }
  const Generators& generators() const { return generators_; }
  const Polynomial<Ring>& element(Index i) const { return elements_[i]; }

  // A homogeneous element in normal form, as a combination of the generators.
  Polynomial<Ring> expressed(const Polynomial<Ring>& x, Budget& budget) {
    if (x.empty()) return {};
    const Monomial& lead = x.back().key;
    Component& component =
        components_.at({algebra_.degree(lead), weightOf(algebra_.generators, lead)});
    Polynomial<Ring> terms;
    Index i = component.first;
    for (const Rational& c : component.group.coordinates(x, budget)) {
      terms.push_back({Monomial(i++, 1), algebra_.ring.fromRational(c).value()});
    }
    return collect(algebra_.ring, std::move(terms), budget);
  }

 private:
  struct Component {
    HomologyGroup<Ring, Monomial> group;
    Index first = 0;
  };

  void add(const AlgebraComplex<Ring>& complex, Degree n, const Weight& weight, Budget& budget) {
    if (components_.contains(std::pair(n, weight))) return;
    Component component{{algebra_.ring, complex, n, {}, weight, budget},
                        static_cast<Index>(elements_.size())};
    for (const Integer& order : component.group.orders()) {
      isFree_ = isFree_ && (order.isZero() || order == algebra_.ring.characteristic());
    }
    for (Polynomial<Ring>& x : component.group.generators(budget)) {
      generators_.push_back(numberedGenerator(n, elements_.size() + 1, weight));
      elements_.push_back(std::move(x));
    }
    components_.emplace(std::pair(n, weight), std::move(component));
  }

  const Algebra<Ring>& algebra_;
  Map<std::pair<Degree, Weight>, Component> components_;
  Generators generators_;
  Vector<Polynomial<Ring>> elements_;
  bool isFree_ = true;
};

}  // namespace

template <class Ring>
bool isFreeModule(const Algebra<Ring>& algebra, Degree top, Budget& budget) {
  if constexpr (isRationals<Ring>) {
    return true;
  } else {
    const AlgebraComplex<Ring> monomials(algebra, allGenerators(algebra.size()),
                                         regionOf(algebra, top, std::nullopt, budget),
                                         {{}, Gradings(), false}, budget);
    return monomials.isFree() || ModuleBasis(algebra, top, budget).isFree();
  }
}

template <class Ring>
std::optional<Algebra<Ring>> presentedOnBasis(const Algebra<Ring>& algebra, Degree top,
                                              Budget& budget) {
  ModuleBasis basis(algebra, top, budget);
  if (!basis.isFree()) return std::nullopt;
  const Generators& b = basis.generators();
  Algebra<Ring> table(algebra.ring, algebra.grading);
  for (Index i = 0; i < b.size(); ++i) {
    const bool isNeeded = b[i].degree + stepOf(algebra.grading) <= top;
    table.adjoin(b[i], isNeeded
                           ? basis.expressed(algebra.differential(basis.element(i), budget), budget)
                           : Polynomial<Ring>());
  }
  for (Index i = 0; i < b.size(); ++i) {
    budget.poll();
    for (Index j = b[i].isOdd() ? i + 1 : i; j < b.size(); ++j) {
      if (b[i].degree + b[j].degree > top) continue;
      const Polynomial<Ring> product = algebra.multiply(basis.element(i), basis.element(j), budget);
      Polynomial<Ring> relation = scale(algebra.ring, -1, basis.expressed(product, budget));
      relation.push_back({Monomial(i, 1) * Monomial(j, 1), 1});
      table.relations.push_back(std::move(relation));
    }
  }
  table.presentationChanged();
  return table;
}

#define CDGA_INSTANTIATE(Ring) template bool isFreeModule(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

template std::optional<Algebra<Integers>> presentedOnBasis(const Algebra<Integers>&, Degree,
                                                           Budget&);
template std::optional<Algebra<Residues>> presentedOnBasis(const Algebra<Residues>&, Degree,
                                                           Budget&);

}  // namespace cdga
