// Most blocks of the Koszul complex of a ring of finite rank need no rank at all.
//
//   Rows end. Over a field the least height of a class rises with the degree, and so does the
//   greatest. So the degrees are taken from the last one down, each below the classes of the next.
//   In each multidegree, the group of the highest degree follows from the Euler characteristic.
//   Over Z it is free, since no field leaves a class above it.
//   A symmetry of the ring permutes the blocks.
#include "rings/koszul_rows.hpp"

#include "algebra/weights.hpp"
#include "free/extension.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/orbits.hpp"
#include "support/progress.hpp"

namespace cdga {
namespace {

template <class Ring>
class Rows {
 public:
  Rows(const Algebra<Ring>& ring, const Reach& reach, Budget& budget)
      : reach_(reach), budget_(budget), algebra_(koszulAlgebra(ring)) {
    for (const Generator& x : ring.generators) step_ = std::min(step_, heightOf(x.weight));
    for (const Polynomial<Ring>& relation : ring.relations)
      floor_ = std::min(floor_, heightOf(weightOf(ring.generators, relation.back().key)));
    Gradings gradings = weightsAsGradings(ring.generators);
    Homogeneity homogeneity(ring.size());
    homogeneity.preserve(ring, allGenerators(ring.size()), 0, budget);
    for (auto& grading : homogeneity.solve(allGenerators(ring.size()), budget))
      gradings.push_back(std::move(grading));
    for (auto& grading : gradings) {
      for (Index i = 0; i < ring.size(); ++i) grading.push_back(grading[i]);
    }
    complex_.emplace(algebra_, allGenerators(algebra_.size()),
                     regionOf(algebra_, Degree{ring.size()} + 1, std::nullopt, budget),
                     Splitting{std::move(gradings), Gradings(), false, true}, budget);
    for (std::size_t b = 0; b < complex_->blocks(); ++b) {
      budget.poll();
      Weight weight = complex_->multidegree(b);
      weight.resize(reach.direction.size());
      const Integer height = heightOf(weight);
      blocks_.push_back({std::move(weight), height});
    }
    const auto noteOrbit = [&](const Vector<std::size_t>& orbit) {
      for (const std::size_t b : orbit) blocks_[b].orbit = orbit.front();
    };
    forEachOrbit(
        *complex_, [](std::size_t /*block*/) { return true; }, noteOrbit, budget);
  }

  GroupTable table() {
    std::optional<Integer> ceiling;
    for (Degree n = algebra_.size() / 2; n > 0; --n) ceiling = findDegree(n, ceiling) - step_;
    GroupTable table;
    table[Weight(reach_.direction.size())][0].add(algebra_.ring.characteristic(), 1);
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
      if (blocks_[b].isDeferred) addDeferred(b);
      for (const auto& [n, group] : blocks_[b].groups) {
        if (group.isTrivial()) continue;
        AbelianGroup& entry = table[blocks_[b].weight][n];
        entry += group.torsion();
        entry.add(algebra_.ring.characteristic(), group.rank());
      }
    }
    return table;
  }

 private:
  struct State {
    Weight weight;
    Integer height;
    std::size_t orbit = 0;    // its first block
    Degree highest = 0;       // degree that may have a class, once it has been met
    bool isDeferred = false;  // whether its group is left to the Euler characteristic
    bool isFound = false;     // whether the lower groups are known
    Groups groups{};          // over a field, with ranks for dimensions
  };

  Integer heightOf(const Weight& weight) const { return dot(reach_.direction, weight); }
  bool hasDegree(std::size_t b, Degree n) const { return sizeOf(complex_->pieces(b), n, n) > 0; }

  // Returns a bound for the heights of its classes, over any field.
  Integer findDegree(Degree n, const std::optional<Integer>& ceiling) {
    Integer highest;
    Vector<std::size_t> open;
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
      State& block = blocks_[b];
      if (block.height < floor_ + step_ * (n - 1) || (ceiling && block.height > *ceiling) ||
          !hasDegree(b, n)) {
        continue;
      }
      const bool isWanted = n <= reach_.top && reach_.holds(block.weight);
      if (isWanted && block.highest > 0) {
        open.push_back(b);
        continue;
      }
      block.highest = std::max(block.highest, n);
      block.isDeferred = isWanted;
      highest = std::max(highest, block.height);
    }
    findGroups(n, withNextBlocks(n, open));
    for (const std::size_t b : open) {
      const bool mayFollowTorsion = isIntegers<Ring> && hasDegree(b, n - 1);
      if (mayFollowTorsion || !blocks_[b].groups[n].isTrivial())
        highest = std::max(highest, blocks_[b].height);
    }
    return highest;
  }

