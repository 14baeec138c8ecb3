#pragma once

#include "algebra/algebra.hpp"
#include "linear/matrix.hpp"

namespace cdga {

// A complex of finitely presented modules, in either grading. It lives for one call.
//
// Each basis descends in an order that the differential tends to lower, so that the first entries
// of a matrix are nearly all in different columns.
template <class Ring>
class Complex {
 public:
  using Element = typename Ring::Element;

  Complex(Ring groundRing, Grading itsGrading, Budget& itsBudget)
      : ring(std::move(groundRing)), grading(itsGrading), budget(itsBudget) {}
  Complex(const Complex&) = delete;
  Complex& operator=(const Complex&) = delete;
  virtual ~Complex() = default;

  const Ring ring;
  const Grading grading;
  Budget& budget;

  // The number of generators in degree n.
  virtual std::size_t dimension(Degree n) = 0;
  // The map from degree n. The spare rows may be left empty.
  virtual Matrix<Element> differential(Degree n, const Flags& spare) = 0;

  // Whether it is known to have no relations.
  virtual bool isFree() const { return true; }
  // Those in degree n, in echelon form.
  virtual Vector<SparseVector> relations(Degree /*n*/) { return {}; }

  // The map from degree n - 1 to degree n: the differential or, in homological grading, its dual.
  Matrix<Element> coboundary(Degree n, const Flags& spare) {
    return grading == Grading::homological ? differential(n, {}).dual(budget)
                                           : differential(n - 1, spare);
  }
};

}  // namespace cdga
