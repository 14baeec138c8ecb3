// One step of F4: a matrix of multiples, and its reduced echelon form.
//
// Every row of that form is kept as the rule for its leading monomial. A later multiple is then
// mostly one generator times a rule, whose tail is standard. So the matrices have about as many
// columns as the quotient has standard monomials and their neighbours, whatever the monomial order.
//
// The exception are torsion reducers: multiples over Z/m that only serve to reduce, and lead with a
// zero divisor. Such pivots leave remainders, so many of them would fill each other for nothing.
#include "algebra/groebner.hpp"
#include "linear/reduced_form.hpp"

namespace cdga {

class GroebnerBasis::MatrixBuilder {
 public:
  MatrixBuilder(GroebnerBasis& basis, Batch batch, Budget& budget)
      : basis_(basis), table_(basis.table_), budget_(budget) {
    for (SparseVector& relation : batch.relations) addRow(std::move(relation));
    for (const auto& [generator, element] : batch.squares) {
      addRow(basis.multiple(table_.number({generator, 1}), basis.elements_[element].row));
    }
    Set<Index> eliminated;
    for (const auto& [monomial, element] : batch.halves) {
      addMultiple(monomial, basis.elements_[element]);
      if (basis.elements_[element].coefficient == 1) eliminated.insert(monomial);
    }
    // Symbolic preprocessing. The list grows meanwhile.
    for (std::size_t done = 0; done < columns_.size();) {
      const Index monomial = columns_[done++];
      const Element* divisor =
          eliminated.contains(monomial) ? nullptr : basis.bestDivisor(table_[monomial]);
      if (divisor == nullptr) continue;
      torsionReducers_.resize(rows_.size());
      if (const SparseVector* rule = basis.ruleOf(monomial); serves(rule, *divisor)) {
        addRow(*rule);
      } else {
        addMultiple(monomial, *divisor);
      }
      torsionReducers_.resize(rows_.size(), divisor->coefficient != 1 ? 1 : 0);
    }
    torsionReducers_.resize(rows_.size());
  }

  // The torsion reducers, if they are nearly all rows. A few are worth reducing, for the rules.
  Flags rowsToLeave() const {
    constexpr std::size_t perOtherRow = 8;
    const auto count = static_cast<std::size_t>(std::ranges::count(torsionReducers_, 1));
    return count > perOtherRow * (torsionReducers_.size() - count) ? torsionReducers_ : Flags();
  }

  // Column j belongs to the monomial columns()[j]. They descend.
  const Vector<Index>& columns() const { return columns_; }

  SparseMatrix takeMatrix() {
    std::uint16_t comparisons = 0;
    std::ranges::sort(columns_, [&](Index a, Index b) {
      if (++comparisons == 0) budget_.poll();
      return table_[a] > table_[b];
    });
    for (Index j = 0; j < columns_.size(); ++j) basis_.position_[columns_[j]] = j;
    SparseMatrix matrix(columns_.size());
    matrix.reserve(rows_.size(), entries_);
    for (SparseVector& row : rows_) {
      budget_.poll();
      for (auto& [monomial, x] : std::exchange(row, {}))
        matrix.addEntry(basis_.position_[monomial], std::move(x));
      matrix.endRow();
    }
    for (const Index monomial : columns_) basis_.position_[monomial] = noIndex;
    return matrix;
  }

 private:
  bool serves(const SparseVector* rule, const Element& element) const {
    return rule != nullptr && (element.coefficient % basis_.leadOf(*rule)).isZero();
  }

  // The element's multiple that leads with the monomial, or a row that differs from it by the
  // syzygies of a smaller monomial.
  void addMultiple(Index monomial, const Element& element) {
    const Monomial cofactor = divide(table_[monomial], table_[element.row.front().key]).value();
    for (auto power = cofactor.powers().rbegin(); power != cofactor.powers().rend(); ++power) {
      const Monomial generator(power->generator, 1);
      const SparseVector* rule =
          basis_.ruleOf(table_.find(divide(table_[monomial], generator).value()));
      if (!serves(rule, element)) continue;
      if (taken_.emplace(monomial, power->generator).second)
        addRow(basis_.multiple(table_.number(generator), *rule));
      return;
    }
    addRow(basis_.multiple(table_.number(cofactor), element.row));
  }

  void addRow(SparseVector row) {
    budget_.poll();
    basis_.position_.resize(table_.size(), noIndex);
    for (const auto& term : row) {
      if (std::exchange(basis_.position_[term.key], 0) == noIndex) columns_.push_back(term.key);
    }
    entries_ += row.size();
    rows_.push_back(std::move(row));
  }

  GroebnerBasis& basis_;
  MonomialTable& table_;
  Budget& budget_;
  Vector<SparseVector> rows_;
  Flags torsionReducers_;
  std::size_t entries_ = 0;
  Vector<Index> columns_;
  Set<std::pair<Index, Index>> taken_;  // monomials, with the generator that multiplied a rule
};

void GroebnerBasis::eliminate(Batch batch, Budget& budget) {
  MatrixBuilder builder(*this, std::move(batch), budget);
  const SparseMatrix matrix = builder.takeMatrix();
  // Most bases take no time, and would only drown the reports that matter.
  if (constexpr std::size_t large = 100'000; matrix.entries() > large) {
    budget.progress([&] {
      return "Groebner basis: " + std::to_string(elements_.size()) + " elements, eliminating " +
             std::to_string(matrix.rows()) + " by " + std::to_string(matrix.columns());
    });
  }
  Vector<SparseVector> rows;
  if (isRational_) {
    rows = rationalReducedForm(matrix, budget);
  } else if (isField_) {
    rows = reducedFormModulo(static_cast<std::uint32_t>(modulus_.small()), matrix, budget);
  } else if (modulus_.isZero()) {
    rows = hermiteForm(0, matrix, budget);
  } else {
    rows = howellRowsBeyond(builder.rowsToLeave(), modulus_, matrix, budget);
  }
  // The rows descend, so none that is adjoined divides the lead of a later one.
  for (SparseVector& row : rows) {
    budget.poll();
    for (auto& term : row) term.key = builder.columns()[term.key];
    const Index lead = row.front().key;
    if (const Element* divisor = bestDivisor(table_[lead]);
        divisor == nullptr || divisor->coefficient != leadOf(row)) {
      adjoin(row, budget);
    }
    if (!isFinal(lead)) placeOfRule(lead) = std::move(row);
  }
}

}  // namespace cdga
