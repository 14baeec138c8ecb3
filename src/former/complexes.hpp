// An algebra and its bar construction as based complexes. Each is made for degrees up to `top`.
#pragma once

#include "algebra/ideal.hpp"
#include "bar/construction.hpp"
#include "former/based_complex.hpp"
#include "former/basis.hpp"

namespace cdga::inline former {

// Its generators are the monomials that the relations do not express by smaller ones.
template <class Ring>
class AlgebraComplex final : public BasedComplex<Ring, Monomial> {
 public:
  AlgebraComplex(const Algebra<Ring>& algebra, Degree top, Budget& budget);

  Polynomial<Ring> differential(const Monomial& key) override;
  Polynomial<Ring> relation(const Monomial& key) override {
    return this->algebra().ideal().rowLeadingWith(key, this->budget());
  }
  Polynomial<Ring> normalForm(Polynomial<Ring> x) {
    return this->algebra().normalForm(std::move(x), this->budget());
  }

  // An upper bound for the dimension.
  double monomials(Degree n) const { return counts_.in(n); }

 private:
  Vector<Monomial> enumerate(Degree n) override;

  MonomialCounts counts_;
};

template <class Ring>
class BarComplex final : public BasedComplex<Ring, BarWord> {
 public:
  BarComplex(const Algebra<Ring>& algebra, Degree top, Budget& budget);

  BarElement<Ring> differential(const BarWord& key) override;

 private:
  Vector<BarWord> enumerate(Degree n) override;

  BarConstruction<Ring> bar_;
  AlgebraComplex<Ring> letters_;
};

}  // namespace cdga::inline former
