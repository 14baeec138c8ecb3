// One step in the construction of a free model. A height is a linear function of the weights.
#pragma once

#include "algebra/weights.hpp"
#include "free/free_model.hpp"
#include "homology/cone.hpp"
#include "homology/question.hpp"

namespace cdga {

// Holds all monomials through that degree and height, if none is lower than -depth.
Region regionThrough(Degree top, const Weight& direction, const Integer& height,
                     const Integer& depth = 0);

// How far ahead a construction counts. Exponential growth shows long before.
constexpr Degree furthestForeseen = 300;

// For each degree through the region's top, a lower bound for the number of its monomials of
// complete weights. The generators so far thus show whether the last step of a model can fit.
Vector<double> monomialsAhead(const Generators& generators, const Region& region, Budget& budget);

// The number of entries of each weight.
inline std::size_t rankOfWeights(const Generators& generators) {
  return generators.empty() ? 0 : generators.front().weight.size();
}

// Mends the groups of a model without generators, which has forgotten how long a weight is.
GroupTable withWeightsOf(const Generators& generators, const Question& question, GroupTable table);

// The weights that a model of a connected algebra needs if it is to serve in one, or in all. Its
// top is still to be set.
template <class Ring>
Region regionOfModel(const Algebra<Ring>& target, const std::optional<Weight>& weight,
                     Budget& budget) {
  if (!weight) return {};
  Region region = regionOf(target, 0, weight, budget);
  const auto descends = [&](const Generator& x) { return dot(region.direction, x.weight) < 0; };
  if (std::ranges::none_of(target.generators, descends)) return region;
  // The model's generators may descend further than the algebra's, so only the box holds.
  return {0, {}, 0, 0, 1, std::move(region.least), std::move(region.most)};
}

inline Region withTop(Region region, Degree top) {
  region.top = top;
  return region;
}

// g5_2 is the second of degree 5.
Generator numberedGenerator(Degree n, std::size_t number, Weight weight);

// Adjoins x so as to kill a cycle of the model's cone.
template <class Ring>
void adjoinFor(const Terms<ConeKey, typename Ring::Element>& cycle, Generator x,
               FreeModel<Ring>& model, const Algebra<Ring>& target, Budget& budget);

// Adjoins a generator of degree n for each invariant factor of the homology of the model's cone, in
// each of the wanted weights, which the cone must keep apart. Returns those groups. If there
// is any, the cone is out of date.
template <class Ring>
Map<Weight, AbelianGroup> extend(FreeModel<Ring>& model, const Algebra<Ring>& target,
                                 const Cone<Ring>& cone, Degree n,
                                 FunctionRef<bool(const Weight&)> isWanted, Budget& budget);

// The linear terms of the polynomials, as rows, in a column for each generator.
template <class Ring>
Matrix<typename Ring::Element> linearParts(const Algebra<Ring>& algebra,
                                           const Vector<Polynomial<Ring>>& polynomials) {
  Matrix<typename Ring::Element> matrix(algebra.size());
  for (const Polynomial<Ring>& polynomial : polynomials) {
    for (const auto& [key, coefficient] : polynomial) {
      if (key.length() == 1) matrix.addEntry(key.first(), coefficient);
    }
    matrix.collectRow(algebra.ring);
  }
  return matrix;
}

// The rank of a group that is a free module over the ring.
template <class Ring>
std::optional<Integer> freeRank(const Ring& ring, const AbelianGroup& group) {
  const Summands factors = group.invariantFactors();
  if (factors.empty()) return 0;
  if (factors.size() > 1 || factors[0].key != ring.characteristic()) return std::nullopt;
  return factors[0].coefficient;
}

}  // namespace cdga
