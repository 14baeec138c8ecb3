#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "algebra/monomial.hpp"
#include "linear/terms.hpp"
#include "numbers/rings.hpp"
#include "support/budget.hpp"

namespace cdga {

enum class Grading { homological, cohomological };

// The degree of the differential.
inline Degree stepOf(Grading grading) { return grading == Grading::homological ? -1 : 1; }

template <class Ring>
class Ideal;

// A CDGA by generators and relations. Its operations return normal forms, except for those of the
// free algebra on its generators, which have "free" in their names.
template <class Ring>
class Algebra {
 public:
  using Element = typename Ring::Element;

  Algebra(Ring groundRing, Grading itsGrading) : ring(std::move(groundRing)), grading(itsGrading) {}

  Ring ring;
  Grading grading;
  Generators generators;
  Vector<Polynomial<Ring>> differentials;
  Vector<Polynomial<Ring>> relations;

  Index size() const { return static_cast<Index>(generators.size()); }
  Index adjoin(Generator generator, Polynomial<Ring> differential = {});
  Degree degree(const Monomial& monomial) const { return degreeOf(generators, monomial); }
  bool hasDividedPowers() const;

  static Polynomial<Ring> monomial(Monomial key) { return {{std::move(key), 1}}; }
  static Polynomial<Ring> generator(Index i) { return monomial({i, 1}); }

  // The c with a b = c (a * b).
  Element structureConstant(const Monomial& a, const Monomial& b) const;

  // Made on first use, and shared with copies for as long as they agree. Whoever changes the
  // generators or relations of an algebra that has been in use calls presentationChanged.
  const Ideal<Ring>& ideal() const;
  void presentationChanged() { ideal_.checked = false; }

  Polynomial<Ring> normalForm(Polynomial<Ring> polynomial, Budget& budget) const;
  Polynomial<Ring> multiply(const Polynomial<Ring>& a, const Polynomial<Ring>& b,
                            Budget& budget) const;
  Polynomial<Ring> power(const Polynomial<Ring>& base, std::uint64_t exponent,
                         Budget& budget) const;
  Polynomial<Ring> differential(const Polynomial<Ring>& polynomial, Budget& budget) const;

  // The image of a polynomial in free generators under the homomorphism with these values.
  Polynomial<Ring> substitute(const Polynomial<Ring>& polynomial,
                              const Vector<Polynomial<Ring>>& values, Budget& budget) const;

  Polynomial<Ring> freeProduct(const Polynomial<Ring>& a, const Polynomial<Ring>& b,
                               Budget& budget) const;
  Polynomial<Ring> freePower(const Polynomial<Ring>& base, std::uint64_t exponent,
                             Budget& budget) const;
  Polynomial<Ring> freeDifferential(const Polynomial<Ring>& polynomial, Budget& budget) const;

 private:
  // A copy may be changed, so it compares the ideal with its own presentation on first use.
  struct SharedIdeal {
    SharedIdeal() = default;
    SharedIdeal(const SharedIdeal& other) noexcept : pointer(other.share()) {}
    SharedIdeal& operator=(const SharedIdeal& other) noexcept {
      if (this != &other) pointer = other.share();
      checked = false;
      return *this;
    }
    ~SharedIdeal() = default;

    std::shared_ptr<const Ideal<Ring>> share() const noexcept {
      const std::lock_guard lock(mutex);
      return pointer;
    }

    mutable std::mutex mutex;
    std::shared_ptr<const Ideal<Ring>> pointer;
    std::atomic<bool> checked{false};
  };

  mutable SharedIdeal ideal_;
};

// The same generators over another ring, with each coefficient converted.
template <class Target, class Ring, class Convert>
Algebra<Target> changeRing(const Algebra<Ring>& algebra, const Target& ring, Convert convert,
                           Budget& budget) {
  Algebra<Target> result(ring, algebra.grading);
  result.generators = algebra.generators;
  const auto image = [&](const Polynomial<Ring>& polynomial) {
    Polynomial<Target> terms;
    for (const auto& [key, coefficient] : polynomial) terms.push_back({key, convert(coefficient)});
    return collect(ring, std::move(terms), budget);
  };
  for (const auto& differential : algebra.differentials)
    result.differentials.push_back(image(differential));
  for (const auto& relation : algebra.relations) result.relations.push_back(image(relation));
  std::erase_if(result.relations, [](const auto& relation) { return relation.empty(); });
  return result;
}

}  // namespace cdga
