#include "homology/orbits.hpp"

namespace cdga {

void forEachOrbit(const BlockLayout& layout, FunctionRef<bool(std::size_t)> isWanted,
                  FunctionRef<void(const Vector<std::size_t>&)> visit, Budget& budget) {
  Vector<bool> isSeen(layout.blocks());
  Vector<std::size_t> orbit;
  const auto meet = [&](std::size_t block) {
    if (!isSeen[block] && isWanted(block)) orbit.push_back(block);
    isSeen[block] = true;
  };
  for (std::size_t first = 0; first < isSeen.size(); ++first) {
    orbit.clear();
    meet(first);
    for (std::size_t k = 0; k < orbit.size(); ++k) {
      budget.poll();
      for (const std::size_t image : layout.imagesOf(orbit[k])) meet(image);
    }
    std::ranges::sort(orbit);
    if (!orbit.empty()) visit(orbit);
  }
}

}  // namespace cdga
