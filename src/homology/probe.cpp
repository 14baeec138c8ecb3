#include "homology/probe.hpp"

#include <algorithm>

#include "support/hash.hpp"

namespace cdga {
namespace {

constexpr Degree probedDegree = -(Degree{1} << 50);

// The token of the k-th note is Z + Z/2, in the k-th of these degrees. They lie apart, since a
// change of coefficients moves torsion by one.
Degree degreeOfToken(std::size_t k) { return probedDegree - 4 * static_cast<Degree>(k); }

struct Note {
  Weight weight;  // of the token
  Parts parts;
  std::uint64_t hash = 0;
};

// A route may ask several complexes at once, on different threads.
struct Notebook {
  std::mutex mutex;
  Vector<Note> notes;
};

// The kernel serves one call at a time.
Notebook* openNotebook = nullptr;

// Takes the group in that place out of the table.
AbelianGroup takeToken(GroupTable& table, const Weight& weight, Degree n) {
  return std::exchange(table[weight][n], {});
}

bool isTrivial(const GroupTable& table) {
  return std::ranges::all_of(table, [](const auto& entry) {
    return std::ranges::all_of(entry.second, [](const auto& at) { return at.second.isTrivial(); });
  });
}

void keepTorsionOnly(Workload::Part& part) {
  part.image = [whole = std::move(part.image)](GroupTable sum, Budget& budget) {
    GroupTable table = whole(std::move(sum), budget);
    for (auto& entry : table) {
      for (auto& at : entry.second) at.second = at.second.torsion();
    }
    return table;
  };
}

}  // namespace

bool isProbe(const Question& question) {
  return openNotebook != nullptr && question.degrees.contains(probedDegree);
}

GroupTable answerProbe(Question probe, const Generators& generators,
                       FunctionRef<Parts(const Question&)> partsFor) {
  probe.degrees.erase(probe.degrees.begin(), probe.degrees.upper_bound(probedDegree));
  // A route may mend the weights of a complex without generators, and then moves this token too.
  const bool hasWeight = probe.byWeight && !generators.empty();
  Note note{Weight(hasWeight ? generators.front().weight.size() : 0), partsFor(probe)};
  // Notes come in any order, so each needs a place that it can tell by itself.
  for (const char digit : probe.accuracy.locality.primes().toString())
    note.hash = scramble(note.hash + static_cast<std::uint64_t>(digit));
  note.hash += probe.accuracy.locality.isAtOnePrime() ? 1U : 0U;
  for (Workload::Part& part : note.parts) {
    for (Unit& unit : part.units) unit.key = note.hash = scramble(note.hash + unit.key);
  }

  const std::lock_guard lock(openNotebook->mutex);
  GroupTable table;
  AbelianGroup& token = table[note.weight][degreeOfToken(openNotebook->notes.size())];
  token.add(0, 1);
  token.add(2, 1);
  openNotebook->notes.push_back(std::move(note));
  return table;
}

std::optional<Workload> workloadOf(FunctionRef<GroupTable(const Question&)> route,
                                   const Question& question) {
  Question probe = question;
  probe.degrees.insert(probedDegree);
  Notebook notebook;
  GroupTable table;
  {
    const auto close = [](Notebook* /*open*/) { openNotebook = nullptr; };
    const std::unique_ptr<Notebook, decltype(close)> guard(openNotebook = &notebook, close);
    table = route(probe);
  }

  Vector<Note>& notes = notebook.notes;
  for (std::size_t k = 0; k < notes.size(); ++k) {
    const AbelianGroup token = takeToken(table, notes[k].weight, degreeOfToken(k));
    const Summands torsion = token.torsion().summands();
    if (token.rank() > 1 || torsion.size() != 1 || torsion[0].key != 2 ||
        torsion[0].coefficient != 1) {
      return std::nullopt;
    }
    if (token.rank().isZero()) std::ranges::for_each(notes[k].parts, keepTorsionOnly);
  }
  if (notes.empty() || !isTrivial(table)) return std::nullopt;

  std::ranges::sort(notes, {}, &Note::hash);
  Workload workload;
  for (Note& note : notes) {
    for (Workload::Part& part : note.parts) workload.add(std::move(part));
  }
  return workload;
}

}  // namespace cdga
