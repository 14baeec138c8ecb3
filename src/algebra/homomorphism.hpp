// Homomorphisms of CDGAs, by the images of the generators.
//
// If y has divided powers, y^[n] goes to the n-th divided power of the image u of y. Over Q that is
// u^n / n!. Over other rings each term of u must hold an exterior generator or one with divided
// powers, and u^n / n! is formed term by term in the free algebra. An ideal need not respect that,
// so such an image is not always taken to its normal form.
#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

template <class Ring>
class Homomorphism {
 public:
  // The generators of the source, and the target, must outlive it.
  Homomorphism(const Generators& source, const Algebra<Ring>& target,
               Vector<Polynomial<Ring>> images);

  // In normal form.
  Polynomial<Ring> operator()(const Polynomial<Ring>& polynomial, Budget& budget);

 private:
  Index variableFor(Power power, Budget& budget);

  const Generators& source_;
  const Algebra<Ring>& target_;
  // Each divided power that has been met counts as a further variable, after the generators.
  Vector<Polynomial<Ring>> values_;
  Map<std::pair<Index, Exponent>, Index> variables_;
};

// The images, in normal form wherever that defines the same map. Throws unless they define one.
template <class Ring>
Vector<Polynomial<Ring>> checkedImages(const Algebra<Ring>& source, const Algebra<Ring>& target,
                                       Vector<Polynomial<Ring>> images, Budget& budget);

}  // namespace cdga
