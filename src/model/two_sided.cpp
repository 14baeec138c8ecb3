#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"
#include "model/model.hpp"
#include "support/error.hpp"

namespace cdga {
namespace {

// The generators of the target, and then the new ones.
template <class Ring>
Generators generatorsOfModel(const Algebra<Ring>& source, const Algebra<Ring>& target) {
  Generators generators = target.generators;
  Set<std::string> taken;
  for (const Generator& x : generators) taken.insert(x.name);
  for (Generator& y : suspension(source).generators) {
    while (!taken.insert(y.name).second) y.name.insert(0, 1, 's');
    generators.push_back(std::move(y));
  }
  return generators;
}

template <class Ring>
bool keepsWeights(const Algebra<Ring>& source, const Algebra<Ring>& target,
                  const Vector<Polynomial<Ring>>& images) {
  for (Index i = 0; i < source.size() && target.size() > 0; ++i) {
    const Weight& weight = source.generators[i].weight;
    if (weight.size() != target.generators.front().weight.size()) return false;
    for (const auto& term : images[i]) {
      if (weightOf(target.generators, term.key) != weight) return false;
    }
  }
  return true;
}

}  // namespace

template <class Ring>
Algebra<Ring> twoSidedModel(const Algebra<Ring>& source, const Algebra<Ring>& target,
                            const Vector<Polynomial<Ring>>& f, const Vector<Polynomial<Ring>>& g,
                            Budget& budget) {
  Generators generators = generatorsOfModel(source, target);
  if (!keepsWeights(source, target, f) || !keepsWeights(source, target, g)) {
    for (Generator& x : generators) x.weight.clear();
  }
  const Triangular<Ring> triangular(source, budget);
  Algebra<Ring> model(target.ring, target.grading);
  model.relations = target.relations;
  Vector<Index> origin = allGenerators(target.size());
  for (const Index i : origin) model.adjoin(generators[i], target.differentials[i]);
  Vector<Polynomial<Ring>> orderedF;
  Vector<Polynomial<Ring>> orderedG;
  for (const Index i : triangular.origin()) {
    origin.push_back(target.size() + i);
    model.adjoin(generators[origin.back()]);
    orderedF.push_back(f[i]);
    orderedG.push_back(g[i]);
  }
  closedFormula(triangular.algebra(), orderedF, orderedG, model, budget);
  if (std::ranges::is_sorted(origin)) return model;

  Vector<Polynomial<Ring>> differentials(model.size());
  for (Index i = 0; i < model.size(); ++i) {
    differentials[origin[i]] = renumbered(model, origin, std::move(model.differentials[i]), budget);
  }
  model.generators = std::move(generators);
  model.presentationChanged();
  for (Index i = 0; i < model.size(); ++i) {
    model.differentials[i] = model.normalForm(std::move(differentials[i]), budget);
  }
  return model;
}

#define CDGA_INSTANTIATE(Ring)                                                     \
  template Algebra<Ring> twoSidedModel(const Algebra<Ring>&, const Algebra<Ring>&, \
                                       const Vector<Polynomial<Ring>>&,            \
                                       const Vector<Polynomial<Ring>>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
