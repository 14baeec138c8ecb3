// Modules as arguments. The record of a module is that of its envelope, with a component `module`.
#pragma once

#include "binding/operation.hpp"
#include "modules/module.hpp"

namespace cdga::gap {

// That component: what tells the module from its envelope.
struct ModuleShape {
  Index rank = 0;
  Degree shift = 0;
  bool isResidue = false;

  template <class Ring>
  Module<Ring> within(Algebra<Ring> envelope) const {
    if (rank > envelope.size()) throw Error("the record of a module is damaged");
    return {std::move(envelope), rank, shift, isResidue};
  }
};

template <>
struct Argument<ModuleShape> {
  template <class Ring>
  static ModuleShape read(Obj record, Call<Ring>& /*call*/) {
    return {static_cast<Index>(toSmall(component(record, "rank"))),
            toSmall(component(record, "shift")), toBool(component(record, "isResidue"))};
  }
};

// Another module over the same ring, from its record.
template <class Ring>
struct Argument<Module<Ring>> {
  static Module<Ring> read(Obj data, Call<Ring>& call) {
    return Argument<ModuleShape>::read(component(data, "module"), call)
        .within(Argument<Algebra<Ring>>::read(data, call));
  }
};

// The module whose envelope is the call's algebra. The two share their Groebner basis.
template <class Ring>
const Module<Ring>& ownModule(Call<Ring>& call, const ModuleShape& shape) {
  auto& kept = call.template kept<std::optional<Module<Ring>>>();
  if (!kept) {
    call.algebra().ideal();
    kept.emplace(shape.within(call.algebra())).base().ideal();
  }
  return *kept;
}

}  // namespace cdga::gap
