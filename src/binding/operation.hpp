// The one door into the kernel. An operation is a function of a Call and of typed arguments:
//
//   template <class Ring>
//   Obj power(Call<Ring>& call, const Polynomial<Ring>& x, std::int64_t exponent);
//
// Its declaration names those arguments, and then the options that it honours:
//
//   operations.add("power", power<Ring>, {"x", "exponent"});
//
// GAP passes a record of each. A component that is not declared is an error. So is an algebra with
// constant terms, or a family, unless the operation declares that it takes those:
//
//   operations.admit(&Scope::constants, {"power"});
#pragma once

#include <array>
#include <map>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "binding/arguments.hpp"

namespace cdga::gap {

using Words = std::vector<const char*>;

// The library honours `ring` itself, by changing the algebra's ground ring before the call.
inline const Words groupOptions{"ring", "weight", "collected", "proof"};

struct Declaration {
  Words arguments;
  Words options;
  Scope scope;

  void check(const std::string& operation, Obj givenArguments, Obj givenOptions) const;
};

// Those of all operations, by name. They are the same over every ring.
std::map<std::string, Declaration>& declarations();

template <class Ring>
class Operations {
 public:
  static Operations& all() {
    static Operations operations;
    return operations;
  }

  template <class... Types>
  void add(const char* name, Obj (*function)(Call<Ring>&, Types...),
           const std::array<const char*, sizeof...(Types)>& arguments, const Words& options = {}) {
    Declaration& declaration = declarations()[name];
    declaration.arguments = {arguments.begin(), arguments.end()};
    declaration.options = options;
    entries_[name] = {reinterpret_cast<Erased>(function), invoke<Types...>};
  }

  // It holds for the algebras among their arguments too.
  void admit(bool Scope::*kind, const Words& names) {
    for (const char* name : names) declarations()[name].scope.*kind = true;
  }

  Obj run(const std::string& name, Call<Ring>& call, Obj arguments) const {
    const auto entry = entries_.find(name);
    if (entry == entries_.end())
      throw Error("there is no operation \"" + name + "\" over " +
                  call.gradedAlgebra().ring.name());
    return entry->second.invoke(entry->second.function, call, arguments,
                                declarations().at(name).arguments);
  }

 private:
  using Erased = void (*)();
  struct Entry {
    Erased function = nullptr;
    Obj (*invoke)(Erased, Call<Ring>&, Obj, const Words&) = nullptr;
  };

  template <class... Types>
  static Obj invoke(Erased function, Call<Ring>& call, Obj record, const Words& names) {
    return invokeWith<Types...>(function, call, record, names, std::index_sequence_for<Types...>());
  }

  template <class... Types, std::size_t... i>
  static Obj invokeWith(Erased function, Call<Ring>& call, [[maybe_unused]] Obj record,
                        [[maybe_unused]] const Words& names, std::index_sequence<i...> /*all*/) {
    return reinterpret_cast<Obj (*)(Call<Ring>&, Types...)>(function)(
        call, NamedArgument<std::decay_t<Types>>::read(record, names[i], call)...);
  }

  std::map<std::string, Entry> entries_;
};

// A file of operations ends in one of these, which declares them over each ring.
struct Registration {
  template <class Declare>
  explicit Registration(Declare declare) {
    declare(Operations<Integers>::all());
    declare(Operations<Rationals>::all());
    declare(Operations<Residues>::all());
  }
};

}  // namespace cdga::gap
