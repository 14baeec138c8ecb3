#include "blocks/listing.hpp"

#include <numeric>

#include "algebra/monoids.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

using CodeWord = MultidegreeCode::Word;

std::strong_ordering compare(const CodeWord* a, const CodeWord* b, std::size_t words) {
  for (std::size_t k = 0; k < words; ++k) {
    if (a[k] != b[k]) return a[k] <=> b[k];
  }
  return std::strong_ordering::equal;
}

}  // namespace

// The sets of monomials in the generators so far, in ascending order of their codes.
class Listing::Builder {
 public:
  struct Entry {
    double size;
    Index node;
  };

  // Without a place for nodes it only counts.
  Builder(const MonomialSpace& space, MultidegreeCode& code, Vector<Node>* nodes, Budget& budget)
      : space_(space), code_(code), words_(code.words()), nodes_(nodes), budget_(budget) {
    Vector<CodeWord> ofSeeds;
    for (const Monomial& seed : space.seeds) code.append(seed, ofSeeds);
    Vector<Index> order(space.seeds.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](Index a, Index b) {
      return std::is_lt(compare(&ofSeeds[a * words_], &ofSeeds[b * words_], words_));
    });
    for (const Index k : order) {
      if (!code.isInside(&ofSeeds[k * words_])) continue;
      const bool again = isLast(&ofSeeds[k * words_]);
      if (!again) push(&ofSeeds[k * words_], {0, noIndex});
      entries.back() = united(entries.back(), static_cast<Index>(space.free.size()) + k, {1, 0});
    }
  }

  // Takes in a free generator. Returns false, with nothing changed, if that makes too many sets.
  [[gnu::flatten]] bool multiplyBy(Index factor, std::size_t most) {
    const Generator& x = space_.generators[space_.free[factor]];
    if (space_.region.highestPower(x) == 0) return true;
    Vector<CodeWord> step;
    code_.appendStep({space_.free[factor], 1}, step);
    Vector<CodeWord> product(words_);
    Vector<CodeWord> oldCodes = std::exchange(codes, {});
    Vector<Entry> old = std::exchange(entries, {});
    entries.reserve(old.size() + old.size() / 2);
    codes.reserve(entries.capacity() * words_);
    // Each power of a generator that is not exterior multiplies the sets that are already done.
    const Vector<CodeWord>& sourceCodes = x.isOdd() ? oldCodes : codes;
    const Vector<Entry>& sources = x.isOdd() ? old : entries;
    for (std::size_t i = 0, j = 0; entries.size() <= most;) {
      for (; j < sources.size(); ++j) {
        for (std::size_t k = 0; k < words_; ++k) product[k] = sourceCodes[j * words_ + k] + step[k];
        if (code_.isInside(product.data())) break;
      }
      if (i == old.size() && j == sources.size()) return true;
      const auto order = j == sources.size() ? std::strong_ordering::less
                         : i == old.size()   ? std::strong_ordering::greater
                                           : compare(&oldCodes[i * words_], product.data(), words_);
      Entry entry = std::is_lteq(order) ? old[i++] : Entry{0, noIndex};
      if (std::is_gteq(order)) entry = united(entry, factor, sources[j++]);
      push(std::is_lt(order) ? &oldCodes[(i - 1) * words_] : product.data(), entry);
    }
    codes = std::move(oldCodes);
    entries = std::move(old);
    return false;
  }

  // For counting only.
  void coarsen() {
    code_.coarsen(codes);
    const Vector<CodeWord> oldCodes = std::exchange(codes, {});
    const std::size_t count = std::exchange(entries, {}).size();
    for (std::size_t i = 0; i < count; ++i) {
      if (!isLast(&oldCodes[i * words_])) push(&oldCodes[i * words_], {0, 0});
    }
  }

  Vector<CodeWord> codes;
  Vector<Entry> entries;

 private:
  bool isLast(const CodeWord* code) const {
    return !codes.empty() && std::is_eq(compare(&codes[codes.size() - words_], code, words_));
  }

  void push(const CodeWord* code, Entry entry) {
    if (entries.size() % 4096 == 0) budget_.poll();
    for (std::size_t k = 0; k < words_; ++k) codes.push_back(code[k]);
    entries.push_back(entry);
  }

  Entry united(Entry without, Index factor, Entry with) {
    if (nodes_ == nullptr) return {without.size + with.size, 0};
    Node node{factor, 1, without.node, with.node};
    if (const Node& next = (*nodes_)[with.node];
        with.node != 0 && next.factor == factor && next.without == noIndex) {
      node = {factor, next.exponent + 1, without.node, next.with};
    }
    if (nodes_->size() >= noIndex) throw Error("there are too many multidegrees to list");
    nodes_->push_back(node);
    return {without.size + with.size, static_cast<Index>(nodes_->size() - 1)};
  }

  const MonomialSpace& space_;
  MultidegreeCode& code_;
  std::size_t words_;
  Vector<Node>* nodes_;
  Budget& budget_;
};

