#include "blocks/multidegree_code.hpp"

namespace cdga {

MultidegreeCode::MultidegreeCode(const MonomialSpace& space, const Gradings& gradings)
    : space_(space), gradings_(gradings) {
  Map<Index, std::uint64_t> highest;
  for (const Monomial& seed : gradings.empty() ? Vector<Monomial>() : space.seeds) {
    for (const auto [i, exponent] : seed)
      highest[i] = std::max<std::uint64_t>(highest[i], exponent);
  }
  // One power more, for the product that is tried and found to be outside.
  for (const Index i : gradings.empty() ? Vector<Index>() : space.free) {
    const Generator& x = space.generators[i];
    highest[i] = x.isOdd() ? 1 : space.region.highestPower(x) + 1;
  }
  unsigned room = 0;
  for (const Vector<std::int64_t>& grading : gradings) {
    Integer least;
    Integer most;
    for (const auto& [i, exponent] : highest) {
      (grading[i] < 0 ? least : most) += Integer(grading[i]) * exponent;
    }
    const auto bits = static_cast<unsigned>(std::max<std::size_t>((most - least).bits(), 1));
    if (bits > 61) break;
    if (bits > room) {
      ++words_;
      room = 64;
    }
    room -= bits;
    fields_.push_back({words_ - 1, room, (Word{1} << bits) - 1, least.small()});
  }
  // A single weight is bounded by the height already.
  if (const std::size_t rank = space.region.most.size(); rank > 1 && rank <= fields_.size()) {
    const Gradings weights = weightsAsGradings(space.generators);
    if (std::equal(weights.begin(), weights.end(), gradings.begin())) boxed_ = weights.size();
  }
}

bool MultidegreeCode::isInBox(const Word* code) const {
  for (std::size_t k = 0; k < std::min(boxed_, fields_.size()); ++k) {
    const auto [word, shift, mask, least] = fields_[k];
    const std::int64_t value = static_cast<std::int64_t>(code[word] >> shift & mask) + least;
    if (value < space_.region.least[k] || value > space_.region.most[k]) return false;
  }
  return true;
}

void MultidegreeCode::appendStep(const Monomial& monomial, Vector<Word>& codes) const {
  codes.resize(codes.size() + words_);
  Word* code = &codes[codes.size() - words_];
  for (const auto [i, exponent] : monomial) {
    const Generator& x = space_.generators[i];
    const std::int64_t height = space_.region.direction.empty() ? 0 : space_.region.heightOf(x);
    code[0] += exponent * (static_cast<Word>(height) << 32 | static_cast<Word>(x.degree));
    for (std::size_t k = 0; k < fields_.size(); ++k) {
      code[fields_[k].word] += exponent * static_cast<Word>(gradings_[k][i]) << fields_[k].shift;
    }
  }
}

void MultidegreeCode::append(const Monomial& monomial, Vector<Word>& codes) const {
  appendStep(monomial, codes);
  for (const Field& field : fields_) {
    codes[codes.size() - words_ + field.word] -= static_cast<Word>(field.least) << field.shift;
  }
}

bool MultidegreeCode::append(const Multidegree& multidegree, Vector<Word>& codes) const {
  codes.resize(codes.size() + words_);
  for (std::size_t k = 0; k < fields_.size(); ++k) {
    const Word value = static_cast<Word>(multidegree[k]) - static_cast<Word>(fields_[k].least);
    if (value > fields_[k].mask) return false;
    codes[codes.size() - words_ + fields_[k].word] += value << fields_[k].shift;
  }
  return true;
}

Multidegree MultidegreeCode::multidegree(const Word* code) const {
  Multidegree values;
  values.reserve(fields_.size());
  for (const auto [word, shift, mask, least] : fields_) {
    values.push_back(static_cast<std::int64_t>(code[word] >> shift & mask) + least);
  }
  return values;
}

void MultidegreeCode::coarsen(Vector<Word>& codes) {
  const Field field = fields_.back();
  fields_.pop_back();
  for (std::size_t i = field.word; i < codes.size(); i += words_) {
    codes[i] &= ~(field.mask << field.shift);
  }
}

}  // namespace cdga
