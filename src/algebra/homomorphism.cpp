#include "algebra/homomorphism.hpp"

#include <algorithm>

#include "algebra/divided_power.hpp"
#include "algebra/format.hpp"
#include "support/error.hpp"

namespace cdga {
namespace {

bool hasDividedPowers(const Generators& generators, const Monomial& monomial) {
  return std::ranges::any_of(
      monomial, [&](Power x) { return generators[x.generator].kind != Kind::polynomial; });
}

std::string weightText(const Weight& weight) {
  std::string text;
  for (const std::int64_t x : weight) text += (text.empty() ? "" : ", ") + std::to_string(x);
  return weight.size() == 1 ? text : "[ " + abbreviated(text) + " ]";
}

template <class Ring>
class Conditions {
 public:
  Conditions(const Algebra<Ring>& source, const Algebra<Ring>& target, Budget& budget)
      : source_(source), target_(target), budget_(budget) {}

  Polynomial<Ring> representative(const Generator& x, Polynomial<Ring> image) const {
    Polynomial<Ring> reduced = target_.normalForm(image, budget_);
    if (!x.isDivided() || isRationals<Ring>) return reduced;
    if (termWithoutDividedPowers(image) == nullptr) {
      return idealRespectsDividedPowers() ? reduced : image;
    }
    if (const auto* term = termWithoutDividedPowers(reduced)) {
      throw Error(x.name + " has divided powers, so over " + target_.ring.name() +
                  " each term of its image needs an exterior factor or one with divided powers, "
                  "but " +
                  shown(target_, {*term}) + " has none");
    }
    return reduced;
  }

  void requireHomogeneous(const Generator& x, const Polynomial<Ring>& image) const {
    const auto refuse = [&](const Polynomial<Ring>& term, const std::string& what,
                            const std::string& wanted, const std::string& found) {
      throw Error("the image of " + x.name + " must have " + what + wanted + ", but " +
                  shown(target_, term) + " has " + what + found);
    };
    for (const auto& term : image) {
      budget_.poll();
      if (const Degree n = target_.degree(term.key); n != x.degree) {
        refuse({term}, "degree ", std::to_string(x.degree), std::to_string(n));
      }
      const Weight weight = weightOf(target_.generators, term.key);
      if (!x.weight.empty() && !weight.empty() && weight != x.weight) {
        refuse({term}, "weight ", weightText(x.weight), weightText(weight));
      }
    }
  }

  void requireCompatible(const Vector<Polynomial<Ring>>& images) const {
    Homomorphism<Ring> f(source_.generators, target_, images);
    for (const Polynomial<Ring>& relation : source_.relations) {
      if (const Polynomial<Ring> image = f(relation, budget_); !image.empty()) {
        throw Error("the relation " + shown(source_, relation) + " must go to 0, but goes to " +
                    shown(target_, image));
      }
    }
    const auto refuse = [&](const std::string& x, const Polynomial<Ring>& fd,
                            const Polynomial<Ring>& df) {
      throw Error("the map f must commute with d, but f(d(" + x + ")) = " + shown(target_, fd) +
                  " and d(f(" + x + ")) = " + shown(target_, df));
    };
    for (Index i = 0; i < source_.size(); ++i) {
      const std::string& x = source_.generators[i].name;
      budget_.progress([&] { return "checking the image of " + x; });
      const Polynomial<Ring> fd = f(source_.differentials[i], budget_);
      const Polynomial<Ring> df = target_.differential(images[i], budget_);
      if (fd != df) refuse(x, fd, df);
    }
  }

 private:
  const Term<Monomial, typename Ring::Element>* termWithoutDividedPowers(
      const Polynomial<Ring>& polynomial) const {
    const auto found = std::ranges::find_if(polynomial, [&](const auto& term) {
      return !hasDividedPowers(target_.generators, term.key);
    });
    return found == polynomial.end() ? nullptr : &*found;
  }

  // It does if the relations are in polynomial generators alone.
  bool idealRespectsDividedPowers() const {
    return std::ranges::all_of(target_.relations, [&](const Polynomial<Ring>& relation) {
      return std::ranges::none_of(relation, [&](const auto& term) {
        return hasDividedPowers(target_.generators, term.key);
      });
    });
  }

  std::string shown(const Algebra<Ring>& algebra, const Polynomial<Ring>& polynomial) const {
    return abbreviated(format(algebra, polynomial, budget_));
  }

  const Algebra<Ring>& source_;
  const Algebra<Ring>& target_;
  Budget& budget_;
};

}  // namespace

template <class Ring>
Homomorphism<Ring>::Homomorphism(const Generators& source, const Algebra<Ring>& target,
                                 Vector<Polynomial<Ring>> images)
    : source_(source), target_(target), values_(std::move(images)) {}

template <class Ring>
Index Homomorphism<Ring>::variableFor(Power power, Budget& budget) {
  const std::pair key(power.generator, power.exponent);
  if (const auto known = variables_.find(key); known != variables_.end()) return known->second;
  values_.push_back(dividedPower(target_, values_[power.generator], power.exponent, budget));
  return variables_[key] = static_cast<Index>(values_.size() - 1);
}

template <class Ring>
Polynomial<Ring> Homomorphism<Ring>::operator()(const Polynomial<Ring>& polynomial,
                                                Budget& budget) {
  Polynomial<Ring> inVariables;
  for (const auto& [key, coefficient] : polynomial) {
    Monomial monomial;
    for (const Power x : key) {
      if (!source_[x.generator].isDivided()) monomial.append(x.generator, x.exponent);
    }
    for (const Power x : key) {
      if (source_[x.generator].isDivided())
        monomial = monomial * Monomial(variableFor(x, budget), 1);
    }
    inVariables.push_back({std::move(monomial), coefficient});
  }
  return target_.substitute(inVariables, values_, budget);
}

template <class Ring>
Vector<Polynomial<Ring>> checkedImages(const Algebra<Ring>& source, const Algebra<Ring>& target,
                                       Vector<Polynomial<Ring>> images, Budget& budget) {
  const Conditions conditions(source, target, budget);
  for (Index i = 0; i < source.size(); ++i) {
    images[i] = conditions.representative(source.generators[i], std::move(images[i]));
    conditions.requireHomogeneous(source.generators[i], images[i]);
  }
  conditions.requireCompatible(images);
  return images;
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template class Homomorphism<Ring>;                                                          \
  template Vector<Polynomial<Ring>> checkedImages(const Algebra<Ring>&, const Algebra<Ring>&, \
                                                  Vector<Polynomial<Ring>>, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
