// The kernel extension's entry points, and the boundary between C++ exceptions and GAP errors.
#include <array>
#include <cstdio>
#include <exception>
#include <new>

#include "binding/interrupts.hpp"
#include "binding/operation.hpp"
#include "support/limits.hpp"
#include "support/machine.hpp"

namespace cdga::gap {
namespace {

// A GAP error jumps over destructors, and so may a host's signal handler. So both come only after
// `body` has unwound.
Obj atBoundary(Obj caller, FunctionRef<Obj(Interrupts&)> body) {
  std::array<char, 1000> message{};
  Interrupts interrupts;
  const auto record = [&](const char* text) {
    std::snprintf(message.data(), message.size(), "%s: %s",
                  isString(caller) ? CONST_CSTR_STRING(caller) : "CDGA",
                  interrupts.wereSeen() ? "user interrupt" : text);
  };
  Obj result = nullptr;
  interrupts.watch();
  try {
    result = body(interrupts);
  } catch (const std::bad_alloc&) {
    record("the system ran out of memory");
  } catch (const std::exception& error) {
    record(error.what());
  } catch (...) {
    record("the kernel has failed; please report this input");
  }
  if (result == nullptr) {
    if (interrupts.wereSeen()) ClearError();
    interrupts.stopWatching();
    CALL_0ARGS(GAP_ValueGlobalVariable("CDGA_SuspendOptions"));
  }
  interrupts.passOn();
  if (result != nullptr) return result;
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

Budget::Settings toSettings(Obj record, Interrupts& interrupts) {
  Budget::Settings settings;
  settings.memoryLimit = static_cast<std::size_t>(toSmall(component(record, "memoryLimit")));
  settings.threads = static_cast<unsigned>(toSmall(component(record, "threads")));
  settings.interrupted = [&interrupts, polls = std::uint8_t{0}]() mutable {
    if (++polls == 0) cache::giveWay();
    return interrupts.poll();
  };
  // The record stays on GAP's stack, so the collector keeps the function.
  if (Obj function = findComponent(record, "report"); function != nullptr && !reporting) {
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

Obj operate(Obj /*self*/, Obj caller, Obj settings, Obj operation, Obj data, Obj arguments,
            Obj options) {
  return atBoundary(caller, [&](Interrupts& interrupts) {
    Budget budget(toSettings(settings, interrupts));
    const std::string name = toString(operation);
    const auto declaration = declarations().find(name);
    if (declaration == declarations().end()) throw Error("there is no operation \"" + name + "\"");
    declaration->second.check(name, arguments, options);
    const Scope scope = declaration->second.scope;
    scope.check(data, budget);
    const auto over = [&]<class Ring>(const Ring& ring) {
      cache::Loan loan(serialOf(data));
      Call<Ring> call(ring, data, Options(options), scope, loan, budget);
      return Operations<Ring>::all().run(name, call, arguments);
    };
    const Integer modulus = toInteger(component(data, "modulus"));
    if (modulus > 1) return over(Residues(modulus));
    return toBool(component(data, "rational")) ? over(Rationals()) : over(Integers());
  });
}

// A record with the names of the options that each operation honours.
Obj honouredOptions(Obj /*self*/) {
  Obj record = NEW_PREC(0);
  for (const auto& [name, declaration] : declarations()) {
    Obj options = NEW_PLIST(T_PLIST, 0);
    for (const char* option : declaration.options) AddPlist(options, MakeImmString(option));
    AssPRec(record, RNamName(name.c_str()), options);
  }
  return record;
}

Obj signalAtPoll(Obj /*self*/, Obj number) {
  return ObjInt_UInt8(Interrupts::signalAtPoll(IS_POS_INTOBJ(number) ? UInt8_ObjInt(number) : 0));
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
      entry("CDGA_OPERATE", operate, "caller, settings, operation, data, arguments, options"),
      entry("CDGA_HONOURED_OPTIONS", honouredOptions, ""),
      entry("CDGA_SIGNAL_AT_POLL", signalAtPoll, "number"), entry("CDGA_RESOURCES", resources, ""),
      StructGVarFunc{}};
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
