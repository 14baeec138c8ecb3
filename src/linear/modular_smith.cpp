#include "linear/modular_smith.hpp"

namespace cdga {
namespace {

class Diagonalization {
 public:
  Diagonalization(const Vector<Vector<Coefficients>>& matrix, const ModularPolynomials& ring,
                  Budget& budget)
      : ring_(ring), budget_(budget) {
    for (const Vector<Coefficients>& row : matrix) {
      budget.poll();
      Vector<ModularPolynomial>& image = rows_.emplace_back();
      for (const Coefficients& entry : row) image.push_back(ring.image(entry));
    }
  }

  // Removes one entry of the diagonal, unless the rest is zero.
  std::optional<ModularPolynomial> next() {
    budget_.poll();
    std::erase_if(rows_, [](const auto& row) { return lowestEntry(row) == row.size(); });
    if (rows_.empty()) return std::nullopt;
    const auto lowest = [](const auto& row) { return row[lowestEntry(row)].size(); };
    for (std::size_t j = lowestEntry(*std::ranges::min_element(rows_, {}, lowest));;) {
      Vector<ModularPolynomial>& row = rows_[clearColumn(j)];
      // The pivot is alone in its column, so column operations change this row only.
      ModularPolynomial pivot = std::exchange(row[j], {});
      for (ModularPolynomial& entry : row) ring_.divide(entry, pivot);
      const std::size_t smaller = lowestEntry(row);
      if (smaller == row.size()) return pivot;
      row[std::exchange(j, smaller)] = std::move(pivot);
    }
  }

 private:
  // The column of an entry of least degree, or the length of a row that is zero.
  static std::size_t lowestEntry(const Vector<ModularPolynomial>& row) {
    std::size_t best = row.size();
    for (std::size_t j = 0; j < row.size(); ++j) {
      if (!row[j].empty() && (best == row.size() || row[j].size() < row[best].size())) best = j;
    }
    return best;
  }

  struct Candidate {
    std::size_t length;  // of its entry in the column
    std::size_t excess;  // by how much the longest entry of the row is longer
    std::size_t row;
    auto operator<=>(const Candidate&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  Candidate candidate(std::size_t i, std::size_t j) const {
    std::size_t longest = 0;
    for (const ModularPolynomial& entry : rows_[i]) longest = std::max(longest, entry.size());
    return {rows_[i][j].size(), longest - rows_[i][j].size(), i};
  }

  // Euclid's algorithm on all rows at once, which returns the one that is left. The highest term
  // is cancelled by the row that raises the other degrees least, or they would double each time.
  std::size_t clearColumn(std::size_t j) {
    Vector<Candidate> open;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (!rows_[i][j].empty()) open.push_back(candidate(i, j));
    }
    while (open.size() > 1) {
      budget_.poll();
      std::iter_swap(std::max_element(open.begin(), open.end()), open.end() - 1);
      const std::size_t i = open.back().row;
      open.pop_back();
      const Vector<ModularPolynomial>& other =
          rows_[std::ranges::min_element(open, {}, &Candidate::excess)->row];
      Vector<ModularPolynomial>& row = rows_[i];
      const std::uint32_t c = ring_.cancelling(row[j], other[j]);
      const std::size_t shift = row[j].size() - other[j].size();
      for (std::size_t k = 0; k < row.size(); ++k) ring_.addMultiple(row[k], c, shift, other[k]);
      if (!row[j].empty()) open.push_back(candidate(i, j));
    }
    return open.front().row;
  }

  const ModularPolynomials& ring_;
  Budget& budget_;
  Vector<Vector<ModularPolynomial>> rows_;
};

}  // namespace

SmithLayers<ModularPolynomial> layersModulo(const ModularPolynomials& ring,
                                            const Vector<Vector<Coefficients>>& matrix,
                                            Budget& budget) {
  SmithLayers<ModularPolynomial> layers;
  // Each root goes to the first factor that lacks it.
  const auto insert = [&](std::size_t e, ModularPolynomial roots) {
    for (std::size_t k = 0; roots.size() > 1; ++k) {
      ModularPolynomial& factor = layers.factors.try_emplace({e, k}, 1, 1).first->second;
      ModularPolynomial common = ring.gcd(factor, roots);
      factor = ring.monic(ring.product(factor, ring.divide(roots, common)));
      roots = std::move(common);
    }
  };
  Diagonalization diagonal(matrix, ring, budget);
  for (; std::optional<ModularPolynomial> entry = diagonal.next(); ++layers.rank) {
    ModularPolynomial roots = ring.radical(*entry);
    for (std::size_t e = 0; roots.size() > 1; ++e) {
      insert(e, roots);
      entry = ring.divide(*entry, roots);
      roots = ring.gcd(std::move(roots), *entry);
    }
  }
  return layers;
}

}  // namespace cdga
