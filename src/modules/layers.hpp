// The tensor product over the algebra of a module N, given by its slices, and a cell module F:
//
//   d(n v) = d(n) v + (-1)^(|n| (1 + |a|)) c (a n) w      summed over the faces c a w of v.
//
// Tor, Ext, the Koszul complex and F itself are all of this form. One degree in one weight is a
// layer: a slice for each cell. Its differential is pieced together from the slices' matrices.
#pragma once

#include "modules/cells.hpp"
#include "modules/slices.hpp"

namespace cdga {

// Consecutive rows of a matrix, as a sum of multiples of smaller matrices.
template <class Element>
struct Band {
  struct Summand {
    const Matrix<Element>* matrix = nullptr;
    Index firstColumn = 0;
    Element coefficient;
  };

  std::size_t rows = 0;
  Vector<Summand> summands;
};

// The spare rows are left empty.
template <class Ring>
Matrix<typename Ring::Element> matrixOf(const Ring& ring,
                                        const Vector<Band<typename Ring::Element>>& bands,
                                        std::size_t columns, const Flags& spare, Budget& budget);

template <class Ring>
class Layers {
 public:
  using Element = typename Ring::Element;
  using Slice = typename Slices<Ring>::Slice;

  struct Part {
    Index cell = 0;
    Index offset = 0;
    Slice* slice = nullptr;
  };

  struct Layer {
    Vector<Part> parts;  // they ascend by cell
    Index end = 0;       // after the last position

    const Part* partOf(Index cell) const;
    const Part& partAt(Index position) const;
  };

  // Both must outlive it. Cells may be added to F between calls.
  Layers(Slices<Ring>& slices, const CellModule<Ring>& free) : slices_(slices), free_(free) {}

  // Those in which degree n is not zero, through the height.
  Set<Weight> weightsIn(Degree n, const std::optional<Integer>& ceiling, Budget& budget);
  // Its positions begin at `offset`.
  Layer layer(Degree n, const Weight& weight, Index offset, Budget& budget);

  // Appends a band for each part of the source, for the differential times the sign.
  void addBands(const Layer& source, const Layer& target, int sign, Vector<Band<Element>>& bands,
                Budget& budget);
  // Appends those of a layer, in echelon form.
  void addRelations(const Layer& layer, Vector<SparseVector>& relations, Budget& budget);

  // Forgets the cells from that one on, which F is about to lose.
  void dropCells(Index from);

 private:
  struct CellsOfDegree {
    Map<Weight, Vector<Index>> byWeight;
    Integer leastHeight;
  };
  using Visit = FunctionRef<void(CellsOfDegree&, typename Slices<Ring>::ByWeight&)>;

  void forEachDegree(Degree n, const std::optional<Integer>& ceiling, Visit visit, Budget& budget);

  Slices<Ring>& slices_;
  const CellModule<Ring>& free_;
  Index sorted_ = 0;
  Map<Degree, CellsOfDegree> cells_;
};

}  // namespace cdga
