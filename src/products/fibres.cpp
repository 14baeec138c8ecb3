#include "products/fibres.hpp"

#include "linear/reduced_form.hpp"
#include "support/limits.hpp"

namespace cdga {

std::optional<Fibres> Fibres::of(Vector<std::int64_t> heights, const Gradings& gradings,
                                 Budget& budget) {
  // With heights within the limit on degrees, no multidegree then overflows.
  constexpr std::size_t mostBits = 24;
  if (heights.size() > limits::nesting) return std::nullopt;
  SparseMatrix matrix(heights.size());
  const auto addRow = [&](const Vector<std::int64_t>& grading) {
    for (Index i = 0; i < grading.size(); ++i) matrix.addEntry(i, grading[i]);
    matrix.collectRow(Integers());
  };
  addRow(heights);
  std::ranges::for_each(gradings, addRow);

  Fibres fibres;
  fibres.gradings_.push_back(std::move(heights));
  for (const SparseVector& row : rationalReducedForm(matrix, budget)) {
    fibres.own_.push_back(row.front().key);
    Vector<std::int64_t>& grading = fibres.gradings_.emplace_back(matrix.columns());
    for (const auto& [i, x] : row) {
      if (x.bits() > mostBits) return std::nullopt;
      grading[i] = x.small();
    }
  }
  for (Index i = 0; i < matrix.columns(); ++i) {
    if (!std::ranges::binary_search(fibres.own_, i)) fibres.searched_.push_back(i);
  }
  fibres.findSlopes();
  return fibres;
}

void Fibres::findSlopes() {
  slopes_.assign(searched_.size() + 1, Vector<Slope>(gradings_.size()));
  for (std::size_t j = searched_.size(); j-- > 0;) {
    for (std::size_t k = 0; k < gradings_.size(); ++k) {
      const Slope own{gradings_[k][searched_[j]], gradings_[0][searched_[j]]};
      const Slope later = slopes_[j + 1][k];
      slopes_[j][k] = own.value * later.height < later.value * own.height ? own : later;
    }
  }
}

// Whether the searched variables from that one on can leave no grading negative.
bool Fibres::isPossible(std::size_t from, const Multidegree& left) const {
  for (std::size_t k = 0; k < left.size(); ++k) {
    const Slope slope = slopes_[from][k];
    if (Int128{left[k]} * slope.height < Int128{left[0]} * slope.value) return false;
  }
  return true;
}

const Vector<Monomial>& Fibres::monomials(const Multidegree& a, const Multidegree& b,
                                          Budget& budget) {
  for (std::size_t k = 0; k < a.size(); ++k) {
    if (a[k] < b[k] && slopes_[0][k].value == 0) return none_;
  }
  difference_.resize(a.size());
  std::ranges::transform(a, b, difference_.begin(), std::minus());
  const auto [entry, isNew] = known_.try_emplace(difference_);
  if (isNew) {
    Vector<Power> powers;
    search(0, difference_, powers, entry->second, budget);
    std::ranges::sort(entry->second, std::greater());
  }
  return entry->second;
}

void Fibres::search(std::size_t from, Multidegree& left, Vector<Power>& powers,
                    Vector<Monomial>& found, Budget& budget) const {
  const auto fits = [&](std::size_t k) {
    return left[k + 1] >= 0 && left[k + 1] % gradings_[k + 1][own_[k]] == 0;
  };
  std::size_t fitting = 0;
  while (fitting < own_.size() && fits(fitting)) ++fitting;
  if (fitting == own_.size()) {
    Vector<Power> all = powers;
    for (std::size_t k = 0; k < own_.size(); ++k) {
      const auto exponent = static_cast<Exponent>(left[k + 1] / gradings_[k + 1][own_[k]]);
      if (exponent > 0) all.push_back({own_[k], exponent});
    }
    std::ranges::sort(all, {}, &Power::generator);
    found.emplace_back().assign(all);
  }
  if (left[0] == 0 || from == searched_.size()) return;
  for (std::size_t j = from; j < searched_.size() && isPossible(j, left); ++j) {
    const auto take = [&](std::int64_t count) {
      for (std::size_t k = 0; k < left.size(); ++k) left[k] -= count * gradings_[k][searched_[j]];
    };
    powers.push_back({searched_[j], 1});
    for (take(1); isPossible(j, left); take(1), ++powers.back().exponent) {
      budget.poll();
      search(j + 1, left, powers, found, budget);
    }
    take(-std::int64_t{powers.back().exponent});
    powers.pop_back();
  }
}

}  // namespace cdga
