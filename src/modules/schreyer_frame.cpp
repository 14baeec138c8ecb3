#include "modules/schreyer_frame.hpp"

#include "algebra/weights.hpp"
#include "support/hash.hpp"

namespace cdga::schreyer {

Colons::Colons(const Basis& basis, Budget& budget) : basis_(basis), budget_(budget) {
  for (const Element<Integer>& g : basis.ideal) leads_.push_back(g.front().monomial);
  Vector<Vector<Index>> leads(basis.generators.size());
  for (const Element<Integer>& g : basis.relations)
    leads[g.front().component].push_back(g.front().monomial);
  for (Vector<Index>& some : leads) roots_.push_back(number(std::move(some)));
}

Index Colons::extended(Index prefix, Index generator) {
  const auto hashOf = [](std::uint64_t shorter, Index last) {
    return scramble(shorter << 32 | last);
  };
  if (table_.isCrowdedBy(prefixes_.size())) {
    table_ = PositionTable(
        prefixes_.size(), [&](Index k) { return hashOf(prefixes_[k].shorter, prefixes_[k].last); });
  }
  Index& entry = table_.entry(hashOf(prefix, generator), [&](Index k) {
    return prefixes_[k].shorter == prefix && prefixes_[k].last == generator;
  });
  if (entry == PositionTable::absent) {
    entry = static_cast<Index>(prefixes_.size());
    prefixes_.push_back({prefix, generator});
  }
  return entry;
}

Index Colons::number(Vector<Index> generators) {
  Index whole = 0;
  for (const Index m : generators) whole = extended(whole, m);
  if (prefixes_[whole].ideal != noIndex) return prefixes_[whole].ideal;
  Node node{std::move(generators), {}};
  node.prefixes.resize(node.generators.size());
  Index prefix = whole;
  for (std::size_t k = node.prefixes.size(); k-- > 0; prefix = prefixes_[prefix].shorter)
    node.prefixes[k] = prefix;
  for (const Index m : node.generators) {
    // The ring can turn any term into one that has this divisor.
    const std::uint64_t support = leads_.empty() ? basis_.monomials->support(m) : Monomials::always;
    if ((support & node.filter) == 0) node.filter |= support & -support;
  }
  ideals_.push_back(std::move(node));
  return prefixes_[whole].ideal = static_cast<Index>(ideals_.size() - 1);
}

Index Colons::ofChild(Index ideal, Index k) {
  const Node& node = ideals_[ideal];
  if (const Index known = prefixes_[node.prefixes[k]].colon; known != noIndex) return known;
  budget_.poll();
  Vector<Index> earlier(leads_.rbegin(), leads_.rend());
  earlier.insert(earlier.end(), node.generators.begin(), node.generators.begin() + k);
  Vector<Index> colon = basis_.monomials->colon(earlier, node.generators[k]);
  // A minimal generator that is zero in the ring is one of its leading monomials.
  std::erase_if(colon, [&](Index m) {
    return std::ranges::binary_search(
        leads_, m, [&](Index a, Index b) { return basis_.monomials->precedes(a, b); });
  });
  const Index child = number(std::move(colon));
  return prefixes_[node.prefixes[k]].colon = child;
}

double Colons::cells(Degree last, double enough) {
  // By ideal, and by height if there is a ceiling.
  Map<std::pair<Index, std::int64_t>, double> counts;
  const bool hasCeiling = basis_.ceiling < std::numeric_limits<std::int64_t>::max();
  for (Index j = 0; j < roots_.size(); ++j) {
    ++counts[{roots_[j], hasCeiling ? basis_.heightOf(basis_.generators[j]) : 0}];
  }
  auto total = static_cast<double>(roots_.size());
  for (Degree level = 1; level <= last && !counts.empty(); ++level) {
    for (const auto& [key, count] : std::exchange(counts, {})) {
      budget_.poll();
      if (total > enough) return total;
      const auto [ideal, height] = key;
      for (Index k = 0; k < generators(ideal).size(); ++k) {
        const std::int64_t next =
            hasCeiling ? height + basis_.monomials->height(generators(ideal)[k]) : 0;
        if (next > basis_.ceiling) break;
        total += count;
        if (level < last) counts[{ofChild(ideal, k), next}] += count;
      }
    }
  }
  return total;
}

class Frame::Directory {
 public:
  Index find(const Vector<Block>& blocks, const Block& key) const {
    if (blocks.empty()) return noIndex;
    return table_.find(hashOf(key), [&](Index k) { return agree(blocks[k], key); });
  }

  // Appends the cell to the level, and to its block there.
  void enter(Cell cell, const Block& key, Level& level) {
    Vector<Block>& blocks = level.blocks;
    if (table_.isCrowdedBy(blocks.size()))
      table_ = PositionTable(blocks.size(), [&](Index k) { return hashOf(blocks[k]); });
    Index& entry = table_.entry(hashOf(key), [&](Index k) { return agree(blocks[k], key); });
    if (entry == PositionTable::absent) {
      entry = static_cast<Index>(blocks.size());
      blocks.push_back(key);
    }
    cell.block = entry;
    cell.position = blocks[entry].size++;
    level.cells.push_back(cell);
  }

