// A map f from a cell module F to a module M, which grows towards a resolution. Its cone has in
// degree n the pairs of an m of that degree and an x of the degree to which d leads, with
// d(m, x) = (d m + f x, -d x). A cycle is killed by a new cell v with d v = x and f v = -m.
#pragma once

#include "linear/echelon.hpp"
#include "modules/layers.hpp"

namespace cdga {

template <class Ring>
struct ModuleResolution {
  CellModule<Ring> free;
  Vector<Polynomial<Ring>> images;  // of the cells
  bool isExact = false;             // whether it is known to serve in all degrees
};

// Of one degree and weight, the part in which a further grading has one of these values.
struct Focus {
  const Vector<std::int64_t>& grading;  // on the generators of the envelope
  const Set<std::int64_t>& values;
};

template <class Ring>
class ModuleCone {
 public:
  using Element = typename Ring::Element;

  // The module must outlive it. F begins as zero.
  ModuleCone(const Module<Ring>& module, const Height& height, Budget& budget);

  const CellModule<Ring>& free() const { return free_; }
  Slices<Ring>& slicesOfAlgebra() { return ofAlgebra_; }
  Slices<Ring>& slicesOfModule() { return ofModule_; }

  // Those in which degree n is not zero.
  Set<Weight> weightsIn(Degree n, const std::optional<Integer>& ceiling);

  // Adjoins cells for generators of the homology in that degree and weight, and says whether there
  // were any. Where the height is not positive in degree 0, it may take several calls to kill all.
  // Over a field all calls, or none, may have a focus, outside which there is no homology.
  bool kill(Degree n, const Weight& weight, const Focus* focus = nullptr);

  ModuleResolution<Ring> take();

 private:
  using Layer = typename Layers<Ring>::Layer;
  using Slice = typename Slices<Ring>::Slice;

  struct Pairs {
    Layer inModule;
    Layer inFree;
    std::size_t size() const { return inFree.end; }
  };

  // A position in the cone, with what lies there.
  struct Place {
    Degree degree = 0;
    Weight weight;
    Pairs pairs;
  };

  Pairs pairsIn(Degree n, const Weight& weight);
  Matrix<Element> differential(const Pairs& source, const Pairs& target, const Flags& spare = {});
  Vector<SparseVector> relationsIn(const Pairs& pairs);
  Vector<std::int64_t> valuesOn(const Pairs& pairs, const Focus& focus) const;
  Index factorOf(Index monomial);
  void adjoin(const Place& place, const Row<Element>& cycle);
  void dropCells(Index from);

  Vector<Row<Element>> classesOverField(const Place& place);
  Vector<Row<Element>> classesInFocus(const Place& place, const Focus& focus);
  Vector<Row<Element>> classes(const Place& place, Index firstTrialCell = noIndex);
  Vector<Row<Element>> classesOverDegreeZero(const Place& place);

  const Module<Ring>& module_;
  const Ring& ring_;
  Degree step_;
  Budget& budget_;
  Module<Ring> algebra_;
  Slices<Ring> ofAlgebra_;
  Slices<Ring> ofModule_;
  CellModule<Ring> point_;
  CellModule<Ring> free_;
  Layers<Ring> layersOfModule_;
  Layers<Ring> layersOfFree_;
  Vector<Index> factors_;  // for the monomials of the algebra's slices, or noIndex
  Map<Index, std::pair<Slice*, Row<Element>>> images_;  // those that are not zero
  Vector<std::int64_t> valuesOfCells_;                  // in the grading of the focus
  // Over a field: pivots of the differential from there, as the last step has left it.
  Map<std::pair<Degree, Weight>, Pivots> pivots_;
};

}  // namespace cdga
