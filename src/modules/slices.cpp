#include "modules/slices.hpp"

#include "algebra/derivation.hpp"
#include "algebra/ideal.hpp"
#include "blocks/region.hpp"
#include "free/extension.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

[[noreturn]] void refuseUnboundedAction(const Generator& x, bool hasWeight) {
  throw Error("the generator " + x.name +
              " has degree 0 and is not nilpotent on the module, so the complex has infinite rank" +
              (hasWeight          ? ", which the weights do not bound"
               : x.weight.empty() ? ""
                                  : "; ask for one weight with the option weight"));
}

}  // namespace

template <class Ring>
void requireFiniteDegrees(const Module<Ring>& module, Budget& budget) {
  if (const std::optional<Index> i = module.unboundedInDegreeZero(budget))
    refuseUnboundedAction(module.base().generators[*i], false);
}

template <class Ring>
Slices<Ring>::Slices(const Module<Ring>& module, Height height, Budget& budget, Multiplicities caps)
    : module_(module),
      height_(std::move(height)),
      caps_(std::move(caps)),
      lowest_(module.lowestDegree()),
      highest_(module.highestDegree()),
      table_(module.envelope().generators) {
  constexpr Degree unbounded = Degree{1} << 60;
  const Generators& generators = module.base().generators;
  caps_.resize(generators.size());
  const bool hasComponents = !module.envelope().ideal().hasFiniteBasis();
  const bool hasMultiples = !module.isResidue() && !module.isSeenToBeZero(budget);
  for (Index i = 0; i < generators.size() && hasMultiples; ++i) {
    const Generator& x = generators[i];
    steps_.push_back(
        {i, std::max<Integer>(height_(x.weight), 0), !(hasComponents && x.isDivided())});
    if (x.isOdd()) caps_[i] = 1;
    if (x.degree > 0) highest_ = x.isOdd() ? highest_ + x.degree : unbounded;
  }
  std::ranges::stable_sort(steps_, {}, &Step::prunes);
  for (Index j = 0; j < module.rank(); ++j) {
    const Generator& e = module.generators()[j];
    Monomial seed = module.term({}, j);
    const bool isStandard = enter(seed, e.degree, budget);
    frontier_.push_back({std::move(seed), e.degree, height_(e.weight), 0, isStandard});
  }
}

// Heights that are negative count as 0 in the search, which therefore has to go further.
template <class Ring>
auto Slices<Ring>::roomFor(Degree top, const std::optional<Integer>& ceiling, Budget& budget)
    -> Room {
  Room room{top, ceiling};
  for (const Step& step : steps_) {
    const Generator& x = module_.base().generators[step.generator];
    if (ceiling && step.rise > 0) continue;
    std::optional<Integer> most = caps_[step.generator];
    if (!most && x.degree > 0) most = std::max<Degree>(top - lowest_, 0) / x.degree;
    if (!most) {
      if (!powers_) powers_ = module_.highestPowers(false, budget);
      most = (*powers_)[step.generator];
    }
    if (!most) refuseUnboundedAction(x, !height_.direction.empty() && ceiling);
    if (ceiling) *room.rise -= height_(x.weight) * *most;
  }
  return room;
}

template <class Ring>
void Slices<Ring>::listThrough(Degree top, const std::optional<Integer>& ceiling, Budget& budget) {
  Room room = roomFor(std::min(top, highest_), ceiling, budget);
  if (searched_) {
    if (room.top <= searched_->top &&
        (room.rise ? searched_->holds(room.top, *room.rise) : !searched_->rise)) {
      return;
    }
    room.top = std::max(room.top, searched_->top);
    room.rise = room.rise && searched_->rise ? std::max(room.rise, searched_->rise) : std::nullopt;
  }
  search(room, budget);
  searched_ = room;
  positions_.resize(table_.size(), noIndex);
  for (Slice* slice : std::exchange(grown_, {})) {
    std::uint16_t comparisons = 0;
    std::ranges::sort(slice->monomials, [&](Index a, Index b) {
      if (++comparisons == 0) budget.poll();
      return table_[b] < table_[a];
    });
    for (Index k = 0; k < slice->monomials.size(); ++k) positions_[slice->monomials[k]] = k;
  }
}

