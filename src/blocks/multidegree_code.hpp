#pragma once

#include <span>

#include "blocks/gradings.hpp"
#include "blocks/region.hpp"

namespace cdga {

// The products of one seed and of powers of the free generators, within a region. The seeds are
// monomials in other generators, in ascending order.
struct MonomialSpace {
  const Generators& generators;
  Vector<Index> free;
  Vector<Monomial> seeds;
  Region region;
};

// Height, degree and multidegree as the fields of a few words, so that multiplying monomials adds
// their codes and keeps their order. The first word has the height and the degree.
class MultidegreeCode {
 public:
  using Word = std::uint64_t;

  // Takes as many of the gradings as have values that fit in a word.
  MultidegreeCode(const MonomialSpace& space, const Gradings& gradings);

  std::size_t words() const { return words_; }
  std::size_t gradings() const { return fields_.size(); }

  // Appends the code of a monomial, or what multiplying by it adds to a code.
  void append(const Monomial& monomial, Vector<Word>& codes) const;
  void appendStep(const Monomial& monomial, Vector<Word>& codes) const;
  // False for a multidegree that no monomial of the space can have.
  bool append(const Multidegree& multidegree, Vector<Word>& codes) const;

  static Degree degree(const Word* code) { return static_cast<std::uint32_t>(code[0]); }
  bool isInside(const Word* code) const {
    return degree(code) <= space_.region.top &&
           static_cast<std::int64_t>(code[0] >> 32) <= space_.region.ceiling &&
           (boxed_ == 0 || isInBox(code));
  }
  Multidegree multidegree(const Word* code) const;

  // Forgets the last grading, and clears its field in the codes. They stay in order.
  void coarsen(Vector<Word>& codes);

 private:
  struct Field {
    std::size_t word;
    unsigned shift;
    Word mask;
    std::int64_t least;
  };

  bool isInBox(const Word* code) const;

  const MonomialSpace& space_;
  const Gradings& gradings_;
  Vector<Field> fields_;
  std::size_t words_ = 1;
  std::size_t boxed_ = 0;  // how many of the first fields are weights that the region bounds
};

}  // namespace cdga
