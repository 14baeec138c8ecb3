// local_smith FILE MODULUS: the Smith form of the matrix in an SMS file, modulo a prime power below
// 2^31, by plain sparse elimination. It shares no code with the package, and checks sizes that the
// other peers do not reach. Prints the nonzero entries of the diagonal.
#include <algorithm>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <numeric>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace {

struct Entry {
  std::size_t column;
  std::int64_t value;
};
using Row = std::vector<Entry>;

class Matrix {
 public:
  Matrix(std::vector<Row> rows, std::size_t columns, std::int64_t modulus)
      : rows_(std::move(rows)), users_(columns), counts_(columns), modulus_(modulus) {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      for (const Entry& entry : rows_[i]) enter(i, entry.column);
    }
  }

  // Takes all pivots of this size, short rows first. Every entry must be a multiple of it.
  std::size_t eliminate(std::int64_t size) {
    for (std::size_t i = 0; i < rows_.size(); ++i) queue_.emplace(rows_[i].size(), i);
    std::size_t pivots = 0;
    while (!queue_.empty()) {
      const std::size_t i = queue_.extract(queue_.begin()).value().second;
      const Entry* best = nullptr;
      for (const Entry& entry : rows_[i]) {
        const bool sparser = best == nullptr || counts_[entry.column] < counts_[best->column];
        if (sparser && std::gcd(entry.value, modulus_) == size) best = &entry;
      }
      if (best == nullptr) continue;
      clearColumn(i, *best, size);
      ++pivots;
    }
    return pivots;
  }

 private:
  void enter(std::size_t i, std::size_t column) {
    users_[column].push_back(i);
    ++counts_[column];
  }

  void clearColumn(std::size_t i, Entry pivot, std::int64_t size) {
    const Row source = std::exchange(rows_[i], {});
    for (const Entry& entry : source) --counts_[entry.column];
    for (const std::size_t k : std::exchange(users_[pivot.column], {})) {
      const auto found = std::find_if(rows_[k].begin(), rows_[k].end(),
                                      [&](Entry entry) { return entry.column == pivot.column; });
      if (found != rows_[k].end()) combine(k, pivot.value / size, -found->value / size, source);
    }
  }

  // Row k becomes unit * row k + factor * source.
  void combine(std::size_t k, std::int64_t unit, std::int64_t factor, const Row& source) {
    Row sum;
    const Row& old = rows_[k];
    for (auto a = old.begin(), b = source.begin(); a != old.end() || b != source.end();) {
      const bool inOld = b == source.end() || (a != old.end() && a->column <= b->column);
      const std::size_t column = inOld ? a->column : b->column;
      std::int64_t value = inOld ? unit * (a++)->value : 0;
      if (b != source.end() && b->column == column) value += factor * (b++)->value;
      value %= modulus_;
      if (value != 0) sum.push_back({column, value});
      if (value != 0 && !inOld) enter(k, column);
      if (value == 0 && inOld) --counts_[column];
    }
    queue_.erase({old.size(), k});
    queue_.emplace(sum.size(), k);
    rows_[k] = std::move(sum);
  }

  std::vector<Row> rows_;
  std::vector<std::vector<std::size_t>> users_;  // the rows that have had an entry in each column
  std::vector<std::size_t> counts_;
  std::int64_t modulus_;
  std::set<std::pair<std::size_t, std::size_t>> queue_;
};

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  const std::int64_t modulus = std::stoi(argv[2]);
  std::int64_t prime = 2;
  while (prime < modulus && modulus % prime != 0) ++prime;
  std::ifstream file(argv[1]);
  std::size_t height = 0;
  std::size_t width = 0;
  std::string format;
  if (!(file >> height >> width >> format)) return 1;
  std::vector<Row> rows(height);
  std::size_t i = 0;
  for (Entry entry{}; file >> i >> entry.column >> entry.value && i != 0;) {
    entry = {entry.column - 1, entry.value % modulus};
    if (entry.value != 0) rows.at(i - 1).push_back(entry);
  }
  if (!file) return 1;
  for (Row& row : rows) {
    std::sort(row.begin(), row.end(), [](Entry a, Entry b) { return a.column < b.column; });
  }
  Matrix matrix(std::move(rows), width, modulus);
  for (std::int64_t size = 1; size < modulus; size *= prime) {
    for (std::size_t count = matrix.eliminate(size); count > 0; --count) std::cout << size << ' ';
  }
  std::cout << '\n';
} catch (...) {
  return 1;
}
