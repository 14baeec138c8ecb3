// The bar construction and its model as coalgebras with numbered bases.
#pragma once

#include "algebra/homomorphism.hpp"
#include "algebra/monomial_parts.hpp"
#include "algebra/monomial_table.hpp"
#include "bar/construction.hpp"
#include "homology/graded_complex.hpp"
#include "model/coproduct.hpp"

namespace cdga {

// The basis of a coalgebra, numbered as it is met. Cell 0 is the unit.
template <class Ring>
class CoalgebraCells {
 public:
  using Element = typename Ring::Element;
  using Visit = FunctionRef<void(Index left, Index right, const Element&)>;

  virtual ~CoalgebraCells() = default;
  // The block is one of the complex that the cells are made for.
  virtual Vector<Index> basis(Complex<Ring>& block, Degree n) = 0;
  // Visits the terms of the coproduct. Equal ones may come apart.
  virtual void cut(Index cell, Visit visit, Budget& budget) = 0;
};

template <class Ring>
class WordCells final : public CoalgebraCells<Ring> {
 public:
  Vector<Index> basis(Complex<Ring>& block, Degree n) override {
    Vector<Index> cells;
    for (BarWord& word : static_cast<Block<Ring, BarWord>&>(block).basis(n))
      cells.push_back(number(std::move(word)));
    return cells;
  }

  void cut(Index cell, typename CoalgebraCells<Ring>::Visit visit, Budget& /*budget*/) override {
    const Vector<Monomial>& letters = words_[cell]->letters;
    for (auto gap = letters.begin(); gap != letters.end(); ++gap)
      visit(number({{letters.begin(), gap}}), number({{gap, letters.end()}}), 1);
    visit(cell, 0, 1);
  }

 private:
  Index number(BarWord word) {
    const auto [entry, isNew] = numbers_.try_emplace(std::move(word), words_.size());
    if (isNew) words_.push_back(&entry->first);
    return entry->second;
  }

  Map<BarWord, Index> numbers_{{BarWord(), 0}};
  Vector<const BarWord*> words_{&numbers_.begin()->first};
};

// The coproduct of a monomial is that of its last power times that of the rest. Only those two are
// kept, and they are few.
template <class Ring>
class MonomialCells final : public CoalgebraCells<Ring> {
 public:
  using Element = typename Ring::Element;
  using Visit = typename CoalgebraCells<Ring>::Visit;

  MonomialCells(const Algebra<Ring>& model, Vector<Polynomial<Ring>> coproducts, Budget& budget)
      : model_(model),
        square_(tensorSquare(model, budget)),
        coproduct_(model.generators, square_, std::move(coproducts)),
        table_(model.generators) {
    table_.number({});
  }

  Vector<Index> basis(Complex<Ring>& block, Degree n) override {
    Vector<Index> cells;
    for (Monomial& monomial : static_cast<Block<Ring, Monomial>&>(block).basis(n))
      cells.push_back(table_.number(std::move(monomial)));
    return cells;
  }

  void cut(Index cell, Visit visit, Budget& budget) override {
    const Vector<Power>& powers = table_[cell].powers();
    const Coproduct* front = &one_;
    Monomial prefix;
    for (std::size_t k = 0; k + 1 < powers.size(); ++k) {
      prefix.append(powers[k].generator, powers[k].exponent);
      const auto [entry, isNew] = prefixes_.try_emplace(table_.number(prefix));
      if (isNew) entry->second = product(*front, ofPower(powers[k], budget), budget);
      front = &entry->second;
    }
    multiply(*front, ofPower(powers.back(), budget), visit, budget);
  }

 private:
  using Coproduct = Terms<std::pair<Index, Index>, Element>;

  Coproduct expanded(Power power, Budget& budget) {
    Coproduct terms;
    for (auto& [key, c] : coproduct_(model_.monomial({power.generator, power.exponent}), budget)) {
      auto [left, right] = partsAround(model_.size(), key);
      terms.push_back({{table_.number(std::move(left)), table_.number(std::move(right))}, c});
    }
    return terms;
  }

  // Wherever n is not zero in the ring, y^[n] is y^[n-1] y / n.
  const Coproduct& ofPower(Power power, Budget& budget) {
    Vector<Coproduct>& known = powers_[power.generator];
    while (known.size() < power.exponent) {
      const auto n = static_cast<Exponent>(known.size() + 1);
      const Element divisor = model_.ring.reduce(Integer(n));
      if (n == 1 || divisor.isZero()) {
        known.push_back(expanded({power.generator, n}, budget));
        continue;
      }
      known.push_back(product(known.back(), known.front(), budget));
      for (auto& [key, c] : known.back())
        c = model_.ring.fromRational(Rational(c) / Rational(divisor)).value();
    }
    return known[power.exponent - 1];
  }

  Coproduct product(const Coproduct& x, const Coproduct& y, Budget& budget) {
    Coproduct terms;
    const auto keep = [&](Index left, Index right, const Element& c) {
      terms.push_back({{left, right}, c});
    };
    multiply(x, y, keep, budget);
    return collect(model_.ring, std::move(terms), budget);
  }

  bool isOdd(Index cell) const { return model_.degree(table_[cell]) % 2 != 0; }

  // Multiplies c by the binomials in the product of two cells.
  void timesBinomials(Index a, Index b, Element& c) const {
    const Monomial& other = table_[b];
    auto next = other.begin();
    for (const auto [i, exponent] : table_[a]) {
      while (next != other.end() && next->generator < i) ++next;
      if (next == other.end()) return;
      if (next->generator == i) c *= model_.ring.binomial(exponent, next->exponent);
    }
  }

  void multiply(const Coproduct& x, const Coproduct& y, Visit visit, Budget& budget) {
    for (const auto& [v, t] : y) {
      const bool passes = isOdd(v.first);
      budget.poll();
      for (const auto& [u, s] : x) {
        const MonomialTable::Product left = table_.product(u.first, v.first);
        if (left.sign == 0) continue;
        const MonomialTable::Product right = table_.product(u.second, v.second);
        if (right.sign == 0) continue;
        Element c = s * t;
        if ((left.sign != right.sign) != (passes && isOdd(u.second))) c = -c;
        timesBinomials(u.first, v.first, c);
        timesBinomials(u.second, v.second, c);
        visit(left.number, right.number, c);
      }
    }
  }

  const Algebra<Ring>& model_;
  Algebra<Ring> square_;
  Homomorphism<Ring> coproduct_;
  MonomialTable table_;
  const Coproduct one_{{{0, 0}, 1}};
  Map<Index, Vector<Coproduct>> powers_;  // of each generator, from the first on
  Map<Index, Coproduct> prefixes_;        // by their cells
};

}  // namespace cdga
