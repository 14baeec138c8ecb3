// Minimal models of cochain algebras, and what they give.
#include "binding/operation.hpp"
#include "binding/questions.hpp"
#include "free/loop_space.hpp"
#include "products/formality.hpp"

namespace cdga::gap {
namespace {

// Without the option rounds it goes on from the calls before.
template <class Ring>
std::shared_ptr<SullivanConstruction<Ring>> constructionOf(Call<Ring>& call) {
  using Construction = SullivanConstruction<Ring>;
  const std::optional<std::size_t> rounds = call.options().rounds;
  if (rounds) return std::make_shared<Construction>(call.algebra(), rounds, call.locality());
  auto& kept = call.template kept<std::shared_ptr<Construction>>();
  if (!kept) kept = std::make_shared<Construction>(call.algebra(), rounds, call.locality());
  return kept;
}

template <class Ring>
Obj minimalModel(Call<Ring>& call, Degree top) {
  const auto [model, open] = constructionOf(call)->partlyThrough(top, call.budget());
  const ToGap toGap = call.toGap();
  return ToGap::record({{"algebra", toGap(model.algebra)},
                        {"images", toGap(model.images)},
                        {"open", toGap(std::optional<Integer>(open))}});
}

template <class Ring>
Obj degreesOfModel(Call<Ring>& call, Degree top) {
  const FreeModel<Ring> model = constructionOf(call)->through(top, call.budget());
  const Generators& v = model.algebra.generators;
  return call.toGap().list(v.size(), [&](std::size_t i) { return INTOBJ_INT(v[i].degree); });
}

Obj isFormal(Call<Rationals>& call, Degree top) {
  return isFormalThrough(*constructionOf(call), top, call.budget()) ? True : False;
}

template <class Ring>
Obj loopGroups(Call<Ring>& call, const GroupRequest& request) {
  return request.answer(loopSpaceGroups(*constructionOf(call), request.question(), call.budget()));
}

const Registration cochainOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("minimal model", minimalModel<Ring>, {"top"}, {"ring", "rounds"});
  operations.add("loop space groups", loopGroups<Ring>, {"request"}, groupOptions);
  if constexpr (isRationals<Ring>) {
    operations.add("degrees of minimal model", degreesOfModel<Ring>, {"top"}, {"rounds"});
    operations.add("is formal", isFormal, {"top"}, {"rounds"});
  }
});

}  // namespace
}  // namespace cdga::gap
