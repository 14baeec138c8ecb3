#include "former/diagonalization.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>

namespace cdga::inline former {
namespace {

class Diagonalizer {
 public:
  Diagonalizer(const SparseMatrix& matrix, const Integer& modulus, Budget& budget)
      : rows_(matrix.rows()),
        users_(matrix.columns()),
        versions_(rows_.size()),
        modulus_(modulus),
        budget_(budget) {
    for (Index i = 0; i < rows_.size(); ++i) {
      budget_.poll();
      rows_[i] = addMultiple({}, 1, matrix.copyOfRow(i), modulus_);
      for (const auto& entry : rows_[i]) users_[entry.key].push_back(i);
    }
    for (Index i = 0; i < rows_.size(); ++i) enqueue(i);
  }

  Diagonalization run() {
    while (!queue_.empty()) {
      const Candidate next = queue_.top();
      queue_.pop();
      if (next.version != versions_[next.row] || rows_[next.row].empty()) continue;
      // A row that has changed has usually become worse, so it is judged again only now.
      const Candidate best = bestIn(next.row);
      if (!queue_.empty() && queue_.top() < best) {
        queue_.push(best);
      } else {
        step(best.row, best.column);
      }
    }
    return std::move(result_);
  }

 private:
  struct Candidate {
    Integer size;
    std::size_t fill;
    Index row;
    Index column;
    Index version;
    auto operator<=>(const Candidate&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  Integer sizeOf(const Integer& x) const { return gcd(x, modulus_); }

  Candidate bestIn(Index i) const {
    std::optional<Candidate> best;
    for (const auto& [column, value] : rows_[i]) {
      const std::size_t fill = (rows_[i].size() - 1) * users_[column].size();
      if (best && best->size == 1 && best->fill <= fill) continue;
      Candidate candidate{sizeOf(value), fill, i, column, versions_[i]};
      if (!best || candidate < *best) best = std::move(candidate);
    }
    return best.value();
  }

  void enqueue(Index i) {
    ++versions_[i];
    if (!rows_[i].empty()) queue_.push(bestIn(i));
  }

  const Integer* entry(Index i, Index column) const {
    const auto found =
        std::ranges::lower_bound(rows_[i], column, {}, &SparseVector::value_type::key);
    return found != rows_[i].end() && found->key == column ? &found->coefficient : nullptr;
  }

  void addRow(Index target, const Integer& factor, Index source) {
    budget_.poll();
    auto present = rows_[target].begin();
    for (const auto& added : rows_[source]) {
      while (present != rows_[target].end() && present->key < added.key) ++present;
      if (present == rows_[target].end() || present->key != added.key)
        users_[added.key].push_back(target);
    }
    rows_[target] = addMultiple(std::move(rows_[target]), factor, rows_[source], modulus_);
    result_.rowOperations.push_back({target, source, factor});
  }

  // Reduces the pivot's column and, if that leaves it alone there, its row. Any remainder is
  // smaller than the pivot, so the queue will offer it next.
  void step(Index i, Index column) {
    budget_.poll();
    const Integer pivot = *entry(i, column);
    // The q that leaves b - q pivot smaller than the pivot's size.
    const auto quotient = [&, size = sizeOf(pivot),
                           unit =
                               Residues(modulus_).normalizer(pivot % modulus_)](const Integer& b) {
      return balancedResidue(nearestQuotient(b, size) * unit, modulus_);
    };
    Vector<Index> users = std::exchange(users_[column], {});
    std::ranges::sort(users);
    users.erase(std::unique(users.begin(), users.end()), users.end());
    for (const Index k : users) {
      const Integer* value = entry(k, column);
      if (value == nullptr) continue;
      if (const Integer q = k == i ? 0 : quotient(*value); !q.isZero()) addRow(k, -q, i);
      if (entry(k, column) == nullptr) continue;
      users_[column].push_back(k);
      if (k != i) enqueue(k);
    }
    if (users_[column].size() == 1) {
      for (auto& [other, value] : rows_[i]) {
        if (const Integer q = other == column ? 0 : quotient(value); !q.isZero()) {
          value = balancedResidue(value - q * pivot, modulus_);
          result_.columnOperations.push_back({other, column, -q});
        }
      }
      std::erase_if(rows_[i], [](const auto& term) { return term.coefficient.isZero(); });
      if (rows_[i].size() == 1) {
        result_.diagonal.push_back({i, column, pivot});
        rows_[i] = {};
      }
    }
    enqueue(i);
  }

  Vector<SparseVector> rows_;
  Vector<Vector<Index>> users_;  // for each column, the rows that may have an entry in it
  Vector<Index> versions_;       // of the rows; a candidate from an older version is stale
  std::priority_queue<Candidate, Vector<Candidate>, std::greater<>> queue_;
  const Integer& modulus_;
  Budget& budget_;
  Diagonalization result_;
};

}  // namespace

Diagonalization diagonalize(const SparseMatrix& matrix, const Integer& modulus, Budget& budget) {
  return Diagonalizer(matrix, modulus, budget).run();
}

}  // namespace cdga::inline former
