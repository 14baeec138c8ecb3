// The types that an argument of an operation can have. Argument<T>::read makes a T from a GAP
// object, and a file of operations may add a type by specializing it.
#pragma once

#include "binding/call.hpp"

namespace cdga::gap {

template <class T>
struct Argument;

template <class T, auto convert>
struct PlainArgument {
  template <class Ring>
  static T read(Obj object, Call<Ring>& /*call*/) {
    return convert(object);
  }
};

template <>
struct Argument<bool> : PlainArgument<bool, toBool> {};
template <>
struct Argument<std::int64_t> : PlainArgument<std::int64_t, toSmall> {};
template <>
struct Argument<Integer> : PlainArgument<Integer, toInteger> {};
template <>
struct Argument<Rational> : PlainArgument<Rational, toRational> {};
template <>
struct Argument<std::string> : PlainArgument<std::string, toString> {};

template <class T>
struct Argument<Vector<T>> {
  template <class Ring>
  static Vector<T> read(Obj object, Call<Ring>& call) {
    const List list(object);
    Vector<T> items;
    items.reserve(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) {
      if (i % 1024 == 1023) call.budget().poll();
      items.push_back(Argument<T>::read(list[i], call));
    }
    return items;
  }
};

// An element of the call's algebra, or of its bar construction.
template <class Key, class Element>
struct Argument<Terms<Key, Element>> {
  template <class Ring>
  static Terms<Key, Element> read(Obj object, Call<Ring>& call) {
    return toTerms<Key>(call.gradedAlgebra(), object, call.budget());
  }
};

// Another algebra over the same ring, from its record.
template <class Ring>
struct Argument<Algebra<Ring>> {
  static Algebra<Ring> read(Obj data, Call<Ring>& call) {
    call.checkScope(data);
    Algebra<Ring> algebra = toAlgebraOrFamily(call.gradedAlgebra().ring, data, call.budget());
    algebra.differentials = toPolynomials(algebra, component(data, "differentials"), call.budget());
    algebra.differentials.resize(algebra.size());
    return algebra;
  }
};

// The generators of another algebra, from its record.
template <>
struct Argument<Generators> {
  template <class Ring>
  static Generators read(Obj data, Call<Ring>& call) {
    call.checkScope(data);
    return generatorsWithParameters(data);
  }
};

// An encoding or a string, which the operation reads once it knows the algebra. The record of the
// arguments keeps it from the collector.
struct Input {
  Obj object;
};

template <>
struct Argument<Input> {
  template <class Ring>
  static Input read(Obj object, Call<Ring>& /*call*/) {
    return {object};
  }
};

// The component of that name. One that may be absent has the type std::optional.
template <class T>
struct NamedArgument {
  template <class Ring>
  static T read(Obj record, const char* name, Call<Ring>& call) {
    return Argument<T>::read(component(record, name), call);
  }
};

template <class T>
struct NamedArgument<std::optional<T>> {
  template <class Ring>
  static std::optional<T> read(Obj record, const char* name, Call<Ring>& call) {
    Obj object = findComponent(record, name);
    if (object == nullptr) return std::nullopt;
    return Argument<T>::read(object, call);
  }
};

}  // namespace cdga::gap
