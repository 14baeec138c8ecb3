#include "blocks/cut.hpp"

#include "blocks/grading_span.hpp"
#include "linear/rank.hpp"
#include "linear/rational_solver.hpp"
#include "support/union_find.hpp"

namespace cdga {
namespace {

using GradingValues = Vector<std::int64_t>;

// Its value on a monomial is that of the grading on the image.
GradingValues pulledBack(const GradingValues& grading, const Permutation& symmetry) {
  GradingValues values;
  for (const Index image : symmetry) values.push_back(grading[image]);
  return values;
}

// A multiple of its mean over the group, which every symmetry fixes. It is zero if the values could
// grow too large.
GradingValues meanOf(const GradingValues& grading, std::span<const Permutation> symmetries) {
  constexpr std::int64_t largestFactor = 1 << 10;
  UnionFind orbits(grading.size());
  for (const Permutation& symmetry : symmetries) {
    for (Index i = 0; i < symmetry.size(); ++i) orbits.join(i, symmetry[i]);
  }
  GradingValues sums(grading.size());
  GradingValues sizes(grading.size());
  for (Index i = 0; i < grading.size(); ++i) {
    sums[orbits.root(i)] += grading[i];
    ++sizes[orbits.root(i)];
  }
  GradingValues mean(grading.size());
  std::int64_t factor = 1;
  for (const std::int64_t size : sizes) {
    if (size > 0) factor = std::lcm(factor, size);
    if (factor > largestFactor) return mean;
  }
  for (Index i = 0; i < grading.size(); ++i)
    mean[i] = sums[orbits.root(i)] * (factor / sizes[orbits.root(i)]);
  return mean;
}

// Gradings, of which the beginnings of certain lengths span spaces that the symmetries keep.
struct Flag {
  Gradings gradings;
  Vector<std::size_t> invariantLengths;
};

Flag flagOf(const Vector<Index>& chosen, const Gradings& gradings, std::size_t required,
            std::span<const Permutation> symmetries, Budget& budget) {
  Flag flag;
  GradingSpan span(chosen);
  for (std::size_t k = 0, closed = 0; k < gradings.size(); ++k) {
    // Its mean is a smaller step than its whole orbit.
    if (k >= required && !symmetries.empty()) {
      GradingValues mean = meanOf(gradings[k], symmetries);
      if (span.add(mean)) flag.gradings.push_back(std::move(mean));
      flag.invariantLengths.push_back(flag.gradings.size());
    }
    if (span.add(gradings[k]) || k < required) flag.gradings.push_back(gradings[k]);
    if (k + 1 < required) continue;
    for (; closed < flag.gradings.size(); ++closed) {
      budget.poll();
      for (const Permutation& symmetry : symmetries) {
        GradingValues image = pulledBack(flag.gradings[closed], symmetry);
        if (span.add(image)) flag.gradings.push_back(std::move(image));
      }
    }
    flag.invariantLengths.push_back(closed);
  }
  return flag;
}

Cut cutAfter(std::size_t count, Gradings gradings) {
  Gradings dropped(gradings.begin() + static_cast<std::ptrdiff_t>(count), gradings.end());
  gradings.resize(count);
  return {std::move(gradings), std::move(dropped), {}};
}

// Exactly, for those symmetries that keep the span of the gradings and move one of them.
Vector<MultidegreeMap> mapsOf(std::span<const Permutation> symmetries, const Vector<Index>& chosen,
                              const Gradings& gradings, Budget& budget) {
  const auto rowOf = [&](const GradingValues& grading) {
    SparseVector row;
    for (const Index i : chosen) {
      if (grading[i] != 0) row.push_back({i, grading[i]});
    }
    return row;
  };
  SparseMatrix matrix(symmetries.front().size());
  for (const GradingValues& grading : gradings) matrix.addRow(rowOf(grading));
  RationalSolver solver(matrix, rationalPivots(matrix, {}, budget), budget);
  Vector<MultidegreeMap> maps;
  for (const Permutation& symmetry : symmetries) {
    MultidegreeMap map;
    bool moves = false;
    for (const GradingValues& grading : gradings) {
      const GradingValues image = pulledBack(grading, symmetry);
      moves = moves || image != grading;
      if (auto row = solver.solve(rowOf(image), budget)) map.rows.push_back(std::move(*row));
    }
    if (moves && map.rows.size() == gradings.size()) maps.push_back(std::move(map));
  }
  return maps;
}

}  // namespace

std::optional<Multidegree> MultidegreeMap::operator()(const Multidegree& multidegree) const {
  Multidegree image;
  image.reserve(rows.size());
  for (const auto& [numerator, denominator] : rows) {
    Integer sum;
    for (const auto& [k, x] : numerator) sum += x * multidegree[k];
    const Integer value = sum / denominator;
    if (!value.isSmall() || value * denominator != sum) return std::nullopt;
    image.push_back(value.small());
  }
  return image;
}

Cut cutOf(const MonomialSpace& space, double monomials, const Vector<Index>& chosen,
          const Gradings& gradings, std::size_t required, std::span<const Permutation> symmetries,
          Budget& budget) {
  // Buckets make up for a coarse listing, so that is tried first. But symmetry pays for a finer
  // one, if it needs that. A group that still keeps too few spans gives way to a stabilizer.
  constexpr double cheap = 0x1p23;  // and gives enough blocks to share out
  const double fine = 4 * monomials;
  const double coarse = std::max(monomials / 4, std::min(fine, cheap));
  for (; !symmetries.empty(); symmetries = symmetries.first(symmetries.size() / 2)) {
    const auto [ordered, lengths] = flagOf(chosen, gradings, required, symmetries, budget);
    for (const double worth : Set<double>{coarse, fine}) {
      const std::size_t most = Listing::worthwhile(space, ordered, required, worth, budget);
      const auto beyond = std::ranges::upper_bound(lengths, most);
      if (beyond == lengths.begin() || 3 * beyond[-1] < 2 * most) continue;
      Cut cut = cutAfter(beyond[-1], ordered);
      cut.symmetries = mapsOf(symmetries, chosen, cut.kept, budget);
      if (!cut.symmetries.empty()) return cut;
    }
  }
  Gradings independent = flagOf(chosen, gradings, required, {}, budget).gradings;
  const std::size_t count = Listing::worthwhile(space, independent, required, monomials, budget);
  return cutAfter(count, std::move(independent));
}

}  // namespace cdga
