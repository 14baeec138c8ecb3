// Degree by degree, adjoin a generator for each invariant factor of the homology of the cone.
#include "free/free_model.hpp"
#include "former/complexes.hpp"
#include "former/cycles.hpp"

namespace cdga {
namespace {

struct ConeKey {
  bool inModel = false;
  Monomial monomial;
  auto operator<=>(const ConeKey&) const = default;  // NOLINT(modernize-use-nullptr)
};

// The cone of pi: F -> A, which is A_n + F_(n-1) with d(a, f) = (d a + pi f, -d f).
template <class Ring>
class Cone final : public BasedComplex<Ring, ConeKey> {
 public:
  using Combination = typename BasedComplex<Ring, ConeKey>::Combination;

  Cone(const FreeModel<Ring>& model, AlgebraComplex<Ring>& target, Degree top)
      : BasedComplex<Ring, ConeKey>(target.algebra(), target.budget()),
        images_(model.images),
        model_(model.algebra, top, target.budget()),
        target_(target) {}

  Combination differential(const ConeKey& key) override {
    if (!key.inModel) return pair(target_.differential(key.monomial), {});
    const auto f = Algebra<Ring>::monomial(key.monomial);
    return pair(target_.algebra().substitute(f, images_, this->budget()),
                scale(target_.algebra().ring, -1, model_.differential(key.monomial)));
  }

  Combination relation(const ConeKey& key) override {
    return key.inModel ? Combination() : pair(target_.relation(key.monomial), {});
  }

 private:
  static Combination pair(const Polynomial<Ring>& a, const Polynomial<Ring>& f) {
    Combination terms;
    for (const auto& [key, coefficient] : a) terms.push_back({{false, key}, coefficient});
    for (const auto& [key, coefficient] : f) terms.push_back({{true, key}, coefficient});
    return terms;
  }

  Vector<ConeKey> enumerate(Degree n) override {
    Vector<ConeKey> keys;
    for (const Monomial& a : target_.basis(n)) keys.push_back({false, a});
    for (const Monomial& f : model_.basis(n - 1)) keys.push_back({true, f});
    return keys;
  }

  const Vector<Polynomial<Ring>>& images_;
  AlgebraComplex<Ring> model_;
  AlgebraComplex<Ring>& target_;
};

// The cycles (a, f) that generate the homology of the cone in degree n.
template <class Ring>
auto obstructions(const FreeModel<Ring>& model, AlgebraComplex<Ring>& target, Degree n) {
  const Algebra<Ring>& algebra = model.algebra;
  Cone<Ring> cone(model, target, n);
  const Presentation presentation =
      presentHomology(cone, Grading::homological, n, groundOf(algebra.ring, {}), cone.budget());
  Vector<typename Cone<Ring>::Combination> cycles;
  for (const CyclicSummand& summand : presentation)
    cycles.push_back(cone.element(n, summand.cycle));
  return cycles;
}

}  // namespace

void requireHomological(Grading grading) {
  if (grading != Grading::homological) throw Error("the algebra must be homologically graded");
}

template <class Ring>
FreeModel<Ring> minimalFreeModel(const Algebra<Ring>& target, Degree top, Budget& budget) {
  requireHomological(target.grading);
  AlgebraComplex<Ring> complex(target, top + 2, budget);
  complex.dimension(top + 2);  // a hopeless request fails here, before the lower degrees
  FreeModel<Ring> model{{target.ring, target.grading}, {}};
  for (Degree n = 1; n <= top + 1; ++n) {
    budget.progress([&] { return "free model: degree " + std::to_string(n); });
    std::size_t count = 0;
    for (const auto& cycle : obstructions(model, complex, n)) {
      Polynomial<Ring> a;
      Polynomial<Ring> f;
      for (const auto& [key, coefficient] : cycle)
        (key.inModel ? f : a).push_back({key.monomial, coefficient});
      // d a + pi f = 0, so d x = f goes with pi x = -a. The sign is chosen for the reader.
      const int sign =
          numerator((f.empty() ? a : f).back().coefficient).isNegative() == f.empty() ? 1 : -1;
      model.algebra.adjoin(
          freeGenerator("g" + std::to_string(n) + "_" + std::to_string(++count), n),
          scale(target.ring, sign, std::move(f)));
      model.images.push_back(complex.normalForm(scale(target.ring, -sign, std::move(a))));
    }
  }
  return model;
}

#define CDGA_INSTANTIATE(Ring) \
  template FreeModel<Ring> minimalFreeModel(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
