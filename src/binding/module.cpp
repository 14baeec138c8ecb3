// The kernel extension's entry points, and the boundary between C++ exceptions and GAP errors.
#include <algorithm>
#include <array>
#include <cstdio>
#include <exception>
#include <new>
#include <thread>

#include "binding/call.hpp"
#include "linear/group.hpp"
#include "support/limits.hpp"

namespace cdga::gap {
namespace {

// A GAP error jumps over destructors, so it is raised only after `body` has unwound.
Obj atBoundary(Obj caller, FunctionRef<Obj(bool& interrupted)> body) {
  std::array<char, 1000> message{};
  const auto record = [&](const char* text) {
    std::snprintf(message.data(), message.size(), "%s: %s",
                  isString(caller) ? CONST_CSTR_STRING(caller) : "CDGA", text);
  };
  bool interrupted = false;
  try {
    return body(interrupted);
  } catch (const std::bad_alloc&) {
    record("the system ran out of memory");
  } catch (const std::exception& error) {
    record(interrupted ? "user interrupt" : error.what());
  }
  if (interrupted) ClearError();
  // Like the library's errors this opens a break loop, so the user's `quit;` does not end GAP.
  ErrorMayQuit("%s", reinterpret_cast<Int>(message.data()), 0);
}

Budget::Settings toSettings(Obj record, bool& interrupted) {
  Budget::Settings settings;
  settings.memoryLimit = static_cast<std::size_t>(toSmall(component(record, "memoryLimit")));
  settings.threads = static_cast<unsigned>(toSmall(component(record, "threads")));
  settings.interrupted = [&interrupted] {
    return interrupted = interrupted || HaveInterrupt() != 0;
  };
  if (component(record, "report") == True) {
    settings.report = [](const std::string& text) {
      Pr("#I  %s\n", reinterpret_cast<Int>(text.c_str()), 0);
    };
  }
  return settings;
}

template <class Ring>
Obj operate(const Ring& ring, const std::string& name, Obj data, Obj arguments, Budget& budget) {
  static const Operations<Ring> operations = [] {
    Operations<Ring> all = algebraOperations<Ring>();
    all.merge(modelOperations<Ring>());
    all.merge(homologyOperations<Ring>());
    return all;
  }();
  Call<Ring> call(ring, data, arguments, budget);
  return operations.at(name)(call);
}

Obj operateOnAlgebra(Obj /*self*/, Obj caller, Obj settings, Obj operation, Obj data,
                     Obj arguments) {
  return atBoundary(caller, [&](bool& interrupted) {
    Budget budget(toSettings(settings, interrupted));
    const std::string name = toString(operation);
    const Integer modulus = toInteger(component(data, "modulus"));
    if (modulus > 1) return operate(Residues(modulus), name, data, arguments, budget);
    if (component(data, "rational") == True)
      return operate(Rationals(), name, data, arguments, budget);
    return operate(Integers(), name, data, arguments, budget);
  });
}

// From [[order, multiplicity], ...] to the primary [order, multiplicity, ...].
Obj primaryFactors(Obj /*self*/, Obj caller, Obj summands) {
  return atBoundary(caller, [&](bool& /*interrupted*/) {
    Budget budget;
    const List list(summands);
    AbelianGroup group;
    for (std::size_t i = 0; i < list.size(); ++i) {
      group.add(abs(toInteger(List(list[i])[0])), toInteger(List(list[i])[1]));
    }
    return ToGap(budget)(group.primaryFactors());
  });
}

Obj resources(Obj /*self*/) {
  Obj record = NEW_PREC(0);
  const auto set = [&](const char* name, std::size_t value) {
    AssPRec(record, RNamName(name), ObjInt_UInt(value));
  };
  set("memoryInUse", memory::inUse());
  set("defaultMemoryLimit", memory::defaultLimit());
  set("cores", std::max(1U, std::thread::hardware_concurrency()));
  set("generatorLimit", limits::generators);
  set("degreeLimit", limits::degree);
  set("exponentLimit", limits::exponent);
  return record;
}

template <class... Arguments>
StructGVarFunc entry(const char* name, Obj (*handler)(Obj, Arguments...), const char* arguments) {
  // GAP stores handlers of every arity under one type.
  return {name, sizeof...(Arguments), arguments,
          reinterpret_cast<ObjFunc>(reinterpret_cast<void (*)()>(handler)), name};
}

const StructGVarFunc* functions() {
  static const std::array table{
      entry("CDGA_OPERATE", operateOnAlgebra, "caller, settings, operation, data, arguments"),
      entry("CDGA_PRIMARY_FACTORS", primaryFactors, "caller, summands"),
      entry("CDGA_RESOURCES", resources, ""), StructGVarFunc{}};
  return table.data();
}

}  // namespace
}  // namespace cdga::gap

extern "C" [[gnu::visibility("default")]] StructInitInfo* Init__Dynamic() {  // NOLINT: GAP's name
  static init_info module{};
  module.type = MODULE_DYNAMIC;
  module.name = "cdga";
  module.initKernel = [](StructInitInfo* /*module*/) -> Int {
    InitHdlrFuncsFromTable(cdga::gap::functions());
    return 0;
  };
  module.initLibrary = [](StructInitInfo* /*module*/) -> Int {
    InitGVarFuncsFromTable(cdga::gap::functions());
    return 0;
  };
  return &module;
}
