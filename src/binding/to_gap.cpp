#include "binding/to_gap.hpp"

namespace cdga::gap {

Obj ToGap::operator()(const Integer& value) const {
  if (value.isSmall()) return ObjInt_Int(value.small());
  const auto size = static_cast<Int>(value.limbs().size());
  return GAP_MakeObjInt(value.limbs().data(), value.isNegative() ? -size : size);
}

Obj ToGap::operator()(const Rational& value) const {
  Obj numerator = (*this)(value.numerator());
  return value.isInteger() ? numerator : QUO(numerator, (*this)(value.denominator()));
}

Obj ToGap::operator()(const std::string& text) const {
  Obj string = MakeStringWithLen(text.data(), text.size());
  MakeImmutableNoRecurse(string);
  return string;
}

Obj ToGap::operator()(const Monomial& monomial) const {
  const auto size = static_cast<Int>(2 * monomial.powers().size());
  Obj result = NEW_PLIST_IMM(size == 0 ? T_PLIST_EMPTY : T_PLIST_CYC, size);
  SET_LEN_PLIST(result, size);
  Int position = 0;
  for (const auto [generator, exponent] : monomial) {
    SET_ELM_PLIST(result, ++position, (*this)(generator));
    SET_ELM_PLIST(result, ++position, INTOBJ_INT(exponent));
  }
  return result;
}

Obj ToGap::operator()(const Weight& weight) const {
  return list(weight.size(), [&](std::size_t k) { return ObjInt_Int(weight[k]); });
}

Obj ToGap::record(std::initializer_list<Component> components) {
  Obj result = NEW_PREC(components.size());
  for (const auto& [name, value] : components) AssPRec(result, RNamName(name), value);
  MakeImmutable(result);
  return result;
}

}  // namespace cdga::gap
