#pragma once

#include <map>
#include <string>

#include "binding/from_gap.hpp"
#include "binding/to_gap.hpp"
#include "support/cache.hpp"

namespace cdga::gap {

// One request from the GAP library: an algebra's record, and the arguments of an operation.
template <class Ring>
class Call {
 public:
  Call(const Ring& ring, Obj data, Obj arguments, cache::Loan& loan, Budget& budget)
      : data_(data),
        arguments_(arguments),
        loan_(loan),
        algebra_(recall(ring, data, loan, budget)),
        budget_(budget) {}

  // The algebra with only those differentials that have been read so far. They can be long, and
  // arithmetic does not need them. Only the operation that constructs an algebra may change it.
  Algebra<Ring>& gradedAlgebra() { return algebra_; }

  // Data of this algebra that later calls may find again. They may refer to the algebra, but not to
  // a budget or a GAP object.
  template <class T>
  T& kept() {
    std::shared_ptr<void>& slot = loan_.kept()[typeid(T)];
    if (!slot) slot = std::make_shared<T>();
    return *static_cast<T*>(slot.get());
  }

  void readDifferential(Index i) {
    if (!algebra_.differentials[i].empty()) return;
    algebra_.differentials[i] =
        toTerms<Monomial>(algebra_, List(component(data_, "differentials"))[i], budget_);
  }

  const Algebra<Ring>& algebra() {
    for (Index i = 0; i < algebra_.size(); ++i) readDifferential(i);
    return algebra_;
  }

  Obj operator[](std::size_t i) const { return arguments_[i]; }
  template <class Key = Monomial>
  auto element(std::size_t i) const {
    return toTerms<Key>(algebra_, arguments_[i], budget_);
  }

  Budget& budget() const { return budget_; }
  ToGap toGap() const { return ToGap(budget()); }

 private:
  static Algebra<Ring>& recall(const Ring& ring, Obj data, cache::Loan& loan, Budget& budget) {
    if (!loan.algebra()) {
      const bool cohomological = component(data, "cohomological") == True;
      const auto algebra = std::make_shared<Algebra<Ring>>(
          ring, cohomological ? Grading::cohomological : Grading::homological);
      algebra->generators = toGenerators(data);
      algebra->differentials.resize(algebra->size());
      const List relations(component(data, "relations"));
      for (std::size_t i = 0; i < relations.size(); ++i) {
        algebra->relations.push_back(toTerms<Monomial>(*algebra, relations[i], budget));
      }
      loan.algebra() = algebra;
    }
    return *static_cast<Algebra<Ring>*>(loan.algebra().get());
  }

  Obj data_;
  List arguments_;
  cache::Loan& loan_;
  Algebra<Ring>& algebra_;
  Budget& budget_;
};

template <class Ring>
using Operations = std::map<std::string, Obj (*)(Call<Ring>&)>;

template <class Ring>
Operations<Ring> algebraOperations();
template <class Ring>
Operations<Ring> modelOperations();
template <class Ring>
Operations<Ring> groupOperations();
template <class Ring>
Operations<Ring> cycleOperations();
template <class Ring>
Operations<Ring> mapOperations();
template <class Ring>
Operations<Ring> lieOperations();
template <class Ring>
Operations<Ring> ringOperations();
template <class Ring>
Operations<Ring> cochainOperations();
template <class Ring>
Operations<Ring> productOperations();

}  // namespace cdga::gap
