// The 1-homological model, the contraction onto it, and free models.
#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"
#include "binding/call.hpp"
#include "free/free_model.hpp"
#include "model/model.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Obj model(Call<Ring>& call) {
  static const std::map<std::string, Method> methods{
      {"closed", Method::closed}, {"pruned", Method::pruned}, {"full", Method::full}};
  WordCounts counts;
  const Algebra<Ring> result =
      homologicalModel(call.algebra(), call.budget(), methods.at(toString(call[0])), &counts);
  return call.toGap().tuple(result, Integer(counts.generated), Integer(counts.surviving));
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
Obj projection(Call<Ring>& call) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  Polynomial<Ring> y = c.contraction.projection(c.enter(call.template element<BarWord>(0)));
  y = renumbered(suspension(c.triangular.algebra()), c.triangular.origin(), std::move(y),
                 call.budget());
  return call.toGap()(y);
}

template <class Ring>
Obj inclusion(Call<Ring>& call) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  const Algebra<Ring> small = suspension(c.algebra);
  const Polynomial<Ring> y =
      renumbered(small, c.triangular.position(), toTerms<Monomial>(small, call[0], call.budget()),
                 call.budget());
  const BarElement<Ring> x = c.leave(c.contraction.inclusion(y));
  return call.toGap()(x);
}

template <class Ring>
Obj homotopy(Call<Ring>& call) {
  OrderedContraction<Ring> c(call.algebra(), call.budget());
  const BarElement<Ring> x =
      c.leave(c.contraction.homotopy(c.enter(call.template element<BarWord>(0))));
  return call.toGap()(x);
}

// A prime of 0 asks for a model at all primes, which is the minimal one if the algebra is
// connected.
template <class Ring>
Obj freeModel(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.algebra();
  const bool isConnected = algebra.grading == Grading::homological &&
                           std::ranges::count(algebra.generators, 0, &Generator::degree) == 0;
  const Degree top = toSmall(call[0]);
  const Integer prime = toInteger(call[1]);
  const FreeModel<Ring> result =
      !prime.isZero() ? localFreeModel(algebra, top, prime, call.budget())
      : isConnected   ? minimalFreeModel(algebra, top, std::nullopt, call.budget())
                      : cdga::freeModel(algebra, top, std::nullopt, call.budget());
  return call.toGap().tuple(result.algebra, result.images, result.isExact ? True : False);
}

}  // namespace

template <class Ring>
Operations<Ring> modelOperations() {
  return {{"model", model<Ring>},
          {"projection", projection<Ring>},
          {"inclusion", inclusion<Ring>},
          {"homotopy", homotopy<Ring>},
          {"free model", freeModel<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> modelOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
