// The coproduct, Ext algebras and higher products.
//
// An operation on an Ext algebra is called on the free algebra of its letters, whose polynomials
// are its elements. The rest is in the argument `structure`, a record with the components top,
// bound if there is one, enveloping, orders, constants and generators.
#include "binding/operation.hpp"
#include "binding/questions.hpp"
#include "model/coproduct.hpp"
#include "products/enveloping.hpp"
#include "products/ext.hpp"
#include "products/ext_multiplier.hpp"
#include "products/ext_presentation.hpp"
#include "products/higher.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Obj writtenExtAlgebra(Call<Ring>& call, const ExtAlgebra<Ring>& ext) {
  Vector<Polynomial<Ring>> generators;
  for (const auto& row : extGenerators(ext, call.budget()))
    generators.push_back(ext.polynomialOf(row));
  Algebra<Ring> letters(ext.ring, Grading::homological);
  for (const Generator& letter : ext.letters) letters.adjoin(letter);
  const ToGap toGap = call.toGap();
  const auto entry = [&](std::size_t i) {
    const auto& x = ext.constants[i / 4];
    return i % 4 == 3 ? toGap(x.value) : toGap(std::array{x.a, x.b, x.c}[i % 4]);
  };
  return ToGap::record({{"letters", toGap(letters)},
                        {"enveloping", toGap(ext.isEnveloping)},
                        {"orders", toGap(ext.orders)},
                        {"constants", toGap.list(4 * ext.constants.size(), entry)},
                        {"generators", toGap(generators)}});
}

template <class Ring>
struct KeptExtAlgebra {
  KeptExtAlgebra(Call<Ring>& call, Obj structure)
      : ext{call.gradedAlgebra().ring,
            {toSmall(component(structure, "top")),
             NamedArgument<std::optional<Weight>>::read(structure, "bound", call)},
            toBool(component(structure, "enveloping")),
            call.gradedAlgebra().generators,
            toIntegers(component(structure, "orders"))} {
    const List constants(component(structure, "constants"));
    for (std::size_t i = 0; i < constants.size(); i += 4) {
      if (i % 4096 == 0) call.budget().poll();
      const auto letter = [&](std::size_t k) {
        return static_cast<Index>(std::clamp<std::int64_t>(toSmall(constants[i + k]), 0, noIndex) -
                                  1);
      };
      const auto value = ext.ring.fromRational(toRational(constants[i + 3]));
      ext.constants.push_back({letter(0), letter(1), letter(2), value.value_or(0)});
    }
    ext.check(call.budget());
    for (const auto& x :
         toPolynomials(call.gradedAlgebra(), component(structure, "generators"), call.budget())) {
      generators.push_back(ext.rowOf(x));
    }
  }

  ExtAlgebra<Ring> ext;
  ExtGenerators<Ring> generators;
  ExtMultiplier<Ring> multiplier{ext};
  Map<std::pair<Degree, std::optional<Weight>>, ExtBasis<Ring>> bases;
};

template <class Ring>
KeptExtAlgebra<Ring>& recalledExt(Call<Ring>& call, Input structure) {
  auto& kept = call.template kept<std::unique_ptr<KeptExtAlgebra<Ring>>>();
  if (!kept) kept = std::make_unique<KeptExtAlgebra<Ring>>(call, structure.object);
  return *kept;
}

template <class Ring>
const ExtBasis<Ring>& recalledBasis(Call<Ring>& call, Input structure, Degree degree) {
  KeptExtAlgebra<Ring>& kept = recalledExt(call, structure);
  const std::optional<Weight>& weight = call.options().weight;
  return kept.bases.try_emplace({degree, weight}, kept.ext, degree, weight, call.budget())
      .first->second;
}

template <class Ring>
Obj coproductImages(Call<Ring>& call) {
  const Vector<Polynomial<Ring>> images = modelCoproduct(call.algebra(), call.budget());
  return call.toGap()(images);
}

// The option weight is a bound.
template <class Ring>
Obj newExtAlgebra(Call<Ring>& call, Degree top) {
  return writtenExtAlgebra(call,
                           extAlgebra(call.algebra(), {top, call.options().weight}, call.budget()));
}

template <class Ring>
Obj newSpaceRing(Call<Ring>& call, const Vector<Integer>& orders, Degree n, Degree top) {
  return writtenExtAlgebra(
      call, eilenbergMacLaneRing(call.gradedAlgebra().ring, orders, n, top, call.budget()));
}

