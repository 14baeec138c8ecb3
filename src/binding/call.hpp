#pragma once

#include <optional>
#include <string>

#include "binding/from_gap.hpp"
#include "binding/scope.hpp"
#include "binding/to_gap.hpp"
#include "linear/group.hpp"
#include "support/cache.hpp"

namespace cdga::gap {

// The options of a call. An operation gets only those that it has declared.
struct Options {
  explicit Options(Obj record);

  std::optional<Weight> weight;
  std::optional<std::size_t> rounds;
  std::optional<std::string> method;
  bool proof = true;
  bool collected = false;
};

// The primes at which the algebra with that record is valid.
Locality localityOf(Obj data);

// The kernel sees a family as one algebra, with its parameters as the last generators. They have
// degree and weight zero.
Generators generatorsWithParameters(Obj data);
Index numberOfParameters(Obj data);

// Its differentials are left zero.
template <class Ring>
Algebra<Ring> toAlgebraOrFamily(const Ring& ring, Obj data, Budget& budget) {
  if (numberOfParameters(data) == 0) return toGradedAlgebra(ring, data, budget);
  const bool cohomological = toBool(component(data, "cohomological"));
  Algebra<Ring> total(ring, cohomological ? Grading::cohomological : Grading::homological);
  for (Generator& x : generatorsWithParameters(data)) total.adjoin(std::move(x));
  total.relations = toPolynomials(total, component(data, "relations"), budget);
  return total;
}

// What every operation has beside its arguments: an algebra, the options, and the budget.
template <class Ring>
class Call {
 public:
  Call(const Ring& ring, Obj data, Options options, Scope scope, cache::Loan& loan, Budget& budget)
      : data_(data),
        scope_(scope),
        parameters_(numberOfParameters(data)),
        options_(std::move(options)),
        loan_(loan),
        algebra_(recall(ring, data, loan, budget)),
        budget_(budget) {}

  // The algebra with only those differentials that have been read so far. They can be long, and
  // arithmetic does not need them. Only the operation that constructs an algebra may change it.
  Algebra<Ring>& gradedAlgebra() { return algebra_; }

  void readDifferential(Index i) {
    if (!algebra_.differentials[i].empty() || i + parameters_ >= algebra_.size()) return;
    algebra_.differentials[i] =
        toTerms<Monomial>(algebra_, List(component(data_, "differentials"))[i], budget_);
  }

  const Algebra<Ring>& algebra() {
    for (; unread_ < algebra_.size(); ++unread_) readDifferential(unread_);
    return algebra_;
  }

  // Data of this algebra that later calls may find again. They may refer to the algebra, but not to
  // a budget or a GAP object.
  template <class T>
  T& kept() {
    std::shared_ptr<void>& slot = loan_.kept()[typeid(T)];
    if (!slot) slot = std::make_shared<T>();
    return *static_cast<T*>(slot.get());
  }

  // Refuses the record of another algebra, if the operation does not take its kind.
  void checkScope(Obj data) const { scope_.check(data, budget_); }

  // For an operation that does the work of another.
  void requireScope(const Scope& scope) const { scope.check(data_, budget_); }

  // Whether the algebra is the envelope of a module.
  bool isOnModule() const { return findComponent(data_, "module") != nullptr; }
  Index parameters() const { return parameters_; }
  Locality locality() const { return localityOf(data_); }
  const Options& options() const { return options_; }
  Budget& budget() const { return budget_; }
  ToGap toGap() const { return ToGap(budget()); }

 private:
  static Algebra<Ring>& recall(const Ring& ring, Obj data, cache::Loan& loan, Budget& budget) {
    if (!loan.algebra())
      loan.algebra() = std::make_shared<Algebra<Ring>>(toAlgebraOrFamily(ring, data, budget));
    return *static_cast<Algebra<Ring>*>(loan.algebra().get());
  }

  Obj data_;
  Scope scope_;
  Index parameters_;
  Options options_;
  cache::Loan& loan_;
  Algebra<Ring>& algebra_;
  Budget& budget_;
  Index unread_ = 0;  // the first differential that algebra() has not read in this call
};

}  // namespace cdga::gap
