// Generators and relations of an Ext algebra: as few as serve, among those that keep the weights.
#pragma once

#include "products/ext_algebra.hpp"

namespace cdga {

// Combinations of letters, ascending by bidegree.
template <class Ring>
using ExtGenerators = Vector<Row<typename Ring::Element>>;

// A product of generators. Words are ordered by length, and then lexicographically.
struct GeneratorWord {
  Vector<Index> factors;
  bool operator==(const GeneratorWord&) const = default;
  std::strong_ordering operator<=>(const GeneratorWord& other) const {
    if (factors.size() != other.factors.size()) return factors.size() <=> other.factors.size();
    return factors <=> other.factors;
  }
};

template <class Ring>
using WordSum = Terms<GeneratorWord, typename Ring::Element>;

template <class Ring>
ExtGenerators<Ring> extGenerators(const ExtAlgebra<Ring>& ext, Budget& budget);

// These two are for a table, and for an enveloping algebra. The relations ascend by bidegree.
template <class Ring>
Vector<WordSum<Ring>> relationsOfTable(const ExtAlgebra<Ring>& ext,
                                       const ExtGenerators<Ring>& generators, Budget& budget);
template <class Ring>
Vector<WordSum<Ring>> lieRelations(const ExtAlgebra<Ring>& ext,
                                   const ExtGenerators<Ring>& generators, Budget& budget);

// The rows as a matrix over the letters of a bidegree, followed by a row for each finite order.
template <class Ring>
Matrix<typename Ring::Element> valuesIn(const ExtAlgebra<Ring>& ext, const ExtDegree& bidegree,
                                        const Vector<Row<typename Ring::Element>>& rows);

}  // namespace cdga
