#include "homology/standard_monomials.hpp"

#include "algebra/ideal.hpp"
#include "homology/listing.hpp"

namespace cdga {

template <class Ring>
StandardMonomials standardMonomials(const Algebra<Ring>& algebra, const Vector<Index>& generators,
                                    const Region& region, Budget& budget) {
  const Listing all({algebra.generators, generators, {Monomial()}, region}, {}, budget);
  constexpr double bytesEach = 400;
  for (const Piece& piece : all.pieces(0))
    requireBasis(piece.size, bytesEach, piece.degree, budget);
  StandardMonomials standard;
  for (const Piece& piece : all.pieces(0)) {
    for (Monomial& monomial : all.monomials(0, piece.degree, budget)) {
      const Polynomial<Ring> row = algebra.ideal().rowLeadingWith(monomial, budget);
      if (!row.empty() && row.back().coefficient == 1) continue;
      standard.areBasis = standard.areBasis && row.empty();
      standard.monomials.push_back(std::move(monomial));
    }
  }
  std::ranges::sort(standard.monomials);
  return standard;
}

template <class Ring>
std::optional<Integer> highestStandardPower(const Algebra<Ring>& /*algebra*/, Index /*generator*/,
                                            Budget& /*budget*/) {
  return std::nullopt;  // relations need positive degrees
}

#define CDGA_INSTANTIATE(Ring)                                                             \
  template StandardMonomials standardMonomials(const Algebra<Ring>&, const Vector<Index>&, \
                                               const Region&, Budget&);                    \
  template std::optional<Integer> highestStandardPower(const Algebra<Ring>&, Index, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
