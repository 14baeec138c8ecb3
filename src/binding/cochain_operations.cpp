// Minimal models of cochain algebras, and what they give. The rounds are a number or false.
#include "binding/call.hpp"
#include "binding/questions.hpp"
#include "free/loop_space.hpp"
#include "products/formality.hpp"

namespace cdga::gap {
namespace {

// Without a number of rounds it goes on from the calls before.
template <class Ring>
std::shared_ptr<SullivanConstruction<Ring>> constructionOf(Call<Ring>& call, Obj rounds) {
  using Construction = SullivanConstruction<Ring>;
  if (rounds != False)
    return std::make_shared<Construction>(call.algebra(),
                                          static_cast<std::size_t>(toSmall(rounds)));
  auto& kept = call.template kept<std::shared_ptr<Construction>>();
  if (!kept) kept = std::make_shared<Construction>(call.algebra());
  return kept;
}

// The arguments are a degree and the rounds. The last result is the open degree, or fail.
template <class Ring>
Obj minimalModel(Call<Ring>& call) {
  const auto [model, open] =
      constructionOf(call, call[1])->partlyThrough(toSmall(call[0]), call.budget());
  return call.toGap().tuple(model.algebra, model.images, open ? INTOBJ_INT(*open) : Fail);
}

// The same arguments. It gives the degree of each generator.
template <class Ring>
Obj degreesOfModel(Call<Ring>& call) {
  const FreeModel<Ring> model =
      constructionOf(call, call[1])->through(toSmall(call[0]), call.budget());
  const Generators& v = model.algebra.generators;
  return call.toGap().list(v.size(), [&](std::size_t i) { return INTOBJ_INT(v[i].degree); });
}

// The same arguments. The library asks this over Q only.
Obj isFormal(Call<Rationals>& call) {
  return isFormalThrough(*constructionOf(call, call[1]), toSmall(call[0]), call.budget()) ? True
                                                                                          : False;
}

template <class Ring>
Obj loopGroups(Call<Ring>& call) {
  const GroupRequest request(call[0], isIntegers<Ring>, call.budget());
  return request.answer(
      loopSpaceGroups(*constructionOf(call, False), request.question(), call.budget()));
}

}  // namespace

template <class Ring>
Operations<Ring> cochainOperations() {
  Operations<Ring> operations{{"minimal model", minimalModel<Ring>},
                              {"degrees of minimal model", degreesOfModel<Ring>},
                              {"loop space groups", loopGroups<Ring>}};
  if constexpr (isRationals<Ring>) operations.emplace("is formal", isFormal);
  return operations;
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> cochainOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
