// Let F be the quotient by the relations that hold no parameter. Its monomials are a basis for all
// values at once. The other relations span some I_n in F_n, and with D_n = I_(n+s) + d F_n, where s
// is the degree of d,
//
//   dim H_n = dim F_n - dim D_n + dim I_(n+s) - dim D_(n-s).
//
// The last three are ranks of matrices over the polynomials in the parameters, block by block.
#include "homology/family.hpp"

#include "algebra/monomial_parts.hpp"
#include "algebra/polynomial_matrix.hpp"
#include "blocks/standard_monomials.hpp"
#include "homology/algebra_complex.hpp"
#include "support/footprints.hpp"
#include "support/progress.hpp"

namespace cdga {
namespace {

// What the blocks of a family share.
class FamilyComplex {
 public:
  FamilyComplex(const Family& family, const FamilyQuestion& question, Budget& budget)
      : size(family.total.size() - family.parameters),
        cover(family.total),
        basis_(Rationals(), cover.grading),
        wanted_(question.weight.value_or(Weight())) {
    cover.relations.clear();
    for (const Polynomial<Rationals>& relation : family.total.relations) {
      const bool varies = std::ranges::any_of(
          relation, [&](const auto& term) { return !term.key.isOne() && term.key.last() >= size; });
      (varies ? varying : cover.relations).push_back(relation);
    }
    cover.presentationChanged();
    for (Index j = 0; j < family.parameters; ++j) parameters.push_back(cover.generators[size + j]);

    // A module is the part of weight 1, for one more weight.
    if (family.rank) wanted_.push_back(1);
    for (Index i = 0; i < size; ++i) {
      Generator x = cover.generators[i];
      if (!question.weight) x.weight.clear();
      if (family.rank) x.weight.push_back(i + *family.rank >= size ? 1 : 0);
      basis_.adjoin(std::move(x));
    }
    basis_.relations = cover.relations;
    Gradings required = weightsAsGradings(basis_.generators);
    required.resize(wanted_.size());
    if (question.byWeight && !question.weight) {
      for (auto& grading : weightsAsGradings(cover.generators)) required.push_back(grading);
    }
    firstWeight_ = question.weight ? 0 : wanted_.size();
    endOfWeights_ = !question.byWeight ? firstWeight_
                    : question.weight  ? question.weight->size()
                                       : required.size();
    complex_.emplace(basis_, allGenerators(size), regionFor(question, budget),
                     Splitting{std::move(required), gradingsOf(family.total, budget), false},
                     budget);
  }

  const Listing& listing() const { return complex_->listing(); }

  bool isWanted(std::size_t block) const {
    const Multidegree multidegree = listing().multidegree(block);
    return std::equal(wanted_.begin(), wanted_.end(), multidegree.begin());
  }

  Weight weightOf(std::size_t block) const {
    const Multidegree multidegree = listing().multidegree(block);
    return {multidegree.data() + firstWeight_, multidegree.data() + endOfWeights_};
  }

  Index size;                             // without the parameters
  Algebra<Rationals> cover;               // F, with the parameters
  Vector<Polynomial<Rationals>> varying;  // the other relations
  Generators parameters;

 private:
  Region regionFor(const FamilyQuestion& question, Budget& budget) const {
    const std::optional<Weight> weight = wanted_.empty() ? std::nullopt : std::optional(wanted_);
    const auto isUnbounded = [&](Index i) {
      return basis_.generators[i].degree == 0 && !highestStandardPower(basis_, i, budget);
    };
    const std::string advice = "; or choose a member of the family with SpecializedCDGA";
    if (!varying.empty() && !question.weight &&
        std::ranges::any_of(allGenerators(size), isUnbounded)) {
      throw Error("the relations without parameters must leave each degree a finite rank" + advice);
    }
    Region region = regionOf(basis_, *question.degrees.rbegin() + 1, weight, budget);
    if (region.slice && !varying.empty())
      throw Error("with parameters in the relations, weights must bound the powers" + advice);
    return region;
  }

