// One multidegree of the minimal model of a ring, as a complex.
#pragma once

#include "homology/block_classes.hpp"
#include "products/fibres.hpp"
#include "support/hash.hpp"
#include "support/position_table.hpp"

namespace cdga {

// Multiplying monomials adds these. They stand for the monomials of a basis once they are seen to
// differ on it.
inline std::uint64_t additiveHash(const Monomial& monomial) {
  std::uint64_t hash = 0;
  for (const auto [i, exponent] : monomial) hash += scramble(i) * exponent;
  return hash;
}

// A product of the generators of positive degrees.
template <class Ring>
struct ModelMonomial {
  Monomial monomial;
  Multidegree multidegree;
  Terms<std::uint64_t, typename Ring::Element> differential;
};

// The three degrees around n of one multidegree of the model.
template <class Ring>
class ModelBlock final : public Complex<Ring> {
 public:
  using Element = typename Ring::Element;

  ModelBlock(const Ring& itsRing, const Vector<Vector<ModelMonomial<Ring>>>& products,
             Fibres& fibres, const Multidegree& multidegree, Degree n, Budget& itsBudget)
      : Complex<Ring>(itsRing, Grading::homological, itsBudget) {
    for (Degree k = std::max<Degree>(n - 1, 0); k <= n + 1; ++k) {
      Basis& basis = bases_[k];
      const auto& some = products[static_cast<std::size_t>(k)];
      for (auto product = some.rbegin(); product != some.rend(); ++product) {
        for (const Monomial& x : fibres.monomials(multidegree, product->multidegree, itsBudget))
          basis.cells.push_back({&*product, &x, additiveHash(x)});
      }
      itsBudget.poll();
      if (k <= n) index(basis);
    }
  }

  std::size_t dimension(Degree k) override { return bases_[k].cells.size(); }

  Matrix<Element> differential(Degree k, const Flags& /*spare*/) override {
    const auto [entry, isNew] = matrices_.try_emplace(k, dimension(k - 1));
    if (!isNew) return entry->second;
    const Basis& targets = bases_[k - 1];
    for (const Cell& cell : bases_[k].cells) {
      this->budget.poll();
      for (const auto& [hash, c] : cell.product->differential)
        entry->second.addEntry(targets.find(hash + cell.hashOfVariables), c);
      entry->second.collectRow(this->ring);
    }
    return entry->second;
  }

  Row<Element> vectorOf(const Polynomial<Ring>& x, Degree k) {
    Row<Element> row;
    for (const auto& [key, c] : x) row.push_back({bases_[k].find(additiveHash(key)), c});
    return collect(this->ring, std::move(row), this->budget);
  }

  Polynomial<Ring> chainOf(const SparseVector& vector, Degree k) {
    Polynomial<Ring> terms;
    for (auto& [i, c] : over(this->ring, vector)) {
      const Cell& cell = bases_[k].cells[i];
      terms.push_back({*cell.variables * cell.product->monomial, std::move(c)});
    }
    return collect(this->ring, std::move(terms), this->budget);
  }

 private:
  struct Cell {
    const ModelMonomial<Ring>* product;
    const Monomial* variables;
    std::uint64_t hashOfVariables;
  };

  struct Basis {
    Vector<Cell> cells;
    Vector<std::uint64_t> hashes;
    PositionTable positions;

    Index find(std::uint64_t hash) const {
      return positions.find(scramble(hash), [&](Index i) { return hashes[i] == hash; });
    }
  };

  static void index(Basis& basis) {
    for (const Cell& cell : basis.cells)
      basis.hashes.push_back(cell.hashOfVariables + additiveHash(cell.product->monomial));
    basis.positions =
        PositionTable(basis.cells.size(), [&](Index i) { return scramble(basis.hashes[i]); });
    for (Index i = 0; i < basis.cells.size(); ++i) {
      if (basis.find(basis.hashes[i]) != i)
        throw Error("two monomials have one hash; please report this input");
    }
  }

  Map<Degree, Basis> bases_;
  Map<Degree, Matrix<Element>> matrices_;
};

}  // namespace cdga
