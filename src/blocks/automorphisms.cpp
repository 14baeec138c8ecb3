// After Sims: for each vertex, from the last to the first, the search looks for a permutation that
// fixes the earlier ones and takes it to a vertex that is not yet in its orbit.
#include "blocks/automorphisms.hpp"

#include "support/hash.hpp"
#include "support/union_find.hpp"

namespace cdga {
namespace {

// Each vertex takes in the colours of its edges together with those of their other ends.
Vector<std::uint64_t> refinedColours(const Colours& colours, Budget& budget) {
  constexpr int rounds = 3;
  Vector<std::uint64_t> own(colours.size());
  for (int round = 0; round < rounds; ++round) {
    Vector<std::uint64_t> next(colours.size());
    for (std::size_t i = 0; i < colours.size(); ++i) {
      budget.poll();
      next[i] = scramble(own[i] + colours[i][i]);
      for (std::size_t j = 0; j < colours.size(); ++j)
        next[i] += scramble(own[j] + colours[i][j] + 3 * colours[j][i]);
    }
    own = std::move(next);
  }
  return own;
}

class Backtrack {
 public:
  Backtrack(const AutomorphismSearch& search, FunctionRef<bool(const Permutation&)> isWanted,
            Budget& budget)
      : search_(search),
        isWanted_(isWanted),
        budget_(budget),
        own_(refinedColours(search.colours, budget)) {}

  Vector<Permutation> generators() {
    const auto size = static_cast<Index>(own_.size());
    Vector<Permutation> found;
    UnionFind orbits(size);
    for (Index base = size; base-- > 0;) {
      for (Index image = base + 1; image < size && hasSteps(); ++image) {
        if (own_[image] != own_[base] || search_.kinds[image] == search_.kinds[base] ||
            orbits.root(image) == orbits.root(base) || !findWith(base, image)) {
          continue;
        }
        for (Index i = 0; i < size; ++i) orbits.join(i, images_[i]);
        found.push_back(images_);
      }
    }
    return found;
  }

 private:
  bool hasSteps() const { return steps_ < search_.mostSteps; }

  // Whether the next vertex can go there.
  bool fits(Index image) {
    const std::size_t next = images_.size();
    const Colours& colours = search_.colours;
    ++steps_;
    if (own_[image] != own_[next] || isTaken_[image]) return false;
    for (std::size_t j = next; j-- > 0; ++steps_) {
      if (colours[next][j] != colours[image][images_[j]] ||
          colours[j][next] != colours[images_[j]][image]) {
        return false;
      }
    }
    return true;
  }

  void push(Index image) {
    images_.push_back(image);
    isTaken_[image] = true;
  }

  // Leaves the permutation in images_.
  bool findWith(Index base, Index image) {
    const auto size = static_cast<Index>(own_.size());
    images_.clear();
    isTaken_.assign(size, false);
    for (Index i = 0; i < base; ++i) push(i);
    steps_ += base;
    if (!fits(image)) return false;
    push(image);
    for (Index candidate = 0; hasSteps();) {
      if (images_.size() == size) {
        steps_ += search_.stepsOfTest;
        if (isWanted_(images_)) return true;
      } else if (candidate < size) {
        if (fits(candidate++)) push(std::exchange(candidate, 0) - 1);
        continue;
      }
      budget_.poll();
      if (images_.size() == base + 1) break;
      isTaken_[images_.back()] = false;
      candidate = images_.back() + 1;
      images_.pop_back();
    }
    return false;
  }

  const AutomorphismSearch& search_;
  FunctionRef<bool(const Permutation&)> isWanted_;
  Budget& budget_;
  Vector<std::uint64_t> own_;
  Permutation images_;  // of the first vertices
  Vector<bool> isTaken_;
  double steps_ = 0;
};

}  // namespace

Vector<Permutation> automorphisms(const AutomorphismSearch& search,
                                  FunctionRef<bool(const Permutation&)> isWanted, Budget& budget) {
  return Backtrack(search, isWanted, budget).generators();
}

}  // namespace cdga
