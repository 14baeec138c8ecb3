#include "binding/operation.hpp"

#include <algorithm>

namespace cdga::gap {
namespace {

void requireOnly(const Words& declared, Obj record, const std::string& operation,
                 const char* noun) {
  const auto isGiven = [&](const char* name) { return findComponent(record, name) != nullptr; };
  if (!IS_PREC(record) || std::cmp_less(std::ranges::count_if(declared, isGiven), LEN_PREC(record)))
    throw Error("the operation \"" + operation + "\" takes a record of its declared " + noun);
}

}  // namespace

void Declaration::check(const std::string& operation, Obj givenArguments, Obj givenOptions) const {
  requireOnly(arguments, givenArguments, operation, "arguments");
  requireOnly(options, givenOptions, operation, "options");
}

std::map<std::string, Declaration>& declarations() {
  static std::map<std::string, Declaration> all;
  return all;
}

}  // namespace cdga::gap
