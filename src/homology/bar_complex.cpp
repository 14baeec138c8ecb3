#include "homology/bar_complex.hpp"

#include "homology/algebra_complex.hpp"
#include "support/footprints.hpp"

namespace cdga {

template <class Ring>
class BarComplex<Ring>::WordBlock final : public Block<Ring, BarWord> {
 public:
  WordBlock(const BarComplex& whole, std::size_t number, Budget& itsBudget)
      : Block<Ring, BarWord>(whole.algebra_.ring, whole.algebra_.grading, itsBudget),
        whole_(whole),
        pieces_(whole.pieces(number)),
        bar_(whole.algebra_, itsBudget) {}

  std::size_t dimension(Degree n) override {
    return static_cast<std::size_t>(sizeOf(pieces_, n, n));
  }

  Vector<BarWord> basis(Degree n) override {
    Vector<BarWord> words;
    Vector<std::pair<Index, BarWord>> pending;  // with their last letters, backwards
    for (const Piece& piece : piecesIn(pieces_, n)) {
      pending.emplace_back(piece.node, BarWord());
    }
    while (!pending.empty()) {
      this->budget.poll();
      auto [node, word] = std::move(pending.back());
      pending.pop_back();
      for (const auto [front, letter] : whole_.nodes_[node]) {
        pending.emplace_back(front, word).second.letters.push_back(whole_.letters_[letter]);
      }
      if (node != 0) continue;
      std::ranges::reverse(word.letters);
      words.push_back(std::move(word));
    }
    std::ranges::sort(words, [&](const BarWord& a, const BarWord& b) {
      this->budget.poll();
      return b < a;
    });
    return words;
  }

  Matrix<typename Ring::Element> differential(Degree n, const Flags& spare) override {
    const Vector<BarWord> sources = basis(n);
    const Vector<BarWord> targets = basis(n + stepOf(this->grading));
    Matrix<typename Ring::Element> matrix(targets.size());
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (!targets.empty() && !isFlagged(spare, i)) {
        for (auto& [word, x] : bar_.element(bar_.differential(bar_.chain({{sources[i], 1}})))) {
          const auto place = std::ranges::lower_bound(targets, word, std::greater());
          matrix.addEntry(static_cast<Index>(place - targets.begin()), std::move(x));
        }
      }
      matrix.collectRow(this->ring);
    }
    return matrix;
  }

 private:
  const BarComplex& whole_;
  std::span<const Piece> pieces_;
  BarConstruction<Ring> bar_;
};

template <class Ring>
BarComplex<Ring>::BarComplex(const Algebra<Ring>& algebra, Degree top, const Region& region,
                             Gradings required, Budget& budget)
    : algebra_(algebra), gradings_(std::move(required)), nodes_(1) {
  const Vector<Index> all = allGenerators(algebra.size());
  Homogeneity homogeneity(algebra.size());
  homogeneity.preserve(algebra, all, 0, budget);
  std::ranges::move(homogeneity.solve(all, budget), std::back_inserter(gradings_));
  const AlgebraComplex<Ring> monomials(algebra, all, region, {{}, Gradings(), false}, budget);
  BarConstruction<Ring> bar(algebra, budget);

  // A state is a height and then a multidegree. Each degree has its words by state.
  Gradings heightFirst(1);
  for (const Generator& x : algebra.generators) heightFirst[0].push_back(region.heightOf(x));
  heightFirst.insert(heightFirst.end(), gradings_.begin(), gradings_.end());
  Map<Degree, Map<Multidegree, Piece>> words;
  Map<Degree, Vector<std::pair<Index, Multidegree>>> letters;
  Map<Multidegree, Vector<Piece>> blocks;
  words[0].emplace(Multidegree(heightFirst.size()), Piece{0, 1, 0});
  for (Degree n = 0; n <= top; ++n) {
    const Degree ofLetters = n + stepOf(algebra.grading);
    for (Monomial& letter : monomials.monomials(ofLetters, budget)) {
      if (letter.isOne() || !bar.isLetter(letter)) continue;
      letters[n].emplace_back(static_cast<Index>(letters_.size()),
                              multidegreeOf(heightFirst, letter));
      letters_.push_back(std::move(letter));
    }
    Map<Multidegree, Piece>& here = words[n];
    double size = 0;
    // Letters of degree 0 come last. They raise the height, and so lead only to later states.
    for (auto some = letters.rbegin(); some != letters.rend(); ++some) {
      for (const auto& [state, front] : words[n - some->first]) {
        for (const auto& [letter, step] : some->second) {
          budget.poll();
          Multidegree next = state;
          std::ranges::transform(state, step, next.begin(), std::plus());
          if (next[0] > region.ceiling ||
              (!region.most.empty() && !region.isInBox({next.begin() + 1, next.end()})))
            continue;
          const auto [entry, isNew] =
              here.try_emplace(next, Piece{n, 0, static_cast<Index>(nodes_.size())});
          if (isNew) nodes_.emplace_back();
          nodes_[entry->second.node].push_back({front.node, letter});
          entry->second.size += front.size;
          size += front.size;
        }
      }
    }
    // A word has up to n letters, and its time goes with its size.
    requireBasis(size, bytesPer::degreeOfBarWord * static_cast<double>(n + 1), n, budget);
    for (const auto& [state, piece] : here)
      blocks[{state.begin() + 1, state.end()}].push_back(piece);
  }
  blocks_.assign(blocks.begin(), blocks.end());
}

template <class Ring>
std::unique_ptr<Block<Ring, BarWord>> BarComplex<Ring>::block(std::size_t number,
                                                              Budget& budget) const {
  return std::make_unique<WordBlock>(*this, number, budget);
}

template <class Ring>
std::optional<std::size_t> BarComplex<Ring>::blockOf(const BarWord& key) const {
  Monomial product;
  for (const Monomial& letter : key.letters) product = product * letter;
  const Multidegree wanted = multidegreeOf(gradings_, product);
  const auto found = std::ranges::lower_bound(
      blocks_, wanted, {}, [](const auto& block) -> const auto& { return block.first; });
  if (found == blocks_.end() || found->first != wanted) return std::nullopt;
  return found - blocks_.begin();
}

#define CDGA_INSTANTIATE(Ring) template class BarComplex<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
