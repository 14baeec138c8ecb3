// With one more variable h, any presentation of A becomes that of an algebra B with positive
// weights, and A = B / (h - 1). In a graded algebra h - 1 is no zero divisor. So setting h = 1 in a
// free model of B leaves one of A.
#include "free/homogenized.hpp"

#include "algebra/constants.hpp"
#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "blocks/least_weights.hpp"
#include "free/extension.hpp"

namespace cdga {
namespace {

// The last generator of B is h, and the last entry of a weight is the new one. No relation or
// differential in degree 0 is linear, so that the model has the same polynomial ring there.
template <class Ring>
class Homogenization {
 public:
  Homogenization(const Algebra<Ring>& target, Degree top, Budget& budget)
      : target_(target),
        budget_(budget),
        graded_(target.ring, target.grading),
        h_(target.size()),
        isEliminated_(h_) {
    for (const Generator& x : target.generators) graded_.adjoin(x);
    graded_.adjoin(freeGenerator("h", 0, Weight(rankOfWeights(target.generators))));
    for (Generator& x : graded_.generators) x.weight.push_back(1);
    for (const Index i : triangularOrder(target)) {
      graded_.differentials[i] = homogenized(target.normalForm(target.differentials[i], budget));
      if (!graded_.differentials[i].empty())
        graded_.generators[i].weight.back() = newWeight(graded_.differentials[i].back().key);
    }
    addRelations(top);
    closeUnderDifferential();
  }

  const Algebra<Ring>& graded() const { return graded_; }

  FreeModel<Ring> atOne(const FreeModel<Ring>& model) const {
    FreeModel<Ring> result{{target_.ring, target_.grading}, {}};
    Set<std::string> names;
    const auto adjoin = [&](Generator x, const Polynomial<Ring>& image) {
      x.weight.pop_back();
      while (!names.insert(x.name).second) x.name += '\'';
      result.images.push_back(target_.normalForm(withoutH(image), budget_));
      return Algebra<Ring>::generator(result.algebra.adjoin(std::move(x)));
    };
    Vector<Polynomial<Ring>> variables(h_);
    for (Index i = 0; i < h_; ++i) {
      if (target_.generators[i].degree == 0 && isEliminated_[i] == 0)
        variables[i] = adjoin(graded_.generators[i], Algebra<Ring>::generator(i));
    }
    Vector<Polynomial<Ring>> values;
    for (Index j = 0; j < model.algebra.size(); ++j) {
      const Generator& x = model.algebra.generators[j];
      if (x.degree == 0) {
        values.push_back(result.algebra.substitute(withoutH(model.images[j]), variables, budget_));
        continue;
      }
      values.push_back(adjoin(x, model.images[j]));
      result.algebra.differentials.back() =
          result.algebra.substitute(model.algebra.differentials[j], values, budget_);
    }
    return result;
  }

 private:
  std::int64_t newWeight(const Monomial& monomial) const {
    return weightOf(graded_.generators, monomial).back();
  }

  Polynomial<Ring> homogenized(Polynomial<Ring> polynomial) const {
    std::int64_t weight = polynomial.empty() || target_.degree(polynomial[0].key) > 0 ? 1 : 2;
    for (const auto& term : polynomial) weight = std::max(weight, newWeight(term.key));
    for (auto& term : polynomial)
      term.key.append(h_, static_cast<std::uint64_t>(weight - newWeight(term.key)));
    return collect(target_.ring, std::move(polynomial), budget_);
  }

  Polynomial<Ring> withoutH(Polynomial<Ring> polynomial) const {
    for (auto& term : polynomial)
      term.key = divide(term.key, {h_, term.key.exponentOf(h_)}).value();
    return collect(target_.ring, std::move(polynomial), budget_);
  }

  // From a Groebner basis B gets no needless h-torsion. A variable that leads one of its elements
  // occurs nowhere else, and may as well be zero.
  void addRelations(Degree top) {
    const Ideal<Ring>& ideal = target_.ideal();
    const bool isReduced = ideal.hasFiniteBasis();
    for (const Polynomial<Ring>& relation :
         isReduced ? ideal.basis(top + 2, budget_).elements : target_.relations) {
      const auto& [lead, coefficient] = relation.back();
      if (isReduced && lead.length() == 1 && coefficient == 1 && target_.degree(lead) == 0) {
        isEliminated_[lead.first()] = 1;
        graded_.relations.push_back(Algebra<Ring>::monomial(lead));
      } else {
        graded_.relations.push_back(homogenized(relation));
      }
    }
  }

  // The axioms may hold only after multiplying by a power of h, so what they lack is imposed.
  void closeUnderDifferential() {
    Vector<Polynomial<Ring>> more = graded_.relations;
    more.insert(more.end(), graded_.differentials.begin(), graded_.differentials.end());
    for (const Polynomial<Ring>& polynomial : more) {
      Polynomial<Ring> image = graded_.freeDifferential(polynomial, budget_);
      if (!image.empty()) graded_.relations.push_back(std::move(image));
    }
    graded_.presentationChanged();
    for (Polynomial<Ring>& dx : graded_.differentials) dx = graded_.normalForm(dx, budget_);
  }

  const Algebra<Ring>& target_;
  Budget& budget_;
  Algebra<Ring> graded_;
  Index h_;
  Flags isEliminated_;
};

}  // namespace

// Divided powers of degree 0 have no finite model, whatever the weights.
template <class Ring>
bool needsGrading(const Algebra<Ring>& target, Budget& budget) {
  if (!isAugmented(target)) return true;
  Vector<Index> variables;
  for (Index i = 0; i < target.size(); ++i) {
    if (target.generators[i].degree > 0) continue;
    if (target.generators[i].isDivided()) return false;
    variables.push_back(i);
  }
  return !positiveDirection(target.generators, variables, budget);
}

template <class Ring>
FreeModel<Ring> modelByGrading(const Algebra<Ring>& target, Degree top, Budget& budget) {
  const std::optional<Algebra<Ring>> graded =
      isAugmented(target) ? withLeastWeights(target, budget, top + 2) : std::nullopt;
  if (graded) {
    FreeModel<Ring> model = minimalFreeModel(*graded, top, std::nullopt, budget);
    for (Generator& x : model.algebra.generators) x.weight.pop_back();
    model.algebra.presentationChanged();
    return model;
  }
  const Homogenization<Ring> homogenization(target, top, budget);
  return homogenization.atOne(minimalFreeModel(homogenization.graded(), top, std::nullopt, budget));
}

#define CDGA_INSTANTIATE(Ring)                               \
  template bool needsGrading(const Algebra<Ring>&, Budget&); \
  template FreeModel<Ring> modelByGrading(const Algebra<Ring>&, Degree, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
