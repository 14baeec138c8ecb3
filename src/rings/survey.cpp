#include "rings/survey.hpp"

#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "free/extension.hpp"
#include "free/monomial_ideal.hpp"

namespace cdga {
namespace {

// A linear section cannot have a greater codimension, and nor can the relations modulo a prime.
// Either has a basis that is far easier to find.
template <class Ring>
bool isRegularOnSight(const Algebra<Ring>& ring, Reach reach, Budget& budget) {
  const std::size_t count = ring.relations.size();
  const auto isRegular = [&](const Algebra<Ring>& image) {
    if (image.relations.size() < count) return false;
    const std::optional<schreyer::Basis> basis = schreyer::basisOf(image, reach, budget);
    return basis && hasCodimension(basis->leadsOfRelations(), count, budget);
  };
  Set<Index> occurring;
  for (const Polynomial<Ring>& relation : ring.relations) {
    for (const auto& term : relation) {
      for (const Power& x : term.key) occurring.insert(x.generator);
    }
  }
  if (count > occurring.size()) return false;
  reach.top = 0;
  reach.proof = false;
  Vector<Index> first(occurring.begin(), occurring.end());
  first.resize(count);
  return (count < occurring.size() && isRegular(onVariables(ring, first, budget))) ||
         (isRationals<Ring> && isRegular(ring));
}

}  // namespace

template <class Ring>
Survey surveyOf(const Algebra<Ring>& ring, const Reach& reach, Budget& budget) {
  if (isRegularOnSight(ring, reach, budget)) return {true, std::nullopt};
  Survey survey{false, schreyer::basisOf(ring, reach, budget)};
  const std::size_t count = ring.relations.size();
  survey.isRegular = survey.basis && count <= survey.basis->kept.size() &&
                     hasCodimension(survey.basis->leadsOfRelations(), count, budget);
  return survey;
}

template <class Ring>
Algebra<Ring> onVariables(const Algebra<Ring>& ring, const Vector<Index>& chosen, Budget& budget) {
  Algebra<Ring> section = onGenerators(ring, chosen, budget);
  Vector<Index> position(ring.size(), noIndex);
  for (Index i = 0; i < chosen.size(); ++i) position[chosen[i]] = i;
  for (const Polynomial<Ring>& relation : ring.relations) {
    budget.poll();
    Polynomial<Ring> left;
    for (const auto& term : relation) {
      if (usesOnly(term.key, chosen)) left.push_back(term);
    }
    if (!left.empty())
      section.relations.push_back(renumbered(ring, position, std::move(left), budget));
  }
  return section;
}

bool hasFiniteRank(const schreyer::Basis& basis) {
  const auto isPower = [](const Monomial& lead) { return lead.powers().size() == 1; };
  return std::cmp_equal(std::ranges::count_if(basis.leadsOfRelations(), isPower),
                        basis.kept.size());
}

// Each standard monomial is visited once, from that without its last variable.
double sizeOfKoszulComplex(const schreyer::Basis& basis, Degree top, const Integer& ceiling,
                           double enough, Budget& budget) {
  schreyer::Monomials& monomials = *basis.monomials;
  Vector<Index> variables;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (const Index i : basis.kept) {
    variables.push_back(monomials.number({i, 1}));
    least = std::min(least, monomials.height(variables.back()));
  }
  const std::size_t last = std::min(static_cast<std::size_t>(top), variables.size());
  double size = 0;
  Vector<std::pair<Index, std::size_t>> pending{{schreyer::Monomials::one, 0}};
  while (!pending.empty() && size <= enough) {
    budget.poll();
    const Index m = pending.back().first;
    const std::size_t from = pending.back().second;
    pending.pop_back();
    const auto divides = [&](const auto& g) { return monomials.divides(g.front().monomial, m); };
    if (monomials.height(m) > ceiling || std::ranges::any_of(basis.relations, divides)) continue;
    double subsets = 1;
    for (std::size_t i = 0; i <= last && Integer(least) * i + monomials.height(m) <= ceiling; ++i) {
      size += subsets;
      subsets *= static_cast<double>(variables.size() - i) / static_cast<double>(i + 1);
    }
    for (std::size_t k = from; k < variables.size(); ++k)
      pending.emplace_back(monomials.product(m, variables[k]), k);
  }
  return size;
}

template <class Ring>
Reach reachOf(const Algebra<Ring>& ring, const Question& question) {
  Reach reach{question.degrees.empty() ? 0 : *question.degrees.rbegin(),
              Weight(question.weight ? question.weight->size()
                                     : std::max<std::size_t>(rankOfWeights(ring.generators), 1),
                     1),
              std::nullopt, question.accuracy.proof};
  if (question.weight) {
    reach.ceiling = std::max<Integer>(dot(reach.direction, *question.weight), 0);
    // Each degree takes at least one unit of weight, unless it resolves torsion.
    if (ring.ring.isField()) reach.top = std::min<Integer>(reach.top, *reach.ceiling).small();
  }
  return reach;
}

#define CDGA_INSTANTIATE(Ring)                                           \
  template Reach reachOf(const Algebra<Ring>&, const Question&);         \
  template Survey surveyOf(const Algebra<Ring>&, const Reach&, Budget&); \
  template Algebra<Ring> onVariables(const Algebra<Ring>&, const Vector<Index>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
