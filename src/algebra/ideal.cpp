#include "algebra/ideal.hpp"

#include <algorithm>
#include <exception>
#include <thread>

namespace cdga {
namespace {

// The polynomial times the least number that clears its denominators, and that number.
template <class Element>
std::pair<IntegerPolynomial, Integer> withoutDenominators(Terms<Monomial, Element> terms) {
  if constexpr (std::is_same_v<Element, Integer>) {
    return {std::move(terms), 1};
  } else {
    Integer common = 1;
    for (const auto& term : terms) {
      if (!term.coefficient.isInteger()) common = lcm(common, term.coefficient.denominator());
    }
    IntegerPolynomial cleared;
    cleared.reserve(terms.size());
    for (auto& [key, x] : terms)
      cleared.push_back({std::move(key), x.numerator() * exactQuotient(common, x.denominator())});
    return {std::move(cleared), std::move(common)};
  }
}

}  // namespace

// The basis, for one thread at a time. An exception may leave it half updated, and so ends it.
template <class Ring>
class Ideal<Ring>::Access {
 public:
  Access(const Ideal& ideal, Budget& budget) : ideal_(ideal), lock_(ideal.mutex_, std::defer_lock) {
    // GAP's own thread has to notice an interrupt even while another extends the basis.
    constexpr int patience = 1000;
    for (int tries = 0; !lock_.try_lock(); tries = std::min(tries + 1, patience)) {
      budget.poll();
      if (tries < patience) {
        std::this_thread::yield();
      } else {
        std::this_thread::sleep_for(std::chrono::microseconds(200));
      }
    }
    if (ideal.basis_) return;
    Vector<IntegerPolynomial> relations;
    for (Polynomial<Ring> relation : ideal.relations_) {
      budget.poll();
      if constexpr (isRationals<Ring>) {
        for (auto& [key, x] : relation) x = x / ideal.factorialsOf(key);
      }
      if (!relation.empty()) relations.push_back(withoutDenominators(std::move(relation)).first);
    }
    ideal.basis_ = std::make_unique<GroebnerBasis>(ideal.generators_, ideal.ring_.characteristic(),
                                                   isRationals<Ring>, std::move(relations), budget);
  }
  Access(const Access&) = delete;
  Access& operator=(const Access&) = delete;
  ~Access() {
    if (std::uncaught_exceptions() > exceptions_) ideal_.basis_.reset();
  }

  GroebnerBasis* operator->() const { return ideal_.basis_.get(); }