template <class Ring>
Obj bracketMatrixOf(Call<Ring>& call, Degree i, Degree j) {
  const auto rows =
      bracketMatrix(homotopyLieAlgebra(call.algebra(), i + j, call.budget()), i, j, call.budget());
  return call.toGap()(rows);
}

template <class Ring>
Obj extGroupsOf(Call<Ring>& call, Input structure, const GroupRequest& request) {
  return request.answer(
      extGroups(recalledExt(call, structure).ext, request.question(), call.budget()));
}

template <class Ring>
Obj extBasisElements(Call<Ring>& call, Input structure, Degree degree) {
  const auto elements = recalledBasis(call, structure, degree).elements(call.budget());
  return call.toGap()(elements);
}

template <class Ring>
Obj extCoordinates(Call<Ring>& call, Input structure, Degree degree, const Polynomial<Ring>& x) {
  const Vector<Rational> values = recalledBasis(call, structure, degree).coordinates(x);
  return call.toGap()(values);
}

template <class Ring>
Obj extCombination(Call<Ring>& call, Input structure, const Polynomial<Ring>& x,
                   const Rational& scalar, const Polynomial<Ring>& y) {
  const ExtAlgebra<Ring>& ext = recalledExt(call, structure).ext;
  const auto factor = ext.ring.fromRational(scalar);
  if (!factor) throw Error(outsideRing(scalar, ext.ring.name()));
  const Polynomial<Ring> sum = ext.normalForm(add(ext.ring, x, scale(ext.ring, *factor, y)));
  return call.toGap()(sum);
}

template <class Ring>
Obj extProduct(Call<Ring>& call, Input structure, const Polynomial<Ring>& x,
               const Polynomial<Ring>& y) {
  const Polynomial<Ring> product = recalledExt(call, structure).multiplier(x, y, call.budget());
  return call.toGap()(product);
}

// Each is [word, coefficient, ..], and a word lists its generators.
template <class Ring>
Obj extRelations(Call<Ring>& call, Input structure) {
  const KeptExtAlgebra<Ring>& kept = recalledExt(call, structure);
  const Ring& ring = kept.ext.ring;
  Vector<Terms<Vector<Index>, typename Ring::Element>> relations;
  for (const WordSum<Ring>& relation :
       kept.ext.isEnveloping ? lieRelations(kept.ext, kept.generators, call.budget())
                             : relationsOfTable(kept.ext, kept.generators, call.budget())) {
    relations.emplace_back();
    if (relation.empty()) throw Error("the generators do not fit the Ext algebra");
    for (auto& [word, c] : scale(ring, ring.normalizer(relation.back().coefficient), relation))
      relations.back().push_back({std::move(word.factors), std::move(c)});
  }
  return call.toGap()(relations);
}

template <class Ring>
Obj higherProductOf(Call<Ring>& call, const Vector<Polynomial<Ring>>& cycles) {
  auto& contraction = call.template kept<std::optional<HomologyContraction<Ring>>>();
  if (!contraction) contraction.emplace(call.algebra(), call.budget());
  const Polynomial<Ring> cycle = higherProduct(*contraction, cycles, call.budget());
  return call.toGap()(cycle);
}

const Registration extOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("coproduct", coproductImages<Ring>, {});
  operations.add("Ext algebra", newExtAlgebra<Ring>, {"top"}, {"ring", "weight"});
  operations.add("space ring", newSpaceRing<Ring>, {"orders", "n", "top"}, {"ring"});
  operations.add("Ext groups", extGroupsOf<Ring>, {"structure", "request"},
                 {"weight", "collected", "proof"});
  operations.add("Ext basis", extBasisElements<Ring>, {"structure", "degree"}, {"weight"});
  operations.add("Ext coordinates", extCoordinates<Ring>, {"structure", "degree", "x"}, {"weight"});
  operations.add("Ext combination", extCombination<Ring>, {"structure", "x", "scalar", "y"});
  operations.add("Ext product", extProduct<Ring>, {"structure", "x", "y"});
  operations.add("Ext relations", extRelations<Ring>, {"structure"});
  if constexpr (!isIntegers<Ring>) {
    operations.add("bracket matrix", bracketMatrixOf<Ring>, {"i", "j"}, {"ring"});
    operations.add("higher product", higherProductOf<Ring>, {"cycles"});
  }
});

}  // namespace
}  // namespace cdga::gap
