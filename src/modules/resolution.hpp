// Semifree resolutions of modules.
#pragma once

#include "modules/module_cone.hpp"

namespace cdga {

// The cells that a question needs.
struct CellExtent {
  Degree top = 0;
  // Both are given, or neither: the least degree, and a weight of the greatest height. They are
  // for an algebra whose Height is monotone.
  std::optional<Degree> bottom{};
  std::optional<Weight> farthest{};
};

// Kills the homology of the cone within the extent. Over a field, with positive weights in degree
// 0, the result is minimal. Nothing is returned where no order of the steps is known to end.
template <class Ring>
std::optional<ModuleResolution<Ring>> minimalResolution(const Module<Ring>& module,
                                                        const CellExtent& extent, Budget& budget);

// The whole of it, if the algebra is a polynomial ring in positive degrees, over a field or Z.
template <class Ring>
std::optional<ModuleResolution<Ring>> finiteResolution(const Module<Ring>& module, Budget& budget);

// One whose map is an isomorphism on homology through degree `top`, and in homological grading onto
// in the next. Throws if none can be found.
template <class Ring>
ModuleResolution<Ring> resolutionThrough(const Module<Ring>& module, Degree top, Budget& budget);

}  // namespace cdga
