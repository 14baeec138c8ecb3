// F4, one height at a time. The pairs of an element are the minimal generators of its colon ideal
// by the earlier ones, so a pair is one multiple of it, which an earlier element reduces.
#include "modules/revlex_f4.hpp"

#include "linear/reduced_form.hpp"

namespace cdga::schreyer {
namespace {

// Numbers the terms of a matrix as they are met.
class TermColumns {
 public:
  struct Key {
    Index monomial;
    Index component;
    bool operator==(const Key&) const = default;
  };

  explicit TermColumns(const Monomials& monomials) : monomials_(monomials) {}

  std::size_t size() const { return keys_.size(); }
  const Key& operator[](Index column) const { return keys_[column]; }

  Index columnOf(const Key& key) {
    if (table_.isCrowdedBy(size())) rehash();
    Index& entry = table_.entry(hashOf(key), [&](Index k) { return keys_[k] == key; });
    if (entry == PositionTable::absent) {
      entry = static_cast<Index>(size());
      keys_.push_back(key);
    }
    return entry;
  }

  // Numbers them anew, in descending order.
  void sort() {
    std::ranges::sort(keys_, [&](const Key& a, const Key& b) {
      return a.monomial == b.monomial ? a.component < b.component
                                      : monomials_.isReverseLexAbove(a.monomial, b.monomial);
    });
    rehash();
  }

 private:
  std::uint64_t hashOf(const Key& key) const {
    return monomials_.hash(key.monomial) + key.component * 0x9e3779b97f4a7c15;
  }
  void rehash() {
    table_ = PositionTable(size(), [&](Index k) { return hashOf(keys_[k]); });
  }

  const Monomials& monomials_;
  Vector<Key> keys_;
  PositionTable table_;
};

template <class Value>
class F4 {
 public:
  F4(const Vector<std::int64_t>& shifts, const Ground& ground, Monomials& monomials, Budget& budget)
      : shifts_(shifts),
        ground_(ground),
        monomials_(monomials),
        budget_(budget),
        reduction_(monomials, ground.characteristic),
        components_(shifts.size()) {}

  std::optional<Vector<Element<Integer>>> basisOf(const Vector<Element<Integer>>& relations,
                                                  const Extent& extent) {
    hasPairs_ = std::ranges::any_of(relations, [](const auto& r) { return r.size() > 1; });
    for (const Element<Integer>& relation : relations) {
      Element<Value> converted;
      for (const auto& [monomial, component, x] : relation)
        converted.push_back({monomial, component, reduction_.fromInteger(x)});
      queue_[heightOf(relation.front().monomial, relation.front().component)].relations.push_back(
          std::move(converted));
    }
    while (!queue_.empty() && queue_.begin()->first <= extent.ceiling) {
      const Batch batch = std::move(queue_.extract(queue_.begin()).mapped());
      if (!adjoinEchelonOf(remaindersOf(batch)) || size_ > extent.mostElements) return std::nullopt;
    }
    Vector<Element<Integer>> basis;
    for (const Component& component : components_) {
      for (const Element<Value>& element : component.elements) {
        Element<Integer>& converted = basis.emplace_back();
        for (const auto& [monomial, j, x] : element) converted.push_back({monomial, j, x});
      }
    }
    return basis;
  }

 private:
  using Results = Vector<typename Reduction<Value>::Result>;

  struct Component {
    Vector<Index> leads;
    Vector<Element<Value>> elements;
  };

  struct Pair {
    Index component;
    Index element;
    Index cofactor;
  };

  struct Batch {
    Vector<Element<Value>> relations;
    Vector<Pair> pairs;
  };

  std::int64_t heightOf(Index monomial, Index component) const {
    return monomials_.height(monomial) + shifts_[component];
  }

  // By Buchberger's criteria: the leads are coprime, or a later one splits the pair in two of lower
  // height.
  bool isNeedless(const Pair& pair) {
    const Vector<Index>& leads = components_[pair.component].leads;
    const Index multiple = monomials_.product(pair.cofactor, leads[pair.element]);
    Index partner = noIndex;
    for (Index k = 0; k < leads.size(); ++k) {
      if (k == pair.element || !monomials_.divides(leads[k], multiple)) continue;
      if (k < pair.element) {
        if (components_.size() == 1 && leads[k] == pair.cofactor) return true;
        partner = monomials_.quotient(multiple, leads[k]);
        continue;
      }
      const Index cofactor = monomials_.quotient(multiple, leads[k]);
      if (!monomials_.areCoprime(cofactor, pair.cofactor) &&
          !monomials_.areCoprime(cofactor, partner)) {
        return true;
      }
    }
    return false;
  }