template <class Ring>
void Slices<Ring>::search(const Room& room, Budget& budget) {
  constexpr std::size_t many = std::size_t{1} << 17;
  Vector<Node> open = std::exchange(frontier_, {});
  std::size_t old = searched_ ? open.size() : 0;
  for (std::size_t entered = 0; !open.empty();) {
    Node node = std::move(open.back());
    open.pop_back();
    const bool wasSearched = open.size() < old;
    old = std::min(old, open.size());
    bool isCutOff = false;
    for (std::size_t k = node.step; k < steps_.size(); ++k) {
      const auto& [i, stepRise, prunes] = steps_[k];
      if (prunes && !node.isStandard) break;
      if (caps_[i] && Integer(node.monomial.exponentOf(i)) >= *caps_[i]) continue;
      const Degree degree = node.degree + module_.base().generators[i].degree;
      Integer rise = node.rise + stepRise;
      isCutOff = isCutOff || !room.holds(degree, rise);
      if (!room.holds(degree, rise) || (wasSearched && searched_->holds(degree, rise))) continue;
      if (++entered == many) requireHope(room, budget);
      Monomial multiple = node.monomial * Monomial(i, 1);
      const bool isStandard = enter(multiple, degree, budget);
      if (isStandard || !prunes)
        open.push_back({std::move(multiple), degree, std::move(rise), k, isStandard});
    }
    if (isCutOff) frontier_.push_back(std::move(node));
  }
}

// Returns whether the monomial is standard.
template <class Ring>
bool Slices<Ring>::enter(const Monomial& monomial, Degree degree, Budget& budget) {
  budget.poll();
  const Algebra<Ring>& envelope = module_.envelope();
  const bool hasRelations = !envelope.relations.empty();
  if (hasRelations && envelope.ideal().eliminates(monomial, budget)) return false;
  Weight weight = weightOf(envelope.generators, monomial);
  Slice& slice = slices_[degree].try_emplace(weight, Slice{degree, weight, {}}).first->second;
  slice.monomials.push_back(table_.number(monomial));
  grown_.insert(&slice);
  if (hasRelations && !slice.hasTorsion && !envelope.ring.isField())
    slice.hasTorsion = !envelope.ideal().rowLeadingWith(monomial, budget).empty();
  return true;
}

// The highest power of a step's generator that the room holds on a generator e of the module.
template <class Ring>
double Slices<Ring>::powersWithin(const Room& room, const Step& step, const Generator& e) const {
  const Generator& x = module_.base().generators[step.generator];
  Integer most = limits::exponent;
  if (x.degree > 0) most = std::min<Integer>(most, (room.top - e.degree) / x.degree);
  if (room.rise && step.rise > 0)
    most = std::min(most, (*room.rise - height_(e.weight)) / step.rise);
  if (const auto& cap = caps_[step.generator]; cap && !x.isOdd()) most = std::min(most, *cap);
  return static_cast<double>(std::max<Integer>(most, 0).small());
}

// Those on the generator of the module that has the most.
template <class Ring>
double Slices<Ring>::leastMonomials(const Room& room, const StandardCount::Leads& leads,
                                    bool onlyUnpruned, Budget& budget) const {
  double least = 0;
  for (Index j = 0; j < module_.rank(); ++j) {
    StandardCount count(module_.term({}, j), leads, steps_.size());
    for (const Step& step : steps_) {
      budget.poll();
      if (onlyUnpruned && step.prunes) break;
      count.offer(step.generator, module_.base().generators[step.generator].isOdd(),
                  powersWithin(room, step, module_.generators()[j]));
    }
    least = std::max(least, count.least());
  }
  return least;
}

