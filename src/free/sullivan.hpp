#pragma once

#include "blocks/region.hpp"
#include "free/free_model.hpp"
#include "linear/group.hpp"
#include "support/error.hpp"

namespace cdga {

// A degree of a minimal model has not closed.
class OpenDegree : public Error {
 public:
  using Error::Error;
};

// The minimal model of a cochain algebra, over a field or Z, built as far as it has been asked for.
//
// Through degree n its map is an isomorphism on cohomology, and in the next it is injective, with
// any coefficients. The generators have degree at most n, except that over Z one of degree n + 1
// comes with each v that has d(v) = q u + ..
template <class Ring>
class SullivanConstruction {
 public:
  // The target must outlive it. Each degree gets at most so many rounds, or else as many as a few
  // seconds allow. Over Z the map is an equivalence at the locality only.
  explicit SullivanConstruction(const Algebra<Ring>& target,
                                std::optional<std::size_t> rounds = std::nullopt,
                                Locality locality = {});

  const Algebra<Ring>& target() const { return target_; }
  const Locality& locality() const { return locality_; }

  // A new construction, which leaves out what that weight does not need.
  SullivanConstruction forWeight(const Weight& weight, Budget& budget) const;

  // Throws OpenDegree if a degree does not close.
  FreeModel<Ring> through(Degree top, Budget& budget);

  // The same, but if the given rounds run out it stops there, and names the open degree.
  std::pair<FreeModel<Ring>, std::optional<Degree>> partlyThrough(Degree top, Budget& budget);

 private:
  void start(Budget& budget);
  void extend(Degree top, Budget& budget);
  void requireHope(Degree top, Budget& budget) const;
  bool close(Degree n, Budget& budget);
  void adjoinTorsion(Degree n, Budget& budget);
  template <class Classes>
  std::size_t adjoin(const Classes& classes, Degree n, bool onlyTorsion, Budget& budget);

  const Algebra<Ring>& target_;
  std::optional<std::size_t> rounds_;
  Locality locality_;
  Region region_;  // of the weights that are wanted
  FreeModel<Ring> model_;
  Map<Degree, std::size_t> counts_;  // of the generators of each degree
  Map<Degree, Index> sizes_;         // of the model when a degree closed
  Degree closed_ = -1;
  bool isOpen_ = false;
};

template <class Ring>
FreeModel<Ring> sullivanModel(const Algebra<Ring>& target, Degree top, Budget& budget,
                              const Locality& locality = {}) {
  return SullivanConstruction<Ring>(target, std::nullopt, locality).through(top, budget);
}

template <class Ring>
bool hasMinimalModels(const Ring& ring) {
  return isIntegers<Ring> || ring.isField();
}

// Whether H^0 is the ground ring, H^1 is zero, and H^2 has no torsion, over a field, or over Z at
// the locality.
template <class Ring>
bool isSimplyConnected(const Algebra<Ring>& algebra, Budget& budget, const Locality& locality = {});

// Whether it has no relations and no divided powers, positive degrees, and a triangular order.
template <class Ring>
bool isSullivanAlgebra(const Algebra<Ring>& algebra);

}  // namespace cdga
