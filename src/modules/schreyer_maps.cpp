#include "modules/schreyer_maps.hpp"

#include <deque>

namespace cdga::schreyer {
namespace {

template <class Value>
class Maps final : public ConstantMaps {
 public:
  Maps(const Frame& frame, const Integer& modulus, Budget& budget)
      : frame_(frame),
        monomials_(*frame.basis().monomials),
        modulus_(modulus),
        budget_(budget),
        inRing_(monomials_, modulus),
        boundaries_(std::max<std::size_t>(frame.levels().size(), 2)) {
    for (const Element<Integer>& g : frame.basis().ideal) ideal_.push_back(converted(g));
    for (const Element<Integer>& g : frame.basis().relations)
      boundaries_[1].push_back(converted(g));
  }

  SparseMatrix boundary(std::size_t level, Index block) override {
    const Frame::Level& cells = frame_.levels()[level];
    const Index below = cells.blocks[block].below;
    SparseMatrix matrix(below == noIndex ? 0 : frame_.levels()[level - 1].blocks[below].size);
    for (const Index cell : cells.membersOf(block))
      matrix.addRow(below == noIndex ? SparseVector()
                                     : constants(boundaryOf(level, cell), level - 1));
    return matrix;
  }

  Vector<Fraction> homotopy(Index f, std::size_t level, Index block) override {
    const std::span<const Index> cells = frame_.levels()[level].membersOf(block);
    Vector<Fraction> rows;
    for (const Result& image : homotopies(f, level, cells))
      rows.push_back({constants(image.records, level + 1), image.scale});
    return rows;
  }

 private:
  using Step = typename Reduction<Value>::Step;
  using Summand = typename Reduction<Value>::Summand;
  using Result = typename Reduction<Value>::Result;

  static constexpr Index unknown = noIndex;
  static constexpr Index standard = noIndex - 1;

  Element<Value> converted(const Element<Integer>& element) const {
    const Integer& lead = element.front().coefficient;
    const Integer factor =
        modulus_.isZero() || lead == 1 ? 1 : inverseModulo(lead, modulus_).value();
    Element<Value> image;
    for (const auto& [monomial, component, x] : element)
      image.push_back({monomial, component, inRing_.fromInteger(x * factor)});
    return image;
  }

  SparseVector constants(const Element<Value>& element, std::size_t level) const {
    SparseVector row;
    for (const auto& [monomial, component, x] : element) {
      if (monomial == Monomials::one && x != 0)
        row.push_back({frame_.levels()[level].cells[component].position, x});
    }
    std::ranges::sort(row, {}, &SparseVector::value_type::key);
    return row;
  }

  // The term times the scale, and then the records, without a common factor.
  static Element<Value> ledBy(Index monomial, Index component, Result result) {
    Element<Value> element;
    element.reserve(result.records.size() + 1);
    element.push_back({monomial, component, std::move(result.scale)});
    std::ranges::move(result.records, std::back_inserter(element));
    if constexpr (std::is_same_v<Value, Integer>) {
      Integer common = element.front().coefficient;
      for (auto term = element.begin(); term != element.end() && common != 1; ++term)
        common = gcd(common, term->coefficient);
      for (auto term = element.begin(); term != element.end() && common != 1; ++term)
        term->coefficient = exactQuotient(term->coefficient, common);
    }
    return element;
  }

  Index& ruleNumber(Index monomial) {
    if (ruleNumbers_.size() <= monomial)
      ruleNumbers_.resize(2 * std::size_t{monomial} + 1, unknown);
    return ruleNumbers_[monomial];
  }

  // By what is known of the ring so far.
  Step stepInRing(Index monomial) {
    Index& number = ruleNumber(monomial);
    if (number < standard) return {{&rules_[number]}};
    for (auto g = ideal_.begin(); g != ideal_.end() && number == unknown; ++g) {
      if (monomials_.divides(g->front().monomial, monomial))
        return {{&*g, monomials_.quotient(monomial, g->front().monomial)}};
    }
    number = standard;
    return {{}, monomial};
  }

  // The monomial minus its normal form, or null if it is standard.
  const Element<Value>* ruleInRing(Index monomial) {
    if (ruleNumber(monomial) == unknown && stepInRing(monomial).rule.element != nullptr) {
      const Element<Value> term{{monomial, 0, 1}};
      Vector<Result> found = inRing_.reduce(
          {{0, {&term}}}, {}, [&](Index m, Index /*component*/) { return stepInRing(m); }, budget_);
      ruleNumber(monomial) = static_cast<Index>(rules_.size());
      rules_.push_back(ledBy(monomial, 0, std::move(found.front())));
    }
    return ruleNumber(monomial) == standard ? nullptr : &rules_[ruleNumber(monomial)];
  }

  // Minus h, for elements of that level. The eldest child that divides a term is the one to take,
  // so that no cell is reduced by itself.
  Vector<Result> lift(std::size_t level, const Vector<Summand>& rows, bool onlyConstants) {
    const Frame::Level& own = frame_.levels()[level];
    const auto stepOf = [&](Index monomial, Index component) -> Step {
      if (const Element<Value>* rule = ideal_.empty() ? nullptr : ruleInRing(monomial))
        return {{rule, Monomials::one, component}};
      const Frame::Cell& cell = own.cells[component];
      Index child = cell.firstChild;
      for (const Index lead : frame_.monomialsOfChildren(cell)) {
        if (monomials_.divides(lead, monomial)) {
          const Index cofactor = monomials_.quotient(monomial, lead);
          const bool isRecorded = !onlyConstants || cofactor == Monomials::one;
          return {
              {&boundaryOf(level + 1, child), cofactor}, isRecorded ? cofactor : noIndex, child};
        }
        ++child;
      }
      return {};
    };
    if (depth_ == reductions_.size()) reductions_.emplace_back(monomials_, modulus_);
    Vector<Result> results = reductions_[depth_++].reduce(rows, own.filters, stepOf, budget_);
    --depth_;
    return results;
  }