std::size_t Listing::worthwhile(const MonomialSpace& space, const Gradings& gradings,
                                std::size_t required, double monomials, Budget& budget) {
  constexpr double monomialsPerPiece = 256;
  const auto most =
      static_cast<std::size_t>(std::clamp(monomials / monomialsPerPiece, 0x1p12, 0x1p22));
  MultidegreeCode code(space, gradings);
  if (code.gradings() <= required) return required;
  Builder builder(space, code, nullptr, budget);
  for (Index factor = 0; factor <= space.free.size() && code.gradings() > required;) {
    if (builder.entries.size() <= most &&
        (factor == space.free.size() || builder.multiplyBy(factor, most))) {
      ++factor;
    } else {
      builder.coarsen();
    }
  }
  return code.gradings();
}

Listing::Listing(MonomialSpace space, Gradings gradings, Budget& budget)
    : space_(std::move(space)),
      gradings_(std::move(gradings)),
      code_(space_, gradings_),
      nodes_(1) {
  if (code_.gradings() < gradings_.size()) {
    throw Error("the weights of the monomials are beyond the limit of 2^61");
  }
  for (const Index i : space_.free) {
    const Generator& x = space_.generators[i];
    const std::uint64_t powers = space_.region.highestPower(x);
    if (powers > 1000)
      budget.require(bytesPer::listedPower * static_cast<double>(powers),
                     "the powers of " + x.name);
  }
  Builder builder(space_, code_, &nodes_, budget);
  for (Index factor = 0; factor < space_.free.size(); ++factor) {
    builder.multiplyBy(factor, std::numeric_limits<std::size_t>::max());
  }

  const std::size_t words = code_.words();
  const auto codeOf = [&](Index i) { return &builder.codes[i * words]; };
  const auto byBlock = [&](Index a, Index b) {
    return compare(codeOf(a) + 1, codeOf(b) + 1, words - 1);
  };
  Vector<Index> order(builder.entries.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](Index a, Index b) {
    const auto blocks = byBlock(a, b);
    return std::is_neq(blocks)
               ? std::is_lt(blocks)
               : MultidegreeCode::degree(codeOf(a)) < MultidegreeCode::degree(codeOf(b));
  });
  pieces_.reserve(order.size());
  for (std::size_t k = 0; k < order.size(); ++k) {
    if (k == 0 || std::is_neq(byBlock(order[k - 1], order[k]))) {
      budget.poll();
      starts_.push_back(k);
      codes_.insert(codes_.end(), codeOf(order[k]), codeOf(order[k]) + words);
    }
    const auto [size, node] = builder.entries[order[k]];
    pieces_.push_back({MultidegreeCode::degree(codeOf(order[k])), size, node});
  }
  starts_.push_back(order.size());
}

std::optional<std::size_t> Listing::find(const Multidegree& multidegree) const {
  Vector<CodeWord> wanted;
  if (!code_.append(multidegree, wanted)) return std::nullopt;
  const std::size_t words = code_.words();
  for (std::size_t low = 0, high = blocks(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    const auto order = compare(&codes_[middle * words] + 1, wanted.data() + 1, words - 1);
    if (std::is_eq(order)) return middle;
    if (std::is_lt(order)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

double Listing::size() const {
  double monomials = 0;
  for (const Piece& piece : pieces_) monomials += piece.size;
  return monomials;
}

std::size_t Listing::worthwhileStock() const {
  return std::min(static_cast<std::size_t>(std::min(size() / 16, 0x1p19)), 8 * nodes_.size());
}

Vector<Monomial> Listing::monomials(std::size_t block, Degree n, Budget& budget) const {
  Vector<Monomial> keys;
  const Lister<SparseMonoid> lister(*this, SparseMonoid(space_.generators), 0);
  for (const Piece& piece : pieces(block, n)) lister.list(piece, keys, budget);
  return keys;
}

}  // namespace cdga
