// The Koszul complex K of an ordinary ring R = S/I, and its minimal model. That is what remains of
// the model of R when the variables are set to zero, so it is finite in each degree.
#pragma once

#include "free/free_model.hpp"
#include "homology/cone.hpp"
#include "homology/question.hpp"

namespace cdga {

// The degrees and weights in question.
struct Reach {
  Degree top = 0;
  Weight direction;  // of a height that is positive on the variables
  std::optional<Integer> ceiling{};
  bool proof = true;

  bool holds(const Weight& weight) const;
  Integer capped(const Integer& height) const { return std::min(height, ceiling.value_or(height)); }
};

// The greatest height of a class in that range of degrees, or zero.
Integer highestIn(const GroupTable& table, const Weight& direction, Degree from, Degree to);

// The variables, and then a generator of degree 1 for each.
template <class Ring>
Algebra<Ring> koszulAlgebra(const Algebra<Ring>& ring);

// K, or a smaller algebra that is equivalent to it, with its homology by weight.
template <class Ring>
class KoszulComplex {
 public:
  KoszulComplex(const Algebra<Ring>& ring, Reach reach, Budget& budget);
  // Where the homology within the reach is known already.
  KoszulComplex(const Algebra<Ring>& ring, Reach reach, GroupTable homology);

  const Reach& reach() const { return reach_; }
  const Algebra<Ring>& algebra() const { return algebra_; }
  const GroupTable& homology() const { return homology_; }
  // Whether the relations are a regular sequence, so that the model ends in degree 1.
  bool isRegular() const { return isRegular_; }
  Integer highest(Degree from, Degree to) const {
    return highestIn(homology_, reach_.direction, from, to);
  }

 private:
  Reach reach_;
  Algebra<Ring> algebra_;
  GroupTable homology_;
  bool isRegular_ = false;
};

// Built one degree at a time, from 1, within a reach that the complex must hold.
template <class Ring>
class KoszulModel {
 public:
  // The complex must outlive it.
  KoszulModel(const KoszulComplex<Ring>& complex, Reach reach);

  // Returns the groups that the new generators generate, by weight.
  Map<Weight, AbelianGroup> extend(Budget& budget);
  // The same groups, from ranks alone. The model stays as it is.
  Map<Weight, AbelianGroup> preview(Budget& budget) const;

  const Algebra<Ring>& algebra() const { return model_.algebra; }

 private:
  ConeRegions nextRegions(Budget& budget) const;

  const KoszulComplex<Ring>& complex_;
  Reach reach_;
  Degree next_ = 1;
  FreeModel<Ring> model_;
};

}  // namespace cdga
