// Groups, bases and matrices. An operation on groups has the record of its request first.
#include "binding/call.hpp"
#include "binding/questions.hpp"
#include "blocks/factors.hpp"
#include "blocks/standard_monomials.hpp"
#include "free/iterated.hpp"
#include "homology/algebra_complex.hpp"
#include "homology/homology.hpp"
#include "homology/replacement.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
GroupRequest requestOf(Call<Ring>& call) {
  return {call[0], isIntegers<Ring>, call.budget()};
}

template <class Ring>
Obj groupsOfAlgebra(Call<Ring>& call) {
  const GroupRequest request = requestOf(call);
  return request.answer(homology(call.algebra(), request.question(), call.budget()));
}

template <class Ring>
Obj groupsOfBar(Call<Ring>& call) {
  const GroupRequest request = requestOf(call);
  return request.answer(
      homologyOfBarConstruction(call.algebra(), request.question(), call.budget()));
}

template <class Ring>
Obj iteratedGroups(Call<Ring>& call) {
  const GroupRequest request = requestOf(call);
  return request.answer(
      iteratedHomology(call.algebra(), toSmall(call[1]), request.question(), call.budget()));
}

// The calls that spread one question over workers find its plan again.
template <class Ring>
const HomologyPlan& planOf(Call<Ring>& call) {
  struct Kept {
    Question question;
    std::optional<HomologyPlan> plan;
  };
  const Question question = requestOf(call).question();
  Kept& kept = call.template kept<Kept>();
  if (!kept.plan || kept.question != question) {
    kept.question = question;
    kept.plan.emplace(call.algebra(), question, call.budget());
  }
  return *kept.plan;
}

template <class Ring>
Obj numberOfBlocks(Call<Ring>& call) {
  return call.toGap()(Integer(planOf(call).blocks()));
}

// The arguments go on with the share's number, from 1, and the number of shares.
template <class Ring>
Obj shareOfGroups(Call<Ring>& call) {
  const std::int64_t number = toSmall(call[1]);
  const std::int64_t shares = toSmall(call[2]);
  if (number < 1 || number > shares) throw Error("there is no share " + std::to_string(number));
  return fromShare(planOf(call).share(static_cast<std::size_t>(number - 1),
                                      static_cast<std::size_t>(shares), call.budget()),
                   call.budget());
}

template <class Ring>
Obj groupsFromShares(Call<Ring>& call) {
  return requestOf(call).answer(
      planOf(call).answer(toSumOfShares(call[1], call.budget()), call.budget()));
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

// The arguments are a degree, and a weight or false.
template <class Ring>
Obj monomials(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.gradedAlgebra();
  const Degree n = toSmall(call[0]);
  const std::optional<Weight> weight = toWeight(call[1]);
  const Region region = regionOf(algebra, std::max<Degree>(n, 0), weight, call.budget());
  const AlgebraComplex<Ring> complex = complexOf(algebra, region, weight, call.budget());
  const std::optional<std::size_t> block = complex.listing().find(weight.value_or(Weight()));
  if (!block) return call.toGap().tuple();
  constexpr double bytesEach = 400;
  requireBasis(sizeOf(complex.pieces(*block), n, n), bytesEach, n, call.budget());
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

// The argument is a weight or false.
template <class Ring>
Obj highestPowersOfGenerators(Call<Ring>& call) {
  const auto powers = highestPowers(call.gradedAlgebra(), toWeight(call[0]), call.budget());
  return powers ? call.toGap()(*powers) : Fail;
}

// The rows of the boundaries from degrees 0 to top, of a free chain complex with the same homology.
// Over Q each is scaled to integers. The arguments are top, and a weight or false.
template <class Ring>
Obj boundaries(Call<Ring>& call) {
  const Algebra<Ring>& algebra = call.algebra();
  Budget& budget = call.budget();
  const Degree top = toSmall(call[0]);
  requireDegrees(top, budget);
  const std::optional<Weight> weight = toWeight(call[1]);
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

}  // namespace

template <class Ring>
Operations<Ring> groupOperations() {
  return {{"groups", groupsOfAlgebra<Ring>},
          {"bar groups", groupsOfBar<Ring>},
          {"iterated groups", iteratedGroups<Ring>},
          {"number of blocks", numberOfBlocks<Ring>},
          {"share of groups", shareOfGroups<Ring>},
          {"groups from shares", groupsFromShares<Ring>},
          {"monomials", monomials<Ring>},
          {"has finite degrees", hasFiniteDegrees<Ring>},
          {"highest powers", highestPowersOfGenerators<Ring>},
          {"boundaries", boundaries<Ring>}};
}

#define CDGA_INSTANTIATE(Ring) template Operations<Ring> groupOperations();
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga::gap
