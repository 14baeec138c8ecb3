#include "binding/from_gap.hpp"

#include <cstdlib>

namespace cdga::gap {

List::List(Obj list, const char* what) : list_(list), what_(what) {
  if (!IS_PLIST(list) && !IS_RANGE(list)) throw Error(std::string(what) + " must be a list");
  size_ = static_cast<std::size_t>(LEN_LIST(list));
}

Obj List::operator[](std::size_t i) const {
  Obj entry = i < size_ ? ELM0_LIST(list_, static_cast<Int>(i + 1)) : nullptr;
  if (entry == nullptr) throw Error(std::string(what_) + " has no entry " + std::to_string(i + 1));
  return entry;
}

Obj findComponent(Obj record, const char* name) {
  if (!IS_PREC(record)) throw Error("expected a record");
  const UInt key = RNamName(name);
  return IsbPRec(record, key) != 0 ? ElmPRec(record, key) : nullptr;
}

Obj component(Obj record, const char* name) {
  Obj value = findComponent(record, name);
  if (value == nullptr) throw Error(std::string("the component ") + name + " is missing");
  return value;
}

bool isString(Obj object) { return IS_STRING_REP(object) != 0; }

bool toBool(Obj object) {
  if (object != True && object != False) throw Error("expected true or false");
  return object == True;
}

Integer toInteger(Obj object) {
  if (IS_INTOBJ(object)) return INT_INTOBJ(object);
  if (!IS_LARGEINT(object))
    throw Error(std::string("expected an integer, not a ") + TNAM_OBJ(object));
  const Int size = GAP_SizeInt(object);
  return Integer::fromLimbs({GAP_AddrInt(object), static_cast<std::size_t>(std::abs(size))},
                            size < 0);
}

Rational toRational(Obj object) {
  if (TNUM_OBJ(object) != T_RAT) return toInteger(object);
  return {toInteger(NUM_RAT(object)), toInteger(DEN_RAT(object))};
}

std::int64_t toSmall(Obj object) {
  if (!IS_INTOBJ(object)) throw Error("expected a small integer");
  return INT_INTOBJ(object);
}

std::string toString(Obj object) {
  if (!isString(object)) throw Error("expected a string");
  return {CONST_CSTR_STRING(object), GET_LEN_STRING(object)};
}

Vector<Integer> toIntegers(Obj list, const char* what) {
  const List entries(list, what);
  Vector<Integer> integers;
  integers.reserve(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (!IS_INT(entries[i])) throw Error(std::string(what) + " must be a list of integers");
    integers.push_back(toInteger(entries[i]));
  }
  return integers;
}

Weight toWeight(Obj weight) {
  const List list(weight, "a weight");
  Weight values;
  for (std::size_t k = 0; k < list.size(); ++k) values.push_back(toSmall(list[k]));
  return values;
}

bool read(const Generators& generators, Obj object, Monomial& monomial,
          std::optional<Index>* squared) {
  std::optional<Monomial> decoded =
      decodeMonomial(generators, toIntegers(object, "a monomial"), squared);
  if (decoded) monomial = std::move(*decoded);
  return decoded.has_value();
}

bool read(const Generators& generators, Obj object, BarWord& word, std::optional<Index>* squared) {
  const List letters(object, "a word");
  word.letters.resize(letters.size());
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (!read(generators, letters[i], word.letters[i], squared)) return false;
    if (word.letters[i].isOne()) throw Error("a letter must not be 1");
  }
  return true;
}

Generators toGenerators(Obj data) {
  const List names(component(data, "names"));
  const List degrees(component(data, "degrees"));
  Generators generators;
  generators.reserve(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    generators.push_back(freeGenerator(toString(names[i]), toSmall(degrees[i])));
  }
  const List divided(component(data, "dividedPowers"));
  for (std::size_t i = 0; i < divided.size(); ++i) {
    generators.at(static_cast<std::size_t>(toSmall(divided[i]) - 1)).kind = Kind::dividedPowers;
  }
  if (Obj given = component(data, "weights"); given != Fail) {
    const List weights(given);
    for (std::size_t i = 0; i < generators.size(); ++i) {
      generators[i].weight =
          IS_INTOBJ(weights[i]) ? Weight{toSmall(weights[i])} : toWeight(weights[i]);
    }
  }
  return generators;
}

}  // namespace cdga::gap
