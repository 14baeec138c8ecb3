// The finest grading of an ordinary ring, and the monomials of one multidegree in it.
#pragma once

#include "blocks/gradings.hpp"

namespace cdga {

// The gradings are brought into reduced echelon form. So each has a variable of its own, whose
// exponent follows from the others, and only those others are searched.
class Fibres {
 public:
  // The heights of the variables are positive. Nothing is returned if the values would be large.
  static std::optional<Fibres> of(Vector<std::int64_t> heights, const Gradings& gradings,
                                  Budget& budget);

  // The height, and then the others. A multidegree has a value for each of these.
  const Gradings& gradings() const { return gradings_; }

  // Those of multidegree a - b, in descending order. The reference stays valid.
  const Vector<Monomial>& monomials(const Multidegree& a, const Multidegree& b, Budget& budget);

 private:
  // The value of a grading for so much height.
  struct Slope {
    std::int64_t value = 0;
    std::int64_t height = 1;
  };

  void findSlopes();
  bool isPossible(std::size_t from, const Multidegree& left) const;
  void search(std::size_t from, Multidegree& left, Vector<Power>& powers, Vector<Monomial>& found,
              Budget& budget) const;

  Gradings gradings_;
  Vector<Index> own_;  // the variable of each grading after the first
  Vector<Index> searched_;
  // For each tail of the searched variables and each grading, the steepest descent that they allow.
  Vector<Vector<Slope>> slopes_;
  Map<Multidegree, Vector<Monomial>> known_;
  Multidegree difference_;
  Vector<Monomial> none_;
};

}  // namespace cdga
