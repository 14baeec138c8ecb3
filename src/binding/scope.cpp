#include "binding/scope.hpp"

#include "binding/call.hpp"

namespace cdga::gap {
namespace {

// The terms of a stored encoding ascend.
bool beginsWithConstant(Obj encoding) {
  const List terms(encoding, "an encoding");
  return terms.size() > 0 && List(terms[0], "a monomial").size() == 0;
}

void requireNoConstants(Obj data, const char* part, Budget& budget) {
  Obj found = findComponent(data, part);
  if (found == nullptr) return;
  const List encodings(found);
  for (std::size_t i = 0; i < encodings.size(); ++i) {
    if (!beginsWithConstant(encodings[i])) continue;
    Algebra<Rationals> free(Rationals(), Grading::homological);
    free.generators = generatorsWithParameters(data);
    const Polynomial<Rationals> culprit = toTerms<Monomial>(free, encodings[i], budget);
    const std::string subject = std::string_view(part) == "relations"
                                    ? "the relation "
                                    : "d(" + free.generators.at(i).name + ") = ";
    throw Error("this needs an augmentation, but " + subject +
                abbreviated(format(free, culprit, budget)) + " has the constant term " +
                abbreviated(culprit.at(0).coefficient.toString()) +
                "; shift it away by writing x + c for each generator x of degree 0, where the "
                "numbers c are a common zero of the relations and differentials");
  }
}

}  // namespace

void Scope::check(Obj data, Budget& budget) const {
  if (!families && findComponent(data, "parameters") != nullptr) {
    throw Error(
        "the algebra is a family with parameters; choose a member of it with SpecializedCDGA");
  }
  if (constants) return;
  requireNoConstants(data, "relations", budget);
  requireNoConstants(data, "differentials", budget);
}

}  // namespace cdga::gap
