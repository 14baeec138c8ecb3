#include "modules/module_cone.hpp"

#include <deque>

#include "free/extension.hpp"

namespace cdga {

template <class Ring>
ModuleCone<Ring>::ModuleCone(const Module<Ring>& module, const Height& height, Budget& budget)
    : module_(module),
      ring_(module.base().ring),
      step_(stepOf(module.base().grading)),
      budget_(budget),
      algebra_(module.base()),
      ofAlgebra_(algebra_, height, budget),
      ofModule_(module, height, budget),
      layersOfModule_(ofModule_, point_),
      layersOfFree_(ofAlgebra_, free_) {
  point_.cells.push_back({0, Weight(rankOfWeights(module.generators())), {}});
}

template <class Ring>
Set<Weight> ModuleCone<Ring>::weightsIn(Degree n, const std::optional<Integer>& ceiling) {
  Set<Weight> weights = layersOfModule_.weightsIn(n, ceiling, budget_);
  weights.merge(layersOfFree_.weightsIn(n + step_, ceiling, budget_));
  return weights;
}

template <class Ring>
auto ModuleCone<Ring>::pairsIn(Degree n, const Weight& weight) -> Pairs {
  Layer inModule = layersOfModule_.layer(n, weight, 0, budget_);
  Layer inFree = layersOfFree_.layer(n + step_, weight, inModule.end, budget_);
  return {std::move(inModule), std::move(inFree)};
}

template <class Ring>
Index ModuleCone<Ring>::factorOf(Index monomial) {
  if (monomial >= factors_.size()) factors_.resize(2 * std::size_t{monomial} + 1, noIndex);
  Index& factor = factors_[monomial];
  if (factor == noIndex) factor = free_.numberOf(ofAlgebra_.monomial(monomial));
  return factor;
}

template <class Ring>
auto ModuleCone<Ring>::differential(const Pairs& source, const Pairs& target, const Flags& spare)
    -> Matrix<Element> {
  Vector<Band<Element>> bands;
  layersOfModule_.addBands(source.inModule, target.inModule, 1, bands, budget_);
  std::size_t band = bands.size();
  layersOfFree_.addBands(source.inFree, target.inFree, -1, bands, budget_);
  std::deque<Matrix<Element>> ofMap;
  for (const auto& [cell, offset, slice] : source.inFree.parts) {
    if (const auto image = images_.find(cell); image != images_.end() && target.inModule.end > 0) {
      auto& [home, vector] = image->second;
      Matrix<Element>& matrix = ofMap.emplace_back();
      for (const Index a : slice->monomials) {
        if (matrix.rows() % 64 == 63) budget_.poll();
        const auto& product = ofModule_.product(*home, ofAlgebra_.monomial(a), a, budget_);
        for (const auto& [row, c] : vector) {
          for (const auto& [column, x] : product.row(row)) matrix.addEntry(column, c * x);
        }
        matrix.collectRow(ring_);
      }
      bands[band].summands.push_back({&matrix, 0, 1});
    }
    ++band;
  }
  return matrixOf(ring_, bands, target.size(), spare, budget_);
}

template <class Ring>
Vector<SparseVector> ModuleCone<Ring>::relationsIn(const Pairs& pairs) {
  Vector<SparseVector> relations;
  layersOfModule_.addRelations(pairs.inModule, relations, budget_);
  layersOfFree_.addRelations(pairs.inFree, relations, budget_);
  return relations;
}

// The sign is chosen for the reader.
template <class Ring>
void ModuleCone<Ring>::adjoin(const Place& place, const Row<Element>& cycle) {
  const auto& [inModule, inFree] = place.pairs;
  const auto& [first, lead] = cycle.front();
  const bool isNegative = balancedResidue(numerator(lead), ring_.characteristic()).isNegative();
  const bool flips = isNegative != (first < inModule.end);
  typename CellModule<Ring>::Cell cell{place.degree, place.weight, {}};
  cell.boundary.reserve(cycle.size());
  Row<Element> image;
  for (const auto& [position, x] : cycle) {
    if (position < inModule.end) {
      image.push_back({position, flips ? x : ring_.reduce(-x)});
      continue;
    }
    const auto& part = inFree.partAt(position);
    cell.boundary.push_back({part.cell, factorOf(part.slice->monomials[position - part.offset]),
                             flips ? ring_.reduce(-x) : x});
  }
  if (!image.empty()) images_[free_.size()] = {inModule.parts[0].slice, std::move(image)};
  free_.cells.push_back(std::move(cell));
}

template <class Ring>
void ModuleCone<Ring>::dropCells(Index from) {
  layersOfFree_.dropCells(from);
  images_.erase(images_.lower_bound(from), images_.end());
  free_.cells.resize(from);
}

template <class Ring>
ModuleResolution<Ring> ModuleCone<Ring>::take() {
  Vector<Polynomial<Ring>> images(free_.size());
  for (const auto& [cell, image] : images_) {
    Polynomial<Ring> terms;
    for (const auto& [position, x] : image.second)
      terms.push_back({ofModule_.monomial(image.first->monomials[position]), x});
    images[cell] =
        module_.envelope().normalForm(collect(ring_, std::move(terms), budget_), budget_);
  }
  return {std::move(free_), std::move(images)};
}

#define CDGA_INSTANTIATE(Ring)                                                              \
  template ModuleCone<Ring>::ModuleCone(const Module<Ring>&, const Height&, Budget&);       \
  template Set<Weight> ModuleCone<Ring>::weightsIn(Degree, const std::optional<Integer>&);  \
  template ModuleCone<Ring>::Pairs ModuleCone<Ring>::pairsIn(Degree, const Weight&);        \
  template Matrix<Ring::Element> ModuleCone<Ring>::differential(const Pairs&, const Pairs&, \
                                                                const Flags&);              \
  template Vector<SparseVector> ModuleCone<Ring>::relationsIn(const Pairs&);                \
  template void ModuleCone<Ring>::adjoin(const Place&, const Row<Ring::Element>&);          \
  template void ModuleCone<Ring>::dropCells(Index);                                         \
  template ModuleResolution<Ring> ModuleCone<Ring>::take();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
