// Homology groups. For a cohomological algebra these are the groups of the dual chain complex.
#pragma once

#include "homology/block_groups.hpp"
#include "homology/probe.hpp"

namespace cdga {

// The work for one question about an algebra, which must outlive it.
//
// Over Z/m there is a product for each prime. It is split into tensor factors, each factor into
// blocks, and Kunneth's formula joins the groups of the factors.
class HomologyPlan {
 public:
  template <class Ring>
  HomologyPlan(const Algebra<Ring>& algebra, Question question, Budget& budget);
  HomologyPlan(const HomologyPlan&) = delete;
  HomologyPlan& operator=(const HomologyPlan&) = delete;
  ~HomologyPlan() = default;

  GroupTable answer(Budget& budget) const {
    return answer(BlockGroups::compute(factors_, budget), budget);
  }
  // From the groups of each factor.
  GroupTable answer(Vector<GroupTable> ofFactors, Budget& budget) const;

  // The same work in units, which keep the plan alive.
  static Parts partsOf(const std::shared_ptr<const HomologyPlan>& plan);

 private:
  struct Product {
    Region region;
    std::size_t firstFactor = 0;
    std::size_t endOfFactors = 0;
    Generators loose;
    // The order of the ring by which it is still to be tensored, or 0 for Z and Q. If the first
    // factor has torsion, or is over Z/p^k, that is the only one which is not free over Z.
    Integer coefficients;
    std::shared_ptr<const Set<Degree>> degrees;  // needed of each factor
  };

  template <class Ring>
  void addProduct(std::shared_ptr<const Algebra<Ring>> algebra, Budget& budget);
  template <class Ring>
  void addFactor(std::shared_ptr<const Algebra<Ring>> algebra, const Vector<Index>& generators,
                 const Product& product, const Accuracy& accuracy, bool isWhole, Budget& budget);
  GroupTable answerFor(const Product& product, std::span<GroupTable> ofFactors,
                       Budget& budget) const;
  static Workload::Part partOf(const std::shared_ptr<const HomologyPlan>& plan,
                               const Product& product);

  Question question_;
  std::size_t weights_ = 0;
  Vector<BlockGroups> factors_;
  Vector<Product> products_;
};

// They hold a copy of the algebra.
template <class Ring>
Parts partsOfHomology(const Algebra<Ring>& algebra, const Question& question, Budget& budget);

template <class Ring>
GroupTable homology(const Algebra<Ring>& algebra, const Question& question, Budget& budget) {
  if (isProbe(question)) {
    return answerProbe(question, algebra.generators, [&](const Question& real) {
      return partsOfHomology(algebra, real, budget);
    });
  }
  return HomologyPlan(algebra, question, budget).answer(budget);
}

// Of any graded complex, whose multidegrees begin with so many entries of a weight.
template <class Ring>
GroupTable homology(const Ring& ring, std::shared_ptr<const GradedComplex<Ring>> complex,
                    std::size_t weights, const Question& question, Budget& budget);

// Directly, from the bar complex itself.
template <class Ring>
GroupTable homologyOfBarConstruction(const Algebra<Ring>& algebra, const Question& question,
                                     Budget& budget);

// The degrees of homology on which the universal coefficient theorem draws.
Set<Degree> withDegreesBelow(const Set<Degree>& degrees);

// H^n from integral H_n and H_(n-1). Over Z/m, which is self-injective, H^n is simply H_n.
GroupTable integralCohomology(const GroupTable& homology);

// H_n with coefficients in Z/m, from integral H_n and H_(n-1).
GroupTable withCoefficients(const GroupTable& homology, const Integer& m);

}  // namespace cdga
