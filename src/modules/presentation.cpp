#include "modules/presentation.hpp"

#include "algebra/format.hpp"
#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "blocks/gradings.hpp"
#include "free/extension.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

template <class Ring>
std::string inWords(const Module<Ring>& module, const Polynomial<Ring>& element, Budget& budget) {
  return abbreviated(format(module.envelope(), element, budget));
}

std::string inWords(const Weight& weight) {
  std::string text;
  for (const std::int64_t x : weight) text += (text.empty() ? "" : ", ") + std::to_string(x);
  return weight.size() == 1 ? text : "[ " + abbreviated(text) + " ]";
}

template <class Ring>
void requireLinear(const Module<Ring>& module, const Polynomial<Ring>& element,
                   const std::string& what, Budget& budget) {
  for (const auto& term : element) {
    budget.poll();
    const std::uint64_t count = linearityOf(term.key, module.base().size());
    if (count == 1) continue;
    throw Error(what + " must be linear in the generators of the module, but its term " +
                inWords(module, {term}, budget) + " holds " +
                (count == 0 ? "none" : std::to_string(count)) + " of them");
  }
}

template <class Ring>
void requireHomogeneous(const Module<Ring>& module, const Polynomial<Ring>& element, Degree degree,
                        const Weight& weight, const std::string& what, Budget& budget) {
  const auto refuse = [&](const auto& term, const std::string& noun, const std::string& due,
                          const std::string& own) {
    throw Error(what + inWords(module, element, budget) + " must be homogeneous of " + noun + " " +
                due + ", but " + inWords(module, {term}, budget) + " has " + noun + " " + own);
  };
  for (const auto& term : element) {
    budget.poll();
    if (const Degree own = module.degree(term.key); own != degree)
      refuse(term, "degree", std::to_string(degree), std::to_string(own));
    if (const Weight own = weightOf(module.envelope().generators, term.key); own != weight)
      refuse(term, "weight", inWords(weight), inWords(own));
  }
}

// For each generator, others whose weights must exceed its own by so much.
using WeightLinks = Vector<Vector<std::pair<Index, Weight>>>;

template <class Ring>
WeightLinks weightLinksOf(const Module<Ring>& module, const Generators& weighted, Budget& budget) {
  WeightLinks links(module.rank());
  const auto link = [&](const Monomial& first, const Polynomial<Ring>& element) {
    const auto [a, i] = module.split(first);
    for (const auto& term : element) {
      budget.poll();
      const auto [b, j] = module.split(term.key);
      links[i].emplace_back(j, differenceOfWeights(weightOf(weighted, a), weightOf(weighted, b)));
      links[j].emplace_back(i, differenceOfWeights(weightOf(weighted, b), weightOf(weighted, a)));
    }
  };
  for (Index j = 0; j < module.rank(); ++j) link(module.term({}, j), module.differentialOf(j));
  for (const Polynomial<Ring>& relation : module.relations()) link(relation.back().key, relation);
  return links;
}

// One weight for the generators of the first envelope, and then for those of the second module.
template <class Ring>
std::optional<Vector<Weight>> positiveGrading(const Module<Ring>& m, const Module<Ring>& n,
                                              Budget& budget) {
  const Index shared = m.base().size();
  const Index offset = m.envelope().size();
  const Index size = offset + n.envelope().size();
  Homogeneity homogeneity(size);
  homogeneity.preserve(m.envelope(), allGenerators(offset), 0, budget);
  homogeneity.preserve(n.envelope(), allGenerators(n.envelope().size()), offset, budget);
  for (Index i = 0; i < shared; ++i) homogeneity.equate({i, 1}, 0, {i, 1}, offset);
  Generators graded(size);
  for (const auto& grading : homogeneity.solve(allGenerators(size), budget)) {
    for (Index i = 0; i < size; ++i) graded[i].weight.push_back(grading[i]);
  }
  Vector<Index> chosen = allGenerators(shared);
  std::erase_if(chosen, [&](Index i) { return m.base().generators[i].degree > 0; });
  const std::optional<Weight> direction = positiveDirection(graded, chosen, budget);
  if (!direction) return std::nullopt;
  Vector<Weight> weights;
  for (const Generator& x : graded) {
    const Integer height = dot(*direction, x.weight);
    if (abs(height) > limits::degree) return std::nullopt;
    weights.push_back({height.small()});
  }
  return weights;
}

}  // namespace

