// The envelope gets a first weight that counts the module's generators. Its blocks of weight 1 are
// those of the module, with their degrees shifted.
#include "homology/algebra_complex.hpp"
#include "modules/module_complex.hpp"
#include "modules/slices.hpp"

namespace cdga {
namespace {

template <class Ring>
class ShiftedBlock final : public Block<Ring, Monomial> {
 public:
  ShiftedBlock(std::unique_ptr<Block<Ring, Monomial>> inner, Degree shift)
      : Block<Ring, Monomial>(inner->ring, inner->grading, inner->budget),
        inner_(std::move(inner)),
        shift_(shift) {}

  std::size_t dimension(Degree n) override { return inner_->dimension(n + shift_); }
  Matrix<typename Ring::Element> differential(Degree n, const Flags& spare) override {
    return inner_->differential(n + shift_, spare);
  }
  bool isFree() const override { return inner_->isFree(); }
  Vector<SparseVector> relations(Degree n) override { return inner_->relations(n + shift_); }
  Vector<Monomial> basis(Degree n) override { return inner_->basis(n + shift_); }

 private:
  std::unique_ptr<Block<Ring, Monomial>> inner_;
  Degree shift_;
};

// A generator stands last in each monomial, so no sign depends on its parity. An odd one takes a
// single bit of a word.
template <class Ring>
Degree shiftForMostOdd(const Module<Ring>& module) {
  const auto odd = std::ranges::count_if(module.generators(),
                                         [](const Generator& e) { return (e.degree & 1) != 0; });
  const Degree shift = 1 - module.lowestDegree();
  return ((shift & 1) == 0) == (2 * odd > module.rank()) ? shift : shift + 1;
}

template <class Ring>
class EnvelopeComplex final : public BasedComplex<Ring, Monomial> {
 public:
  EnvelopeComplex(const Module<Ring>& module, const Window& window, Budget& budget)
      : algebra_(module.envelope()), shift_(shiftForMostOdd(module)) {
    if (!window.weight) requireFiniteDegrees(module, budget);
    const Gradings weights = weightsAsGradings(algebra_.generators);
    for (Index i = 0; i < algebra_.size(); ++i) {
      Generator& x = algebra_.generators[i];
      const bool isOfModule = i >= module.base().size();
      if (isOfModule) x = freeGenerator(x.name, x.degree - module.shift() + shift_, x.weight);
      if (!window.weight) x.weight.clear();
      x.weight.insert(x.weight.begin(), isOfModule ? 1 : 0);
    }
    algebra_.presentationChanged();
    Weight wanted = window.weight.value_or(Weight());
    wanted.insert(wanted.begin(), 1);
    Gradings required = weightsAsGradings(algebra_.generators);
    if (window.byWeight && !window.weight)
      required.insert(required.end(), weights.begin(), weights.end());
    const Degree top = std::max<Degree>(*window.degrees.rbegin() + shift_, 0);
    whole_.emplace(algebra_, allGenerators(algebra_.size()),
                   regionOf(algebra_, top, wanted, budget),
                   Splitting{std::move(required), {}, false, true}, budget);

    for (std::size_t number = 0; number < whole_->blocks(); ++number) {
      budget.poll();
      Multidegree weight = whole_->multidegree(number);
      weight.resize(wanted.size());
      if (weight != wanted) continue;
      if (starts_.size() == 1) first_ = number;
      for (Piece piece : whole_->pieces(number)) {
        piece.degree -= shift_;
        pieces_.push_back(piece);
      }
      starts_.push_back(pieces_.size());
    }
  }

  std::size_t blocks() const override { return starts_.size() - 1; }
  Multidegree multidegree(std::size_t number) const override {
    const Multidegree values = whole_->multidegree(first_ + number);
    return {values.begin() + 1, values.end()};
  }
  std::span<const Piece> pieces(std::size_t number) const override {
    return {pieces_.data() + starts_[number], starts_[number + 1] - starts_[number]};
  }
  std::unique_ptr<Block<Ring, Monomial>> block(std::size_t number, Budget& budget) const override {
    return std::make_unique<ShiftedBlock<Ring>>(whole_->block(first_ + number, budget), shift_);
  }
  std::optional<std::size_t> blockOf(const Monomial& key) const override {
    const std::optional<std::size_t> number = whole_->blockOf(key);
    if (!number || *number < first_ || *number >= first_ + blocks()) return std::nullopt;
    return *number - first_;
  }
  typename GradedComplex<Ring>::Summands summandsOf(std::size_t number, Degree from, Degree to,
                                                    Budget& budget) const override {
    typename GradedComplex<Ring>::Summands summands;
    for (auto& part : whole_->split(first_ + number, from + shift_, to + shift_, budget))
      summands.push_back(std::make_unique<ShiftedBlock<Ring>>(std::move(part), shift_));
    return summands;
  }
  Vector<std::size_t> imagesOf(std::size_t number) const override {
    Vector<std::size_t> images;
    for (const std::size_t image : whole_->imagesOf(first_ + number)) {
      if (image >= first_ && image < first_ + blocks()) images.push_back(image - first_);
    }
    return images;
  }
  double largestShare() const override { return whole_->largestShare(); }
  bool isTrivial() const override { return whole_->isTrivial(); }

 private:
  Algebra<Ring> algebra_;
  Degree shift_;
  std::optional<AlgebraComplex<Ring>> whole_;
  std::size_t first_ = 0;  // the module's blocks follow one another
  Vector<Piece> pieces_;
  Vector<std::size_t> starts_{0};
};

}  // namespace

template <class Ring>
ModuleComplex<Ring> envelopeComplex(const Module<Ring>& module, const Window& window,
                                    Budget& budget) {
  return std::make_shared<EnvelopeComplex<Ring>>(module, window, budget);
}

#define CDGA_INSTANTIATE(Ring) \
  template ModuleComplex<Ring> envelopeComplex(const Module<Ring>&, const Window&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
