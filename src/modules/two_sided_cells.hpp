// Resolutions from the two-sided model. If Y is the algebra on the suspended generators of a free
// model of A, then M (x) Y (x) A resolves each module M that is flat over the ground ring, and the
// maps from A (x) Y to A are the Hochschild cochains. No linear algebra is needed.
//
// The cells are only those that a question needs, so the faces of the outermost may be missing.
#pragma once

#include "free/free_model.hpp"
#include "modules/module_complex.hpp"
#include "modules/resolution.hpp"

namespace cdga {

template <class Ring>
class TwoSidedCells {
 public:
  // For the cells within an extent, which lie no lower than the module does. Nothing is returned
  // if there is no free model, or if they are infinitely many. The model need serve only in the
  // weight that is given, and in those from which the algebra leads to it.
  static std::optional<TwoSidedCells> within(const Module<Ring>& module, const CellExtent& extent,
                                             const std::optional<Weight>& weightOfModel,
                                             const Locality& locality, Budget& budget);

  // For the cells with a map to `target` in the window, where that is not bounded in degree. The
  // algebra must have a finite free model, and the cells must be seen to be finitely many. `source`
  // has finite rank, or is null for Hochschild's cochains.
  static std::optional<TwoSidedCells> forMaps(const Module<Ring>* source,
                                              const Module<Ring>& target, const Window& window,
                                              Budget& budget);

  // Nothing is returned unless the module is seen to be flat.
  std::optional<CellModule<Ring>> resolving(const Module<Ring>& module, Budget& budget) const;
  CellModule<Ring> hochschild(const Algebra<Ring>& algebra, Budget& budget) const;

 private:
  TwoSidedCells(FreeModel<Ring> model, Height height)
      : model_(std::move(model)), height_(std::move(height)) {}

  // As cells over the first generators of a two-sided model.
  CellModule<Ring> suspensionIn(const Algebra<Ring>& twoSided, Degree top,
                                const std::optional<Integer>& ceiling, Budget& budget) const;

  FreeModel<Ring> model_;
  Height height_;
  Degree top_ = 0;
  std::optional<Integer> ceiling_;
  Multiplicities caps_;  // on the suspended generators
};

}  // namespace cdga