// Without a finite Groebner basis all products of divided powers are visited, standard or not.
template <class Ring>
void Slices<Ring>::requireHope(const Room& room, Budget& budget) const {
  const auto leads = module_.leads(room.top, budget);
  const double bytes = leads
                           ? leastMonomials(room, *leads, false, budget) * bytesPer::listedMonomial
                           : leastMonomials(room, {}, true, budget) * bytesPer::listedPower;
  budget.require(bytes, "the basis of the module through degree " + std::to_string(room.top));
}

// What would fit without the relations needs no Groebner basis.
template <class Ring>
void Slices<Ring>::requireRoomThrough(Degree top, const std::optional<Integer>& ceiling,
                                      Budget& budget) {
  const Room room = roomFor(std::min(top, highest_), ceiling, budget);
  const double bytes = leastMonomials(room, {}, false, budget) * bytesPer::listedMonomial;
  if (bytes > static_cast<double>(memory::limit())) requireHope(room, budget);
}

template <class Ring>
Index Slices<Ring>::positionOf(const Monomial& standard) const {
  const Index number = table_.find(standard);
  if (number >= positions_.size() || positions_[number] == noIndex)
    throw Error("a term has left its slice; please report this input");
  return positions_[number];
}

template <class Ring>
void Slices<Ring>::addTerm(Matrix<Element>& matrix, Monomial key, const Element& coefficient,
                           Budget& budget) {
  const Index number = table_.number(std::move(key));
  if (number < positions_.size() && positions_[number] != noIndex)
    return matrix.addEntry(positions_[number], coefficient);
  const auto [entry, isNew] = normalForms_.try_emplace(number);
  if (isNew && !module_.isResidue()) {
    for (auto& [standard, x] :
         module_.envelope().normalForm(Algebra<Ring>::monomial(table_[number]), budget))
      entry->second.push_back({positionOf(standard), std::move(x)});
  }
  for (const auto& [column, x] : entry->second) matrix.addEntry(column, coefficient * x);
}

template <class Ring>
auto Slices<Ring>::differential(Slice& slice, Budget& budget) -> const Matrix<Element>& {
  if (slice.differential) return *slice.differential;
  Matrix<Element> matrix;
  const SparseDerivation<Ring> d(module_.envelope());
  for (const Index number : slice.monomials) {
    budget.poll();
    d(table_[number],
      [&](Monomial key, const Element& x) { addTerm(matrix, std::move(key), x, budget); });
    matrix.collectRow(module_.base().ring);
  }
  return slice.differential.emplace(std::move(matrix));
}

template <class Ring>
auto Slices<Ring>::product(Slice& slice, const Monomial& factor, Index number, Budget& budget)
    -> const Matrix<Element>& {
  if (const auto known = slice.products.find(number); known != slice.products.end())
    return known->second;
  Matrix<Element> matrix;
  for (const Index m : slice.monomials) {
    budget.poll();
    const Element constant = module_.envelope().structureConstant(factor, table_[m]);
    if (!constant.isZero()) addTerm(matrix, factor * table_[m], constant, budget);
    matrix.collectRow(module_.base().ring);
  }
  return slice.products.emplace(number, std::move(matrix)).first->second;
}

template <class Ring>
Vector<SparseVector> Slices<Ring>::relations(const Slice& slice, Budget& budget) {
  Vector<SparseVector> rows;
  for (std::size_t k = 0; slice.hasTorsion && k < slice.monomials.size(); ++k) {
    SparseVector row;
    for (const auto& [key, x] :
         module_.envelope().ideal().rowLeadingWith(table_[slice.monomials[k]], budget))
      row.push_back({positionOf(key), numerator(x)});
    std::ranges::reverse(row);
    if (!row.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

#define CDGA_INSTANTIATE(Ring) \
  template class Slices<Ring>; \
  template void requireFiniteDegrees(const Module<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
