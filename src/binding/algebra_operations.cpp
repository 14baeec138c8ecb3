// Making algebras, and the arithmetic of their elements and of bar words.
#include "algebra/axioms.hpp"
#include "algebra/constants.hpp"
#include "algebra/divided_power.hpp"
#include "binding/operation.hpp"
#include "blocks/least_weights.hpp"
#include "support/limits.hpp"
#include "text/coefficients.hpp"
#include "text/lists.hpp"
#include "text/parser.hpp"

namespace cdga::gap {
namespace {

using Inputs = Vector<Input>;
using Labels = Vector<std::string>;

template <class Ring, class Key>
using Chain = Terms<Key, typename Ring::Element>;

// An error is prefixed with the label of the input that caused it, and so is a warning, unless
// there is one already.
template <class Ring>
Vector<Polynomial<Ring>> readInputs(const Algebra<Ring>& algebra, const Inputs& inputs,
                                    const Labels& labels, std::optional<std::string>& warning,
                                    Budget& budget) {
  std::optional<Names> names;
  Vector<Polynomial<Ring>> polynomials;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto labelled = [&](const std::string& text) { return labels.at(i) + ": " + text; };
    Obj input = inputs[i].object;
    std::optional<Index> squared;
    bool joinsLines = false;
    try {
      if (isString(input)) {
        if (!names) names.emplace(algebra.generators, budget);
        polynomials.push_back(
            parse(algebra, *names, toString(input), budget, &squared, &joinsLines));
      } else {
        polynomials.push_back(toTerms<Monomial>(algebra, input, budget, &squared));
      }
    } catch (const Error& error) {
      throw Error(labelled(error.what()));
    }
    if (joinsLines && !warning) {
      warning = labelled("a line break stands between two factors, which are multiplied");
    }
    if (squared && !warning) {
      warning = labelled(algebra.generators[*squared].name + " has odd degree, so its square is 0");
    }
  }
  return polynomials;
}

template <class Ring>
Obj construct(Call<Ring>& call, const Inputs& differentials, const Labels& differentialLabels,
              const Inputs& relations, const Labels& relationLabels) {
  Algebra<Ring>& algebra = call.gradedAlgebra();
  Budget& budget = call.budget();
  std::optional<std::string> warning;
  algebra.differentials = readInputs(algebra, differentials, differentialLabels, warning, budget);
  algebra.relations = readInputs(algebra, relations, relationLabels, warning, budget);
  std::erase_if(algebra.relations, [](const auto& relation) { return relation.empty(); });
  algebra.presentationChanged();
  checkAxioms(algebra, budget);
  const ToGap toGap = call.toGap();
  return ToGap::record({{"differentials", toGap(algebra.differentials)},
                        {"relations", toGap(algebra.relations)},
                        {"warning", toGap(warning)}});
}

template <class Ring>
Obj elements(Call<Ring>& call, const Inputs& inputs, const Labels& labels) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  std::optional<std::string> warning;
  Vector<Polynomial<Ring>> polynomials =
      readInputs(algebra, inputs, labels, warning, call.budget());
  for (auto& polynomial : polynomials)
    polynomial = algebra.normalForm(std::move(polynomial), call.budget());
  const ToGap toGap = call.toGap();
  return ToGap::record({{"elements", toGap(polynomials)}, {"warning", toGap(warning)}});
}

template <class Ring>
Obj split(Call<Ring>& call, const std::string& text) {
  return call.toGap()(splitPolynomials(text, call.budget()));
}

template <class Ring>
Obj groebnerBasis(Call<Ring>& call) {
  const Ideal<Ring>& ideal = call.gradedAlgebra().ideal();
  const auto basis = ideal.basis(std::numeric_limits<Degree>::max(), call.budget());
  return call.toGap()(basis.elements);
}

template <class Ring>
Obj characteristic(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  const Integer constant = constantOfIdeal(algebra, call.budget());
  return call.toGap()(constant.isZero() ? Integer(algebra.ring.characteristic()) : constant);
}

template <class Ring>
Obj leastWeights(Call<Ring>& call) {
  call.algebra().ideal();
  const std::optional<Algebra<Ring>> graded = withLeastWeights(call.algebra(), call.budget());
  return call.toGap()(graded);
}

// All of its work is done at the door.
template <class Ring>
Obj requireAugmentation(Call<Ring>& /*call*/) {
  return True;
}

// x + scalar y
template <class Ring, class Key>
Obj combination(Call<Ring>& call, Chain<Ring, Key> x, const Rational& scalar, Chain<Ring, Key> y) {
  const Ring& ring = call.gradedAlgebra().ring;
  const auto factor = ring.fromRational(scalar);
  if (!factor) throw Error(outsideRing(scalar, ring.name()));
  Chain<Ring, Key> sum = add(ring, std::move(x), scale(ring, *factor, std::move(y)));
  if constexpr (std::is_same_v<Key, Monomial>)
    sum = call.gradedAlgebra().normalForm(std::move(sum), call.budget());
  return call.toGap()(sum);
}

