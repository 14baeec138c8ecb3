#include "modules/module_complex.hpp"

#include "blocks/factors.hpp"
#include "free/extension.hpp"
#include "homology/homology.hpp"
#include "modules/layers.hpp"

namespace cdga {
namespace {

// All its tables are made beforehand, so that threads only read them.
template <class Ring>
class LayeredComplex final : public BasedComplex<Ring, Monomial> {
 public:
  using Element = typename Ring::Element;

  LayeredComplex(const Module<Ring>& module, CellModule<Ring> free, const Window& window,
                 Budget& budget)
      : module_(module), free_(std::move(free)), slices_(module_, {module.base(), budget}, budget) {
    Layers<Ring> layers(slices_, free_);
    Map<Weight, Map<Degree, Stage>> stages;
    // The highest degree comes first, where a hopeless request shows.
    for (auto n = window.degrees.rbegin(); n != window.degrees.rend(); ++n) {
      for (const Weight& weight : window.weight ? Set<Weight>{*window.weight}
                                                : layers.weightsIn(*n, window.ceiling, budget)) {
        auto layer = layers.layer(*n, weight, 0, budget);
        if (layer.end > 0) stages[weight][*n].layer = std::move(layer);
      }
    }
    const Degree step = stepOf(module.base().grading);
    const Stage none;
    for (auto& [weight, byDegree] : stages) {
      Vector<Piece> pieces;
      for (auto& [n, stage] : byDegree) {
        const auto next = byDegree.find(n + step);
        layers.addBands(stage.layer, (next == byDegree.end() ? none : next->second).layer, 1,
                        stage.bands, budget);
        layers.addRelations(stage.layer, stage.relations, budget);
        pieces.push_back({n, static_cast<double>(stage.layer.end), 0});
      }
      blocks_.push_back({weight, std::move(byDegree), std::move(pieces)});
    }
  }

  std::size_t blocks() const override { return blocks_.size(); }
  Multidegree multidegree(std::size_t number) const override { return blocks_[number].weight; }
  std::span<const Piece> pieces(std::size_t number) const override {
    return blocks_[number].pieces;
  }
  std::unique_ptr<Block<Ring, Monomial>> block(std::size_t number, Budget& budget) const override {
    return std::make_unique<LayeredBlock>(*this, blocks_[number].stages, budget);
  }

  std::optional<std::size_t> blockOf(const Monomial& key) const override {
    const auto [a, number] = untangled(key);
    const Weight weight = sumOfWeights(
        weightOf(module_.envelope().generators, module_.term(a, number % module_.rank())),
        free_.cells[number / module_.rank()].weight);
    const auto found = std::ranges::lower_bound(blocks_, weight, {}, &OfWeight::weight);
    if (found == blocks_.end() || found->weight != weight) return std::nullopt;
    return found - blocks_.begin();
  }

 private:
  struct Stage {
    typename Layers<Ring>::Layer layer;
    Vector<Band<Element>> bands;
    Vector<SparseVector> relations;
  };

  struct OfWeight {
    Weight weight;
    Map<Degree, Stage> stages;
    Vector<Piece> pieces;
  };

  class LayeredBlock final : public Block<Ring, Monomial> {
   public:
    LayeredBlock(const LayeredComplex& complex, const Map<Degree, Stage>& stages, Budget& itsBudget)
        : Block<Ring, Monomial>(complex.module_.base().ring, complex.module_.base().grading,
                                itsBudget),
          complex_(complex),
          stages_(stages) {}

    std::size_t dimension(Degree n) override { return stage(n).layer.end; }

    Matrix<Element> differential(Degree n, const Flags& spare) override {
      return matrixOf(this->ring, stage(n).bands, dimension(n + stepOf(this->grading)), spare,
                      this->budget);
    }

    bool isFree() const override {
      return std::ranges::all_of(stages_,
                                 [](const auto& entry) { return entry.second.relations.empty(); });
    }
    Vector<SparseVector> relations(Degree n) override { return stage(n).relations; }

    Vector<Monomial> basis(Degree n) override {
      const Module<Ring>& module = complex_.module_;
      Vector<Monomial> keys;
      for (const auto& [cell, offset, slice] : stage(n).layer.parts) {
        for (const Index number : slice->monomials) {
          this->budget.poll();
          auto [a, j] = module.split(complex_.slices_.monomial(number));
          a.append(module.base().size() + cell * module.rank() + j, 1);
          keys.push_back(std::move(a));
        }
      }
      return keys;
    }

   private:
    const Stage& stage(Degree n) const {
      const auto found = stages_.find(n);
      return found == stages_.end() ? none_ : found->second;
    }

    const LayeredComplex& complex_;
    const Map<Degree, Stage>& stages_;
    Stage none_;
  };

  std::pair<Monomial, Index> untangled(const Monomial& key) const {
    return {divide(key, {key.last(), 1}).value(), key.last() - module_.base().size()};
  }

  Module<Ring> module_;
  CellModule<Ring> free_;
  Slices<Ring> slices_;
  Vector<OfWeight> blocks_;
};

}  // namespace

Window Window::around(const Set<Degree>& degrees, Degree distance, const Question& question) {
  Window window{{}, question.weight, question.byWeight};
  for (const Degree n : degrees) {
    for (Degree k = n - distance; k <= n + distance; ++k)
      window.degrees.insert(window.degrees.end(), k);
  }
  return window;
}

std::size_t weightsAskedBy(const Question& question, const Generators& generators) {
  if (question.weight) return question.weight->size();
  return question.byWeight ? rankOfWeights(generators) : 0;
}

template <class Ring>
ModuleComplex<Ring> layeredComplex(const Module<Ring>& module, CellModule<Ring> free,
                                   const Window& window, Budget& budget) {
  return std::make_shared<LayeredComplex<Ring>>(module, std::move(free), window, budget);
}

template <class Ring>
ModuleComplex<Ring> complexOfModule(const Module<Ring>& module, const Window& window,
                                    Budget& budget) {
  // The listing of an envelope takes in one generator at a time.
  constexpr Index mostInEnvelope = 1000;
  if (!module.relations().empty()) {
    CellModule<Ring> point;
    point.cells.push_back({0, Weight(rankOfWeights(module.generators())), {}});
    return layeredComplex(module, std::move(point), window, budget);
  }
  if (module.rank() > 0 && module.rank() <= mostInEnvelope)
    return envelopeComplex(module, window, budget);
  return layeredComplex(Module<Ring>(module.base()), cellsOf(module, budget), window, budget);
}

template <class Ring>
GroupTable homology(const Module<Ring>& module, const Question& question, Budget& budget) {
  if (question.degrees.empty()) return {};
  const Algebra<Ring>& envelope = module.envelope();
  const Window window = Window::around(question.degrees, reachFor(envelope, 0), question);
  return homology<Ring>(envelope.ring, complexOfModule(module, window, budget),
                        weightsAskedBy(question, module.generators()), question, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                               \
  template ModuleComplex<Ring> layeredComplex(const Module<Ring>&, CellModule<Ring>,         \
                                              const Window&, Budget&);                       \
  template ModuleComplex<Ring> complexOfModule(const Module<Ring>&, const Window&, Budget&); \
  template GroupTable homology(const Module<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
