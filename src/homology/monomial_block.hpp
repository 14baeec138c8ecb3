// One block of an algebra's complex, for one way to store monomials.
#pragma once

#include "algebra/derivation.hpp"
#include "algebra/ideal.hpp"
#include "homology/graded_complex.hpp"
#include "support/position_table.hpp"

namespace cdga {

// What the blocks of one complex share.
template <class Ring, class Monoid>
struct StoredAlgebra {
  using Derivation =
      std::conditional_t<std::is_same_v<Monoid, SparseMonoid>, SparseDerivation<Ring>,
                         PackedDerivation<Ring, typename Monoid::Key>>;

  const Algebra<Ring>& algebra;
  const Listing& listing;
  Monoid monoid;
  Listing::Lister<Monoid> lister;
  Derivation differentiate;
  Set<Index> related;  // the generators that occur in relations
  bool isFree = true;
  bool ordered = false;
};

// From a key to its position in a list.
template <class Monoid>
class Positions {
 public:
  using Key = typename Monoid::Key;

  explicit Positions(const Vector<Key>& keys)
      : keys_(keys), table_(keys.size(), [&](Index i) { return Monoid::hash(keys[i]); }) {}

  // noIndex if the key is not there.
  Index operator[](const Key& key) const {
    return table_.find(Monoid::hash(key), [&](Index i) { return keys_[i] == key; });
  }

 private:
  const Vector<Key>& keys_;
  PositionTable table_;
};

template <class Ring, class Monoid>
class MonomialBlock final : public Block<Ring, Monomial> {
 public:
  using Element = typename Ring::Element;
  using Key = typename Monoid::Key;

  MonomialBlock(const StoredAlgebra<Ring, Monoid>& stored, std::size_t number, Budget& itsBudget)
      : Block<Ring, Monomial>(stored.algebra.ring, stored.algebra.grading, itsBudget),
        stored_(stored),
        number_(number) {}

  std::size_t dimension(Degree n) override {
    return static_cast<std::size_t>(sizeOf(stored_.listing.pieces(number_), n, n));
  }

  Vector<Monomial> basis(Degree n) override {
    Vector<Monomial> monomials;
    for (const Key& key : keys(n)) monomials.push_back(stored_.monoid.unpack(key));
    return monomials;
  }

  Matrix<Element> differential(Degree n, const Flags& spare) override {
    // Degrees are swept upwards, so the low ones will not be needed again.
    keys_.erase(keys_.begin(), keys_.lower_bound(n - 1));
    const Vector<Key>& sources = keys(n);
    const Vector<Key>& targets = keys(n + stepOf(this->grading));
    const Positions<Monoid> positions(targets);
    Map<Key, Row<Element>> normalForms;
    relatedForms_.clear();
    Matrix<Element> matrix(targets.size());
    matrix.reserve(sources.size(), 6 * sources.size());
    const auto add = [&](const Key& key, Element value) {
      if (const Index column = positions[key]; column != noIndex) {
        return matrix.addEntry(column, std::move(value));
      }
      for (const auto& [column, x] : normalForm(key, positions, normalForms))
        matrix.addEntry(column, value * x);
    };
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (i % 64 == 0) this->budget.poll();
      if (!targets.empty() && !isFlagged(spare, i)) stored_.differentiate(sources[i], add);
      matrix.collectRow(this->ring);
    }
    return matrix;
  }

  bool isFree() const override { return stored_.isFree; }

  Vector<SparseVector> relations(Degree n) override {
    Vector<SparseVector> rows;
    if (stored_.isFree) return rows;
    const Positions<Monoid> positions(keys(n));
    for (const Monomial& monomial : basis(n)) {
      Row<Element> row;
      for (auto& [key, value] :
           packed(stored_.algebra.ideal().rowLeadingWith(monomial, this->budget)))
        row.push_back({columnOf(key, positions), std::move(value)});
      if (!row.empty()) rows.push_back(asFraction(row).numerator);
    }
    return rows;
  }

 private:
  const Vector<Key>& keys(Degree n) {
    const auto [entry, isNew] = keys_.try_emplace(n);
    Vector<Key>& list = entry->second;
    if (!isNew) return list;
    list.reserve(dimension(n));
    for (const Piece& piece : stored_.listing.pieces(number_, n)) {
      stored_.lister.list(piece, list, this->budget);
    }
    if (stored_.ordered) std::ranges::sort(list);
    std::ranges::reverse(list);
    return list;
  }

  // Relations involve none of the free generators, so those come out as a factor.
  [[gnu::noinline]] const Row<Element>& normalForm(const Key& key,
                                                   const Positions<Monoid>& positions,
                                                   Map<Key, Row<Element>>& known) {
    const auto [entry, isNew] = known.try_emplace(key);
    if (!isNew) return entry->second;
    const Monoid& monoid = stored_.monoid;
    Monomial free;
    Monomial related;
    for (const auto [i, exponent] : monoid.unpack(key))
      (stored_.related.contains(i) ? related : free).append(i, exponent);
    const Key factor = monoid.pack(free);
    const auto [form, isFirst] = relatedForms_.try_emplace(monoid.pack(related));
    if (isFirst)
      form->second =
          packed(stored_.algebra.normalForm(Algebra<Ring>::monomial(related), this->budget));
    const int sign = monoid.sign(factor, form->first);
    Row<Element>& row = entry->second;
    row.reserve(form->second.size());
    for (const auto& [term, value] : form->second) {
      row.push_back({columnOf(Monoid::times(factor, term), positions),
                     monoid.sign(factor, term) == sign ? value : -value});
    }
    return row;
  }

  // In descending order.
  Terms<Key, Element> packed(const Polynomial<Ring>& polynomial) const {
    Terms<Key, Element> terms;
    for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term)
      terms.push_back({stored_.monoid.pack(term->key), term->coefficient});
    return terms;
  }

  static Index columnOf(const Key& key, const Positions<Monoid>& positions) {
    const Index column = positions[key];
    if (column == noIndex) throw Error("a term has left its block; please report this input");
    return column;
  }

  const StoredAlgebra<Ring, Monoid>& stored_;
  std::size_t number_;
  Map<Degree, Vector<Key>> keys_;
  Map<Key, Terms<Key, Element>> relatedForms_;
};

}  // namespace cdga
