// The algebras that an operation takes. Unless it declares more, they are augmented and have no
// parameters, so that no algorithm meets a kind that it was not written for.
#pragma once

#include "binding/gap.hpp"
#include "support/budget.hpp"

namespace cdga::gap {

struct Scope {
  bool constants = false;  // in relations and differentials
  bool families = false;

  // Refuses the algebra with that record, if it is outside.
  void check(Obj data, Budget& budget) const;
};

}  // namespace cdga::gap
