#include "rings/koszul_products.hpp"

#include <random>

#include "homology/algebra_classes.hpp"

namespace cdga {
namespace {

template <class Ring>
Polynomial<Ring> randomCycle(const Ring& ring, const Presentation<Ring, Monomial>& classes,
                             std::mt19937& source, Budget& budget) {
  Vector<Polynomial<Ring>> parts;
  for (const auto& summand : classes.summands())
    parts.push_back(scale(ring, static_cast<int>(source() % 1000), summand.cycle));
  return addAll(ring, std::move(parts), budget);
}

}  // namespace

template <class Ring>
bool findsProduct(const KoszulComplex<Ring>& complex, Degree n, const Weight& weight,
                  Budget& budget) {
  constexpr int tries = 4;
  const Algebra<Ring>& algebra = complex.algebra();
  std::unique_ptr<Presentation<Ring, Monomial>> target;
  std::mt19937 source(1);  // NOLINT(cert-msc51-cpp): the same input is to take the same route
  for (const auto& [first, groups] : complex.homology()) {
    Weight second = weight;
    for (std::size_t k = 0; k < second.size(); ++k) second[k] -= first[k];
    const auto others = complex.homology().find(second);
    for (const auto& entry : groups) {
      const Degree i = entry.first;
      if (i == 0 || 2 * i > n || others == complex.homology().end() ||
          !others->second.contains(n - i)) {
        continue;
      }
      if (!target) target = classesOf(algebra, n, weight, {}, budget);
      const auto a = classesOf(algebra, i, first, {}, budget);
      const auto b = classesOf(algebra, n - i, second, {}, budget);
      for (int k = 0; k < tries; ++k) {
        const Polynomial<Ring> x = randomCycle(algebra.ring, *a, source, budget);
        const Polynomial<Ring> y = randomCycle(algebra.ring, *b, source, budget);
        for (const auto& c : target->coordinates(algebra.multiply(x, y, budget), budget)) {
          if (!algebra.ring.fromRational(c.coefficient).value().isZero()) return true;
        }
      }
    }
  }
  return false;
}

#define CDGA_INSTANTIATE(Ring) \
  template bool findsProduct(const KoszulComplex<Ring>&, Degree, const Weight&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
