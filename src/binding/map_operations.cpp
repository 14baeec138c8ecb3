// An operation on a map runs on its target. A map is given by the images of the generators.
#include "algebra/homomorphism.hpp"
#include "binding/operation.hpp"
#include "binding/questions.hpp"
#include "free/hochschild.hpp"
#include "linear/linear_map.hpp"
#include "model/model.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
using Images = Vector<Polynomial<Ring>>;

template <class Ring>
Obj homomorphism(Call<Ring>& call, const Algebra<Ring>& source, Images<Ring> images) {
  images = checkedImages(source, call.algebra(), std::move(images), call.budget());
  return call.toGap()(images);
}

template <class Ring>
Obj imagesOfElements(Call<Ring>& call, const Generators& source, Images<Ring> images,
                     const Vector<Input>& elements) {
  const Algebra<Ring>& target = call.gradedAlgebra();
  Algebra<Ring> free(target.ring, target.grading);
  free.generators = source;
  Homomorphism<Ring> f(source, target, std::move(images));
  Images<Ring> values;
  for (const Input& x : elements)
    values.push_back(f(toTerms<Monomial>(free, x.object, call.budget()), call.budget()));
  return call.toGap()(values);
}

template <class Ring>
Obj modelOfTwoMaps(Call<Ring>& call, const Algebra<Ring>& source, const Images<Ring>& f,
                   const Images<Ring>& g) {
  const Algebra<Ring> model = twoSidedModel(source, call.algebra(), f, g, call.budget());
  return call.toGap()(model);
}

template <class Ring>
Obj hochschildGroups(Call<Ring>& call, const GroupRequest& request) {
  return request.answer(hochschildHomology(call.algebra(), request.question(), call.budget()));
}

// Of a map into the sum of the cyclic groups with these orders.
template <class Ring>
Obj cokernelOfMatrix(Call<Ring>& call, const Vector<Integer>& orders,
                     const Vector<Vector<Rational>>& rows) {
  const Ring& ring = call.gradedAlgebra().ring;
  Matrix<typename Ring::Element> matrix(orders.size());
  for (Index j = 0; j < orders.size(); ++j) {
    matrix.addEntry(j, orders[j]);
    matrix.collectRow(ring);
  }
  for (const Vector<Rational>& row : rows) {
    call.budget().poll();
    for (Index j = 0; j < orders.size(); ++j) {
      matrix.addEntry(j, ring.fromRational(row.at(j)).value());
    }
    matrix.collectRow(ring);
  }
  const AbelianGroup group = cokernel(ring, matrix, call.budget());
  return call.toGap()(group.invariantFactors());
}

const Registration mapOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("homomorphism", homomorphism<Ring>, {"source", "images"});
  operations.add("images", imagesOfElements<Ring>, {"source", "images", "elements"});
  operations.add("two-sided model", modelOfTwoMaps<Ring>, {"source", "f", "g"});
  operations.add("hochschild groups", hochschildGroups<Ring>, {"request"}, groupOptions);
  operations.add("cokernel", cokernelOfMatrix<Ring>, {"orders", "rows"});
  operations.admit(&Scope::constants,
                   {"homomorphism", "images", "two-sided model", "hochschild groups", "cokernel"});
});

}  // namespace
}  // namespace cdga::gap
