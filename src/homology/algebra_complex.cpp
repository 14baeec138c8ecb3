#include "homology/algebra_complex.hpp"

#include <bit>

#include "algebra/constants.hpp"
#include "blocks/standard_monomials.hpp"
#include "blocks/symmetries.hpp"
#include "homology/elimination_order.hpp"
#include "homology/monomial_block.hpp"
#include "support/footprints.hpp"

namespace cdga {

template <class Ring>
class AlgebraComplex<Ring>::Storage {
 public:
  virtual ~Storage() = default;
  virtual std::unique_ptr<Block<Ring, Monomial>> block(std::size_t number,
                                                       Budget& budget) const = 0;
  virtual Blocks split(std::span<const Piece> pieces, const Buckets& buckets, std::size_t count,
                       Budget& budget) const = 0;
};

namespace {

template <class Ring, class Monoid>
struct StorageIn final : AlgebraComplex<Ring>::Storage {
  explicit StorageIn(StoredAlgebra<Ring, Monoid> algebra) : stored(std::move(algebra)) {}

  std::unique_ptr<Block<Ring, Monomial>> block(std::size_t number, Budget& budget) const override {
    return std::make_unique<MonomialBlock<Ring, Monoid>>(stored, stored.listing.pieces(number),
                                                         budget);
  }

  typename AlgebraComplex<Ring>::Blocks split(std::span<const Piece> pieces, const Buckets& buckets,
                                              std::size_t count, Budget& budget) const override {
    using Keys = Vector<typename Monoid::Key>;
    Vector<Map<Degree, Keys>> bases(count);
    Vector<Keys*> lists(count);
    Keys keys;
    for (const Piece& piece : pieces) {
      const Vector<std::uint32_t> bucketOf = buckets.of(piece, count, budget);
      Vector<std::size_t> sizes(count);
      for (const std::uint32_t k : bucketOf) ++sizes[k];
      for (std::size_t k = 0; k < count; ++k) {
        if (sizes[k] == 0) continue;
        lists[k] = &bases[k][piece.degree];
        lists[k]->reserve(sizes[k]);
      }
      keys.clear();
      keys.reserve(bucketOf.size());
      stored.lister.list(piece, keys, budget);
      for (std::size_t i = 0; i < keys.size(); ++i)
        lists[bucketOf[i]]->push_back(std::move(keys[i]));
    }
    typename AlgebraComplex<Ring>::Blocks all;
    for (Map<Degree, Keys>& basis : bases) {
      budget.poll();
      if (!basis.empty())
        all.push_back(
            std::make_unique<MonomialBlock<Ring, Monoid>>(stored, std::move(basis), budget));
    }
    return all;
  }

