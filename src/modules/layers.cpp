#include "modules/layers.hpp"

#include "algebra/weights.hpp"
#include "blocks/region.hpp"
#include "support/footprints.hpp"

namespace cdga {

template <class Ring>
Matrix<typename Ring::Element> matrixOf(const Ring& ring,
                                        const Vector<Band<typename Ring::Element>>& bands,
                                        std::size_t columns, const Flags& spare, Budget& budget) {
  Matrix<typename Ring::Element> matrix(columns);
  for (const auto& band : bands) {
    for (std::size_t i = 0; i < band.rows; ++i) {
      if (matrix.rows() % 64 == 0) budget.poll();
      if (!isFlagged(spare, matrix.rows())) {
        for (const auto& [block, firstColumn, coefficient] : band.summands) {
          for (const auto& [column, x] : block->row(i))
            matrix.addEntry(firstColumn + column, coefficient * x);
        }
      }
      matrix.collectRow(ring);
    }
  }
  return matrix;
}

template <class Ring>
auto Layers<Ring>::Layer::partOf(Index cell) const -> const Part* {
  const auto part = std::ranges::lower_bound(parts, cell, {}, &Part::cell);
  return part != parts.end() && part->cell == cell ? &*part : nullptr;
}

template <class Ring>
auto Layers<Ring>::Layer::partAt(Index position) const -> const Part& {
  return *std::prev(std::ranges::upper_bound(parts, position, {}, &Part::offset));
}

// Visits the cells of each degree with the slices that take them to degree n, once those are
// listed.
template <class Ring>
void Layers<Ring>::forEachDegree(Degree n, const std::optional<Integer>& ceiling, Visit visit,
                                 Budget& budget) {
  for (; sorted_ < free_.size(); ++sorted_) {
    const auto& cell = free_.cells[sorted_];
    CellsOfDegree& cells = cells_[cell.degree];
    const Integer height = slices_.height()(cell.weight);
    cells.leastHeight = cells.byWeight.empty() ? height : std::min(cells.leastHeight, height);
    cells.byWeight[cell.weight].push_back(sorted_);
  }
  const auto begin = cells_.lower_bound(n - slices_.highestDegree());
  const auto end = cells_.upper_bound(n - slices_.lowestDegree());
  if (begin == end) return;
  std::optional<Integer> room;
  for (auto cells = begin; ceiling && cells != end; ++cells)
    room = std::max(room, std::optional(*ceiling - cells->second.leastHeight));
  slices_.listThrough(n - begin->first, room, budget);
  for (auto cells = begin; cells != end; ++cells) {
    budget.poll();
    const auto slices = slices_.listed().find(n - cells->first);
    if (slices != slices_.listed().end()) visit(cells->second, slices->second);
  }
}

template <class Ring>
Set<Weight> Layers<Ring>::weightsIn(Degree n, const std::optional<Integer>& ceiling,
                                    Budget& budget) {
  Set<Weight> weights;
  const auto visit = [&](const CellsOfDegree& cells, const auto& slices) {
    for (const auto& slice : slices) {
      for (const auto& group : cells.byWeight) {
        budget.poll();
        Weight weight = sumOfWeights(group.first, slice.first);
        if (!ceiling || slices_.height()(weight) <= *ceiling) weights.insert(std::move(weight));
      }
    }
  };
  forEachDegree(n, ceiling, visit, budget);
  return weights;
}

template <class Ring>
auto Layers<Ring>::layer(Degree n, const Weight& weight, Index offset, Budget& budget) -> Layer {
  Layer found;
  Weight rest = weight;
  const auto complementIn = [&](auto& entries, const Weight& taken) {
    for (std::size_t k = 0; k < rest.size(); ++k) rest[k] = weight[k] - taken[k];
    const auto entry = entries.find(rest);
    return entry == entries.end() ? nullptr : &entry->second;
  };
  const auto add = [&](const Vector<Index>* cells, Slice* slice) {
    if (cells == nullptr || slice == nullptr) return;
    for (const Index cell : *cells) found.parts.push_back({cell, 0, slice});
  };
  const auto visit = [&](CellsOfDegree& cells, typename Slices<Ring>::ByWeight& slices) {
    if (slices.size() < cells.byWeight.size()) {
      for (auto& [taken, slice] : slices) add(complementIn(cells.byWeight, taken), &slice);
    } else {
      for (auto& [taken, group] : cells.byWeight) add(&group, complementIn(slices, taken));
    }
  };
  forEachDegree(n, slices_.height()(weight), visit, budget);
  std::ranges::sort(found.parts, {}, &Part::cell);
  std::size_t end = offset;
  for (Part& part : found.parts) {
    part.offset = static_cast<Index>(end);
    end += part.slice->monomials.size();
  }
  requireBasis(static_cast<double>(end), bytesPer::matrixRow, n, budget);
  found.end = static_cast<Index>(end);
  return found;
}

// A cell without a part in the target has no slice there, so all that goes to it is zero.
template <class Ring>
void Layers<Ring>::addBands(const Layer& source, const Layer& target, int sign,
                            Vector<Band<Element>>& bands, Budget& budget) {
  const Degree step = stepOf(slices_.module().base().grading);
  for (const auto& [cell, offset, slice] : source.parts) {
    budget.poll();
    Band<Element>& band = bands.emplace_back();
    band.rows = slice->monomials.size();
    if (const Part* own = target.partOf(cell))
      band.summands.push_back({&slices_.differential(*slice, budget), own->offset, sign});
    for (const auto& [face, factor, c] : free_.cells[cell].boundary) {
      const Part* part = target.partOf(face);
      if (part == nullptr) continue;
      const Matrix<Element>& product =
          slices_.product(*slice, free_.factor(factor), factor, budget);
      if (product.entries() == 0) continue;
      const Degree ofFactor = free_.cells[cell].degree + step - free_.cells[face].degree;
      const bool flips = (slice->degree & 1) != 0 && (ofFactor & 1) == 0;
      band.summands.push_back({&product, part->offset, flips == (sign < 0) ? c : -c});
    }
  }
}

template <class Ring>
void Layers<Ring>::addRelations(const Layer& layer, Vector<SparseVector>& relations,
                                Budget& budget) {
  Map<const Slice*, Vector<SparseVector>> known;
  for (const auto& [cell, offset, slice] : layer.parts) {
    if (!slice->hasTorsion) continue;
    const auto [entry, isNew] = known.try_emplace(slice);
    if (isNew) entry->second = slices_.relations(*slice, budget);
    for (SparseVector row : entry->second) {
      budget.poll();
      for (auto& term : row) term.key += offset;
      relations.push_back(std::move(row));
    }
  }
}

template <class Ring>
void Layers<Ring>::dropCells(Index from) {
  for (; sorted_ > from; --sorted_) {
    const auto& cell = free_.cells[sorted_ - 1];
    cells_[cell.degree].byWeight[cell.weight].pop_back();
  }
}

#define CDGA_INSTANTIATE(Ring)                                                             \
  template class Layers<Ring>;                                                             \
  template Matrix<Ring::Element> matrixOf(const Ring&, const Vector<Band<Ring::Element>>&, \
                                          std::size_t, const Flags&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
