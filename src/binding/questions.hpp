// Questions about groups from GAP, and their answers.
#pragma once

#include "binding/to_gap.hpp"
#include "homology/question.hpp"

namespace cdga::gap {

// From the prime at which an algebra is valid, or 0.
Locality toLocality(Obj prime);

// The library's record has the components degrees, validAt, proof, weight and byWeight, which make
// up the question; cohomology; and primary, which says how groups are to be written.
class GroupRequest {
 public:
  GroupRequest(Obj record, bool overIntegers, Budget& budget);

  // About the groups of the chain complex.
  const Question& question() const { return question_; }

  // For each degree [order, multiplicity, ...], or if it is asked by weight, an ascending list of
  // [weight, group] without the trivial groups.
  Obj answer(GroupTable homology) const;

 private:
  Obj record_;
  bool dualizes_;
  Question question_;
  Budget& budget_;
};

// The groups of some blocks, as a list of [factor, weight, degree, group], and the sum of such
// lists.
Obj fromShare(const Vector<GroupTable>& factors, Budget& budget);
Vector<GroupTable> toSumOfShares(Obj shares, Budget& budget);

}  // namespace cdga::gap
