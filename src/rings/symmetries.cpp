// A symmetry acts linearly on the multidegrees of the variables. So it keeps the colour of a pair
// of variables, which is the number of pairs that have the same multidegree.
#include "rings/symmetries.hpp"

#include "algebra/reordering.hpp"
#include "linear/linear_map.hpp"

namespace cdga {
namespace {

using Colours = Vector<Vector<Index>>;

Colours coloursOf(const Gradings& gradings, Index variables, Budget& budget) {
  const auto sumOf = [&](Index i, Index j) {
    return multidegreeOf(gradings, Monomial(i, 1) * Monomial(j, 1));
  };
  Map<Multidegree, Index> counts;
  for (Index i = 0; i < variables; ++i) {
    budget.poll();
    for (Index j = 0; j < variables; ++j) ++counts[sumOf(i, j)];
  }
  Colours colours(variables);
  for (Index i = 0; i < variables; ++i) {
    budget.poll();
    for (Index j = 0; j < variables; ++j) colours[i].push_back(counts[sumOf(i, j)]);
  }
  return colours;
}

// By backtracking, in lexicographic order, so the identity comes first.
Vector<Vector<Index>> keepingColours(const Colours& colours) {
  constexpr std::size_t mostFound = 96;
  constexpr std::size_t mostSteps = 1'000'000;
  Vector<Vector<Index>> found;
  Vector<Index> images;
  const auto fits = [&](Index image) {
    const Vector<Index>& own = colours[images.size()];
    for (Index j = 0; j < images.size(); ++j) {
      if (images[j] == image || own[j] != colours[image][images[j]]) return false;
    }
    return own[images.size()] == colours[image][image];
  };
  Index next = 0;
  for (std::size_t steps = 0; steps < mostSteps && found.size() < mostFound; ++steps) {
    if (images.size() == colours.size()) {
      found.push_back(images);
    } else if (next < colours.size()) {
      if (fits(next++)) images.push_back(std::exchange(next, 0) - 1);
      continue;
    }
    if (images.empty()) break;
    next = images.back() + 1;
    images.pop_back();
  }
  return found;
}

// Of the gradings together with their images.
std::size_t rankOfGradings(const Gradings& gradings, const Vector<Index>& position,
                           Budget& budget) {
  Matrix<Rational> matrix(position.size());
  for (const Vector<std::int64_t>& grading : gradings) {
    for (const bool isMoved : {false, true}) {
      for (Index i = 0; i < position.size(); ++i)
        matrix.addEntry(isMoved ? position[i] : i, Integer(grading[i]));
      matrix.collectRow(Rationals());
    }
  }
  return rank(Rationals(), matrix, budget);
}

}  // namespace

template <class Ring>
Vector<Vector<Index>> symmetriesOf(const Algebra<Ring>& ring, const Gradings& gradings,
                                   Budget& budget) {
  const Vector<Index> identity = allGenerators(ring.size());
  const std::size_t span = rankOfGradings(gradings, identity, budget);
  if (span < 2) return {};
  Vector<Vector<Index>> symmetries = keepingColours(coloursOf(gradings, ring.size(), budget));
  std::erase_if(symmetries, [&](const Vector<Index>& position) {
    const auto isKept = [&](const Polynomial<Ring>& relation) {
      return ring.normalForm(renumbered(ring, position, relation, budget), budget).empty();
    };
    return position == identity || rankOfGradings(gradings, position, budget) > span ||
           !std::ranges::all_of(ring.relations, isKept);
  });
  return symmetries;
}

#define CDGA_INSTANTIATE(Ring) \
  template Vector<Vector<Index>> symmetriesOf(const Algebra<Ring>&, const Gradings&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
