// Where the cells of a minimal resolution can lie, for a chain algebra with generators of degree 0.
#pragma once

#include "modules/resolution.hpp"
#include "modules/schreyer.hpp"

namespace cdga {

using WeightsByDegree = Map<Degree, Set<Weight>>;

class ResolutionBounds {
 public:
  template <class Ring>
  ResolutionBounds(const Module<Ring>& module, const Height& height, const CellExtent& extent,
                   Budget& budget);

  bool areKnown() const { return ofModule_ || first_; }

  // From the weights of the cells so far: all that degree n can have, if Betti tables are known.
  std::optional<Set<Weight>> weightsIn(Degree n, const WeightsByDegree& cells,
                                       Budget& budget) const;
  // Otherwise a bound for their heights, if there is one.
  std::optional<Integer> ceilingIn(Degree n) const;

  // The part of that degree and weight in which cells lie, if a table by a further grading is
  // known.
  std::optional<Focus> focusIn(Degree n, const Weight& weight) const;

 private:
  template <class Ring>
  bool findWholeTable(const Module<Ring>& module, const Height& height, Reach reach,
                      Budget& budget);
  template <class Ring>
  bool findTables(const Module<Ring>& module, const Height& height, const CellExtent& extent,
                  Budget& budget);
  template <class Ring>
  void findStep(const Module<Ring>& module, const Height& height, Degree top, Budget& budget);

  Degree lowest_;
  bool isOverField_;
  std::optional<WeightsByDegree> ofModule_;
  WeightsByDegree ofRing_;
  Vector<std::int64_t> grading_;
  Map<std::pair<Degree, Weight>, Set<std::int64_t>> values_;
  std::optional<Integer> first_;
  Integer step_;
};

// Whether it has finite rank there. To tell may take the whole Groebner basis.
template <class Ring>
bool isFiniteInDegreeZero(const Algebra<Ring>& algebra, Budget& budget);

// For each generator e of the module, the least common multiple of e, of the leading monomials on
// it, and of those of the algebra. There must be a finite Groebner basis.
template <class Ring>
Vector<Monomial> commonMultiplesOfLeads(const Module<Ring>& module, Budget& budget);

// The table over the ring by Schreyer's resolution, unless linear algebra promises to be faster.
template <class Ring>
std::optional<GroupTable> tableIfCheap(const PresentedModule<Ring>& module, const Reach& reach,
                                       Budget& budget);

// The module as a matrix, if it lies in one degree over an ordinary ring with positive weights.
template <class Ring>
std::optional<PresentedModule<Ring>> asMatrix(const Module<Ring>& module, const Height& height,
                                              Budget& budget);

}  // namespace cdga
