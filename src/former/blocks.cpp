#include "former/blocks.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "former/splitting.hpp"
#include "support/error.hpp"
#include "support/hash.hpp"

namespace cdga::inline former {
namespace {

// Descending, so that the largest bases come first.
Vector<Degree> withNeighbours(const Set<Degree>& degrees) {
  Vector<Degree> all;
  for (auto n = degrees.rbegin(); n != degrees.rend(); ++n) {
    for (const Degree k : {*n + 1, *n, *n - 1}) {
      if (all.empty() || k < all.back()) all.push_back(k);
    }
  }
  return all;
}

}  // namespace

// From the key of a monomial to its position in a block.
class Blocks::Lookup {
 public:
  explicit Lookup(std::span<const Member> members)
      : shift_(std::countl_zero(2 * members.size() + 1)),
        slots_(std::size_t{1} << (64 - shift_), {0, noIndex}) {
    for (Index i = 0; i < members.size(); ++i) {
      Member& slot = slots_[find(members[i].key)];
      if (slot.monomial != noIndex)
        throw Error("two monomials have the same key; reorder the generators");
      slot = {members[i].key, i};
    }
  }

  Index operator[](std::uint64_t key) const { return slots_[find(key)].monomial; }

 private:
  std::size_t find(std::uint64_t key) const {
    std::size_t slot = key >> shift_;
    while (slots_[slot].key != key && slots_[slot].monomial != noIndex) {
      slot = (slot + 1) & (slots_.size() - 1);
    }
    return slot;
  }

  int shift_;
  Vector<Member> slots_;
};

// Applies the rules to one monomial after another, as Algebra::differential does.
class Blocks::Differentiator {
 public:
  explicit Differentiator(const Blocks& blocks)
      : blocks_(blocks), exponents_(blocks.algebra_.size()) {}

  template <class Emit>
  void apply(const MonomialBasis& basis, Index monomial, Emit emit) {
    const Generators& generators = blocks_.algebra_.generators;
    basis.forEachPower(monomial, [&](Power power) {
      exponents_[power.generator] = power.exponent;
      support_.push_back(power.generator);
      if (generators[power.generator].isOdd()) exterior_.push_back(power.generator);
    });
    for (const Index i : support_) {
      const Exponent exponent = exponents_[i]--;
      const bool odd = generators[i].isOdd();
      for (const Rule& rule : blocks_.rules_[i]) {
        if (std::ranges::any_of(rule.exterior, [&](Index j) { return exponents_[j] != 0; }))
          continue;
        std::size_t passed = odd ? exteriorBefore(i) : 0;
        for (const Index j : rule.exterior) passed += exteriorBefore(j) - (odd && i < j ? 1 : 0);
        const std::int64_t multiplicity = generators[i].isDivided() ? 1 : exponent;
        Integer value = rule.coefficient * (passed % 2 == 0 ? multiplicity : -multiplicity);
        for (const auto [j, more] : rule.divided) value *= binomialOfSum(exponents_[j], more);
        emit(rule.keyChange, std::move(value));
      }
      exponents_[i] = exponent;
    }
    for (const Index i : support_) exponents_[i] = 0;
    support_.clear();
    exterior_.clear();
  }

 private:
  std::size_t exteriorBefore(Index generator) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(exterior_, [&](Index j) { return j < generator; }));
  }

  const Blocks& blocks_;
  Vector<Exponent> exponents_;
  Vector<Index> support_;
  Vector<Index> exterior_;
};

void Blocks::requireRoom(const MonomialCounts& counts, const Set<Degree>& degrees,
                         const Budget& budget) {
  constexpr double bytesInBasis = 44;
  constexpr double bytesInMatrices = 100;
  double total = 0;
  Degree largest = 0;
  for (const Degree n : withNeighbours(degrees)) {
    total += counts.in(n);
    if (counts.in(n) > counts.in(largest)) largest = n;
  }
  const double size = counts.in(largest);
  requireBasis(size, bytesInMatrices + bytesInBasis * std::min(total / size, 1e9), largest, budget);
}

