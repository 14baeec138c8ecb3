#include "modules/forecast.hpp"

#include <cmath>

#include "blocks/region.hpp"
#include "support/footprints.hpp"

namespace cdga {

// Where the rate of growth has been falling, it is taken to go on falling geometrically, which no
// polynomial growth does.
double Forecast::totalAtTop(Degree n) const {
  constexpr Degree longRun = 32;
  const Degree stride = std::max<Degree>((n - first_) / 8 * 2, 2);
  if (n - 2 * stride < first_) return 0;
  const double earlier = std::max(totalAt(n - 2 * stride), 1.0);
  const double middle = std::max(totalAt(n - stride), earlier);
  double total = totalAt(n);
  const double last = total - middle;
  double rate = std::log(total / middle);
  const double decay = middle == earlier ? 0 : std::min(rate / std::log(middle / earlier), 1.0);
  for (Degree k = n + stride; k <= top_ && total < 1e30 && rate > 1e-3; k += stride) {
    rate *= decay;
    total *= std::exp(rate);
  }
  // One that has not slowed down for long is taken to go on at least as it does.
  if (n - first_ < longRun || last < middle - earlier) return total;
  return std::max(total, last * static_cast<double>(top_ - n) / static_cast<double>(stride));
}

// Few cells show the growth only roughly, but over Z even those can take long.
void Forecast::note(Degree n, std::size_t cells, Budget& budget) {
  constexpr std::size_t fewCells = 400;
  constexpr std::size_t manyCells = 5000;
  constexpr double beyondDoubt = 1e13;
  constexpr Degree manyDegrees = 1000;
  totals_[n] = static_cast<double>(cells);
  budget.progress(
      [&] { return "resolution: " + stage(n) + ", " + std::to_string(cells) + " generators"; });
  if (n - first_ == manyDegrees) requireDegrees(top_ - first_, budget);
  const std::size_t grown = cells - std::min(cells, 4 * presentation_);
  if (grown < fewCells) return;
  const double total = totalAtTop(n);
  if (grown < manyCells && total < beyondDoubt) return;
  budget.require(total * bytesPer::generator,
                 "the resolution, if it grows as it has through " + stage(n) + ",");
}

}  // namespace cdga
