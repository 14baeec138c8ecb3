#pragma once

#include <map>
#include <string>

#include "binding/from_gap.hpp"
#include "binding/to_gap.hpp"

namespace cdga::gap {

// One request from the GAP library: an algebra's record, and the arguments of an operation.
template <class Ring>
class Call {
 public:
  Call(const Ring& ring, Obj data, Obj arguments, Budget& budget)
      : data_(data),
        arguments_(arguments),
        algebra_(ring, component(data, "cohomological") == True ? Grading::cohomological
                                                                : Grading::homological),
        budget_(budget) {
    algebra_.generators = toGenerators(data);
    algebra_.differentials.resize(algebra_.size());
    const List relations(component(data, "relations"));
    for (std::size_t i = 0; i < relations.size(); ++i) {
      algebra_.relations.push_back(toTerms<Monomial>(algebra_, relations[i], budget_));
    }
  }

  // The algebra without its differentials, which can be long and which arithmetic does not need.
  Algebra<Ring>& gradedAlgebra() { return algebra_; }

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
  Obj data_;
  List arguments_;
  Algebra<Ring> algebra_;
  Budget& budget_;
};

template <class Ring>
using Operations = std::map<std::string, Obj (*)(Call<Ring>&)>;

template <class Ring>
Operations<Ring> algebraOperations();
template <class Ring>
Operations<Ring> modelOperations();
template <class Ring>
Operations<Ring> homologyOperations();

}  // namespace cdga::gap
