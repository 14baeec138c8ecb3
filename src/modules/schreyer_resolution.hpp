// With the variables set to zero, Schreyer's resolution is a small complex of blocks, whose
// homology is the Betti table. Only a block that has a neighbour of its multidegree needs any map.
#pragma once

#include "modules/schreyer_maps.hpp"

namespace cdga::schreyer {

class Resolution {
 public:
  // For the table through degree `top`. The basis and the budget must outlive it.
  Resolution(const Basis& basis, Degree top, Budget& budget);
  Resolution(const Resolution&) = delete;
  Resolution& operator=(const Resolution&) = delete;
  ~Resolution() = default;

  GroupTable table() const;

  // For a ring, over the polynomial ring: the ranks of H_1 H_(n-1) in its Koszul homology H_n, by
  // weight, for 1 < n <= top. Over Z there are none unless H_n and its quotient by that are free.
  std::optional<Map<Weight, Integer>> ranksOfProducts(Degree n);

 private:
  struct Count {
    Index rank = 0;  // of the boundary of a block
    Index left = 0;  // its cells, less the ranks of the boundaries from and into it
  };

  // A relation, and a block on which its homotopy acts.
  using Factors = Vector<std::pair<Index, Index>>;

  // The products in a block of level 2.
  struct Squares {
    std::size_t rank = 0;
    std::size_t orderedPairs = 0;      // of different relations
    Map<Index, std::size_t> partners;  // of each relation in those
  };

  const Ground& ground() const { return frame_.basis().ground; }
  ConstantMaps& exactMaps();
  void setRank(std::size_t level, Index block, std::size_t rank);
  void findRanksModuloPrime();
  void certifyRanks();
  void findSmithForms();

  Vector<Index> blocksAbove(std::size_t level) const;
  Vector<Index> minimalRelations();
  Map<Index, Factors> factorsByTarget(std::size_t level);
  std::size_t mostProducts(std::size_t level, Index target, const Factors& factors);
  SparseMatrix matrixOfProducts(ConstantMaps& maps, std::size_t level, Index target, Index above,
                                const Factors& factors);

  Degree top_;
  Budget& budget_;
  Frame frame_;
  Integer prime_;  // zero over Z
  std::unique_ptr<ConstantMaps> modular_;
  std::unique_ptr<ConstantMaps> exact_;
  Vector<Vector<Count>> counts_;
  GroupTable torsion_;
  Map<Index, Squares> squares_;  // as far as they have been found
};

}  // namespace cdga::schreyer
