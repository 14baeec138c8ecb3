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
  typename Monoid::Key related;  // selects the generators that occur in relations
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

  // Its bases are listed when they are needed.
  MonomialBlock(const StoredAlgebra<Ring, Monoid>& stored, std::span<const Piece> pieces,
                Budget& itsBudget)
      : Block<Ring, Monomial>(stored.algebra.ring, stored.algebra.grading, itsBudget),
        stored_(stored),
        pieces_(pieces) {}

  // A summand of a block, with its bases in the order of the lister.
  MonomialBlock(const StoredAlgebra<Ring, Monoid>& stored, Map<Degree, Vector<Key>> bases,
                Budget& itsBudget)
      : MonomialBlock(stored, std::span<const Piece>(), itsBudget) {
    keys_ = std::move(bases);
    for (auto& entry : keys_) arrange(entry.second);
  }

  std::size_t dimension(Degree n) override {
    return pieces_.empty() ? keys(n).size() : static_cast<std::size_t>(sizeOf(pieces_, n, n));
  }

  Vector<Monomial> basis(Degree n) override {
    Vector<Monomial> monomials;
    for (const Key& key : keys(n)) {
      if (monomials.size() % 4096 == 4095) this->budget.poll();
      monomials.push_back(stored_.monoid.unpack(key));
    }
    return monomials;
  }

  Matrix<Element> differential(Degree n, const Flags& spare) override {
    // Degrees are swept upwards, so the low ones will not be needed again.
    if (!pieces_.empty()) keys_.erase(keys_.begin(), keys_.lower_bound(n - 1));
    const Vector<Key>& sources = keys(n);
    const Vector<Key>& targets = keys(n + stepOf(this->grading));
    const Positions<Monoid> positions(targets);
    relatedForms_.clear();
    Matrix<Element> matrix(targets.size());
    matrix.reserve(sources.size(), 6 * sources.size());
    const auto add = [&](const Key& key, Element value) {
      if (const Index column = positions[key]; column != noIndex) {
        return matrix.addEntry(column, std::move(value));
      }
      addNormalForm(key, value, positions, matrix);
    };
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (i % 64 == 0) this->budget.poll();
      if (targets.empty() || isFlagged(spare, i)) {
        matrix.endRow();
        continue;
      }
      stored_.differentiate(sources[i], add);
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
    list.reserve(static_cast<std::size_t>(sizeOf(pieces_, n, n)));
    for (const Piece& piece : piecesIn(pieces_, n)) stored_.lister.list(piece, list, this->budget);
    arrange(list);
    return list;
  }

  void arrange(Vector<Key>& list) const {
    if (stored_.ordered) std::ranges::sort(list);
    std::ranges::reverse(list);
  }

  // Relations involve none of the free generators, so those come out as a factor.
  [[gnu::noinline]] void addNormalForm(const Key& key, const Element& value,
                                       const Positions<Monoid>& positions,
                                       Matrix<Element>& matrix) {
    const Monoid& monoid = stored_.monoid;
    const auto [entry, isNew] = relatedForms_.try_emplace(Monoid::selected(key, stored_.related));
    auto& [related, form] = entry->second;
    if (isNew) {
      const Monomial monomial = monoid.unpack(entry->first);
      related = monoid.pack(monomial);
      form = packed(stored_.algebra.normalForm(Algebra<Ring>::monomial(monomial), this->budget));
    }
    if (form.empty()) return;
    const Key factor = Monoid::over(key, related);
    const int sign = monoid.sign(factor, related);
    for (const auto& [term, x] : form) {
      matrix.addEntry(columnOf(Monoid::times(factor, term), positions),
                      monoid.sign(factor, term) == sign ? value * x : -(value * x));
    }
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
  std::span<const Piece> pieces_;  // none for a summand
  Map<Degree, Vector<Key>> keys_;
  Map<Key, std::pair<Key, Terms<Key, Element>>> relatedForms_;  // each with its monomial
};

}  // namespace cdga