  const Element<Value>& boundaryOf(std::size_t level, Index cell) {
    if (boundaries_[level].empty()) boundaries_[level].resize(frame_.levels()[level].cells.size());
    if (boundaries_[level][cell].empty())
      findBoundaries(level, frame_.levels()[level].cells[cell].block);
    return boundaries_[level][cell];
  }

  void findBoundaries(std::size_t level, Index block) {
    // Each level asks for lower ones. This keeps the recursion shallow.
    for (constexpr std::size_t deepest = 100; complete_ + deepest < level; ++complete_) {
      for (Index j = 0; j < frame_.levels()[complete_ + 1].cells.size(); ++j)
        boundaryOf(complete_ + 1, j);
    }
    const Frame::Level& own = frame_.levels()[level];
    const std::span<const Index> members = own.membersOf(block);
    if (constexpr std::size_t many = 100; members.size() > many)
      budget_.progress([&] { return "maps of the resolution: degree " + std::to_string(level); });
    Vector<Summand> rows;
    rows.reserve(members.size());
    for (const Index j : members) {
      const Frame::Cell& cell = own.cells[j];
      rows.push_back({cell.position, {&boundaryOf(level - 1, cell.parent), cell.monomial}});
    }
    Vector<Result> lifts = lift(level - 2, rows, frame_.isLast(level));
    for (const Index j : members) {
      const Frame::Cell& cell = own.cells[j];
      boundaries_[level][j] = ledBy(cell.monomial, cell.parent, std::move(lifts[cell.position]));
    }
  }

  // Finds s on those of the components of the cells' boundaries on which it is not yet known.
  Map<Index, Result>& homotopiesBelow(Index f, std::size_t level, std::span<const Index> cells) {
    Map<Index, Result>& known = homotopies_[{f, level - 1}];
    if (level == 1) known[0] = {1, {{Monomials::one, f, 1}}};
    Vector<Index> missing;
    for (const Index cell : cells) {
      for (const ModuleTerm<Value>& term : boundaryOf(level, cell)) {
        if (known.try_emplace(term.component).second) missing.push_back(term.component);
      }
    }
    if (missing.empty()) return known;
    Vector<Result> found = homotopies(f, level - 1, missing, false);
    for (std::size_t k = 0; k < missing.size(); ++k) known[missing[k]] = std::move(found[k]);
    return known;
  }

  // The records of each are s(cell) times the scale.
  Vector<Result> homotopies(Index f, std::size_t level, std::span<const Index> cells,
                            bool onlyConstants = true) {
    Map<Index, Result>& below = homotopiesBelow(f, level, cells);
    Vector<Summand> rows;
    Vector<Integer> scales(cells.size(), 1);
    for (Index k = 0; k < cells.size(); ++k) {
      budget_.poll();
      const Element<Value>& image = boundaryOf(level, cells[k]);
      for (const ModuleTerm<Value>& term : image) {
        if (const Integer scale = below[term.component].scale; scale != 1)
          scales[k] = lcm(scales[k], scale);
      }
      for (const auto& [monomial, component, x] : image) {
        const auto& [scale, records] = below[component];
        rows.push_back({k, {&records, monomial}, inRing_.fromInteger(scales[k] / scale * x)});
      }
      rows.push_back(
          {k, {&boundaries_[1][f], Monomials::one, cells[k]}, inRing_.fromInteger(-scales[k])});
    }
    Vector<Result> images = lift(level, rows, onlyConstants);
    for (Index k = 0; k < cells.size(); ++k)
      images[k].scale = inRing_.fromInteger(scales[k] * images[k].scale);
    return images;
  }

  template <class T>
  using Stable = std::deque<T, memory::Allocator<T>>;

  const Frame& frame_;
  Monomials& monomials_;
  Integer modulus_;
  Budget& budget_;

  Vector<Element<Value>> ideal_;
  Reduction<Value> inRing_;
  Stable<Element<Value>> rules_;
  Vector<Index> ruleNumbers_;  // by monomial

  Stable<Reduction<Value>> reductions_;  // one for each depth of the recursion
  std::size_t depth_ = 0;
  Vector<Vector<Element<Value>>> boundaries_;  // by level and cell; empty until it is found
  std::size_t complete_ = 1;                   // the level through which all are found
  Map<std::pair<Index, std::size_t>, Map<Index, Result>> homotopies_;
};

}  // namespace

std::unique_ptr<ConstantMaps> ConstantMaps::make(const Frame& frame, const Integer& modulus,
                                                 Budget& budget) {
  if (Ground{modulus}.hasWords())
    return std::make_unique<Maps<std::uint32_t>>(frame, modulus, budget);
  return std::make_unique<Maps<Integer>>(frame, modulus, budget);
}

}  // namespace cdga::schreyer
