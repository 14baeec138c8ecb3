// Groups, bases and matrices.
#include "binding/operation.hpp"
#include "binding/questions.hpp"
#include "blocks/factors.hpp"
#include "blocks/standard_monomials.hpp"
#include "free/iterated.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "homology/replacement.hpp"
#include "support/footprints.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Obj groupsOfAlgebra(Call<Ring>& call, const GroupRequest& request) {
  return request.answer(homology(call.algebra(), request.question(), call.budget()));
}

template <class Ring>
Obj groupsOfBar(Call<Ring>& call, const GroupRequest& request) {
  return request.answer(
      homologyOfBarConstruction(call.algebra(), request.question(), call.budget()));
}

template <class Ring>
Obj iteratedGroups(Call<Ring>& call, const GroupRequest& request, Degree iterations) {
  return request.answer(
      iteratedHomology(call.algebra(), iterations, request.question(), call.budget()));
}

// The sum of cyclic groups, as [order, multiplicity, ...] by its primary factors.
template <class Ring>
Obj primaryFactors(Call<Ring>& call, const Vector<Integer>& orders,
                   const Vector<Integer>& multiplicities) {
  AbelianGroup group;
  for (std::size_t i = 0; i < orders.size(); ++i) group.add(abs(orders[i]), multiplicities.at(i));
  return call.toGap()(group.primaryFactors());
}

// With one block, or one for each weight if a weight is given. Its bases descend.
template <class Ring>
AlgebraComplex<Ring> complexOf(const Algebra<Ring>& algebra, const Region& region,
                               const std::optional<Weight>& weight, Budget& budget) {
  Gradings weights = weightsAsGradings(algebra.generators);
  weights.resize(weight ? weight->size() : 0);
  return {algebra,
          allGenerators(algebra.size()),
          region,
          {std::move(weights), Gradings(), true},
          budget};
}

template <class Ring>
Obj monomials(Call<Ring>& call, Degree n) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  const std::optional<Weight>& weight = call.options().weight;
  const Region region = regionOf(algebra, std::max<Degree>(n, 0), weight, call.budget());
  const AlgebraComplex<Ring> complex = complexOf(algebra, region, weight, call.budget());
  const std::optional<std::size_t> block = complex.listing().find(weight.value_or(Weight()));
  if (!block) return call.toGap().tuple();
  requireBasis(sizeOf(complex.pieces(*block), n, n), bytesPer::listedMonomial, n, call.budget());
  Vector<Monomial> basis = complex.block(*block, call.budget())->basis(n);
  std::ranges::reverse(basis);
  return call.toGap()(basis);
}

template <class Ring>
Obj hasFiniteDegrees(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  for (Index i = 0; i < algebra.size(); ++i) {
    if (algebra.generators[i].degree == 0 && !highestStandardPower(algebra, i, call.budget()))
      return False;
  }
  return True;
}

template <class Ring>
Obj highestPowersOfGenerators(Call<Ring>& call) {
  return call.toGap()(highestPowers(call.gradedAlgebra(), call.options().weight, call.budget()));
}

// The rows of the boundaries from degrees 0 to top, of a free chain complex with the same homology.
// Over Q each is scaled to integers.
template <class Ring>
Obj boundaries(Call<Ring>& call, Degree top) {
  const Algebra<Ring>& algebra = call.algebra();
  Budget& budget = call.budget();
  requireDegrees(top, budget);
  const std::optional<Weight>& weight = call.options().weight;
  const AlgebraComplex<Ring> whole = complexOf(
      algebra, regionOf(algebra, reachFor(algebra, top - 1), weight, budget), weight, budget);
  const std::optional<std::size_t> number = whole.listing().find(weight.value_or(Weight()));
  if (!number) return call.toGap()(Vector<Vector<SparseVector>>(static_cast<std::size_t>(top + 1)));
  requireRoom(whole.pieces(*number), {0, 0, top}, budget);
  const auto rowsOf = [&](auto& complex) {
    if (complex.dimension(-1) > 0)
      throw Error("the dual of this algebra has torsion in degree -1, where HAP has nothing");
    Vector<Vector<SparseVector>> matrices;
    for (Degree n = 0; n <= top; ++n) {
      // Its bases ascend, as those of a dual matrix do.
      const bool homological = algebra.grading == Grading::homological;
      const SparseMatrix matrix = cleared(
          homological ? complex.differential(n, {}) : complex.differential(n - 1, {}).dual(budget));
      Vector<SparseVector>& rows = matrices.emplace_back();
      for (std::size_t i = 0; i < matrix.rows(); ++i) {
        rows.push_back(homological
                           ? reversed(matrix.copyOfRow(matrix.rows() - 1 - i), matrix.columns())
                           : matrix.copyOfRow(i));
      }
    }
    return call.toGap()(matrices);
  };
  const auto block = whole.complexOf(*number, budget);
  if constexpr (isIntegers<Ring>) {
    FreeReplacement free(*block);
    if (!block->isFree()) return rowsOf(free);
  }
  return rowsOf(*block);
}

const Registration groupOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("groups", groupsOfAlgebra<Ring>, {"request"}, groupOptions);
  operations.add("bar groups", groupsOfBar<Ring>, {"request"}, groupOptions);
  operations.add("iterated groups", iteratedGroups<Ring>, {"request", "iterations"}, groupOptions);
  operations.add("monomials", monomials<Ring>, {"degree"}, {"weight"});
  operations.add("has finite degrees", hasFiniteDegrees<Ring>, {});
  operations.add("highest powers", highestPowersOfGenerators<Ring>, {}, {"weight"});
  operations.add("boundaries", boundaries<Ring>, {"top"}, {"weight"});
  operations.admit(&Scope::constants,
                   {"groups", "monomials", "has finite degrees", "highest powers", "boundaries"});
  if constexpr (isIntegers<Ring>)
    operations.add("primary factors", primaryFactors<Ring>, {"orders", "multiplicities"});
});

}  // namespace
}  // namespace cdga::gap
