// Division with remainder in a free module, of many elements at once, as one triangular matrix.
//
// Each term that is met gets a column, and a rule that leads with it gives that column a row. Rules
// lead downwards in some order, so the columns can be sorted from the rows alone, and no two terms
// are ever compared. Coefficients are words modulo a prime, or integers. With integers nothing is
// divided: an element is multiplied by what the leading coefficients of the rules call for.
#pragma once

#include <optional>

#include "linear/accumulator.hpp"
#include "linear/arithmetic.hpp"
#include "modules/packed_monomials.hpp"

namespace cdga::schreyer {

template <class Value>
struct ModuleTerm {
  Index monomial = noIndex;
  Index component = 0;
  Value coefficient{};
};

// Its leading term, if it has one, comes first, and the others in any order.
template <class Value>
using Element = Vector<ModuleTerm<Value>>;

template <class Value>
class Reduction {
 public:
  struct Multiple {
    const Element<Value>* element = nullptr;
    Index cofactor = Monomials::one;
    Index shift = 0;  // of the components
  };

  struct Summand {
    Index row = 0;
    Multiple multiple;
    Value factor = 1;
  };

  // What becomes of a term. Its rule leads with it, and has the coefficient 1 there, or a positive
  // one if the modulus is zero. Without a rule the term stands for itself. The factor with which
  // that is added goes into the result, as the coefficient of the record, if there is one.
  struct Step {
    Multiple rule;
    Index recordedMonomial = noIndex;
    Index recordedComponent = 0;
  };
  using Steps = FunctionRef<Step(Index monomial, Index component)>;

  // The row times the scale, plus the rules times their factors, is zero.
  struct Result {
    Value scale = 1;
    Element<Value> records;
  };

  // The modulus is a prime, or zero. The monomials must outlive it.
  Reduction(Monomials& monomials, Integer modulus);

  // The rows ascend from 0. A term is passed over if its step is empty, or if there are filters and
  // its support misses that of its component.
  Vector<Result> reduce(const Vector<Summand>& summands, std::span<const std::uint64_t> filters,
                        Steps steps, Budget& budget);

  Value fromInteger(const Integer& x) const;

 private:
  static constexpr bool hasWords = std::is_integral_v<Value>;
  using Arithmetic = std::conditional_t<hasWords, WordArithmetic, IntegerArithmetic>;
  using Entry = Term<Index, Value>;

  struct Seen {
    std::uint64_t hash;
    Index monomial;
    Index component;
    Index column;
  };

  std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  std::span<const Entry> tailOf(Index column) const { return row(inputs_ + column); }
  static Arithmetic arithmeticFor(const Integer& modulus);

  Index columnOf(Index cofactor, Index monomial, Index component, Steps steps);
  void addTerms(const Multiple& multiple, std::size_t first, Steps steps);
  void sortColumns(Budget& budget);
  void record(Index column, Value factor, Result& result) const;
  void makeDivisible(Index place, const Integer& lead, Result& result);
  std::size_t solve(std::size_t input, Result& result, Budget& budget);
  void solveInLanes(std::size_t first, Vector<Result>& results, Budget& budget);

  Monomials& monomials_;
  Integer modulus_;
  Arithmetic arithmetic_;
  std::span<const std::uint64_t> filters_;
  Vector<Seen> seen_;
  PositionTable table_;
  Vector<Step> columns_;
  std::size_t inputs_ = 0;  // their rows come first, and then one for each column
  Vector<std::size_t> starts_;
  Vector<Entry> entries_;
  Vector<Index> sorted_;  // the columns by their places, to which the entries refer in the end
  Vector<Index> places_;
  Accumulator<Arithmetic> sums_;
  Vector<Entry> rest_;
};

}  // namespace cdga::schreyer
