// An Ext algebra as plain data: letters, and the structure constants of their products.
#pragma once

#include <span>

#include "homology/question.hpp"
#include "linear/invariant_factors.hpp"

namespace cdga {

// Where no weight is negative, a product comes after its factors in the order of these.
using ExtDegree = std::pair<Degree, Weight>;

ExtDegree sumOf(const ExtDegree& a, const ExtDegree& b);
ExtDegree differenceOf(ExtDegree a, const ExtDegree& b);

// How far an Ext algebra is known.
struct Extent {
  Degree top = 0;
  std::optional<Weight> bound{};  // for each entry of the weights

  bool holds(const ExtDegree& bidegree) const;
};

// It has one of two forms. In a table the letters and 1 generate the cyclic summands, and the
// constants multiply them. In an enveloping algebra the letters are a basis of the Lie algebra; the
// constants give [a, b] for a > b and the square of an odd a; and the ascending monomials in the
// letters are a basis. In both forms an element is written as a polynomial.
template <class Ring>
struct ExtAlgebra {
  using Element = typename Ring::Element;

  // Letter c occurs in the product of a and b with this coefficient.
  struct Constant {
    Index a = 0;
    Index b = 0;
    Index c = 0;
    Element value;
  };

  Ring ring;
  Extent extent;
  bool isEnveloping = false;
  Generators letters{};          // ascending by bidegree
  Vector<Integer> orders{};      // of the letters: a prime power, or 0
  Vector<Constant> constants{};  // ascending

  Index size() const { return static_cast<Index>(letters.size()); }
  ExtDegree bidegree(Index a) const { return {letters[a].degree, letters[a].weight}; }
  // Those of one bidegree, from the first to before the second.
  std::pair<Index, Index> lettersIn(const ExtDegree& wanted) const;
  std::span<const Constant> constantsOf(Index a, Index b) const;

  // Sorts the letters and the constants, which may have come in any order.
  void arrange(Budget& budget);

  // Throws unless it has the shape that is described here, as stored data may not.
  void check(Budget& budget) const;

  // Reduces the coefficients by the orders. Throws unless the terms are those of an element.
  Polynomial<Ring> normalForm(Polynomial<Ring> x) const;
  // Between a combination of letters of one bidegree and its element.
  Polynomial<Ring> polynomialOf(const Row<Element>& row) const;
  Row<Element> rowOf(const Polynomial<Ring>& x) const;

  // Any combination of letters, collected and reduced by their orders.
  Row<Element> reduced(Row<Element> row, Budget& budget) const;
  // Of two combinations of the letters of a table.
  Row<Element> tableProduct(const Row<Element>& x, const Row<Element>& y, Budget& budget) const;
};

// The groups in the degrees of the question, by weight. Over a field a dimension is a rank.
template <class Ring>
GroupTable extGroups(const ExtAlgebra<Ring>& ext, const Question& question, Budget& budget);

// One element for each invariant factor of a degree, or of one weight in it.
template <class Ring>
class ExtBasis {
 public:
  ExtBasis(const ExtAlgebra<Ring>& ext, Degree n, const std::optional<Weight>& weight,
           Budget& budget);

  Vector<Polynomial<Ring>> elements(Budget& budget) const;
  // The element must lie in that group.
  Vector<Rational> coordinates(const Polynomial<Ring>& x) const;

 private:
  Vector<Monomial> monomials_;  // descending
  Vector<Integer> orders_;
  std::optional<InvariantFactors> factors_;  // if there is torsion
};

}  // namespace cdga
