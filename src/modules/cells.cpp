#include "modules/cells.hpp"

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "homology/graded_complex.hpp"

namespace cdga {

template <class Ring>
CellModule<Ring> cellsOf(const Module<Ring>& module, Budget& budget) {
  CellModule<Ring> free;
  for (Index j = 0; j < module.rank(); ++j) {
    const Generator& e = module.generators()[j];
    free.cells.push_back({e.degree, e.weight, {}});
    for (const auto& [key, coefficient] : module.differentialOf(j)) {
      budget.poll();
      const auto [a, cell] = module.split(key);
      free.cells.back().boundary.push_back({cell, free.numberOf(a), coefficient});
    }
  }
  return free;
}

template <class Ring>
Module<Ring> moduleOf(const Algebra<Ring>& base, const CellModule<Ring>& free,
                      FunctionRef<std::string(Index)> nameOf, Budget& budget) {
  Generators generators;
  for (Index j = 0; j < free.size(); ++j)
    generators.push_back(freeGenerator(nameOf(j), free.cells[j].degree, free.cells[j].weight));
  Module<Ring> module(base, generators);
  for (Index j = 0; j < free.size(); ++j) {
    budget.poll();
    Polynomial<Ring> terms;
    for (const auto& [cell, factor, coefficient] : free.cells[j].boundary)
      terms.push_back({module.term(free.factor(factor), cell), coefficient});
    terms = collect(base.ring, std::move(terms), budget);
    if (!base.ring.isField()) terms = module.envelope().normalForm(std::move(terms), budget);
    module.setDifferential(j, std::move(terms));
  }
  return module;
}

template <class Ring>
bool isSemifree(const Module<Ring>& module) {
  if (!module.relations().empty()) return false;
  // The algebra's own differentials play no part.
  Algebra<Ring> generators = module.envelope();
  for (Index i = 0; i < module.base().size(); ++i) generators.differentials[i].clear();
  return triangularOrder(generators).size() == generators.size();
}

// (d f)(v) = -(-1)^|f| f(d v), and f(a w) = (-1)^(|f| |a|) a f(w).
template <class Ring>
CellModule<Ring> dualOf(const Algebra<Ring>& base, CellModule<Ring> free, Budget& budget) {
  Vector<Vector<typename CellModule<Ring>::Face>> cofaces(free.size());
  for (Index v = 0; v < free.size(); ++v) {
    budget.poll();
    for (auto& [w, factor, c] : std::exchange(free.cells[v].boundary, {})) {
      const bool keepsSign =
          (free.cells[w].degree & 1) != 0 && base.degree(free.factor(factor)) % 2 == 0;
      cofaces[w].push_back({v, factor, keepsSign ? std::move(c) : base.ring.reduce(-c)});
    }
  }
  for (Index w = 0; w < free.size(); ++w) {
    auto& cell = free.cells[w];
    cell.degree = -cell.degree;
    for (std::int64_t& x : cell.weight) x = -x;
    cell.boundary = std::move(cofaces[w]);
  }
  return free;
}

// d(u v) = d(u) v + (-1)^|u| u d(v), and u a w = (-1)^(|u| |a|) a u w.
template <class Ring>
CellModule<Ring> tensorOf(const Algebra<Ring>& base, const CellModule<Ring>& left,
                          const CellModule<Ring>& right, Budget& budget) {
  CellModule<Ring> product;
  for (Index j = 0; j < right.size(); ++j) {
    for (Index i = 0; i < left.size(); ++i) {
      budget.poll();
      const auto& u = left.cells[i];
      const auto& v = right.cells[j];
      product.cells.push_back({u.degree + v.degree, sumOfWeights(u.weight, v.weight), {}});
      auto& boundary = product.cells.back().boundary;
      for (const auto& [cell, factor, c] : u.boundary)
        boundary.push_back({j * left.size() + cell, product.numberOf(left.factor(factor)), c});
      for (const auto& [cell, factor, c] : v.boundary) {
        const Monomial& a = right.factor(factor);
        const bool flips = (u.degree & 1) != 0 && base.degree(a) % 2 == 0;
        boundary.push_back(
            {cell * left.size() + i, product.numberOf(a), flips ? base.ring.reduce(-c) : c});
      }
    }
  }
  return product;
}

// The differential of the form of x is the form of d(x), in which each factor moves to the right.
template <class Ring>
CellModule<Ring> derivationsOf(const Algebra<Ring>& algebra, Budget& budget) {
  CellModule<Ring> forms;
  for (Index i = 0; i < algebra.size(); ++i) {
    forms.cells.push_back({algebra.generators[i].degree, algebra.generators[i].weight, {}});
    for (const auto& [key, coefficient] : algebra.differentials[i]) {
      for (const auto [x, exponent] : key) {
        budget.poll();
        const Monomial rest = divide(key, {x, 1}).value();
        const Integer multiple = Integer(exponent) * koszulSign(algebra.generators, rest, {x, 1});
        auto c = algebra.ring.reduce(coefficient * typename Ring::Element(multiple));
        if (!c.isZero()) forms.cells[i].boundary.push_back({x, forms.numberOf(rest), std::move(c)});
      }
    }
  }
  return dualOf(algebra, std::move(forms), budget);
}

template <class Ring>
CellModule<Ring> cellsOfExtension(const Algebra<Ring>& extension, Index first,
                                  const Vector<Monomial>& monomials, Budget& budget) {
  const Map<Monomial, Index> positions = positionsIn(monomials);
  CellModule<Ring> free;
  for (const Monomial& y : monomials) {
    budget.poll();
    free.cells.push_back({extension.degree(y), weightOf(extension.generators, y), {}});
    for (auto& [key, c] : extension.freeDifferential(Algebra<Ring>::monomial(y), budget)) {
      Monomial a;
      Monomial rest;
      for (const auto [i, exponent] : key) (i < first ? a : rest).append(i, exponent);
      if (const auto cell = positions.find(rest); cell != positions.end())
        free.cells.back().boundary.push_back({cell->second, free.numberOf(a), std::move(c)});
    }
  }
  return free;
}

#define CDGA_INSTANTIATE(Ring)                                                                     \
  template CellModule<Ring> cellsOf(const Module<Ring>&, Budget&);                                 \
  template Module<Ring> moduleOf(const Algebra<Ring>&, const CellModule<Ring>&,                    \
                                 FunctionRef<std::string(Index)>, Budget&);                        \
  template bool isSemifree(const Module<Ring>&);                                                   \
  template CellModule<Ring> dualOf(const Algebra<Ring>&, CellModule<Ring>, Budget&);               \
  template CellModule<Ring> tensorOf(const Algebra<Ring>&, const CellModule<Ring>&,                \
                                     const CellModule<Ring>&, Budget&);                            \
  template CellModule<Ring> derivationsOf(const Algebra<Ring>&, Budget&);                          \
  template CellModule<Ring> cellsOfExtension(const Algebra<Ring>&, Index, const Vector<Monomial>&, \
                                             Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
