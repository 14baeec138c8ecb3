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

Index numberOfParameters(Obj data) {
  Obj parameters = findComponent(data, "parameters");
  return parameters == nullptr ? 0 : static_cast<Index>(List(parameters).size());
}

Generators generatorsWithParameters(Obj data) {
  Generators generators = toGenerators(data);
  const Weight zero(generators.empty() ? 0 : generators.front().weight.size());
  for (Index j = 0; j < numberOfParameters(data); ++j)
    generators.push_back(freeGenerator(toString(List(component(data, "parameters"))[j]), 0, zero));
  return generators;
}

Locality localityOf(Obj data) {
  Obj prime = findComponent(component(data, "validity"), "prime");
  return prime == nullptr ? Locality() : Locality::at(toInteger(prime));
}

}  // namespace cdga::gap
