// What products ask of the ground ring.
#pragma once

#include "algebra/algebra.hpp"
#include "support/error.hpp"

namespace cdga {

template <class Ring>
void requireField(const Ring& ring) {
  if (!ring.isField()) throw Error("the ground ring must be a field, not " + ring.name());
}

template <class Ring>
void requireFieldOrIntegers(const Ring& ring) {
  if (!isIntegers<Ring> && !ring.isField())
    throw Error("the ground ring must be a field or Integers, not " + ring.name());
}

}  // namespace cdga
