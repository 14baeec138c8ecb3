// The S-pairs of a new element. Its leading term t has one syzygy with the earlier ones for each
// minimal generator of (earlier terms) : t, and one for each odd generator in t, whose square is 0.
#include "algebra/groebner.hpp"

namespace cdga {
namespace {

// Visits the powers of a / gcd(a, b).
template <class Visit>
void forEachExcess(std::span<const Power> a, std::span<const Power> b, Visit visit) {
  auto other = b.begin();
  for (auto [generator, exponent] : a) {
    while (other != b.end() && other->generator < generator) ++other;
    if (other != b.end() && other->generator == generator)
      exponent -= std::min(exponent, other->exponent);
    if (exponent > 0) visit(generator, exponent);
  }
}

bool divides(std::span<const Power> a, std::span<const Power> b) {
  bool hasExcess = false;
  forEachExcess(a, b, [&](Index /*generator*/, Exponent /*exponent*/) { hasExcess = true; });
  return !hasExcess;
}

bool divides(const Integer& a, const Integer& b) { return a == 1 || (b % a).isZero(); }

}  // namespace

class GroebnerBasis::PairFinder {
 public:
  // The last element is the new one, and is not yet in any list.
  PairFinder(GroebnerBasis& basis, Component& component)
      : basis_(basis), component_(component), new_(basis.elements_.back()) {}

  void run(Budget& budget) {
    const Vector<Index> earlier = partners();
    Set<Index> linear;
    Vector<Index> others;
    for (const Index i : earlier) {
      std::uint64_t length = 0;
      Index last = noIndex;
      forEachExcess(at(i).powers, new_.powers, [&](Index generator, Exponent exponent) {
        length += exponent;
        last = generator;
      });
      if (length != 1 || !divides(at(i).coefficient, new_.coefficient)) {
        others.push_back(i);
      } else if (linear.insert(last).second) {
        enqueue(i);
      }
    }
    enqueueMinimal(others, {linear.begin(), linear.end()}, budget);
    for (const Index i : earlier) {
      if (!divides(new_.coefficient, at(i).coefficient)) {
        if (!divides(at(i).coefficient, new_.coefficient)) enqueueForCommonDivisor(i);
      } else if (at(i).powers.size() >= new_.powers.size() && divides(new_.powers, at(i).powers)) {
        basis_.elements_[i].isRedundant = true;
      }
    }
  }

 private:
  struct Quotient {
    Monomial monomial;
    Integer coefficient;
    Index partner;
  };

  const Element& at(Index i) const { return basis_.elements_[i]; }

  // In an ideal, coprime leading terms need no pair. Components take that rule away.
  // The unit makes all others redundant.
  Vector<Index> partners() const {
    Vector<Index> found;
    if (basis_.hasComponents_ || (new_.powers.empty() && new_.coefficient == 1)) {
      found = component_.elements;
    } else {
      Flags isPartner(basis_.elements_.size());
      const auto take = [&](const Vector<Index>& elements) {
        for (const Index i : elements) {
          if (std::exchange(isPartner[i], 1) == 0) found.push_back(i);
        }
      };
      for (const Power& power : new_.powers) take(basis_.leadingWith_[power.generator]);
      if (new_.coefficient != 1) take(basis_.nonUnits_);
    }
    std::erase_if(found, [&](Index i) { return at(i).isRedundant; });
    return found;
  }

  Monomial excessOf(Index i) const {
    Monomial excess;
    forEachExcess(at(i).powers, new_.powers,
                  [&](Index generator, Exponent exponent) { excess.append(generator, exponent); });
    return excess;
  }

  void enqueueMinimal(const Vector<Index>& partners, const Vector<Index>& linear, Budget& budget) {
    Vector<Quotient> quotients;
    for (const Index i : partners) {
      bool isCovered = false;
      forEachExcess(at(i).powers, new_.powers, [&](Index generator, Exponent /*exponent*/) {
        isCovered = isCovered || std::ranges::binary_search(linear, generator);
      });
      if (!isCovered)
        quotients.push_back(
            {excessOf(i), at(i).coefficient / gcd(at(i).coefficient, new_.coefficient), i});
    }
    std::ranges::stable_sort(quotients, [](const Quotient& a, const Quotient& b) {
      return a.monomial.length() != b.monomial.length() ? a.monomial.length() < b.monomial.length()
                                                        : a.coefficient < b.coefficient;
    });
    Vector<const Quotient*> minimal;
    for (const Quotient& q : quotients) {
      budget.poll();
      if (std::ranges::any_of(minimal, [&](const Quotient* other) {
            return divides(other->coefficient, q.coefficient) &&
                   divides(other->monomial.powers(), q.monomial.powers());
          })) {
        continue;
      }
      minimal.push_back(&q);
      // A lead that divides a minimal quotient is coprime to the new one.
      const Element* coprime =
          basis_.hasComponents_ ? nullptr : basis_.bestDivisor(component_, q.monomial.powers());
      if (coprime == nullptr || coprime->coefficient != 1) enqueue(q.partner);
    }
  }

  Monomial commonMultiple(Index i) const {
    return basis_.table_[new_.row.front().key] * excessOf(i);
  }

  // A strong basis has an element that leads there with the common divisor of the coefficients.
  void enqueueForCommonDivisor(Index i) {
    const Element* best = basis_.bestDivisor(commonMultiple(i));
    if (!divides(best->coefficient, gcd(at(i).coefficient, new_.coefficient))) enqueueHalves(i);
  }

  void enqueue(Index i) {
    if (at(i).row.size() > 1 || new_.row.size() > 1) enqueueHalves(i);
  }

  void enqueueHalves(Index i) {
    const Monomial multiple = commonMultiple(i);
    const Index number = basis_.table_.number(multiple);
    Batch& batch = basis_.batchAt(basis_.gradeOf(multiple), multiple.length());
    batch.halves.emplace(number, i);
    batch.halves.emplace(number, static_cast<Index>(basis_.elements_.size() - 1));
  }

  GroebnerBasis& basis_;
  Component& component_;
  const Element& new_;
};

void GroebnerBasis::adjoin(SparseVector row, Budget& budget) {
  const Monomial& lead = table_[row.front().key];
  const auto [key, rest] = splitComponent(lead);
  const auto number = static_cast<Index>(elements_.size());
  Component& component = components_[key];
  Integer coefficient = leadOf(row);
  elements_.push_back({std::move(row), rest.powers(), std::move(coefficient)});
  const Element& element = elements_.back();
  // Monomials have no syzygies to check. In finite grades they do not make each other redundant.
  areUnitMonomials_ = areUnitMonomials_ && element.row.size() == 1 && element.coefficient == 1;
  if (!areUnitMonomials_ || hasInfiniteGrades_) PairFinder(*this, component).run(budget);

  component.leads.insert(element.powers, number);
  component.elements.push_back(number);
  if (element.coefficient != 1) nonUnits_.push_back(number);
  for (const auto [i, exponent] : element.powers) {
    leadingWith_[i].push_back(number);
    if (!generators_[i].isOdd() || element.row.size() == 1) continue;
    batchAt(gradeOf(lead * Monomial(i, 1)), lead.length() + 1).squares.emplace_back(i, number);
  }
}

}  // namespace cdga
