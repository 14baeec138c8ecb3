#include "former/basis.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "support/error.hpp"

namespace cdga::inline former {

void requireFiniteType(const Generators& generators) {
  for (const Generator& x : generators) {
    if (x.degree != 0) continue;
    throw Error("the generator " + x.name +
                " has degree 0 and is not exterior, so the algebra has infinite rank");
  }
}

Degree highestDegree(const Generators& generators, Degree top) {
  Degree highest = 0;
  for (const Generator& x : generators) {
    if (!x.isOdd()) return top;
    highest += x.degree;
  }
  return std::min(highest, top);
}

void requireDegrees(Degree top, const Budget& budget) {
  constexpr double bytesPerDegree = 1000;
  budget.require(bytesPerDegree * static_cast<double>(top),
                 "the degrees through " + std::to_string(top));
}

void requireBasis(double size, double bytesEach, Degree n, const Budget& budget) {
  std::array<char, 32> shown{};
  std::snprintf(shown.data(), shown.size(), size < 1e15 ? "%.0f" : "%.3g", std::min(size, 1e300));
  const std::string what =
      "degree " + std::to_string(n) + ", with " + shown.data() + " basis elements,";
  budget.require(size * bytesEach, what);
  if (size >= 0x1p30) throw Error(what + " is beyond the limit of 2^30 of them");
}

MonomialCounts::MonomialCounts(const Generators& generators, Degree top, Budget& budget)
    : generators_(generators), top_(highestDegree(generators, std::max<Degree>(top, 0))) {
  requireFiniteType(generators);
  const auto width = static_cast<std::size_t>(top_ + 1);
  budget.require(
      static_cast<double>(width) * static_cast<double>(generators.size() + 1) * sizeof(double),
      "counting the monomials through degree " + std::to_string(top));
  counts_.reserve(width * (generators.size() + 1));
  const auto append = [&](double count) {
    if (counts_.size() % 65536 == 0) budget.poll();
    counts_.push_back(count);
  };
  for (Degree n = 0; n <= top_; ++n) append(n == 0 ? 1 : 0);
  for (Index i = 0; i < generators.size(); ++i) {
    const Generator& x = generators[i];
    for (Degree n = 0; n <= top_; ++n)
      append(before(i, n) + before(x.isOdd() ? i : i + 1, n - x.degree));
  }
}

MonomialBasis::MonomialBasis(const MonomialCounts& counts, Degree n, Budget& budget) {
  if (counts.in(n) == 0) return;
  leaves_.reserve(static_cast<std::size_t>(counts.in(n)));
  nodes_.reserve(2 * leaves_.capacity());
  nodes_.push_back({});
  grow(counts, 0, static_cast<Index>(counts.generators().size()), n, budget);
}

// Completes the node in all ways by the generators before `end`. The counts rule out dead ends.
void MonomialBasis::grow(const MonomialCounts& counts, Index node, Index end, Degree rest,
                         Budget& budget) {
  if (rest == 0) {
    if (leaves_.size() % 1024 == 0) budget.poll();
    return leaves_.push_back(node);
  }
  for (Index i = 0; i < end; ++i) {
    const Generator& x = counts.generators()[i];
    double missing = counts.before(i + 1, rest) - counts.before(i, rest);
    // The first generator must make up all the rest.
    for (Degree exponent = i == 0 && missing > 0 ? rest / x.degree : 1; missing > 0; ++exponent) {
      const double completions = counts.before(i, rest - exponent * x.degree);
      if (completions == 0) continue;
      missing -= completions;
      nodes_.push_back({node, {i, static_cast<Exponent>(exponent)}});
      grow(counts, static_cast<Index>(nodes_.size() - 1), i, rest - exponent * x.degree, budget);
    }
  }
}

Monomial MonomialBasis::monomial(Index i) const {
  Monomial result;
  forEachPower(i, [&](Power power) { result.append(power.generator, power.exponent); });
  return result;
}

Vector<std::uint64_t> MonomialBasis::weights(const Vector<std::uint64_t>& ofGenerators) const {
  Vector<std::uint64_t> ofNodes(nodes_.size());
  for (std::size_t i = 1; i < nodes_.size(); ++i) {
    const auto [parent, power] = nodes_[i];
    ofNodes[i] = ofNodes[parent] + power.exponent * ofGenerators[power.generator];
  }
  Vector<std::uint64_t> result(size());
  std::ranges::transform(leaves_, result.begin(), [&](Index leaf) { return ofNodes[leaf]; });
  return result;
}

}  // namespace cdga::inline former
