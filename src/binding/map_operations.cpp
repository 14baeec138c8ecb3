// An operation on a map runs on its target. The arguments begin with the source's record and the
// images of its generators.
#include "algebra/homomorphism.hpp"
#include "binding/call.hpp"
#include "binding/questions.hpp"
#include "free/hochschild.hpp"
#include "linear/linear_map.hpp"
#include "model/model.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Vector<Polynomial<Ring>> toPolynomials(const Algebra<Ring>& algebra, Obj encodings,
                                       Budget& budget) {
  const List list(encodings);
  Vector<Polynomial<Ring>> polynomials;
  for (std::size_t i = 0; i < list.size(); ++i) {
    polynomials.push_back(toTerms<Monomial>(algebra, list[i], budget));
  }
  return polynomials;
}

template <class Ring>
Algebra<Ring> sourceOf(Call<Ring>& call) {
  Algebra<Ring> source(call.gradedAlgebra().ring, call.gradedAlgebra().grading);
  source.generators = toGenerators(call[0]);
  source.differentials = toPolynomials(source, component(call[0], "differentials"), call.budget());
  source.relations = toPolynomials(source, component(call[0], "relations"), call.budget());
  return source;
}

template <class Ring>
Obj homomorphism(Call<Ring>& call) {
  const Algebra<Ring>& target = call.algebra();
  const Vector<Polynomial<Ring>> images = checkedImages(
      sourceOf(call), target, toPolynomials(target, call[1], call.budget()), call.budget());
  return call.toGap()(images);
}

// Of a list of elements.
template <class Ring>
Obj images(Call<Ring>& call) {
  const Algebra<Ring>& target = call.gradedAlgebra();
  Algebra<Ring> source(target.ring, target.grading);
  source.generators = toGenerators(call[0]);
  Homomorphism<Ring> f(source.generators, target, toPolynomials(target, call[1], call.budget()));
  Vector<Polynomial<Ring>> elements = toPolynomials(source, call[2], call.budget());
  for (Polynomial<Ring>& x : elements) x = f(x, call.budget());
  return call.toGap()(elements);
}

// The images under the second map follow.
template <class Ring>
Obj modelOfTwoMaps(Call<Ring>& call) {
  const Algebra<Ring>& target = call.algebra();
  const Algebra<Ring> model =
      twoSidedModel(sourceOf(call), target, toPolynomials(target, call[1], call.budget()),
                    toPolynomials(target, call[2], call.budget()), call.budget());
  return call.toGap()(model);
}

// The argument is the record of a request.
template <class Ring>
Obj hochschildGroups(Call<Ring>& call) {
  const GroupRequest request(call[0], isIntegers<Ring>, call.budget());
  return request.answer(hochschildHomology(call.algebra(), request.question(), call.budget()));
}

// The arguments are the orders of cyclic groups, and a dense matrix of a map into their sum.
template <class Ring>
Obj cokernelOfMatrix(Call<Ring>& call) {
  const Ring& ring = call.gradedAlgebra().ring;
  const Vector<Integer> orders = toIntegers(call[0]);
  Matrix<typename Ring::Element> matrix(orders.size());
  for (Index j = 0; j < orders.size(); ++j) {
    matrix.addEntry(j, orders[j]);
    matrix.collectRow(ring);
  }
  const List rows(call[1]);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    call.budget().poll();
    const List row(rows[i]);
    for (Index j = 0; j < orders.size(); ++j) {
      matrix.addEntry(j, ring.fromRational(toRational(row[j])).value());
    }
    matrix.collectRow(ring);
  }
  const AbelianGroup group = cokernel(ring, matrix, call.budget());
  return call.toGap()(group.invariantFactors());
}

}  // namespace

template <class Ring>
Operations<Ring> mapOperations() {
  return {{"homomorphism", homomorphism<Ring>},
          {"images", images<Ring>},
          {"two-sided model", modelOfTwoMaps<Ring>},
          {"hochschild groups", hochschildGroups<Ring>},
          {"cokernel", cokernelOfMatrix<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> mapOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