  Gradings gradingsOf(const Algebra<Rationals>& total, Budget& budget) const {
    Homogeneity homogeneity(total.size());
    homogeneity.preserve(total, allGenerators(total.size()), 0, budget);
    for (Index j = size; j < total.size(); ++j) homogeneity.equate({j, 1}, 0, Monomial(), 0);
    return homogeneity.solve(allGenerators(total.size()), budget);
  }

  Algebra<Rationals> basis_;  // F without the parameters, and without d
  Weight wanted_;             // the first entries of the multidegrees in question
  std::size_t firstWeight_ = 0;
  std::size_t endOfWeights_ = 0;
  std::optional<AlgebraComplex<Rationals>> complex_;
};

class FamilyBlock {
 public:
  FamilyBlock(const FamilyComplex& complex, std::size_t block, bool withJumps, Budget& budget)
      : complex_(complex),
        listing_(complex.listing()),
        block_(block),
        step_(stepOf(complex.cover.grading)),
        withJumps_(withJumps),
        budget_(budget),
        table_(complex.parameters) {}

  Map<Degree, VaryingDimension> homology(const Set<Degree>& degrees) {
    Set<Degree> present;
    for (const Piece& piece : listing_.pieces(block_)) {
      if (degrees.contains(piece.degree)) present.insert(piece.degree);
    }
    if (!withJumps_ && complex_.varying.empty()) boundRanks(present);
    Map<Degree, VaryingDimension> result;
    for (const Degree n : present) {
      VaryingDimension& dimension = result[n];
      const auto add = [&](int sign, const RankDrops& rank) {
        dimension.generic += sign * static_cast<std::int64_t>(rank.rank);
        for (const Coefficients& radical : rank.radicals) dimension.jumps[radical] -= sign;
      };
      add(1, {dimensionOf(n), {}});
      add(-1, rankOfImage(n));
      add(-1, rankOfImage(n - step_));
      if (!complex_.varying.empty()) add(1, rankOf(matrixInto(n + step_, false)));
    }
    return result;
  }

 private:
  std::size_t dimensionOf(Degree n) const {
    return static_cast<std::size_t>(sizeOf(listing_.pieces(block_), n, n));
  }

  // Ranks at a point are lower bounds. Where they leave no homology, they cannot be greater.
  void boundRanks(const Set<Degree>& degrees) {
    Map<Degree, std::size_t> bounds;
    for (const Degree n : degrees) {
      for (const Degree k : {n, n - step_}) {
        if (!bounds.contains(k)) bounds[k] = matrixInto(k + step_, true).lowerBoundOnRank(budget_);
      }
    }
    for (const auto& [n, rank] : bounds) {
      const auto boundFor = [&](Degree k) { return bounds.contains(k) ? bounds.at(k) : 0; };
      if (rank + boundFor(n - step_) == dimensionOf(n) ||
          rank + boundFor(n + step_) == dimensionOf(n + step_)) {
        images_[n] = {rank, {}};
      }
    }
  }

  RankDrops rankOf(PolynomialMatrix matrix) {
    if (withJumps_) return std::move(matrix).rankDrops(budget_);
    return {std::move(matrix).genericRank(budget_), {}};
  }

  const RankDrops& rankOfImage(Degree n) {
    if (!images_.contains(n)) images_[n] = rankOf(matrixInto(n + step_, true));
    return images_[n];
  }

  // Its rows span I_n, and perhaps the boundaries too.
  PolynomialMatrix matrixInto(Degree n, bool withBoundaries) {
    const Algebra<Rationals>& cover = complex_.cover;
    const Map<Monomial, Index> columns = positionsIn(basisOf(block_, n));
    PolynomialMatrix matrix(columns.size(), static_cast<Index>(complex_.parameters.size()), table_);
    if (columns.empty()) return matrix;
    const auto addRow = [&](const Polynomial<Rationals>& element) {
      budget_.poll();
      Terms<MatrixPlace, Rational> row;
      row.reserve(element.size());
      for (const auto& [key, x] : element) {
        auto [monomial, inParameters] = partsAround(complex_.size, key);
        row.push_back({{columns.at(monomial), table_.number(std::move(inParameters))}, x});
      }
      matrix.addRow(row, budget_);
    };
    Vector<Monomial> sources = withBoundaries ? basisOf(block_, n - step_) : Vector<Monomial>();
    requireRoomForBoundaries(sources, n);
    for (Monomial& x : sources)
      addRow(cover.differential(Algebra<Rationals>::monomial(std::move(x)), budget_));
    for (const Polynomial<Rationals>& relation : complex_.varying) {
      for (Monomial& x : cofactorsOf(partsAround(complex_.size, relation.back().key).first, n))
        addRow(cover.multiply(Algebra<Rationals>::monomial(std::move(x)), relation, budget_));
    }
    return matrix;
  }

