#include "binding/call.hpp"

namespace cdga::gap {

Options::Options(Obj record) {
  if (IS_PREC(record) && LEN_PREC(record) == 0) return;
  if (Obj value = findComponent(record, "weight")) weight = toWeight(value);
  if (Obj value = findComponent(record, "rounds")) rounds = toSmall(value);
  if (Obj value = findComponent(record, "method")) method = toString(value);
  if (Obj value = findComponent(record, "proof")) proof = toBool(value);
  if (Obj value = findComponent(record, "collected")) collected = toBool(value);
}

Locality localityOf(Obj data) {
  Obj prime = findComponent(component(data, "validity"), "prime");
  return prime == nullptr ? Locality() : Locality::at(toInteger(prime));
}

}  // namespace cdga::gap
