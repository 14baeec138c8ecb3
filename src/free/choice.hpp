// The choice among the routes to a free model.
#pragma once

#include <functional>

#include "free/sullivan.hpp"

namespace cdga {

// What will be done with a model. For the last two it is triangular, and has a bar construction of
// finite rank.
enum class ModelUse {
  asItIs,
  primeByPrime,  // it may keep divided powers
  bar,
  hochschild
};

template <class Ring>
struct ModelRequest {
  Degree top = 0;
  std::optional<Weight> weight{};  // as for freeModel
  ModelUse use = ModelUse::asItIs;
  // That of a cochain algebra, if its minimal model will do. It keeps what has been built.
  SullivanConstruction<Ring>* sullivan = nullptr;
  // Sees the first generators of a long construction, and throws if they leave no hope.
  std::function<void(const FreeModel<Ring>&)> foresee{};
};

// By the cheapest route that applies. A homological algebra always has one.
template <class Ring>
std::optional<FreeModel<Ring>> chooseFreeModel(const Algebra<Ring>& target,
                                               const ModelRequest<Ring>& request, Budget& budget);

}  // namespace cdga
