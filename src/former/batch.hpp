#pragma once

#include <utility>

#include "former/diagonalization.hpp"

namespace cdga::inline former {

// Several vectors at once, stored position by position, so that replaying an operation costs
// nothing where they are all zero. Vector k is kept modulo moduli[k].
class Batch {
 public:
  Batch(std::size_t positions, Vector<Integer> moduli, Budget& budget)
      : lines_(positions), moduli_(std::move(moduli)), budget_(budget) {}

  SparseVector& operator[](Index position) { return lines_[position]; }

  void add(Index to, const Integer& factor, Index from) {
    if (lines_[from].empty()) return;
    budget_.poll();
    lines_[to] = addMultiple(std::move(lines_[to]), factor, lines_[from],
                             [&](Index k) -> const Integer& { return moduli_[k]; });
  }

  // Row operations change a basis. This takes vectors from the new basis to the old one; after
  // column operations, which change coordinates, it does the same for functionals.
  void undo(const Vector<Operation>& operations) {
    for (auto o = operations.rbegin(); o != operations.rend(); ++o)
      add(o->source, o->factor, o->target);
  }

  // The same with vectors and functionals exchanged.
  void undoDually(const Vector<Operation>& operations) {
    for (auto o = operations.rbegin(); o != operations.rend(); ++o)
      add(o->target, -o->factor, o->source);
  }

  Vector<SparseVector> vectors() {
    Vector<SparseVector> result(moduli_.size());
    for (Index position = 0; position < lines_.size(); ++position) {
      for (auto& [k, value] : lines_[position]) result[k].push_back({position, std::move(value)});
    }
    return result;
  }

  // Vector k becomes that member of target k.
  template <class Target>
  void moveInto(Vector<Target>& targets, SparseVector Target::*member) {
    Vector<SparseVector> all = vectors();
    for (std::size_t k = 0; k < all.size(); ++k) targets[k].*member = std::move(all[k]);
  }

 private:
  Vector<SparseVector> lines_;
  Vector<Integer> moduli_;
  Budget& budget_;
};

}  // namespace cdga::inline former
