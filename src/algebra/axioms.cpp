#include "algebra/axioms.hpp"

#include <algorithm>

#include "algebra/format.hpp"
#include "support/error.hpp"

namespace cdga {
namespace {

using Violation = std::optional<std::string>;

template <class Ring>
class Axioms {
 public:
  Axioms(const Algebra<Ring>& algebra, Budget& budget) : algebra_(algebra), budget_(budget) {}

  Violation ofDegrees(Grading grading) const {
    for (Index i = 0; i < algebra_.size(); ++i) {
      const Generator& x = algebra_.generators[i];
      const Degree expected = x.degree + stepOf(grading);
      for (const auto& term : algebra_.differentials[i]) {
        if (algebra_.degree(term.key) == expected) continue;
        return equation(i) + " must have degree " + std::to_string(expected) + ", but " +
               shown({term}) + " has degree " + std::to_string(algebra_.degree(term.key));
      }
    }
    return std::nullopt;
  }

  Violation ofWeights() const {
    for (Index i = 0; i < algebra_.size(); ++i) {
      const Weight& expected = algebra_.generators[i].weight;
      for (const auto& term : algebra_.differentials[i]) {
        if (weight(term.key) == expected) continue;
        return equation(i) + " must have weight " + shownWeight(expected) + ", but " +
               withWeight(term.key);
      }
    }
    return std::nullopt;
  }

  Violation ofRelations() {
    for (const Polynomial<Ring>& relation : algebra_.relations) {
      const Monomial& lead = relation.back().key;
      for (const auto& term : relation) {
        if (algebra_.degree(term.key) != algebra_.degree(lead)) {
          return "the relation " + shown(relation) + " is not homogeneous: " + withDegree(lead) +
                 ", but " + withDegree(term.key);
        }
        if (weight(term.key) != weight(lead)) {
          return "the relation " + shown(relation) + " is not homogeneous: " + withWeight(lead) +
                 ", but " + withWeight(term.key);
        }
      }
    }
    for (const Polynomial<Ring>& relation : algebra_.relations) {
      const Polynomial<Ring> image = algebra_.freeDifferential(relation, budget_);
      if (algebra_.normalForm(image, budget_).empty()) continue;
      return "d must preserve the ideal of the relations, but d(" + shown(relation) +
             ") = " + shown(image) + " is not in it";
    }
    return std::nullopt;
  }

  Violation ofSquare() {
    for (Index i = 0; i < algebra_.size(); ++i) {
      const auto square = algebra_.differential(algebra_.differentials[i], budget_);
      if (square.empty()) continue;
      return "d^2 must be 0, but d(d(" + algebra_.generators[i].name + ")) = " + shown(square);
    }
    return std::nullopt;
  }

  Violation ofAny(Grading grading) {
    if (Violation violation = ofDegrees(grading)) return violation;
    if (Violation violation = ofWeights()) return violation;
    if (Violation violation = ofRelations()) return violation;
    return ofSquare();
  }

 private:
  std::string shown(const Polynomial<Ring>& polynomial) const {
    return abbreviated(format(algebra_, polynomial, budget_));
  }

  static std::string shownWeight(const Weight& weight) {
    std::string text;
    for (const std::int64_t x : weight) text += (text.empty() ? "" : ", ") + std::to_string(x);
    return weight.size() == 1 ? text : "[ " + abbreviated(text) + " ]";
  }

  Weight weight(const Monomial& monomial) const {
    budget_.poll();
    return weightOf(algebra_.generators, monomial);
  }

  std::string withDegree(const Monomial& monomial) const {
    return shown(Algebra<Ring>::monomial(monomial)) + " has degree " +
           std::to_string(algebra_.degree(monomial));
  }

  std::string withWeight(const Monomial& monomial) const {
    return shown(Algebra<Ring>::monomial(monomial)) + " has weight " +
           shownWeight(weight(monomial));
  }

  std::string equation(Index i) const {
    return "d(" + algebra_.generators[i].name + ") = " + shown(algebra_.differentials[i]);
  }

  const Algebra<Ring>& algebra_;
  Budget& budget_;
};

}  // namespace

template <class Ring>
void checkAxioms(Algebra<Ring>& algebra, Budget& budget) {
  Axioms<Ring> axioms(algebra, budget);
  if (Violation violation = axioms.ofAny(algebra.grading)) {
    const bool homological = algebra.grading == Grading::homological;
    // Only a differential can show that the other grading was meant.
    const bool shown =
        std::ranges::any_of(algebra.differentials, [](const auto& d) { return !d.empty(); });
    if (shown && !axioms.ofAny(homological ? Grading::cohomological : Grading::homological)) {
      *violation += std::string("; the input would be right with the option grading := ") +
                    (homological ? "\"cohomological\"" : "\"homological\"");
    }
    throw Error(*violation);
  }
  for (Polynomial<Ring>& differential : algebra.differentials) {
    differential = algebra.normalForm(std::move(differential), budget);
  }
}

#define CDGA_INSTANTIATE(Ring) template void checkAxioms(Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