template <class Ring>
Module<Ring> checkedModule(Module<Ring> free, Vector<Polynomial<Ring>> differentials,
                           Vector<Polynomial<Ring>> relations, Budget& budget) {
  Module<Ring> module = std::move(free);
  const Algebra<Ring>& envelope = module.envelope();
  for (Index j = 0; j < module.rank(); ++j) {
    const Generator& e = module.generators()[j];
    requireLinear(module, differentials[j], "d(" + e.name + ")", budget);
    requireHomogeneous(module, differentials[j], e.degree + stepOf(envelope.grading), e.weight,
                       "d(" + e.name + ") = ", budget);
    module.setDifferential(j, differentials[j]);
  }
  for (std::size_t k = 0; k < relations.size(); ++k) {
    if (relations[k].empty()) continue;
    requireLinear(module, relations[k], "relation " + std::to_string(k + 1), budget);
    const Monomial& lead = relations[k].back().key;
    requireHomogeneous(module, relations[k], module.degree(lead),
                       weightOf(envelope.generators, lead), "the relation ", budget);
  }
  std::erase(relations, Polynomial<Ring>());
  module.setRelations(std::move(relations), budget);

  for (const Polynomial<Ring>& relation : module.relations()) {
    const Polynomial<Ring> image = envelope.freeDifferential(relation, budget);
    if (envelope.normalForm(image, budget).empty()) continue;
    throw Error("d must preserve the relations, but d(" + inWords(module, relation, budget) +
                ") = " + inWords(module, image, budget) + " does not follow from them");
  }
  for (Index j = 0; j < module.rank(); ++j) {
    const Polynomial<Ring> square = envelope.differential(differentials[j], budget);
    if (!square.empty()) {
      throw Error("d^2 must be 0, but d(d(" + module.generators()[j].name +
                  ")) = " + inWords(module, square, budget));
    }
    module.setDifferential(j, envelope.normalForm(std::move(differentials[j]), budget));
  }
  return module;
}

template <class Ring>
std::optional<Vector<Weight>> weightsOfGenerators(const Module<Ring>& module,
                                                  const Generators& weighted, Budget& budget) {
  const std::size_t entries = rankOfWeights(weighted);
  if (entries == 0) return std::nullopt;
  const WeightLinks links = weightLinksOf(module, weighted, budget);
  Vector<Weight> weights(module.rank());
  for (Index root = 0; root < module.rank(); ++root) {
    if (!weights[root].empty()) continue;
    Weight least = weights[root] = Weight(entries);
    Vector<Index> linked{root};
    for (std::size_t next = 0; next < linked.size(); ++next) {
      for (const auto& [j, gap] : links[linked[next]]) {
        budget.poll();
        const Weight due = sumOfWeights(weights[linked[next]], gap);
        if (weights[j] == due) continue;
        if (!weights[j].empty()) return std::nullopt;
        weights[j] = due;
        linked.push_back(j);
        for (std::size_t k = 0; k < entries; ++k) least[k] = std::min(least[k], due[k]);
      }
    }
    for (const Index j : linked) {
      weights[j] = differenceOfWeights(weights[j], least);
      if (std::ranges::max(weights[j]) > limits::degree) return std::nullopt;
    }
  }
  return weights;
}

template <class Ring>
void shareWeights(Module<Ring>& m, Module<Ring>& n, Budget& budget) {
  const bool agree = m.base().generators == n.base().generators &&
                     rankOfWeights(m.generators()) == rankOfWeights(n.generators()) &&
                     rankOfWeights(m.generators()) == rankOfWeights(m.base().generators);
  if (agree && Height(m.base(), budget).isPositiveInDegreeZero) return;
  const bool hasDegreeZero = std::ranges::count(m.base().generators, 0, &Generator::degree) > 0;
  std::optional<Vector<Weight>> weights =
      hasDegreeZero ? positiveGrading(m, n, budget) : std::nullopt;
  if (!weights && agree) return;
  if (!weights) weights.emplace(m.envelope().size() + n.envelope().size());
  n = n.reweighted({weights->begin() + m.envelope().size(), weights->end()});
  m = m.reweighted(*weights);
}

#define CDGA_INSTANTIATE(Ring)                                                            \
  template Module<Ring> checkedModule(Module<Ring>, Vector<Polynomial<Ring>>,             \
                                      Vector<Polynomial<Ring>>, Budget&);                 \
  template std::optional<Vector<Weight>> weightsOfGenerators(const Module<Ring>&,         \
                                                             const Generators&, Budget&); \
  template void shareWeights(Module<Ring>&, Module<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
