#pragma once

#include "algebra/algebra.hpp"

namespace cdga {

// Refuses a resolution that would not fit if it went on as it has begun.
class Forecast {
 public:
  // It goes by degrees or by heights, as the noun says. The module has so many generators and
  // relations, whose cells may come all at once and tell nothing of the growth.
  Forecast(const char* noun, Degree first, Degree top, std::size_t presentation)
      : noun_(noun), first_(first), top_(top), presentation_(presentation) {}

  // The number of cells through n.
  void note(Degree n, std::size_t cells, Budget& budget);

 private:
  std::string stage(Degree n) const { return std::string(noun_) + " " + std::to_string(n); }
  double totalAt(Degree n) const { return std::prev(totals_.upper_bound(n))->second; }
  double totalAtTop(Degree n) const;

  const char* noun_;
  Degree first_;
  Degree top_;
  std::size_t presentation_;
  Map<Degree, double> totals_;
};

}  // namespace cdga