 private:
  const Ideal& ideal_;
  std::unique_lock<std::mutex> lock_;
  int exceptions_ = std::uncaught_exceptions();
};

template <class Ring>
Ideal<Ring>::Ideal(const Algebra<Ring>& algebra)
    : ring_(algebra.ring),
      generators_(algebra.generators),
      relations_(algebra.relations),
      isRelated_(algebra.size()) {
  for (const auto& relation : relations_) {
    for (const auto& term : relation) {
      for (const Power& power : term.key) isRelated_[power.generator] = 1;
    }
  }
}

template <class Ring>
bool Ideal<Ring>::isThatOf(const Algebra<Ring>& algebra) const {
  return ring_.characteristic() == algebra.ring.characteristic() &&
         generators_ == algebra.generators && relations_ == algebra.relations;
}

template <class Ring>
std::pair<Monomial, Monomial> Ideal<Ring>::split(const Monomial& monomial) const {
  std::pair<Monomial, Monomial> parts;
  parts.first.reserve(monomial.powers().size());
  for (const auto [i, exponent] : monomial)
    (isRelated_[i] != 0 ? parts.first : parts.second).append(i, exponent);
  return parts;
}

template <class Ring>
Integer Ideal<Ring>::factorialsOf(const Monomial& monomial) const {
  Integer product = 1;
  for (const auto [i, exponent] : monomial) {
    if (generators_[i].isDivided()) product *= factorial(exponent);
  }
  return product;
}

template <class Ring>
void Ideal<Ring>::appendReduced(Polynomial<Ring> inner, const Monomial& outer, Access& basis,
                                Polynomial<Ring>& terms, Budget& budget) const {
  if constexpr (isRationals<Ring>) {
    for (auto& [key, x] : inner) {
      if (std::ranges::none_of(key, [&](Power p) { return generators_[p.generator].isDivided(); }))
        continue;
      // A high power that vanishes is spared its factorial.
      IntegerPolynomial alone{{key, 1}};
      basis->reduce(alone, outer, budget);
      x = alone.empty() ? Rational() : x / factorialsOf(key);
    }
  }
  auto scaled = withoutDenominators(std::move(inner));
  IntegerPolynomial& cleared = scaled.first;
  const Integer common = scaled.second * basis->reduce(cleared, outer, budget);
  for (auto& [key, x] : cleared) {
    if (koszulSign(generators_, key, outer) < 0) x = -x;
    auto& term = terms.emplace_back();
    if constexpr (isRationals<Ring>) {
      budget.poll();
      term.coefficient = Rational(x * factorialsOf(key), common);
    } else {
      term.coefficient = std::move(x);
    }
    term.key = outer.isOne() ? std::move(key) : key * outer;
  }
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::normalForm(Polynomial<Ring> polynomial, Budget& budget) const {
  if (relations_.empty() || polynomial.empty()) return polynomial;
  Polynomial<Ring> terms;
  {
    Access basis(*this, budget);
    Map<Monomial, Polynomial<Ring>> byOuter;
    for (auto& [key, x] : polynomial) {
      budget.poll();
      auto [inner, outer] = split(key);
      if (basis->leadingCoefficient(inner, budget).isZero()) {
        terms.push_back({std::move(key), std::move(x)});
        continue;
      }
      if (koszulSign(generators_, inner, outer) < 0) x = -x;
      byOuter[std::move(outer)].push_back({std::move(inner), std::move(x)});
    }
    for (auto& [outer, inner] : byOuter)
      appendReduced(std::move(inner), outer, basis, terms, budget);
  }
  return collect(ring_, std::move(terms), budget);
}

template <class Ring>
Integer Ideal<Ring>::leadingCoefficient(const Monomial& monomial, Budget& budget) const {
  if (relations_.empty()) return 0;
  return Access(*this, budget)->leadingCoefficient(split(monomial).first, budget);
}

template <class Ring>
Polynomial<Ring> Ideal<Ring>::rowLeadingWith(const Monomial& monomial, Budget& budget) const {
  const Integer lead = leadingCoefficient(monomial, budget);
  if (lead.isZero()) return {};
  Polynomial<Ring> row = normalForm({{monomial, ring_.reduce(-lead)}}, budget);
  row.push_back({monomial, lead});
  return row;
}

template <class Ring>
bool Ideal<Ring>::eliminates(const Monomial& monomial, Budget& budget) const {
  return leadingCoefficient(monomial, budget) == 1;
}

template <class Ring>
bool Ideal<Ring>::forEachStandard(const MonomialRange& range, StandardVisitor visit,
                                  Budget& budget) const {
  return Access(*this, budget)->forEachStandard(range, visit, budget);
}

template <class Ring>
std::optional<Exponent> Ideal<Ring>::leastEliminatedPower(Index generator, Budget& budget) const {
  if (generators_[generator].isOdd()) return eliminates({generator, 1}, budget) ? 1 : 2;
  if (isRelated_[generator] == 0) return std::nullopt;
  return Access(*this, budget)->leastEliminatedPower(generator, budget);
}

template <class Ring>
bool Ideal<Ring>::hasFiniteBasis() const {
  for (Index i = 0; i < generators_.size(); ++i) {
    if (isRelated_[i] != 0 && generators_[i].isDivided()) return isRationals<Ring>;
  }
  return true;
}

template <class Ring>
auto Ideal<Ring>::basis(Degree top, Budget& budget) const -> Basis {
  if (!hasFiniteBasis()) {
    throw Error("relations with divided powers need have no finite Groebner basis over " +
                ring_.name());
  }
  const auto [leads, isComplete] = Access(*this, budget)->leadingMonomials(top, budget);
  Basis found{{}, isComplete};
  for (const Monomial& lead : leads) found.elements.push_back(rowLeadingWith(lead, budget));
  return found;
}

#define CDGA_INSTANTIATE(Ring) template class Ideal<Ring>;
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