Blocks::Blocks(const Algebra<Integers>& algebra, const MonomialCounts& counts,
               const Set<Degree>& degrees, const Flags& flagged, Budget& budget)
    : algebra_(algebra), budget_(budget) {
  makeRules();
  Vector<std::pair<Degree, Level*>> levels;
  double largest = 0;
  for (const Degree n : withNeighbours(degrees)) {
    if (counts.in(n) > 0) levels.emplace_back(n, &levels_[n]);
    largest = std::max(largest, counts.in(n));
  }
  // Weights are hashed to blocks, since very small blocks cost more than they save.
  count_ = static_cast<Index>(std::clamp(largest / 32, 1.0, 1024.0));
  const Vector<std::uint64_t> weights = preservedWeights(algebra, budget);
  budget_.parallelFor(levels.size(), largest * static_cast<double>(levels.size()) / 4,
                      [&](std::size_t i) {
                        levels[i].second->basis = MonomialBasis(counts, levels[i].first, budget_);
                        fill(*levels[i].second, weights, flagged);
                      });
}

void Blocks::makeRules() {
  for (Index i = 0; i < algebra_.size(); ++i) keys_.push_back(scramble(i));
  for (Index i = 0; i < algebra_.size(); ++i) {
    Vector<Rule>& rules = rules_.emplace_back();
    for (const auto& [key, coefficient] : algebra_.differentials[i]) {
      Rule rule{coefficient, -keys_[i], {}, {}};
      for (const Power power : key) {
        rule.keyChange += power.exponent * keys_[power.generator];
        if (algebra_.generators[power.generator].isOdd()) rule.exterior.push_back(power.generator);
        if (algebra_.generators[power.generator].isDivided()) rule.divided.push_back(power);
      }
      rules.push_back(std::move(rule));
    }
  }
}

void Blocks::fill(Level& level, const Vector<std::uint64_t>& weights, const Flags& flagged) const {
  const auto size = static_cast<Index>(level.basis.size());
  Vector<std::uint64_t> blockOf = level.basis.weights(weights);
  level.starts.resize(count_ + 1);
  for (std::uint64_t& block : blockOf) {
    block = (scramble(block % weightModulus) >> 32) * count_ >> 32;
    ++level.starts[block + 1];
  }
  std::partial_sum(level.starts.begin(), level.starts.end(), level.starts.begin());
  budget_.poll();

  // In the order of the basis a triangular differential lowers every monomial. The dual of a
  // cochain complex takes the opposite order, so that its boundary does too.
  const Vector<std::uint64_t> keys = level.basis.weights(keys_);
  Vector<Index> next = level.starts;
  level.members.resize(size);
  for (Index k = 0; k < size; ++k) {
    const Index i = algebra_.grading == Grading::homological ? k : size - 1 - k;
    level.members[next[blockOf[i]]++] = {keys[i], i};
  }
  budget_.poll();

  level.flagged.resize(count_);
  if (flagged.empty()) return;
  Vector<std::uint64_t> unflagged(flagged.size());
  std::ranges::transform(flagged, unflagged.begin(), std::logical_not());
  const Vector<std::uint64_t> others = level.basis.weights(unflagged);
  for (Index i = 0; i < size; ++i) level.flagged[blockOf[i]] += others[i] == 0 ? 1U : 0U;
}

auto Blocks::members(Index block, Degree n) const -> std::span<const Member> {
  const auto level = levels_.find(n);
  if (level == levels_.end()) return {};
  const Vector<Index>& starts = level->second.starts;
  return {level->second.members.data() + starts[block], starts[block + 1] - starts[block]};
}

SparseMatrix Blocks::differential(Index block, Degree n) const {
  const std::span<const Member> sources = members(block, n);
  const std::span<const Member> targets = members(block, n + stepOf(algebra_.grading));
  SparseMatrix matrix(targets.size());
  if (sources.empty()) return matrix;
  const MonomialBasis& basis = levels_.at(n).basis;
  const Lookup lookup(targets);
  Differentiator differentiator(*this);
  matrix.reserve(8 * sources.size());
  for (const Member& source : sources) {
    budget_.poll();
    differentiator.apply(basis, source.monomial, [&](std::uint64_t keyChange, Integer value) {
      matrix.addEntry(lookup[source.key + keyChange], std::move(value));
    });
    matrix.endRow();
  }
  return matrix;
}

SparseMatrix Blocks::Block::coboundary(Degree n) {
  Budget& budget = blocks_.budget_;
  if (blocks_.algebra_.grading == Grading::homological) {
    return blocks_.differential(number_, n).transposed(budget);
  }
  return blocks_.differential(number_, n - 1).transposed(budget).transposed(budget);
}

std::size_t Blocks::Block::flaggedMonomials(Degree n) const {
  const auto level = blocks_.levels_.find(n);
  return level == blocks_.levels_.end() ? 0 : level->second.flagged[number_];
}

}  // namespace cdga::inline former
