// The kernel extension's entry points, and the boundary between C++ exceptions and GAP errors.
#include <array>
#include <cstdio>
#include <exception>
#include <new>

#include "binding/call.hpp"
#include "linear/group.hpp"
#include "support/limits.hpp"
#include "support/machine.hpp"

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

// Whether a report is under way. If it calls the kernel, that call must not report in turn.
bool reporting = false;

// An error or Ctrl-C in the GAP function becomes an exception. It opens no break loop, since other
// threads may be at work.
void report(Obj function, const std::string& text) {
  Obj arguments = NewPlistFromArgs(MakeImmString(text.c_str()));
  Obj breakOnError = GAP_ValueGlobalVariable("BreakOnError");
  GAP_AssignGlobalVariable("BreakOnError", False);
  reporting = true;
  Obj outcome = CALL_2ARGS(GAP_ValueGlobalVariable("CALL_WITH_CATCH"), function, arguments);
  reporting = false;
  GAP_AssignGlobalVariable("BreakOnError", breakOnError);
  if (ELM_LIST(outcome, 1) != True) throw Error("stopped while it reported its progress");
}

Budget::Settings toSettings(Obj record, bool& interrupted) {
  Budget::Settings settings;
  settings.memoryLimit = static_cast<std::size_t>(toSmall(component(record, "memoryLimit")));
  settings.threads = static_cast<unsigned>(toSmall(component(record, "threads")));
  settings.interrupted = [&interrupted, polls = std::uint8_t{0}]() mutable {
    if (++polls == 0) cache::giveWay();
    return interrupted = interrupted || HaveInterrupt() != 0;
  };
  // The record stays on GAP's stack, so the collector keeps the function.
  if (Obj function = component(record, "report"); IS_FUNC(function) && !reporting) {
    settings.report = [function](const std::string& text) { report(function, text); };
  }
  return settings;
}

// A mutable record is a copy that may have been changed. During a report other threads move the
// meter, by which the cache measures its entries.
std::optional<std::int64_t> serialOf(Obj data) {
  if (reporting || IS_MUTABLE_OBJ(data) || !IsbPRec(data, RNamName("serial"))) return std::nullopt;
  return toSmall(component(data, "serial"));
}

template <class Ring>
Obj operate(const Ring& ring, const std::string& name, Obj data, Obj arguments, Budget& budget) {
  static const Operations<Ring> operations = [] {
    Operations<Ring> all = algebraOperations<Ring>();
    all.merge(modelOperations<Ring>());
    all.merge(groupOperations<Ring>());
    all.merge(cycleOperations<Ring>());
    all.merge(mapOperations<Ring>());
    all.merge(lieOperations<Ring>());
    all.merge(ringOperations<Ring>());
    all.merge(cochainOperations<Ring>());
    all.merge(productOperations<Ring>());
    return all;
  }();
  cache::Loan loan(serialOf(data));
  Call<Ring> call(ring, data, arguments, loan, budget);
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
  // With the cache empty, whatever is still in use has leaked.
  cache::clear();
  set("memoryInUse", memory::inUse());
  // The other half is for GAP, GMP's scratch space and thread stacks.
  set("defaultMemoryLimit", machine::memory() / 2);
  set("cores", machine::cores());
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