  // From a sample of the rows, which are long where the coefficients are.
  void requireRoomForBoundaries(const Vector<Monomial>& sources, Degree n) const {
    constexpr std::size_t samples = 100;
    const std::size_t stride = sources.size() / samples;
    if (stride < samples) return;
    double terms = 0;
    for (std::size_t k = 0; k < samples; ++k) {
      const Polynomial<Rationals> x = Algebra<Rationals>::monomial(sources[k * stride]);
      terms += static_cast<double>(stride * complex_.cover.differential(x, budget_).size());
    }
    budget_.require(bytesPer::packedTerm * terms,
                    "the matrix of the boundaries in degree " + std::to_string(n));
  }

  // The monomials that take this one into the block, in degree n.
  Vector<Monomial> cofactorsOf(const Monomial& monomial, Degree n) const {
    Multidegree rest = listing_.multidegree(block_);
    const Multidegree own = multidegreeOf(listing_.gradings(), monomial);
    for (std::size_t k = 0; k < rest.size(); ++k) rest[k] -= own[k];
    const std::optional<std::size_t> block = listing_.find(rest);
    return block ? basisOf(*block, n - complex_.cover.degree(monomial)) : Vector<Monomial>();
  }

  Vector<Monomial> basisOf(std::size_t block, Degree n) const {
    requireBasis(sizeOf(listing_.pieces(block), n, n), bytesPer::listedMonomial, n, budget_);
    return listing_.monomials(block, n, budget_);
  }

  const FamilyComplex& complex_;
  const Listing& listing_;
  std::size_t block_;
  Degree step_;
  bool withJumps_;
  Budget& budget_;
  MonomialTable table_;
  Map<Degree, RankDrops> images_;  // the ranks of the D_n
};

}  // namespace

Map<Degree, Map<Weight, VaryingDimension>> homologyOfFamily(const Family& family,
                                                            const FamilyQuestion& question,
                                                            Budget& budget) {
  Map<Degree, Map<Weight, VaryingDimension>> table;
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return table;
  const FamilyComplex complex(family, question, budget);
  Vector<std::pair<double, std::size_t>> blocks;
  double size = 0;
  for (std::size_t block = 0; block < complex.listing().blocks(); ++block) {
    double own = 0;
    for (const Piece& piece : complex.listing().pieces(block)) {
      if (question.degrees.contains(piece.degree)) own += piece.size;
    }
    if (own == 0 || !complex.isWanted(block)) continue;
    blocks.emplace_back(own, block);
    size += own;
  }
  if (size > 1e9) {
    throw Error(
        "the degrees have more than 10^9 basis elements, too many for a family; choose a member "
        "of it with SpecializedCDGA");
  }
  std::ranges::sort(blocks, std::greater());
  std::mutex mutex;
  Progress progress("blocks", blocks.size(), size, budget);
  constexpr double stepsEach = 30;
  budget.parallelFor(blocks.size(), stepsEach * size, [&](std::size_t i) {
    const auto [own, block] = blocks[i];
    const auto found =
        FamilyBlock(complex, block, question.withJumps, budget).homology(question.degrees);
    {
      const std::lock_guard lock(mutex);
      for (const auto& [n, dimension] : found) {
        VaryingDimension& sum = table[n][complex.weightOf(block)];
        sum.generic += dimension.generic;
        for (const auto& [radical, count] : dimension.jumps) sum.jumps[radical] += count;
      }
    }
    progress.advance(own);
  });
  return table;
}

}  // namespace cdga