 private:
  static std::uint64_t hashOf(const Block& key) { return scramble(key.code + key.weight); }
  static bool agree(const Block& a, const Block& b) {
    return a.code == b.code && a.weight == b.weight;
  }

  PositionTable table_;
};

Frame::Frame(const Basis& basis, Degree last, Budget& budget)
    : basis_(basis), last_(last), colons_(basis, budget), levels_(1) {
  // Of the last level much may be left out, so it is not counted.
  constexpr double bytesEach = sizeof(Cell) + sizeof(Index) + sizeof(Element<Integer>);
  const double most = std::min<double>(static_cast<double>(memory::limit()) / bytesEach, noIndex);
  const double cells = colons_.cells(last - 1, most);
  budget.require(cells * bytesEach,
                 cells > most ? "even a part of the resolution" : "the resolution");
  if (cells > most) throw Error("the resolution would have more than 2^32 generators");

  Directory directory;
  for (Index j = 0; j < basis.generators.size(); ++j) {
    directory.enter({.ideal = colons_.ofGenerator(j)},
                    {basis.codeOfGenerator(j), number(basis.generators[j])}, levels_[0]);
  }
  finishLevel();
  for (Degree level = 1; level <= last && !levels_.back().cells.empty(); ++level) {
    budget.progress([&] { return "frame of the resolution: degree " + std::to_string(level); });
    std::int64_t ceiling = basis.ceiling;
    if (level == last && level > 1) {
      ceiling = std::numeric_limits<std::int64_t>::min();
      for (const Block& block : levels_.back().blocks) ceiling = std::max(ceiling, heightOf(block));
    }
    addLevel(ceiling, directory, budget);
    finishLevel();
  }
}

Index Frame::number(Weight weight) {
  const auto [entry, isNew] =
      weightNumbers_.try_emplace(std::move(weight), static_cast<Index>(weights_.size()));
  if (isNew) weights_.push_back({&entry->first, basis_.heightOf(entry->first)});
  return entry->second;
}

auto Frame::multidegreeOf(Index monomial) -> Block {
  if (ofMonomials_.size() <= monomial) ofMonomials_.resize(2 * std::size_t{monomial} + 1);
  std::optional<Block>& known = ofMonomials_[monomial];
  if (known) return *known;
  const Monomial powers = basis_.monomials->unpacked(monomial);
  std::uint64_t code = 0;
  for (const auto [i, exponent] : powers) code += basis_.codes[i] * exponent;
  Weight weight = cdga::weightOf(basis_.variables, powers);
  weight.resize(basis_.direction.size());
  return known.emplace(Block{code, number(std::move(weight))});
}

Index Frame::sumOf(Index a, Index b) {
  const auto [entry, isNew] = sums_.try_emplace({a, b});
  if (isNew) entry->second = number(sumOfWeights(*weights_[a].weight, *weights_[b].weight));
  return entry->second;
}

// The directory is that of the last level, before and after.
void Frame::addLevel(std::int64_t ceiling, Directory& directory, Budget& budget) {
  const bool haveChildren = !isLast(levels_.size());
  const Directory ofParents = std::exchange(directory, {});
  Level& parents = levels_.back();
  Level level;
  for (Index j = 0; j < parents.cells.size(); ++j) {
    if (j % 256 == 0) budget.poll();
    Cell& parent = parents.cells[j];
    const Block& own = parents.blocks[parent.block];
    const Vector<Index>& monomials = monomialsOfChildren(parent);
    parent.firstChild = static_cast<Index>(level.cells.size());
    parents.filters.push_back(colons_.filter(parent.ideal));
    if (level.cells.size() + monomials.size() >= noIndex)
      throw Error("the resolution would have more than 2^32 generators");
    for (Index k = 0; k < monomials.size(); ++k) {
      if (heightOf(own) + basis_.monomials->height(monomials[k]) > ceiling) break;
      const Block shift = multidegreeOf(monomials[k]);
      directory.enter({j, monomials[k], haveChildren ? colons_.ofChild(parent.ideal, k) : noIndex},
                      {own.code + shift.code, sumOf(own.weight, shift.weight)}, level);
    }
  }
  for (Block& block : level.blocks) block.below = ofParents.find(parents.blocks, block);
  levels_.push_back(std::move(level));
}

void Frame::finishLevel() {
  Level& level = levels_.back();
  Index begin = 0;
  for (Block& block : level.blocks) block.begin = std::exchange(begin, begin + block.size);
  level.members.resize(level.cells.size());
  for (Index j = 0; j < level.cells.size(); ++j) {
    const Cell& cell = level.cells[j];
    level.members[level.blocks[cell.block].begin + cell.position] = j;
  }
}

}  // namespace cdga::schreyer
