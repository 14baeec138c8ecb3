// Invariants of ordinary rings.
#include "binding/operation.hpp"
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
Obj table(Call<Ring>& call, const GroupRequest& request) {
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
Obj koszul(Call<Ring>& call, Degree top) {
  return isKoszulThrough(ringOf(call), top, call.budget()) ? True : False;
}

const Registration ringOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("Koszul algebra", complexOf<Ring>, {});
  operations.add("Koszul groups", table<Ring, koszulHomology<Ring>>, {"request"}, groupOptions);
  operations.add("residue groups", table<Ring, residueHomology<Ring>>, {"request"}, groupOptions);
  operations.add("deviations", table<Ring, deviations<Ring>>, {"request"}, groupOptions);
  operations.add("numerator of series", seriesNumerator<Ring>, {}, {"ring"});
  operations.add("is Golod", golod<Ring>, {}, {"ring"});
  operations.add("is Koszul", koszul<Ring>, {"top"}, {"ring"});
});

}  // namespace
}  // namespace cdga::gap
