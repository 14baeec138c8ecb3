#include "homology/cone.hpp"

namespace cdga {

// The generators from F come first.
template <class Ring>
class Cone<Ring>::PairBlock final : public Block<Ring, ConeKey> {
 public:
  using Element = typename Ring::Element;

  PairBlock(const Cone& cone, const Pair& pair, Budget& itsBudget)
      : Block<Ring, ConeKey>(cone.algebra_.ring, cone.algebra_.grading, itsBudget),
        cone_(cone),
        step_(stepOf(cone.algebra_.grading)),
        source_(pair.inSource ? cone.source_->block(*pair.inSource, itsBudget) : nullptr),
        target_(pair.inTarget ? cone.target_->block(*pair.inTarget, itsBudget) : nullptr) {}

  std::size_t dimension(Degree n) override { return fromSource(n) + fromTarget(n); }

  Vector<ConeKey> basis(Degree n) override {
    Vector<ConeKey> keys;
    if (source_) {
      for (Monomial& x : source_->basis(n + step_)) keys.push_back({true, std::move(x)});
    }
    if (target_) {
      for (Monomial& a : target_->basis(n)) keys.push_back({false, std::move(a)});
    }
    return keys;
  }

  Matrix<Element> differential(Degree n, const Flags& spare) override {
    Matrix<Element> matrix(dimension(n + step_));
    const auto offset = static_cast<Index>(fromSource(n + step_));
    if (fromSource(n) > 0) addRowsOfSource(matrix, n + step_, offset, spare);
    if (fromTarget(n) > 0) {
      const Matrix<Element> d = target_->differential(n, {});
      for (std::size_t i = 0; i < d.rows(); ++i) {
        for (const auto& [column, x] : d.row(i)) matrix.addEntry(offset + column, x);
        matrix.endRow();
      }
    }
    return matrix;
  }

  bool isFree() const override { return cone_.source_->isFree() && cone_.target_->isFree(); }

  Vector<SparseVector> relations(Degree n) override {
    Vector<SparseVector> rows = source_ ? source_->relations(n + step_) : Vector<SparseVector>();
    for (SparseVector& row : target_ ? target_->relations(n) : Vector<SparseVector>()) {
      for (auto& entry : row) entry.key += static_cast<Index>(fromSource(n));
      rows.push_back(std::move(row));
    }
    return rows;
  }

 private:
  std::size_t fromSource(Degree n) { return source_ ? source_->dimension(n + step_) : 0; }
  std::size_t fromTarget(Degree n) { return target_ ? target_->dimension(n) : 0; }

  void addRowsOfSource(Matrix<Element>& matrix, Degree k, Index offset, const Flags& spare) {
    const Matrix<Element> d = source_->differential(k, spare);
    const bool mapped = fromTarget(k) > 0;
    const Vector<Monomial> monomials = mapped ? source_->basis(k) : Vector<Monomial>();
    const Map<Monomial, Index> positions =
        positionsIn(mapped ? target_->basis(k) : Vector<Monomial>());
    for (std::size_t i = 0; i < d.rows(); ++i) {
      for (const auto& [column, x] : d.row(i)) matrix.addEntry(column, this->ring.reduce(-x));
      if (mapped && !isFlagged(spare, i)) {
        const Polynomial<Ring> image = cone_.algebra_.substitute(
            Algebra<Ring>::monomial(monomials[i]), cone_.images_, this->budget);
        for (auto& [column, x] : vectorOf(image, positions))
          matrix.addEntry(offset + column, std::move(x));
      }
      matrix.endRow();
    }
  }

  const Cone& cone_;
  Degree step_;
  std::unique_ptr<Block<Ring, Monomial>> source_;
  std::unique_ptr<Block<Ring, Monomial>> target_;
};

template <class Ring>
Cone<Ring>::Cone(const Algebra<Ring>& source, const Algebra<Ring>& target,
                 const Vector<Polynomial<Ring>>& images, Degree top,
                 const std::optional<Weight>& weight, bool byWeight, Budget& budget)
    : Cone(source, target, images,
           {regionOf(source, top + stepOf(target.grading), weight, budget),
            regionOf(target, top, weight, budget), weight || byWeight},
           budget) {}

template <class Ring>
Cone<Ring>::Cone(const Algebra<Ring>& source, const Algebra<Ring>& target,
                 const Vector<Polynomial<Ring>>& images, const ConeRegions& regions, Budget& budget)
    : algebra_(target), images_(images) {
  // The unknowns are the generators of A, and then those of F.
  const Index offset = target.size();
  Homogeneity homogeneity(offset + source.size());
  homogeneity.preserve(target, allGenerators(offset), 0, budget);
  homogeneity.preserve(source, allGenerators(source.size()), offset, budget);
  for (Index i = 0; i < source.size(); ++i) {
    for (const auto& term : images[i]) homogeneity.equate({i, 1}, offset, term.key, 0);
  }
  Splitting ofSource{{}, Gradings(), false};
  Splitting ofTarget{{}, Gradings(), false};
  if (regions.byWeight) {
    ofTarget.required = weightsAsGradings(target.generators);
    ofSource.required = weightsAsGradings(source.generators);
    const std::size_t rank = std::max(ofTarget.required.size(), ofSource.required.size());
    ofTarget.required.resize(rank);
    ofSource.required.resize(rank);
  }
  for (const auto& grading : homogeneity.solve(allGenerators(offset + source.size()), budget)) {
    ofTarget.required.emplace_back(grading.begin(), grading.begin() + offset);
    ofSource.optional->emplace_back(grading.begin() + offset, grading.end());
  }
  const Degree step = stepOf(target.grading);
  source_.emplace(source, allGenerators(source.size()), regions.source, std::move(ofSource),
                  budget);
  ofTarget.required.resize(source_->listing().gradings().size());
  target_.emplace(target, allGenerators(offset), regions.target, std::move(ofTarget), budget);

  Map<Multidegree, Pair> pairs;
  for (const bool inSource : {true, false}) {
    const AlgebraComplex<Ring>& complex = inSource ? *source_ : *target_;
    for (std::size_t number = 0; number < complex.blocks(); ++number) {
      budget.poll();
      Pair& pair = pairs[complex.multidegree(number)];
      (inSource ? pair.inSource : pair.inTarget) = number;
      for (const Piece& piece : complex.pieces(number)) {
        pair.pieces.push_back({piece.degree - (inSource ? step : 0), piece.size, 0});
      }
    }
  }
  for (auto& [key, pair] : pairs) {
    pair.multidegree = key;
    std::ranges::sort(pair.pieces, {}, &Piece::degree);
    blocks_.push_back(std::move(pair));
  }
}

template <class Ring>
std::unique_ptr<Block<Ring, ConeKey>> Cone<Ring>::block(std::size_t number, Budget& budget) const {
  return std::make_unique<PairBlock>(*this, blocks_[number], budget);
}

template <class Ring>
std::optional<std::size_t> Cone<Ring>::blockOf(const ConeKey& key) const {
  const Multidegree wanted =
      multidegreeOf((key.inSource ? source_ : target_)->listing().gradings(), key.monomial);
  const auto found = std::ranges::lower_bound(blocks_, wanted, {}, &Pair::multidegree);
  if (found == blocks_.end() || found->multidegree != wanted) return std::nullopt;
  return found - blocks_.begin();
}

#define CDGA_INSTANTIATE(Ring) template class Cone<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
