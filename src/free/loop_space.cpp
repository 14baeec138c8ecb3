// The bar construction loses a degree, so a Sullivan model through top + 1 gives it through top.
// Where there is no minimal model, regular relations still give a free one. Failing that, the bar
// complex itself serves for an algebra that is a free module.
#include "free/loop_space.hpp"

#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "model/model.hpp"

namespace cdga {

template <class Ring>
GroupTable loopSpaceGroups(SullivanConstruction<Ring>& construction, const Question& question,
                           Budget& budget) {
  const Algebra<Ring>& algebra = construction.target();
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return {};
  const Degree top = *question.degrees.rbegin();
  const auto hasFiniteBar = [&](const Algebra<Ring>& some) {
    return question.weight ||
           std::ranges::all_of(some.generators, [](const Generator& x) { return x.degree > 1; });
  };
  if (hasFiniteBar(algebra) && isSullivanAlgebra(algebra))
    return homology(homologicalModel(algebra, budget), question, budget);
  const bool hasModels = isIntegers<Ring> || algebra.ring.isField();
  if (hasModels && isSimplyConnected(algebra, budget)) {
    return homology(homologicalModel(construction.through(top + 1, budget).algebra, budget),
                    question, budget);
  }
  if (hasFiniteBar(algebra)) {
    const std::optional<FreeModel<Ring>> model = regularModel(algebra, top + 1, budget);
    if (model && hasFiniteBar(model->algebra) && isSullivanAlgebra(model->algebra))
      return homology(homologicalModel(model->algebra, budget), question, budget);
    const AlgebraComplex<Ring> letters(algebra, allGenerators(algebra.size()),
                                       regionOfLetters(algebra, top + 1, question.weight, budget),
                                       {{}, Gradings(), false}, budget);
    if (letters.isFree()) return homologyOfBarConstruction(algebra, question, budget);
  }
  if (!hasModels) {
    throw Error("over " + algebra.ring.name() +
                " a cochain algebra must be a free module, with generators of degree 2 or more");
  }
  throw Error(isIntegers<Ring>
                  ? "a cochain algebra must be simply connected, with H^0 = Z, H^1 = 0 "
                    "and no torsion in H^2"
                  : "a cochain algebra must be simply connected, with H^0 the ground "
                    "field and H^1 = 0");
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable loopSpaceGroups(SullivanConstruction<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
