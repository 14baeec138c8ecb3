// Modules that are free as graded modules, stored so that they can have very many generators.
#pragma once

#include "modules/module.hpp"

namespace cdga {

template <class Ring>
class CellModule {
 public:
  using Element = typename Ring::Element;

  // The coefficient, times a monomial of the algebra, times a cell.
  struct Face {
    Index cell = 0;
    Index factor = 0;
    Element coefficient;
  };

  struct Cell {
    Degree degree = 0;
    Weight weight;
    Vector<Face> boundary;
  };

  Vector<Cell> cells;

  Index size() const { return static_cast<Index>(cells.size()); }

  // The monomials in the boundaries are numbered as they are met.
  Index numberOf(const Monomial& monomial) {
    const auto [entry, isNew] = numbers_.try_emplace(monomial, static_cast<Index>(factors_.size()));
    if (isNew) factors_.push_back(monomial);
    return entry->second;
  }
  const Monomial& factor(Index number) const { return factors_[number]; }

 private:
  Vector<Monomial> factors_;
  Map<Monomial, Index> numbers_;
};

// The generators and differentials of a module, without its relations.
template <class Ring>
CellModule<Ring> cellsOf(const Module<Ring>& module, Budget& budget);

// The way back, with a name for each cell.
template <class Ring>
Module<Ring> moduleOf(const Algebra<Ring>& base, const CellModule<Ring>& free,
                      FunctionRef<std::string(Index)> nameOf, Budget& budget);

// Whether it has no relations, and an order of its generators in which the differential of each
// uses only earlier ones. Such a module is its own resolution.
template <class Ring>
bool isSemifree(const Module<Ring>& module);

// The maps to the algebra. Cell j is the map that takes cell j to 1 and the others to 0.
template <class Ring>
CellModule<Ring> dualOf(const Algebra<Ring>& base, CellModule<Ring> free, Budget& budget);

// Over the algebra. The product of the cells i and j has the number j * (cells of `left`) + i.
template <class Ring>
CellModule<Ring> tensorOf(const Algebra<Ring>& base, const CellModule<Ring>& left,
                          const CellModule<Ring>& right, Budget& budget);

// The derivations of a free algebra: the dual of its Kaehler differentials. Cell i is d/dx_i.
template <class Ring>
CellModule<Ring> derivationsOf(const Algebra<Ring>& algebra, Budget& budget);

// An algebra as a module over that on its first generators, with some monomials in the others as
// the cells. Faces on further monomials are left out.
template <class Ring>
CellModule<Ring> cellsOfExtension(const Algebra<Ring>& extension, Index first,
                                  const Vector<Monomial>& monomials, Budget& budget);

}  // namespace cdga
