#pragma once

#include <string>
#include <string_view>

#include "algebra/monomial.hpp"
#include "support/budget.hpp"

namespace cdga {

// Finds the generators in a word such as x1x2, in which x1 and x_1 stand for each other.
class Names {
 public:
  Names(const Generators& generators, Budget& budget);

  // Up to two ways to read the word as a product. A word that is itself a name has no other.
  Vector<Vector<Index>> readings(std::string_view word) const;

  // The same for a name that must not be split. A variant such as varphi may stand for phi.
  Vector<Vector<Index>> readingsOfName(std::string_view name) const;

 private:
  Vector<Index> meanings(std::string_view name) const;

  Budget& budget_;
  Map<std::string, Index> exact_;
  Map<std::string, Vector<Index>> loose_;
  std::size_t longest_ = 0;
};

}  // namespace cdga
