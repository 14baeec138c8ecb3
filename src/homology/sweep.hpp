// The homology of one complex, from the Smith forms of its coboundaries. They are taken from low
// degrees upwards, so that each tells which rows of the next can be skipped.
#pragma once

#include "homology/complex.hpp"
#include "linear/smith.hpp"

namespace cdga {

// Degrees from `first` to `last`. Their sweep begins at `start`, since skipping rows is worth
// many lower degrees.
struct Run {
  Degree start = 0;
  Degree first = 0;
  Degree last = 0;
};

struct Accuracy {
  Locality locality;
  // Over Q: whether the ranks modulo a prime are certified, or the prime is random.
  bool proof = true;

  bool operator==(const Accuracy&) const = default;
};

// The forms of the coboundaries into the degrees from run.start to run.last + 1, of a free complex
// over Z or a field. Only the last three keep their pivots. Over Q the ranks below run.first are
// those modulo a prime.
template <class Ring>
Vector<SmithForm> sweep(Complex<Ring>& complex, const Run& run, const Accuracy& accuracy);

// The same for the free replacement of a complex over Z/m, which is exact over Q.
Vector<SmithForm> sweepReplacement(Complex<Residues>& presented, Complex<Integers>& replacement,
                                   const Run& run, const Locality& locality);

// The groups of the chain complex, which in cohomological grading is the dual: over Z that of a
// free replacement, and over Z/m Pontryagin's. Over a field a dimension is given as a rank.
template <class Ring>
Groups groupsOf(Complex<Ring>& complex, const Run& run, const Accuracy& accuracy);

}  // namespace cdga