  // A ring with one grading opens one block in each degree. Idle threads then take those that the
  // next degree is likely to open, unless they are much larger. The largest come first.
  Vector<std::size_t> withNextBlocks(Degree n, Vector<std::size_t> open) const {
    const auto sizeAt = [&](std::size_t b) { return sizeOf(complex_->pieces(b), 0, n + 1); };
    std::erase_if(open, [&](std::size_t b) { return blocks_[b].isFound; });
    double largest = 0;
    for (const std::size_t b : open) largest = std::max(largest, sizeAt(b));
    for (std::size_t b = 0; b < blocks_.size() && open.size() < budget_.threads(); ++b) {
      const State& block = blocks_[b];
      const bool isNext = block.isDeferred && block.highest == n && hasDegree(b, n - 1);
      if (n > 1 && isNext && sizeAt(b) <= 2 * largest) open.push_back(b);
    }
    std::ranges::stable_sort(open, std::greater(), sizeAt);
    return open;
  }

  // In degree n and all lower ones, which share their ranks.
  void findGroups(Degree n, const Vector<std::size_t>& open) {
    for (const std::size_t b : open) blocks_[b].isFound = true;
    const auto sizeAt = [&](std::size_t b) { return sizeOf(complex_->pieces(b), 0, n + 1); };
    const auto runOf = [&](std::size_t b) {
      const Degree lowest = complex_->pieces(b).front().degree;
      return Run{lowest, lowest, std::min(n, blocks_[b].highest - 1)};
    };
    Vector<std::size_t> tasks;
    // The blocks of an orbit may differ in height, and so in the degrees that they need.
    const auto keyOf = [&](std::size_t b) { return std::pair(blocks_[b].orbit, runOf(b).last); };
    Map<std::pair<std::size_t, Degree>, std::size_t> taskOf;
    double size = 0;
    for (const std::size_t b : open) {
      if (!taskOf.try_emplace(keyOf(b), tasks.size()).second) continue;
      requireRoom(complex_->pieces(b), runOf(b), budget_);
      tasks.push_back(b);
      size += sizeAt(b);
    }
    Vector<Groups> found(tasks.size());
    Progress progress("blocks", tasks.size(), size, budget_);
    budget_.parallelFor(tasks.size(), size, [&](std::size_t k) {
      found[k] =
          groupsOf(*complex_->complexOf(tasks[k], budget_), runOf(tasks[k]), {{}, reach_.proof});
      progress.advance(sizeAt(tasks[k]));
    });
    for (const std::size_t b : open) blocks_[b].groups = found[taskOf[keyOf(b)]];
  }

  void addDeferred(std::size_t b) {
    State& block = blocks_[b];
    const auto sign = [&](Degree n) { return (block.highest - n) % 2 == 0 ? 1 : -1; };
    Integer rank;
    for (const Piece& piece : complex_->pieces(b)) {
      if (piece.size >= 0x1p53) requireBasis(piece.size, 1, piece.degree, budget_);
      rank += sign(piece.degree) * static_cast<std::int64_t>(piece.size);
    }
    for (const auto& [n, group] : block.groups) rank -= group.rank() * sign(n);
    block.groups[block.highest].add(0, rank);
  }

  const Reach& reach_;
  Budget& budget_;
  Algebra<Ring> algebra_;
  Integer step_ = std::numeric_limits<std::int64_t>::max();  // the least height of a variable
  Integer floor_ = step_;                                    // and that of a relation
  std::optional<AlgebraComplex<Ring>> complex_;
  Vector<State> blocks_;
};

}  // namespace

template <class Ring>
GroupTable tableByRows(const Algebra<Ring>& ring, const Reach& reach, Budget& budget) {
  return Rows<Ring>(ring, reach, budget).table();
}

#define CDGA_INSTANTIATE(Ring) \
  template GroupTable tableByRows(const Algebra<Ring>&, const Reach&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
