// Groups in tasks, for jobs and workers.
#include "binding/operation.hpp"
#include "binding/questions.hpp"
#include "free/hochschild.hpp"
#include "free/iterated.hpp"
#include "free/loop_space.hpp"
#include "homology/fill_in.hpp"
#include "homology/homology.hpp"
#include "homology/probe.hpp"
#include "rings/koszul_blocks.hpp"
#include "support/files.hpp"

namespace cdga::gap {
namespace {

// An operation on groups, by its name and its own argument, and the most tasks that are wanted.
struct Split {
  std::string operation;
  Degree iterations = 0;
  std::int64_t most = 1;

  bool operator==(const Split&) const = default;
};

// A summand of a result, from the list [degree, weight, [order, multiplicity, ...]].
struct SummandRow {
  Degree degree = 0;
  Weight weight;
  AbelianGroup group;
};

Split toSplit(Obj record) {
  Obj iterations = findComponent(record, "iterations");
  return {toString(component(record, "operation")), iterations == nullptr ? 0 : toSmall(iterations),
          std::max<std::int64_t>(toSmall(component(record, "most")), 1)};
}

SummandRow toSummandRow(Obj object) {
  const List list(object, "a row of groups");
  if (list.size() != 3) throw Error("a row of groups is damaged");
  const Vector<Integer> summands = toIntegers(list[2], "a group");
  if (summands.size() % 2 != 0 || std::ranges::any_of(summands, &Integer::isNegative))
    throw Error("a row of groups is damaged");
  SummandRow row{toSmall(list[0]), toWeight(list[1]), {}};
  for (std::size_t k = 0; k < summands.size(); k += 2) row.group.add(summands[k], summands[k + 1]);
  return row;
}

}  // namespace

template <>
struct Argument<Split> {
  template <class Ring>
  static Split read(Obj record, Call<Ring>& call) {
    Split split = toSplit(record);
    const auto operation = declarations().find(split.operation);
    call.requireScope(operation == declarations().end() ? Scope() : operation->second.scope);
    return split;
  }
};
template <>
struct Argument<SummandRow> : PlainArgument<SummandRow, toSummandRow> {};

namespace {

// Nothing for an operation that has no blocks.
template <class Ring>
std::optional<Workload> workloadFor(const Algebra<Ring>& algebra, const Split& split,
                                    const Question& question, Budget& budget) {
  if (question.degrees.empty() || *question.degrees.rbegin() < 0) return std::nullopt;
  const std::string& name = split.operation;
  const auto route = [&](const Question& probe) -> GroupTable {
    if (name == "groups") return homology(algebra, probe, budget);
    if (name == "bar groups") return homologyOfBarConstruction(algebra, probe, budget);
    if (name == "hochschild groups") return hochschildHomology(algebra, probe, budget);
    if (name == "iterated groups")
      return iteratedHomology(algebra, split.iterations, probe, budget);
    if (name == "Koszul groups") return koszulHomologyInBlocks(algebra, probe, budget);
    if (name != "loop space groups") return {};
    SullivanConstruction<Ring> construction(algebra, std::nullopt, probe.accuracy.locality);
    return loopSpaceGroups(construction, probe, budget);
  };
  return workloadOf(route, question);
}

struct Division {
  Split split;
  Question question;
  std::optional<Workload> workload;
  Vector<Workload::Task> tasks;
};

// The calls that do one task bit by bit find it again.
template <class Ring>
const Division& divisionOf(Call<Ring>& call, const Question& question, const Split& split) {
  Division& kept = call.template kept<Division>();
  if (kept.split == split && kept.question == question) return kept;
  kept = {split, question, workloadFor(call.algebra(), split, question, call.budget()), {}};
  if (kept.workload)
    kept.tasks = kept.workload->tasks(static_cast<std::size_t>(split.most), call.budget());
  return kept;
}

Integer wholeNumber(double x) { return Integer::fromWide(static_cast<Int128>(std::min(x, 1e30))); }

// Or fail if there are no blocks. Each list has an entry for each task.
template <class Ring>
Obj tasksOfGroups(Call<Ring>& call, const GroupRequest& request, const Split& split) {
  const Division& division = divisionOf(call, request.question(), split);
  if (!division.workload) return Fail;
  const ToGap toGap = call.toGap();
  const auto each = [&](auto figure) {
    return toGap.list(division.tasks.size(), [&](std::size_t k) {
      return toGap(wholeNumber(static_cast<double>(figure(division.tasks[k]))));
    });
  };
  return ToGap::record({{"fingerprint", toGap(Integer(division.workload->fingerprint()))},
                        {"bytesOfPlan", toGap(Integer(memory::inUse()))},
                        {"units", each([](const auto& task) { return task.units.size(); })},
                        {"work", each([](const auto& task) { return task.work; })}});
}

template <class Ring>
Obj bytesOfLargestUnit(Call<Ring>& call, const GroupRequest& request, const Split& split) {
  const Division& division = divisionOf(call, request.question(), split);
  if (!division.workload) return Fail;
  return call.toGap()(wholeNumber(bytesWithFillIn(*division.workload, call.budget())));
}

// Those of the units from `first` to `last` of a task. All are counted from 1.
template <class Ring>
Obj groupsOfUnits(Call<Ring>& call, const GroupRequest& request, const Split& split,
                  std::int64_t task, std::int64_t first, std::int64_t last) {
  const Division& division = divisionOf(call, request.question(), split);
  if (!division.workload || task < 1 || std::cmp_greater(task, division.tasks.size()))
    throw Error("there is no task " + std::to_string(task));
  const Vector<std::size_t>& units = division.tasks[static_cast<std::size_t>(task - 1)].units;
  if (first < 1 || last < first - 1 || std::cmp_greater(last, units.size()))
    throw Error("the task has no such units");
  return request.answer(division.workload->groups(
      {units.begin() + (first - 1), units.begin() + last}, call.budget()));
}

// An empty weight stands for the one that is asked for, if there is one.
template <class Ring>
Obj sumOfGroups(Call<Ring>& call, const GroupRequest& request, const Vector<SummandRow>& rows) {
  const Weight asked = request.question().weight.value_or(Weight());
  GroupTable table;
  for (const auto& [n, weight, group] : rows) {
    call.budget().poll();
    table[weight.empty() ? asked : weight][n] += group;
  }
  return request.answer(std::move(table));
}

template <class Ring>
Obj writeFile(Call<Ring>& /*call*/, const std::string& path, const std::string& text,
              bool isExecutable) {
  replaceFile(path, text, isExecutable);
  return True;
}

template <class Ring>
Obj directoryAt(Call<Ring>& call, const std::string& path) {
  return call.toGap()(makeDirectory(path));
}

const Registration jobOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("tasks", tasksOfGroups<Ring>, {"request", "split"}, groupOptions);
  operations.add("bytes of units", bytesOfLargestUnit<Ring>, {"request", "split"}, groupOptions);
  operations.add("groups of units", groupsOfUnits<Ring>,
                 {"request", "split", "task", "first", "last"}, groupOptions);
  for (const char* name : {"sum of groups", "bar sum of groups"})
    operations.add(name, sumOfGroups<Ring>, {"request", "rows"}, groupOptions);
  operations.add("write file", writeFile<Ring>, {"path", "text", "executable"});
  operations.add("make directory", directoryAt<Ring>, {"path"});
  operations.admit(&Scope::constants, {"tasks", "bytes of units", "groups of units",
                                       "sum of groups", "write file", "make directory"});
});

}  // namespace
}  // namespace cdga::gap
