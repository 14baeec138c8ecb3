// Questions about groups from GAP, and their answers.
#pragma once

#include "binding/operation.hpp"
#include "homology/question.hpp"

namespace cdga::gap {

// The argument of an operation on groups, from a record with the list `degrees` and the flags
// `cohomology` and `byWeight`. The call's options and locality complete the question.
class GroupRequest {
 public:
  // Only the complex of a module, or of maps, has groups in negative degrees.
  template <class Ring>
  static GroupRequest from(Obj record, const Call<Ring>& call, bool hasNegativeDegrees) {
    const Options& options = call.options();
    return {record, isIntegers<Ring>, hasNegativeDegrees, options, call.locality(), call.budget()};
  }

  // About the groups of the chain complex.
  const Question& question() const { return question_; }

  // For each degree [order, multiplicity, ...], or if it is asked by weight, an ascending list of
  // records with a weight and a group, without the trivial groups.
  Obj answer(GroupTable homology) const;

 private:
  GroupRequest(Obj record, bool overIntegers, bool hasNegativeDegrees, const Options& options,
               Locality locality, Budget& budget);

  bool isPossible(Degree n) const { return n >= 0 || hasNegativeDegrees_; }

  Vector<Degree> degrees_;
  bool hasNegativeDegrees_;
  bool dualizes_;
  bool primary_;  // whether groups are written by their primary factors
  Question question_;
  Budget& budget_;
};

template <>
struct Argument<GroupRequest> {
  template <class Ring>
  static GroupRequest read(Obj record, Call<Ring>& call) {
    return GroupRequest::from(record, call, call.isOnModule());
  }
};

}  // namespace cdga::gap
