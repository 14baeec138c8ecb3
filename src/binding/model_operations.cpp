// The 1-homological model, the contraction onto it, and free models.
#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"
#include "binding/operation.hpp"
#include "free/free_model.hpp"
#include "model/model.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Obj model(Call<Ring>& call) {
  static const std::map<std::string, Method> methods{
      {"closed", Method::closed}, {"pruned", Method::pruned}, {"full", Method::full}};
  WordCounts counts;
  const Method method = methods.at(call.options().method.value_or("closed"));
  const Algebra<Ring> result = homologicalModel(call.algebra(), call.budget(), method, &counts);
  const ToGap toGap = call.toGap();
  return ToGap::record({{"algebra", toGap(result)},
                        {"generated", toGap(Integer(counts.generated))},
                        {"surviving", toGap(Integer(counts.surviving))}});
}

// The contraction works in triangular order; users see their own.
template <class Ring>
struct OrderedContraction {
  OrderedContraction(const Algebra<Ring>& original, Budget& budget)
      : algebra(original),
        triangular(original, budget),
        bar(triangular.algebra(), budget),
        contraction(bar) {}

  BarElement<Ring> enter(BarElement<Ring> x) const {
    return renumbered(algebra, triangular.position(), std::move(x), bar.budget());
  }
  BarElement<Ring> leave(BarElement<Ring> x) const {
    return renumbered(triangular.algebra(), triangular.origin(), std::move(x), bar.budget());
  }

  const Algebra<Ring>& algebra;
  Triangular<Ring> triangular;
  BarConstruction<Ring> bar;
  BarContraction<Ring> contraction;
};

template <class Ring>
Obj projection(Call<Ring>& call, BarElement<Ring> x) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  Polynomial<Ring> y = c.contraction.projection(c.enter(std::move(x)));
  y = renumbered(suspension(c.triangular.algebra()), c.triangular.origin(), std::move(y),
                 call.budget());
  return call.toGap()(y);
}

template <class Ring>
Obj inclusion(Call<Ring>& call, Input input) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  const Algebra<Ring> small = suspension(c.algebra);
  const Polynomial<Ring> y =
      renumbered(small, c.triangular.position(),
                 toTerms<Monomial>(small, input.object, call.budget()), call.budget());
  const BarElement<Ring> x = c.leave(c.contraction.inclusion(y));
  return call.toGap()(x);
}

template <class Ring>
Obj homotopy(Call<Ring>& call, BarElement<Ring> x) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  x = c.leave(c.contraction.homotopy(c.enter(std::move(x))));
  return call.toGap()(x);
}

// Without a prime it is the minimal one if the algebra is connected.
template <class Ring>
Obj freeModel(Call<Ring>& call, Degree top, const std::optional<Integer>& prime) {
  const Algebra<Ring>& algebra = call.algebra();
  const bool isConnected = algebra.grading == Grading::homological &&
                           std::ranges::count(algebra.generators, 0, &Generator::degree) == 0;
  const FreeModel<Ring> result = prime ? localFreeModel(algebra, top, *prime, call.budget())
                                 : isConnected
                                     ? minimalFreeModel(algebra, top, std::nullopt, call.budget())
                                     : cdga::freeModel(algebra, top, std::nullopt, call.budget());
  const ToGap toGap = call.toGap();
  return ToGap::record({{"algebra", toGap(result.algebra)},
                        {"images", toGap(result.images)},
                        {"isExact", toGap(result.isExact)}});
}

const Registration modelOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("model", model<Ring>, {}, {"method"});
  operations.add("projection", projection<Ring>, {"x"});
  operations.add("inclusion", inclusion<Ring>, {"x"});
  operations.add("homotopy", homotopy<Ring>, {"x"});
  operations.add("free model", freeModel<Ring>, {"top", "prime"});
});

}  // namespace
}  // namespace cdga::gap
