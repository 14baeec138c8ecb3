// The A-infinity structure on the homology of an algebra over a field.
#pragma once

#include "products/preimages.hpp"

namespace cdga {

// A contraction of an algebra onto cycles that are a basis of its homology. Each degree is made
// when it is first needed, and does not depend on what was needed before.
template <class Ring>
class HomologyContraction {
 public:
  // The algebra must outlive it.
  HomologyContraction(const Algebra<Ring>& algebra, Budget& budget);

  const Algebra<Ring>& algebra() const { return algebra_; }

  // g f and h, on a chain of one degree. They have d h + h d = 1 - g f, and f h, h g, h h are zero.
  Polynomial<Ring> projection(const Polynomial<Ring>& x, Budget& budget);
  Polynomial<Ring> homotopy(const Polynomial<Ring>& x, Budget& budget);

 private:
  Map<DegreeSlice, Polynomial<Ring>> slicesOf(const Polynomial<Ring>& x) const;
  Polynomial<Ring> withoutClass(Polynomial<Ring> x, Budget& budget);
  Polynomial<Ring> preimage(const Polynomial<Ring>& boundary, Budget& budget);

  const Algebra<Ring>& algebra_;
  bool byWeight_ = false;
  Map<DegreeSlice, std::unique_ptr<Presentation<Ring, Monomial>>> classes_;
  Preimages<Ring> preimages_;
};

// The cycle for m_n of the classes of n >= 2 cycles, each in one degree. The signs are those for
// which m_2 is the product, and the sum of (-1)^(r + s t) m(1^r (x) m_s (x) 1^t) is zero.
template <class Ring>
Polynomial<Ring> higherProduct(HomologyContraction<Ring>& contraction,
                               const Vector<Polynomial<Ring>>& cycles, Budget& budget);

}  // namespace cdga