template <class Ring, class Key>
Obj strings(Call<Ring>& call, const Inputs& encodings) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  const ToGap toGap = call.toGap();
  return toGap.list(encodings.size(), [&](std::size_t i) {
    const Chain<Ring, Key> x = toTerms<Key>(algebra, encodings[i].object, call.budget());
    if constexpr (std::is_same_v<Key, Monomial> && isRationals<Ring>) {
      if (call.parameters() > 0)
        return toGap(formatInFamily(algebra, call.parameters(), x, call.budget()));
    }
    return toGap(format(algebra, x, call.budget()));
  });
}

template <class Ring>
Obj product(Call<Ring>& call, const Polynomial<Ring>& x, const Polynomial<Ring>& y) {
  const Polynomial<Ring> result = call.gradedAlgebra().multiply(x, y, call.budget());
  return call.toGap()(result);
}

template <class Ring>
Obj power(Call<Ring>& call, const Polynomial<Ring>& x, std::int64_t exponent) {
  const Polynomial<Ring> result =
      call.gradedAlgebra().power(x, static_cast<std::uint64_t>(exponent), call.budget());
  return call.toGap()(result);
}

template <class Ring>
Obj dividedPowerOf(Call<Ring>& call, const Polynomial<Ring>& x, std::int64_t exponent) {
  if (exponent < 0 || exponent > limits::exponent)
    throw Error(exponentBeyondLimit(std::to_string(exponent)));
  const Polynomial<Ring> result =
      dividedPower(call.gradedAlgebra(), x, static_cast<Exponent>(exponent), call.budget());
  return call.toGap()(result);
}

template <class Ring>
Obj differential(Call<Ring>& call, const Polynomial<Ring>& x) {
  for (const auto& term : x) {
    for (const Power& factor : term.key) call.readDifferential(factor.generator);
  }
  const Polynomial<Ring> result = call.gradedAlgebra().differential(x, call.budget());
  return call.toGap()(result);
}

template <class Ring>
Obj barWord(Call<Ring>& call, const Inputs& letters, const Labels& labels) {
  BarConstruction<Ring> bar(call.gradedAlgebra(), call.budget());
  std::optional<std::string> warning;
  const BarElement<Ring> word =
      bar.element(bar.word(readInputs(bar.algebra(), letters, labels, warning, call.budget())));
  const ToGap toGap = call.toGap();
  return ToGap::record({{"word", toGap(word)}, {"warning", toGap(warning)}});
}

template <class Ring>
Obj barProduct(Call<Ring>& call, const BarElement<Ring>& x, const BarElement<Ring>& y) {
  BarConstruction<Ring> bar(call.gradedAlgebra(), call.budget());
  const BarElement<Ring> result = bar.element(bar.shuffleProduct(bar.chain(x), bar.chain(y)));
  return call.toGap()(result);
}

template <class Ring>
Obj barDifferential(Call<Ring>& call, const BarElement<Ring>& x) {
  BarConstruction<Ring> bar(call.algebra(), call.budget());
  const BarElement<Ring> result = bar.element(bar.differential(bar.chain(x)));
  return call.toGap()(result);
}

const Registration algebraOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("construct", construct<Ring>,
                 {"differentials", "differentialLabels", "relations", "relationLabels"});
  operations.add("elements", elements<Ring>, {"inputs", "labels"});
  operations.add("split", split<Ring>, {"text"});
  operations.add("combination", combination<Ring, Monomial>, {"x", "scalar", "y"});
  operations.add("strings", strings<Ring, Monomial>, {"encodings"});
  operations.add("product", product<Ring>, {"x", "y"});
  operations.add("power", power<Ring>, {"x", "exponent"});
  operations.add("divided power", dividedPowerOf<Ring>, {"x", "exponent"});
  operations.add("differential", differential<Ring>, {"x"});
  operations.add("Groebner basis", groebnerBasis<Ring>, {});
  operations.add("characteristic", characteristic<Ring>, {});
  operations.add("least weights", leastWeights<Ring>, {});
  operations.admit(&Scope::constants, {"construct", "elements", "combination", "strings", "product",
                                       "power", "divided power", "differential", "Groebner basis",
                                       "characteristic", "least weights"});
  operations.admit(&Scope::families, {"strings"});

  operations.add("require augmentation", requireAugmentation<Ring>, {});
  operations.add("bar word", barWord<Ring>, {"letters", "labels"});
  operations.add("bar combination", combination<Ring, BarWord>, {"x", "scalar", "y"});
  operations.add("bar strings", strings<Ring, BarWord>, {"encodings"});
  operations.add("bar product", barProduct<Ring>, {"x", "y"});
  operations.add("bar differential", barDifferential<Ring>, {"x"});
});

}  // namespace
}  // namespace cdga::gap
