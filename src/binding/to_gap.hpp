#pragma once

#include <initializer_list>
#include <optional>
#include <string>

#include "algebra/algebra.hpp"
#include "bar/construction.hpp"
#include "binding/gap.hpp"

namespace cdga::gap {

// Makes immutable GAP objects. The collector scans the C stack but not the C++ heap, so each new
// object goes straight into a local variable or into its parent.
class ToGap {
 public:
  // The kernel's result is complete by now, and GAP needs about as much again for its copy.
  explicit ToGap(Budget& budget) : budget_(budget) {
    budget.require(static_cast<double>(memory::inUse()), "passing the result to GAP");
  }

  Obj operator()(Obj object) const { return object; }
  Obj operator()(bool value) const { return value ? True : False; }
  Obj operator()(const Integer& value) const;
  Obj operator()(const Rational& value) const;
  Obj operator()(const std::string& text) const;
  Obj operator()(Index index) const { return INTOBJ_INT(Int{index} + 1); }
  Obj operator()(const Monomial& monomial) const;
  Obj operator()(const Weight& weight) const;
  Obj operator()(const BarWord& word) const { return (*this)(word.letters); }

  template <class T>
  Obj operator()(const Vector<T>& items) const {
    return list(items.size(), [&](std::size_t i) { return (*this)(items[i]); });
  }

  // [key, coefficient, ...]
  template <class Key, class Element>
  Obj operator()(const Terms<Key, Element>& terms) const {
    return list(2 * terms.size(), [&](std::size_t i) {
      return i % 2 == 0 ? (*this)(terms[i / 2].key) : (*this)(terms[i / 2].coefficient);
    });
  }

  // With the components of the record that the GAP library keeps for an algebra.
  template <class Ring>
  Obj operator()(const Algebra<Ring>& algebra) const {
    const Generators& x = algebra.generators;
    Vector<Index> divided;
    for (Index i = 0; i < x.size(); ++i) {
      if (x[i].isDivided()) divided.push_back(i);
    }
    const auto each = [&](auto part) {
      return list(x.size(), [&](std::size_t i) { return (*this)(part(x[i])); });
    };
    return record({{"names", each([](const Generator& y) { return y.name; })},
                   {"degrees", each([](const Generator& y) { return Integer(y.degree); })},
                   {"weights", each([](const Generator& y) { return y.weight; })},
                   {"dividedPowers", (*this)(divided)},
                   {"differentials", (*this)(algebra.differentials)},
                   {"relations", (*this)(algebra.relations)}});
  }

  template <class T>
  Obj operator()(const std::optional<T>& item) const {
    return item ? (*this)(*item) : Fail;
  }

  struct Component {
    const char* name;
    Obj value;
  };
  static Obj record(std::initializer_list<Component> components);

  template <class... Items>
  Obj tuple(const Items&... items) const {
    const std::initializer_list<Obj> entries{(*this)(items)...};
    return list(entries.size(), [&](std::size_t i) { return entries.begin()[i]; });
  }

  template <class Entry>
  Obj list(std::size_t size, Entry entry) const {
    Obj result = NEW_PLIST_IMM(size == 0 ? T_PLIST_EMPTY : T_PLIST_DENSE, static_cast<Int>(size));
    SET_LEN_PLIST(result, static_cast<Int>(size));
    for (std::size_t i = 0; i < size; ++i) {
      if (i % 1024 == 1023) budget_.poll();
      Obj item = entry(i);
      SET_ELM_PLIST(result, static_cast<Int>(i + 1), item);
      CHANGED_BAG(result);
    }
    return result;
  }

 private:
  Budget& budget_;
};

}  // namespace cdga::gap