  Results remaindersOf(const Batch& batch) {
    Vector<typename Reduction<Value>::Summand> rows;
    const auto addRow = [&](const Element<Value>& element, Index cofactor) {
      rows.push_back({static_cast<Index>(rows.size()), {&element, cofactor}});
    };
    for (const Element<Value>& relation : batch.relations) addRow(relation, Monomials::one);
    for (const Pair& pair : batch.pairs) {
      budget_.poll();
      if (!isNeedless(pair))
        addRow(components_[pair.component].elements[pair.element], pair.cofactor);
    }
    if (constexpr std::size_t many = 1000; rows.size() > many) {
      budget_.progress(
          [&] { return "Groebner basis: reducing " + std::to_string(rows.size()) + " pairs"; });
    }
    const auto stepOf = [&](Index monomial, Index j) -> typename Reduction<Value>::Step {
      const auto& [leads, elements] = components_[j];
      for (Index k = 0; k < leads.size(); ++k) {
        if (monomials_.divides(leads[k], monomial))
          return {{&elements[k], monomials_.quotient(monomial, leads[k])}};
      }
      return {{}, monomial, j};
    };
    return reduction_.reduce(rows, {}, stepOf, budget_);
  }

  Vector<SparseVector> echelonOf(const SparseMatrix& matrix) const {
    const Integer& p = ground_.characteristic;
    if (ground_.isRational()) return rationalReducedForm(matrix, budget_);
    if (!ground_.hasWords()) return hermiteForm(p, matrix, budget_);
    return reducedFormModulo(static_cast<std::uint32_t>(p.small()), matrix, budget_);
  }

  // False if a leading coefficient is no unit.
  bool adjoinEchelonOf(Results remainders) {
    TermColumns terms(monomials_);
    for (const auto& remainder : remainders) {
      budget_.poll();
      for (const auto& term : remainder.records) terms.columnOf({term.monomial, term.component});
    }
    if (terms.size() == 0) return true;
    terms.sort();

    SparseMatrix matrix(terms.size());
    for (auto& remainder : remainders) {
      budget_.poll();
      if (remainder.records.empty()) continue;
      SparseVector row;
      for (auto& [monomial, component, x] : std::exchange(remainder.records, {}))
        row.push_back({terms.columnOf({monomial, component}), std::move(x)});
      std::ranges::sort(row, {}, &SparseVector::value_type::key);
      const Integer common = ground_.isRational() ? content(row) : 1;
      matrix.addRow(common == 1 ? row : dividedBy(std::move(row), common));
    }
    for (const SparseVector& row : echelonOf(matrix)) {
      if (!ground_.isField && row.front().coefficient != 1) return false;
      Element<Value> element;
      for (const auto& [j, x] : row)
        element.push_back({terms[j].monomial, terms[j].component, reduction_.fromInteger(x)});
      adjoin(std::move(element));
    }
    return true;
  }

  void adjoin(Element<Value> element) {
    budget_.poll();
    const Index lead = element.front().monomial;
    const Index j = element.front().component;
    auto& [leads, elements] = components_[j];
    for (const Index cofactor : hasPairs_ ? monomials_.colon(leads, lead) : Vector<Index>()) {
      queue_[heightOf(monomials_.product(cofactor, lead), j)].pairs.push_back(
          {j, static_cast<Index>(leads.size()), cofactor});
    }
    ++size_;
    leads.push_back(lead);
    elements.push_back(std::move(element));
  }

  const Vector<std::int64_t>& shifts_;
  const Ground& ground_;
  Monomials& monomials_;
  Budget& budget_;
  Reduction<Value> reduction_;
  Vector<Component> components_;
  Map<std::int64_t, Batch> queue_;
  std::size_t size_ = 0;
  bool hasPairs_ = true;  // terms have none that matter
};

}  // namespace

std::optional<Vector<Element<Integer>>> reverseLexBasis(const Vector<Element<Integer>>& relations,
                                                        const Vector<std::int64_t>& shifts,
                                                        const Extent& extent, const Ground& ground,
                                                        Monomials& monomials, Budget& budget) {
  if (ground.hasWords())
    return F4<std::uint32_t>(shifts, ground, monomials, budget).basisOf(relations, extent);
  return F4<Integer>(shifts, ground, monomials, budget).basisOf(relations, extent);
}

}  // namespace cdga::schreyer
