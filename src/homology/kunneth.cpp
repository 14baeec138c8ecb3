#include "homology/kunneth.hpp"

#include "algebra/weights.hpp"

namespace cdga {
namespace {

void addProduct(Groups& sum, const Groups& a, const Groups& b, const Set<Degree>& degrees,
                Budget& budget) {
  if (a.empty() || b.empty()) return;
  const auto& [fewer, more] = a.size() < b.size() ? std::tie(a, b) : std::tie(b, a);
  const auto end = degrees.upper_bound(a.rbegin()->first + b.rbegin()->first + 1);
  for (auto n = degrees.lower_bound(a.begin()->first + b.begin()->first); n != end; ++n) {
    budget.progress([&] { return "degree " + std::to_string(*n) + ": combining tensor factors"; });
    AbelianGroup group;
    for (const auto& [i, x] : fewer) {
      if (i > *n + 1) break;
      for (auto y = more.lower_bound(*n - i - 1); y != more.end() && y->first <= *n - i; ++y) {
        if (y->first == *n - i) {
          group.addTensor(x, y->second);
        } else {
          group.addTor(x, y->second);
        }
      }
    }
    if (!group.isTrivial()) sum[*n] += group;
  }
}

// Entries that are inserted ahead are visited too.
template <class Entries, class Visit>
void visitInOrder(Entries& entries, bool ascending, Visit visit) {
  if (ascending) {
    for (auto& [key, value] : entries) visit(key, value);
    return;
  }
  for (auto entry = entries.end(); entry != entries.begin();) {
    --entry;
    visit(entry->first, entry->second);
  }
}

}  // namespace

GroupTable kunneth(const GroupTable& free, const GroupTable& other, const Set<Degree>& degrees,
                   const Region& region, Budget& budget) {
  GroupTable product;
  for (const auto& [v, a] : free) {
    for (const auto& [w, b] : other) {
      budget.poll();
      if (const Weight weight = sumOfWeights(v, w); region.isComplete(weight)) {
        addProduct(product[weight], a, b, degrees, budget);
      }
    }
  }
  std::erase_if(product, [](const auto& entry) { return entry.second.empty(); });
  return product;
}

GroupTable tensorWith(const Generator& generator, GroupTable table, const Set<Degree>& degrees,
                      const Region& region, Budget& budget) {
  if (table.empty()) return table;
  // The series is multiplied by 1 + t against the direction of t, or by 1 / (1 - t) along it.
  const Weight zero(table.begin()->first.size());
  const Weight& step = zero.empty() ? zero : generator.weight;
  visitInOrder(
      table, (step < zero) == generator.isOdd(), [&](const Weight& weight, Groups& series) {
        const Weight next = sumOfWeights(weight, step);
        if (!region.isComplete(next)) return;
        visitInOrder(series, !generator.isOdd(), [&](Degree degree, const AbelianGroup& group) {
          budget.poll();
          if (const Degree n = degree + generator.degree; n <= *degrees.rbegin())
            table[next][n] += group;
        });
      });
  return table;
}

}  // namespace cdga
