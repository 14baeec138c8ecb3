#pragma once

#include "modules/schreyer_resolution.hpp"
#include "rings/koszul_table.hpp"
#include "rings/series.hpp"

namespace cdga {

// The products in Koszul homology give the deviations through this degree.
inline constexpr Degree lastByProducts = 4;

// To the deviations from degree 3 on.
enum class DeviationRoute {
  regularSequence,  // there are none
  products,         // through degree 4, from the products in Koszul homology
  resolution,       // from Schreyer's resolution of the ground ring
  model,            // the generators of the minimal model of the Koszul complex
};

// The deviations of a ring within a reach. They mean nothing once a group has turned out not to be
// free.
template <class Ring>
class Deviations {
 public:
  // Sees the deviations of each degree in turn, and returns false to end there.
  using Watcher = FunctionRef<bool(Degree, const Series::Coefficients&)>;

  // The ring and its survey must outlive it.
  Deviations(const Algebra<Ring>& ring, const Survey& survey, Reach reach, Budget& budget);

  bool areFree() const { return areFree_; }
  // Serre's bound, which is P itself through the reach exactly if isGolod.
  Series bound() const;
  bool isGolod();

  // Without a basis in the survey only the first route and the last are open.
  DeviationRoute routeFor(const Reach& reach);
  // Whether it came to the end.
  bool watch(DeviationRoute route, Watcher watcher);
  bool watch(Watcher watcher) { return watch(routeFor(reach_), watcher); }

 private:
  using Terms = Vector<Series::Term>;

  Integer rankOf(const AbelianGroup& group);
  void findKoszulHomology();
  schreyer::Resolution& resolution();
  const KoszulComplex<Ring>& complex();
  Series::Coefficients koszulRanks(Degree n);
  Series boundForComplex(const Reach& reach) const;
  Integer highestDeviation(const Reach& reach) const;

  Terms doubtfulClasses() const;
  bool hasProductAmong(const Terms& classes);
  bool meetsBoundThrough(const Terms& classes);

  // From degree 2 on.
  bool watchWithin(const Reach& reach, DeviationRoute route, Watcher watcher);
  bool watchProducts(const Reach& reach, Watcher watcher);
  bool watchResolution(const Reach& reach, Watcher watcher);
  bool watchModel(const Reach& reach, Watcher watcher);

  const Algebra<Ring>& ring_;
  const Survey& survey_;
  Reach reach_;
  Reach koszulReach_;
  Budget& budget_;
  std::optional<schreyer::Resolution> resolution_;  // of the ring, over the polynomial ring
  std::optional<KoszulComplex<Ring>> complex_;
  GroupTable table_;  // of the Koszul complex
  Series homology_;   // of the Koszul complex on as few variables as generate the ring
  Series::Coefficients variables_;
  Series::Coefficients linear_;
  bool areFree_ = true;
};

}  // namespace cdga
