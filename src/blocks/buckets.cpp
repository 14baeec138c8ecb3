#include "blocks/buckets.hpp"

#include <bit>

#include "support/hash.hpp"

namespace cdga {

auto Buckets::Labels::pack(const Monomial& monomial) const -> Key {
  std::uint64_t label = 0;
  for (std::size_t k = 0; k < gradings.size(); ++k) {
    for (const auto [i, exponent] : monomial)
      label += scramble(k) * static_cast<std::uint64_t>(gradings[k][i]) * exponent;
  }
  return static_cast<Key>(label);
}

Buckets::Buckets(const Listing& listing, const Gradings& dropped, Budget& budget)
    : lister_(listing, Labels{dropped}, listing.worthwhileStock()) {
  // A larger piece has more multidegrees, so a small one errs on the safe side.
  constexpr double mostInSample = 0x1p20;
  constexpr std::size_t count = 1024;
  const double most = std::min(mostInSample, listing.size() / 64);
  Piece sample;
  for (std::size_t block = 0; block < listing.blocks(); ++block) {
    for (const Piece& piece : listing.pieces(block)) {
      if (piece.size > sample.size && piece.size <= most) sample = piece;
    }
  }
  if (sample.size == 0) return;
  Vector<double> sizes(count);
  for (const std::uint32_t bucket : of(sample, count, budget)) ++sizes[bucket];
  largestShare_ = std::ranges::max(sizes) / sample.size;
}

std::size_t Buckets::countFor(double monomials) {
  constexpr double fewestInBucket = 4096;
  return std::bit_floor(
      static_cast<std::size_t>(std::clamp(monomials / fewestInBucket, 1., 4096.)));
}

Vector<std::uint32_t> Buckets::of(const Piece& piece, std::size_t count, Budget& budget) const {
  Vector<std::uint32_t> labels;
  labels.reserve(static_cast<std::size_t>(piece.size));
  lister_.list(piece, labels, budget);
  const int shift = 32 - std::countr_zero(count);
  for (std::uint32_t& label : labels) label >>= shift;
  return labels;
}

}  // namespace cdga
