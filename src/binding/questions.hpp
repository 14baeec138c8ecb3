// Questions about groups from GAP, and their answers.
#pragma once

#include "binding/operation.hpp"
#include "homology/question.hpp"

namespace cdga::gap {

// The argument of an operation on groups, from a record with the list `degrees` and the flags
// `cohomology` and `byWeight`. The call's options and locality complete the question.
class GroupRequest {
 public:
  GroupRequest(Obj record, bool overIntegers, const Options& options, Locality locality,
               Budget& budget);

  // About the groups of the chain complex.
  const Question& question() const { return question_; }

  // For each degree [order, multiplicity, ...], or if it is asked by weight, an ascending list of
  // records with a weight and a group, without the trivial groups.
  Obj answer(GroupTable homology) const;

 private:
  Vector<Degree> degrees_;
  bool dualizes_;
  bool primary_;  // whether groups are written by their primary factors
  Question question_;
  Budget& budget_;
};

template <>
struct Argument<GroupRequest> {
  template <class Ring>
  static GroupRequest read(Obj record, Call<Ring>& call) {
    return {record, isIntegers<Ring>, call.options(), call.locality(), call.budget()};
  }
};

}  // namespace cdga::gap
