// Invariants of ordinary rings. An operation on groups has the record of its request first.
#include "binding/call.hpp"
#include "binding/questions.hpp"
#include "free/koszul.hpp"
#include "rings/betti.hpp"

namespace cdga::gap {
namespace {

// In degree 0 the grading makes no difference. The copy shares the Groebner basis that is kept.
template <class Ring>
Algebra<Ring> ringOf(Call<Ring>& call) {
  call.algebra().ideal();
  Algebra<Ring> ring = call.algebra();
  ring.grading = Grading::homological;
  return ring;
}

template <class Ring, auto compute>
Obj table(Call<Ring>& call) {
  const GroupRequest request(call[0], isIntegers<Ring>, call.budget());
  const Question& question = request.question();
  GroupTable groups = compute(ringOf(call), question, call.budget());
  if (!question.byWeight && !question.weight) {
    for (const auto& entry : std::exchange(groups, {})) groups[Weight()] += entry.second;
  }
  return request.answer(std::move(groups));
}

template <class Ring>
Obj complexOf(Call<Ring>& call) {
  return call.toGap()(koszulAlgebra(call.algebra()));
}

// Its coefficients, from the constant one.
template <class Ring>
Obj seriesNumerator(Call<Ring>& call) {
  Vector<Integer> coefficients;
  for (const auto& [n, coefficient] : numeratorOfSeries(ringOf(call), call.budget())) {
    coefficients.resize(static_cast<std::size_t>(n));
    coefficients.push_back(coefficient);
  }
  return call.toGap()(coefficients);
}

template <class Ring>
Obj golod(Call<Ring>& call) {
  return isGolod(ringOf(call), call.budget()) ? True : False;
}

template <class Ring>
Obj koszul(Call<Ring>& call) {
  return isKoszulThrough(ringOf(call), toSmall(call[0]), call.budget()) ? True : False;
}

}  // namespace

template <class Ring>
Operations<Ring> ringOperations() {
  return {{"Koszul algebra", complexOf<Ring>},
          {"Koszul groups", table<Ring, koszulHomology<Ring>>},
          {"residue groups", table<Ring, residueHomology<Ring>>},
          {"deviations", table<Ring, deviations<Ring>>},
          {"numerator of series", seriesNumerator<Ring>},
          {"is Golod", golod<Ring>},
          {"is Koszul", koszul<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> ringOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
