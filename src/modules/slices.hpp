// A module as tables: its standard monomials by degree and weight, and the matrices of its
// differential and of the algebra's monomials on them. All is made when it is first asked for.
#pragma once

#include "algebra/monomial_table.hpp"
#include "linear/matrix.hpp"
#include "modules/module.hpp"
#include "modules/standard_count.hpp"

namespace cdga {

template <class Ring>
class Slices {
 public:
  using Element = typename Ring::Element;

  // One degree in one weight. A row of each of its matrices has the positions of the target slice,
  // which must have been listed.
  struct Slice {
    Degree degree = 0;
    Weight weight;
    Vector<Index> monomials;  // they descend
    bool hasTorsion = false;

    std::optional<Matrix<Element>> differential{};
    Map<Index, Matrix<Element>> products{};
  };
  using ByWeight = Map<Weight, Slice>;

  // The module must outlive it. Powers beyond the caps, if there are any, are left out.
  Slices(const Module<Ring>& module, Height height, Budget& budget, Multiplicities caps = {});
  Slices(const Slices&) = delete;
  Slices& operator=(const Slices&) = delete;
  ~Slices() = default;

  const Module<Ring>& module() const { return module_; }
  const Height& height() const { return height_; }
  // Bounds for the degrees of all slices.
  Degree lowestDegree() const { return lowest_; }
  Degree highestDegree() const { return highest_; }

  // Completes the slices through that degree and height. Others may be there in part. Throws if
  // they are infinitely many.
  void listThrough(Degree top, const std::optional<Integer>& ceiling, Budget& budget);
  // Refuses at once what that would be seen not to find room for.
  void requireRoomThrough(Degree top, const std::optional<Integer>& ceiling, Budget& budget);
  Map<Degree, ByWeight>& listed() { return slices_; }
  // How many monomials have been met.
  std::size_t monomials() const { return table_.size(); }
  const Monomial& monomial(Index number) const { return table_[number]; }

  const Matrix<Element>& differential(Slice& slice, Budget& budget);
  // Multiplication by `factor` from the left. The caller gives each factor one number.
  const Matrix<Element>& product(Slice& slice, const Monomial& factor, Index number,
                                 Budget& budget);
  // In echelon form.
  Vector<SparseVector> relations(const Slice& slice, Budget& budget);

 private:
  // The search multiplies by the generators in this order, divided powers first.
  struct Step {
    Index generator = 0;
    Integer rise;        // its height, or 0 where that is negative
    bool prunes = true;  // whether all multiples of a term that it eliminates are eliminated
  };

  struct Room {
    Degree top = 0;
    std::optional<Integer> rise;
    bool holds(Degree n, const Integer& h) const { return n <= top && (!rise || h <= *rise); }
  };

  struct Node {
    Monomial monomial;
    Degree degree = 0;
    Integer rise;
    std::size_t step = 0;
    bool isStandard = true;
  };

  Room roomFor(Degree top, const std::optional<Integer>& ceiling, Budget& budget);
  void search(const Room& room, Budget& budget);
  bool enter(const Monomial& monomial, Degree degree, Budget& budget);
  double powersWithin(const Room& room, const Step& step, const Generator& e) const;
  double leastMonomials(const Room& room, const StandardCount::Leads& leads, bool onlyUnpruned,
                        Budget& budget) const;
  void requireHope(const Room& room, Budget& budget) const;
  void addTerm(Matrix<Element>& matrix, Monomial key, const Element& coefficient, Budget& budget);
  Index positionOf(const Monomial& standard) const;

  const Module<Ring>& module_;
  Height height_;
  Multiplicities caps_;
  std::optional<Multiplicities> powers_;
  Degree lowest_;
  Degree highest_;
  Vector<Step> steps_;

  std::optional<Room> searched_;
  Vector<Node> frontier_;  // those with a multiple beyond that room
  Set<Slice*> grown_;

  MonomialTable table_;
  Vector<Index> positions_;  // in its slice, or noIndex for a monomial that is not standard
  Map<Index, Row<Element>> normalForms_;
  Map<Degree, ByWeight> slices_;
};

// Throws unless the module has finite rank in each degree.
template <class Ring>
void requireFiniteDegrees(const Module<Ring>& module, Budget& budget);

}  // namespace cdga