  StoredAlgebra<Ring, Monoid> stored;
};

template <class Ring>
Set<Index> relatedAmong(const Algebra<Ring>& algebra, const Vector<Index>& chosen, Degree top) {
  Set<Index> related;
  for (const Polynomial<Ring>& relation : algebra.relations) {
    if (algebra.degree(relation.back().key) > top) continue;
    for (const auto& term : relation) {
      for (const Power& power : term.key) {
        if (std::ranges::binary_search(chosen, power.generator)) related.insert(power.generator);
      }
    }
  }
  return related;
}

// The generators that occur in relations make up the seeds. The others come in triangular order as
// far as there is one, in which the differential lowers every monomial.
template <class Ring>
MonomialSpace spaceOf(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                      const Set<Index>& related, const Region& region, bool& isFree,
                      Budget& budget) {
  MonomialSpace space{
      algebra.generators, nearlyTriangularOrder(algebra, chosen), {Monomial()}, region};
  std::erase_if(space.free, [&](Index i) {
    return related.contains(i) || region.highestPower(algebra.generators[i]) == 0;
  });
  const Integer constant = constantOfIdeal(algebra, budget);
  if (constant == 1) space.free.clear();
  if (!related.empty() || !constant.isZero()) {
    StandardMonomials standard =
        standardMonomials(algebra, {related.begin(), related.end()}, region, budget);
    space.seeds = std::move(standard.monomials);
    isFree = standard.areBasis;
  }
  return space;
}

// For the monomials of the space, and for their products with the terms of these differentials.
template <class Ring>
ExponentBounds boundsOf(const Algebra<Ring>& algebra, const MonomialSpace& space,
                        const Vector<Index>& active) {
  ExponentBounds bounds;
  const auto raise = [](ExponentBounds& some, const Monomial& monomial) {
    for (const auto [i, exponent] : monomial) some[i] = std::max<std::uint64_t>(some[i], exponent);
  };
  for (const Monomial& seed : space.seeds) raise(bounds, seed);
  for (const Index i : space.free) bounds[i] = space.region.highestPower(algebra.generators[i]);
  ExponentBounds added;
  for (const Index i : active) {
    added.try_emplace(i, 1);
    for (const auto& term : algebra.differentials[i]) raise(added, term.key);
  }
  for (const auto& [i, more] : added)
    bounds[i] = algebra.generators[i].isOdd() ? 1 : bounds[i] + more;
  return bounds;
}

// The place values of the free generators in the order of a listing.
Map<Index, Int128> placeValues(const MonomialSpace& space, const ExponentBounds& bounds) {
  Map<Index, Int128> values;
  std::size_t shift = 0;
  for (const Index i : space.free) {
    values[i] = Int128{1} << shift;
    shift += std::bit_width(bounds.at(i));
  }
  return values;
}

}  // namespace

template <class Ring>
AlgebraComplex<Ring>::AlgebraComplex(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                                     const Region& region, Splitting splitting, Budget& budget) {
  Vector<Index> active;
  for (const Index i : chosen) {
    const bool needed =
        algebra.generators[i].degree + std::max<Degree>(stepOf(algebra.grading), 0) <= region.top;
    if (needed && !algebra.differentials[i].empty()) active.push_back(i);
  }
  hasDifferential_ = !active.empty();

  const Set<Index> related = relatedAmong(algebra, chosen, region.top);
  listing_ = std::make_unique<Listing>(spaceOf(algebra, chosen, related, region, isFree_, budget),
                                       splitting.required, budget);
  // Relations must lead with their first entries.
  const bool ordered = splitting.ordered || !isFree_;
  if (splitting.optional || !isTrivial())
    refineListing(algebra, chosen, std::move(splitting), budget);

  const ExponentBounds bounds = boundsOf(algebra, listing_->space(), active);
  const auto store = [&]<class Monoid>(const Monoid& monoid, auto derivation, std::size_t stock) {
    storage_ = std::make_unique<StorageIn<Ring, Monoid>>(
        StoredAlgebra<Ring, Monoid>{algebra,
                                    *listing_,
                                    monoid,
                                    {*listing_, monoid, stock},
                                    std::move(derivation),
                                    monoid.selection(related),
                                    isFree_,
                                    ordered});
  };
  // The terms of a differential come in the order of the basis, so that few rows need sorting.
  const auto pack = [&]<class Word>(const PackedMonoid<Word>& monoid) {
    Map<Index, Int128> values = placeValues(listing_->space(), bounds);
    const auto place = [&](const Monomial& monomial) {
      Int128 sum = 0;
      for (const Power& power : monomial) sum += power.exponent * values[power.generator];
      return ordered ? static_cast<Int128>(monoid.pack(monomial)) : sum;
    };
    store(monoid, PackedDerivation<Ring, Word>(algebra, monoid, active, place),
          listing_->worthwhileStock());
  };
  if (PackedMonoid<std::uint64_t>::fits(bounds)) {
    pack(PackedMonoid<std::uint64_t>(algebra.generators, bounds));
  } else if (PackedMonoid<Uint128>::fits(bounds)) {
    pack(PackedMonoid<Uint128>(algebra.generators, bounds));
  } else {
    store(SparseMonoid(algebra.generators), SparseDerivation<Ring>(algebra), 0);
  }
}

template <class Ring>
void AlgebraComplex<Ring>::refineListing(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                                         Splitting splitting, Budget& budget) {
  constexpr double fewestWorthSplitting = 500;
  constexpr double fewestWorthPreparing = 4000;
  constexpr double searchPerMonomial = 8;
  constexpr double longestSearch = 3e7;
  const double monomials = listing_->size();
  if (monomials < fewestWorthSplitting) return;

  if (!splitting.optional) {
    Homogeneity homogeneity(algebra.size());
    homogeneity.preserve(algebra, chosen, 0, budget);
    splitting.optional = homogeneity.solve(chosen, budget);
  }
  Gradings gradings = splitting.required;
  gradings.insert(gradings.end(), splitting.optional->begin(), splitting.optional->end());

  MonomialSpace space = listing_->space();
  const bool prepares = splitting.isForGroups && monomials >= fewestWorthPreparing && !isTrivial();
  Vector<Permutation> symmetries;
  if (prepares) {
    symmetries = symmetriesOf(algebra, chosen, space.region, gradings,
                              std::min(searchPerMonomial * monomials, longestSearch), budget);
    if (isFree_) orderForElimination(algebra, space, monomials, budget);
  }
  Cut cut =
      cutOf(space, monomials, chosen, gradings, splitting.required.size(), symmetries, budget);
  if (cut.kept.size() > splitting.required.size() || space.free != listing_->space().free)
    listing_ = std::make_unique<Listing>(std::move(space), std::move(cut.kept), budget);
  symmetries_ = std::move(cut.symmetries);
  if (prepares && !cut.dropped.empty()) buckets_.emplace(*listing_, cut.dropped, budget);
}

template <class Ring>
AlgebraComplex<Ring>::~AlgebraComplex() = default;

template <class Ring>
std::unique_ptr<Block<Ring, Monomial>> AlgebraComplex<Ring>::block(std::size_t number,
                                                                   Budget& budget) const {
  return storage_->block(number, budget);
}

template <class Ring>
auto AlgebraComplex<Ring>::split(std::size_t number, Degree from, Degree to, Budget& budget) const
    -> Blocks {
  const std::size_t count = buckets_ ? Buckets::countFor(sizeOf(pieces(number), from, to)) : 1;
  if (count > 1)
    return storage_->split(piecesIn(pieces(number), from, to), *buckets_, count, budget);
  Blocks whole;
  whole.push_back(block(number, budget));
  return whole;
}

template <class Ring>
Vector<std::size_t> AlgebraComplex<Ring>::imagesOf(std::size_t block) const {
  Vector<std::size_t> images;
  for (const MultidegreeMap& symmetry : symmetries_) {
    const std::optional<Multidegree> image = symmetry(multidegree(block));
    if (const auto found = image ? listing_->find(*image) : std::nullopt) images.push_back(*found);
  }
  return images;
}

template <class Ring>
Vector<Monomial> AlgebraComplex<Ring>::monomials(Degree n, Budget& budget) const {
  double size = 0;
  for (std::size_t number = 0; number < blocks(); ++number) size += sizeOf(pieces(number), n, n);
  requireBasis(size, bytesPer::listedMonomial, n, budget);
  Vector<Monomial> all;
  for (std::size_t number = 0; number < blocks(); ++number) {
    if (listing_->pieces(number, n).empty()) continue;
    std::ranges::move(block(number, budget)->basis(n), std::back_inserter(all));
  }
  std::uint16_t comparisons = 0;
  std::ranges::sort(all, [&](const Monomial& a, const Monomial& b) {
    if (++comparisons == 0) budget.poll();
    return a < b;
  });
  return all;
}

#define CDGA_INSTANTIATE(Ring) template class AlgebraComplex<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
