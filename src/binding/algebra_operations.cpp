// Making algebras, and the arithmetic of their elements and of bar words.
#include "algebra/axioms.hpp"
#include "binding/call.hpp"
#include "text/parser.hpp"

namespace cdga::gap {
namespace {

// Strings or encodings. An error is prefixed with the label of the input that caused it, and so is
// the warning that the first square of an odd generator leaves, unless there is one already.
template <class Ring>
Vector<Polynomial<Ring>> readInputs(const Algebra<Ring>& algebra, Obj inputs, Obj labels,
                                    std::string& warning, Budget& budget) {
  const List list(inputs);
  std::optional<Names> names;
  Vector<Polynomial<Ring>> polynomials;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const auto labelled = [&](const std::string& text) {
      return toString(List(labels)[i]) + ": " + text;
    };
    std::optional<Index> squared;
    try {
      if (isString(list[i])) {
        if (!names) names.emplace(algebra.generators, budget);
        polynomials.push_back(parse(algebra, *names, toString(list[i]), budget, &squared));
      } else {
        polynomials.push_back(toTerms<Monomial>(algebra, list[i], budget, &squared));
      }
    } catch (const Error& error) {
      throw Error(labelled(error.what()));
    }
    if (squared && warning.empty()) {
      warning = labelled(algebra.generators[*squared].name + " has odd degree, so its square is 0");
    }
  }
  return polynomials;
}

// Each operation that reads inputs returns its warning last.
template <class Ring>
Obj construct(Call<Ring>& call) {
  Algebra<Ring>& algebra = call.gradedAlgebra();
  std::string warning;
  algebra.differentials = readInputs(algebra, call[0], call[1], warning, call.budget());
  algebra.relations = readInputs(algebra, call[2], call[3], warning, call.budget());
  std::erase_if(algebra.relations, [](const auto& relation) { return relation.empty(); });
  algebra.presentationChanged();
  checkAxioms(algebra, call.budget());
  return call.toGap().tuple(algebra.differentials, algebra.relations, warning);
}

template <class Ring>
Obj elements(Call<Ring>& call) {
  std::string warning;
  Vector<Polynomial<Ring>> polynomials =
      readInputs(call.gradedAlgebra(), call[0], call[1], warning, call.budget());

  for (auto& polynomial : polynomials)
    polynomial = call.gradedAlgebra().normalForm(std::move(polynomial), call.budget());
  return call.toGap().tuple(polynomials, warning);
}

template <class Ring, class Key>
Obj result(Call<Ring>& call, Terms<Key, typename Ring::Element> terms) {
  if constexpr (std::is_same_v<Key, Monomial>)
    terms = call.gradedAlgebra().normalForm(std::move(terms), call.budget());
  return call.toGap()(terms);
}

// The first argument plus a scalar times the third.
template <class Ring, class Key>
Obj combination(Call<Ring>& call) {
  const Ring& ring = call.gradedAlgebra().ring;
  const Rational fraction = toRational(call[1]);
  const auto scalar = ring.fromRational(fraction);
  if (!scalar) throw Error(outsideRing(fraction, ring.name()));
  return result(call, add(ring, call.template element<Key>(0),
                          scale(ring, *scalar, call.template element<Key>(2))));
}

template <class Ring, class Key>
Obj strings(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  const List list(call[0]);
  const ToGap toGap = call.toGap();
  return toGap.list(list.size(), [&](std::size_t i) {
    return toGap(format(algebra, toTerms<Key>(algebra, list[i], call.budget()), call.budget()));
  });
}

template <class Ring>
Obj product(Call<Ring>& call) {
  const Polynomial<Ring> y =
      call.gradedAlgebra().multiply(call.element(0), call.element(1), call.budget());
  return call.toGap()(y);
}

template <class Ring>
Obj power(Call<Ring>& call) {
  const Polynomial<Ring> y = call.gradedAlgebra().power(
      call.element(0), static_cast<std::uint64_t>(toSmall(call[1])), call.budget());
  return call.toGap()(y);
}

template <class Ring>
Obj differential(Call<Ring>& call) {
  const Polynomial<Ring> x = call.element(0);
  for (const auto& term : x) {
    for (const Power& factor : term.key) call.readDifferential(factor.generator);
  }
  const Polynomial<Ring> y = call.gradedAlgebra().differential(x, call.budget());
  return call.toGap()(y);
}

template <class Ring>
Obj barWord(Call<Ring>& call) {
  BarConstruction<Ring> bar(call.gradedAlgebra(), call.budget());
  std::string warning;
  const BarElement<Ring> word =
      bar.element(bar.word(readInputs(bar.algebra(), call[0], call[1], warning, call.budget())));
  return call.toGap().tuple(word, warning);
}

template <class Ring>
Obj barProduct(Call<Ring>& call) {
  BarConstruction<Ring> bar(call.gradedAlgebra(), call.budget());
  const auto factor = [&](std::size_t i) { return bar.chain(call.template element<BarWord>(i)); };
  return result(call, bar.element(bar.shuffleProduct(factor(0), factor(1))));
}

template <class Ring>
Obj barDifferential(Call<Ring>& call) {
  BarConstruction<Ring> bar(call.algebra(), call.budget());
  return result(call, bar.element(bar.differential(bar.chain(call.template element<BarWord>(0)))));
}

}  // namespace

template <class Ring>
Operations<Ring> algebraOperations() {
  return {{"construct", construct<Ring>},
          {"elements", elements<Ring>},
          {"combination", combination<Ring, Monomial>},
          {"strings", strings<Ring, Monomial>},
          {"product", product<Ring>},
          {"power", power<Ring>},
          {"differential", differential<Ring>},
          {"bar word", barWord<Ring>},
          {"bar combination", combination<Ring, BarWord>},
          {"bar strings", strings<Ring, BarWord>},
          {"bar product", barProduct<Ring>},
          {"bar differential", barDifferential<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> algebraOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
