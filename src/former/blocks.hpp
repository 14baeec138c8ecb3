#pragma once

#include "algebra/algebra.hpp"
#include "former/basis.hpp"
#include "former/complex.hpp"
#include "former/echelon.hpp"

namespace cdga::inline former {

// The chain complex of a free algebra, cut into blocks by weights that the differential preserves.
//
// A monomial is looked up by a key that is linear in its exponents, so a term of the differential
// just adds a constant to it. The keys of a basis are checked to be distinct.
class Blocks {
 public:
  // Lists the monomials that homology in these degrees needs, and in each block counts those that
  // use flagged generators only.
  Blocks(const Algebra<Integers>& algebra, const MonomialCounts& counts, const Set<Degree>& degrees,
         const Flags& flagged, Budget& budget);

  // Refuses degrees whose monomials and matrices could not fit.
  static void requireRoom(const MonomialCounts& counts, const Set<Degree>& degrees,
                          const Budget& budget);

  Index count() const { return count_; }

  class Block final : public Complex {
   public:
    Block(const Blocks& blocks, Index number) : blocks_(blocks), number_(number) {}

    std::size_t dimension(Degree n) override { return blocks_.members(number_, n).size(); }
    SparseMatrix boundary(Degree n) override { return coboundary(n).transposed(blocks_.budget_); }
    SparseMatrix coboundary(Degree n) override;
    std::size_t flaggedMonomials(Degree n) const;

   private:
    const Blocks& blocks_;
    Index number_;
  };

 private:
  struct Member {
    std::uint64_t key;
    Index monomial;
  };

  struct Level {
    MonomialBasis basis;
    Vector<Member> members;  // block by block
    Vector<Index> starts;
    Vector<Index> flagged;
  };

  // A term of the differential of a generator.
  struct Rule {
    Integer coefficient;
    std::uint64_t keyChange = 0;
    Vector<Index> exterior;
    Vector<Power> divided;
  };

  class Lookup;
  class Differentiator;

  void makeRules();
  void fill(Level& level, const Vector<std::uint64_t>& weights, const Flags& flagged) const;
  std::span<const Member> members(Index block, Degree n) const;
  // The differential from degree n, with rows in no particular order of columns.
  SparseMatrix differential(Index block, Degree n) const;

  const Algebra<Integers>& algebra_;
  Budget& budget_;
  Vector<std::uint64_t> keys_;
  Vector<Vector<Rule>> rules_;
  Index count_ = 1;
  Map<Degree, Level> levels_;
};

}  // namespace cdga::inline former
