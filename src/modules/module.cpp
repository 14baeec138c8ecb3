#include "modules/module.hpp"

#include "algebra/ideal.hpp"
#include "algebra/reordering.hpp"
#include "algebra/weights.hpp"
#include "blocks/standard_monomials.hpp"
#include "free/extension.hpp"
#include "support/footprints.hpp"
#include "support/limits.hpp"

namespace cdga {

std::uint64_t linearityOf(const Monomial& monomial, Index first) {
  std::uint64_t count = 0;
  for (const auto [i, exponent] : monomial) count += i >= first ? exponent : 0;
  return count;
}

bool liesInDegreeZero(const Generators& generators) {
  return std::ranges::all_of(generators, [](const Generator& x) { return x.degree == 0; });
}

template <class Ring>
Module<Ring>::Module(const Algebra<Ring>& algebra)
    : base_(algebra),
      envelope_(algebra),
      generators_{freeGenerator("1", 0, Weight(rankOfWeights(algebra.generators)))} {}

// Over an ordinary ring the shift puts all products of the module's generators beyond its degrees,
// so that the Groebner basis never comes to them.
template <class Ring>
Module<Ring>::Module(const Algebra<Ring>& algebra, const Generators& generators)
    : base_(algebra), envelope_(algebra), generators_(generators) {
  if (!generators.empty() && rankOfWeights(generators) != rankOfWeights(base_.generators)) {
    for (Generator& x : base_.generators) x.weight.clear();
    base_.presentationChanged();
    envelope_ = base_;
  }
  const Degree spread = highestDegree() - lowestDegree();
  if (spread > limits::degree / 4) {
    throw Error("the degrees of the module's generators differ by " + std::to_string(spread) +
                ", beyond the limit of " + std::to_string(limits::degree / 4));
  }
  shift_ = (liesInDegreeZero(base_.generators) ? spread + 3 : 1) - lowestDegree();
  shift_ += shift_ & 1;
  for (const Generator& e : generators)
    envelope_.adjoin(freeGenerator(e.name, e.degree + shift_, e.weight));
}

template <class Ring>
Module<Ring>::Module(Algebra<Ring> envelope, Index rank, Degree shift, bool isResidue)
    : base_(envelope.ring, envelope.grading),
      envelope_(std::move(envelope)),
      shift_(shift),
      isResidue_(isResidue) {
  const Index first = envelope_.size() - rank;
  for (Index i = 0; i < first; ++i)
    base_.adjoin(envelope_.generators[i], envelope_.differentials[i]);
  for (Index i = first; i < envelope_.size(); ++i) {
    generators_.push_back(envelope_.generators[i]);
    generators_.back().degree -= shift;
  }
  for (const Polynomial<Ring>& relation : envelope_.relations) {
    const std::uint64_t linearity = linearityOf(relation.back().key, first);
    if (linearity < 2) (linearity == 0 ? base_.relations : relations_).push_back(relation);
  }
}

template <class Ring>
Module<Ring> Module<Ring>::residue(const Algebra<Ring>& algebra, const std::string& name) {
  Module module(algebra, {freeGenerator(name, 0, Weight(rankOfWeights(algebra.generators)))});
  Vector<Polynomial<Ring>> relations;
  for (Index i = 0; i < algebra.size(); ++i)
    relations.push_back(Algebra<Ring>::monomial(module.term({i, 1}, 0)));
  module.setLinearRelations(std::move(relations));
  if (!liesInDegreeZero(algebra.generators))
    module.envelope_.relations.push_back(Algebra<Ring>::monomial({algebra.size(), 2}));
  module.isResidue_ = true;
  return module;
}

template <class Ring>
bool Module<Ring>::isSeenToBeZero(Budget& budget) const {
  if (envelope_.relations.empty() || !base_.hasDividedPowers()) return rank() == 0;
  for (Index j = 0; j < rank(); ++j) {
    if (!envelope_.ideal().eliminates(term({}, j), budget)) return false;
  }
  return true;
}

template <class Ring>
Degree Module<Ring>::lowestDegree() const {
  return rank() == 0 ? 0 : std::ranges::min_element(generators_, {}, &Generator::degree)->degree;
}

template <class Ring>
Degree Module<Ring>::highestDegree() const {
  return rank() == 0 ? 0 : std::ranges::max_element(generators_, {}, &Generator::degree)->degree;
}

template <class Ring>
Monomial Module<Ring>::term(Monomial a, Index j) const {
  if (!isOwnEnvelope()) a.append(base_.size() + j, 1);
  return a;
}

template <class Ring>
std::pair<Monomial, Index> Module<Ring>::split(const Monomial& term) const {
  if (isOwnEnvelope()) return {term, 0};
  return {divide(term, {term.last(), 1}).value(), term.last() - base_.size()};
}

template <class Ring>
Polynomial<Ring> Module<Ring>::differentialOf(Index j) const {
  return isOwnEnvelope() ? Polynomial<Ring>() : envelope_.differentials[base_.size() + j];
}

template <class Ring>
void Module<Ring>::setDifferential(Index j, Polynomial<Ring> differential) {
  envelope_.differentials[base_.size() + j] = std::move(differential);
}

template <class Ring>
void Module<Ring>::setLinearRelations(Vector<Polynomial<Ring>> relations) {
  relations_ = std::move(relations);
  envelope_.relations.insert(envelope_.relations.end(), relations_.begin(), relations_.end());
  envelope_.presentationChanged();
}

// Where degrees do not keep the Groebner basis from products of generators, those are set to zero.
template <class Ring>
void Module<Ring>::setRelations(Vector<Polynomial<Ring>> relations, Budget& budget) {
  setLinearRelations(std::move(relations));
  if (liesInDegreeZero(base_.generators)) return;
  Set<Index> related;
  for (const Polynomial<Ring>& relation : relations_) {
    for (const auto& term : relation) related.insert(term.key.last());
  }
  const auto count = static_cast<double>(related.size());
  budget.require(count * count / 2 * bytesPer::term,
                 "relations among " + std::to_string(related.size()) + " generators");
  for (auto i = related.begin(); i != related.end(); ++i) {
    budget.poll();
    for (auto j = envelope_.generators[*i].isOdd() ? std::next(i) : i; j != related.end(); ++j)
      envelope_.relations.push_back(Algebra<Ring>::monomial(Monomial(*i, 1) * Monomial(*j, 1)));
  }
}

template <class Ring>
Module<Ring> Module<Ring>::reweighted(const Vector<Weight>& weights) const {
  Algebra<Ring> envelope = envelope_;
  for (Index i = 0; i < envelope.size(); ++i) envelope.generators[i].weight = weights[i];
  envelope.presentationChanged();
  return isOwnEnvelope() ? Module(envelope) : Module(envelope, rank(), shift_, isResidue_);
}

template <class Ring>
Module<Ring> Module<Ring>::over(const Ring& ring, Budget& budget) const {
  Algebra<Ring> envelope = changeRing(envelope_, ring, std::identity(), budget);
  return isOwnEnvelope() ? Module(envelope) : Module(envelope, rank(), shift_, isResidue_);
}

template <class Ring>
Module<Ring> Module<Ring>::mirrored() const {
  Algebra<Ring> algebra = base_;
  algebra.grading =
      base_.grading == Grading::homological ? Grading::cohomological : Grading::homological;
  if (isOwnEnvelope()) return Module(algebra);
  Generators generators = generators_;
  for (Generator& e : generators) e.degree = -e.degree;
  Module mirror(algebra, generators);
  for (Index j = 0; j < rank(); ++j) mirror.setDifferential(j, differentialOf(j));
  mirror.setLinearRelations(relations_);
  mirror.isResidue_ = isResidue_;
  return mirror;
}

template <class Ring>
auto Module<Ring>::leads(std::optional<Degree> top, Budget& budget) const
    -> std::optional<Vector<std::pair<Monomial, bool>>> {
  Vector<std::pair<Monomial, bool>> found;
  if (envelope_.relations.empty()) return found;
  if (!envelope_.ideal().hasFiniteBasis()) return std::nullopt;
  if (liesInDegreeZero(base_.generators)) top = highestDegree();
  const Degree reach = top ? *top + shift_ : std::numeric_limits<Degree>::max();
  for (Polynomial<Ring>& g : envelope_.ideal().basis(reach, budget).elements) {
    if (linearityOf(g.back().key, base_.size()) < 2)
      found.emplace_back(std::move(g.back().key), g.back().coefficient == 1);
  }
  return found;
}

template <class Ring>
Multiplicities Module<Ring>::highestPowers(bool inAllDegrees, Budget& budget) const {
  if (isResidue_ || isSeenToBeZero(budget)) return Multiplicities(base_.size(), Integer(0));
  Multiplicities powers(base_.size());
  Vector<Index> open;
  for (Index i = 0; i < base_.size(); ++i) {
    const Generator& x = base_.generators[i];
    if (x.isOdd()) {
      powers[i] = 1;
    } else if ((inAllDegrees || x.degree == 0) && (isRationals<Ring> || !x.isDivided())) {
      powers[i] = highestStandardPower(relations_.empty() ? base_ : envelope_, i, budget);
      if (!powers[i]) open.push_back(i);
    }
  }
  if (open.empty() || relations_.empty()) return powers;

  // A variable that is not nilpotent in the algebra may be so on each generator of the module.
  const auto all = leads(inAllDegrees ? std::nullopt : std::optional(highestDegree()), budget);
  Flags isKilled(rank());
  Map<std::pair<Index, Index>, Exponent> least;
  for (const auto& [lead, isUnit] : all.value_or(Vector<std::pair<Monomial, bool>>())) {
    if (!isUnit || linearityOf(lead, base_.size()) == 0) continue;
    const auto [a, j] = split(lead);
    if (a.isOne()) isKilled[j] = 1;
    if (a.powers().size() == 1) least[{a.first(), j}] = a.exponentOf(a.first());
  }
  for (const Index i : open) {
    powers[i] = 0;
    for (Index j = 0; j < rank() && powers[i]; ++j) {
      budget.poll();
      if (isKilled[j] != 0) continue;
      const auto power = least.find({i, j});
      powers[i] = power == least.end()
                      ? std::nullopt
                      : std::optional(std::max<Integer>(*powers[i], power->second - 1));
    }
  }
  return powers;
}

template <class Ring>
std::optional<Index> Module<Ring>::unboundedInDegreeZero(Budget& budget) const {
  if (std::ranges::count(base_.generators, 0, &Generator::degree) == 0) return std::nullopt;
  for (const Index i : unboundedAmong(highestPowers(false, budget))) {
    if (base_.generators[i].degree == 0) return i;
  }
  return std::nullopt;
}

template <class Ring>
std::optional<Integer> Module<Ring>::boundOnDegrees(const std::optional<Weight>& weight,
                                                    Budget& budget) const {
  const Multiplicities inAllWeights = highestPowers(true, budget);
  Integer bound = lowestDegree();
  for (const Generator& e : generators_) {
    Multiplicities powers = inAllWeights;
    if (weight)
      boundWithin(differenceOfWeights(*weight, e.weight), base_.generators, {}, powers, budget);
    Integer degree = e.degree;
    for (Index i = 0; i < base_.size(); ++i) {
      if (base_.generators[i].degree == 0) continue;
      if (!powers[i]) return std::nullopt;
      degree += *powers[i] * base_.generators[i].degree;
    }
    bound = std::max(bound, degree);
  }
  return bound;
}

Weight differenceOfWeights(const Weight& a, Weight b) {
  for (std::int64_t& x : b) x = -x;
  return sumOfWeights(a, b);
}

template <class Ring>
Height::Height(const Algebra<Ring>& algebra, Budget& budget) {
  const Generators& generators = algebra.generators;
  Vector<Index> chosen = allGenerators(algebra.size());
  std::optional<Weight> found = positiveDirection(generators, chosen, budget);
  if (!found) {
    std::erase_if(chosen, [&](Index i) { return generators[i].degree > 0; });
    found = positiveDirection(generators, chosen, budget);
  }
  if (!found && rankOfWeights(generators) > 0) {
    std::erase_if(chosen,
                  [&](Index i) { return highestStandardPower(algebra, i, budget).has_value(); });
    found = positiveDirection(generators, chosen, budget);
  }
  direction = found.value_or(Weight());
  for (const Generator& x : generators) {
    const Integer height = dot(direction, x.weight);
    isPositive = isPositive && height > 0;
    isPositiveInDegreeZero = isPositiveInDegreeZero && (height > 0 || x.degree > 0);
    isMonotone = isMonotone && height >= 0;
  }
}

Integer Height::operator()(const Weight& weight) const { return dot(direction, weight); }

#define CDGA_INSTANTIATE(Ring) \
  template class Module<Ring>; \
  template Height::Height(const Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
