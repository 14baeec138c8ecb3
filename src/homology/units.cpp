// Blocks as units of work.
#include <cmath>

#include "homology/homology.hpp"
#include "support/footprints.hpp"
#include "support/hash.hpp"

namespace cdga {
namespace {

constexpr double bytesOfSparseRow = 1500;

double workOf(const Vector<Unit>& units) {
  double work = 0;
  for (const Unit& unit : units) work += unit.work;
  return work;
}

}  // namespace

Workload::Part BlockGroups::partOf(const std::shared_ptr<const BlockGroups>& blocks) {
  Workload::Part part;
  const double share = blocks->largestShare_;
  for (const Task& task : blocks->tasks_) {
    Unit& unit = part.units.emplace_back();
    const auto mix = [&](auto x) { unit.key = scramble(unit.key + static_cast<std::uint64_t>(x)); };
    mix(2 * task.block + (task.isPaired ? 1 : 0));
    mix(task.weights.size());
    std::ranges::for_each(task.weights.front(), mix);
    for (const Run& run : task.runs) {
      mix(run.first);
      mix(run.last);
      if (blocks->isTrivial_) continue;
      for (const Piece& piece : piecesIn(task.pieces, run.start - 1, run.last + 1)) {
        requireNumbering(piece.size, piece.degree);
        unit.bytes = std::max(unit.bytes, bytesOfSparseRow * share * piece.size);
      }
    }
    const double size = blocks->isTrivial_ ? 0 : std::min(task.size, 1e18);
    unit.work = std::floor(size * std::sqrt(share * size)) + 1;
    if (share < 1) unit.bytes += bytesPer::packedTerm * size;
  }
  part.groupsOf = [blocks](std::size_t i, Budget& budget) {
    const Task& task = blocks->tasks_[i];
    blocks->requireRoomFor(task, budget);
    GroupTable table;
    blocks->tally(task, blocks->groupsOf_(task, budget), table);
    return table;
  };
  return part;
}

// Kunneth's formula is additive in each factor. So the blocks of the hardest factor are the units,
// and each process finds the other factors whole.
Workload::Part HomologyPlan::partOf(const std::shared_ptr<const HomologyPlan>& plan,
                                    const Product& product) {
  const std::span<const BlockGroups> factors =
      std::span(plan->factors_)
          .subspan(product.firstFactor, product.endOfFactors - product.firstFactor);
  if (factors.empty()) {
    return {{Unit()},
            [](std::size_t /*unit*/, Budget& /*budget*/) { return GroupTable(); },
            [plan, &product](const GroupTable& /*sum*/, Budget& budget) {
              return plan->answerFor(product, {}, budget);
            }};
  }

  Vector<Workload::Part> parts;
  for (const BlockGroups& factor : factors) parts.push_back(BlockGroups::partOf({plan, &factor}));
  const auto found = std::ranges::max_element(
      parts, {}, [](const Workload::Part& part) { return workOf(part.units); });
  const std::ptrdiff_t hardest = found - parts.begin();
  Workload::Part part = std::move(*found);
  parts.erase(found);

  double bytes = 0;
  for (const Workload::Part& other : parts) {
    part.repeated += workOf(other.units);
    for (const Unit& unit : other.units) bytes = std::max(bytes, unit.bytes);
  }
  for (Unit& unit : part.units) unit.bytes = std::max(unit.bytes, bytes);

  const auto ofOthers = std::make_shared<Vector<GroupTable>>();
  part.image = [plan, &product, factors, hardest, ofOthers](GroupTable sum, Budget& budget) {
    if (ofOthers->size() + 1 < factors.size()) {
      Vector<BlockGroups> others(factors.begin(), factors.begin() + hardest);
      others.insert(others.end(), factors.begin() + hardest + 1, factors.end());
      *ofOthers = BlockGroups::compute(others, budget);
    }
    Vector<GroupTable> tables = *ofOthers;
    tables.insert(tables.begin() + hardest, std::move(sum));
    return plan->answerFor(product, tables, budget);
  };
  return part;
}

Parts HomologyPlan::partsOf(const std::shared_ptr<const HomologyPlan>& plan) {
  Parts parts;
  for (const Product& product : plan->products_) parts.push_back(partOf(plan, product));
  return parts;
}

}  // namespace cdga
