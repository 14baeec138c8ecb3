#include "modules/module_tables.hpp"

#include <cmath>

#include "algebra/weights.hpp"
#include "homology/homology.hpp"
#include "modules/derived.hpp"
#include "modules/module_complex.hpp"
#include "modules/resolution_bounds.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

template <class Ring>
using SchreyerTable = std::optional<GroupTable> (*)(const PresentedModule<Ring>&, const Reach&,
                                                    Budget&);

template <class Ring>
std::optional<GroupTable> bySchreyer(SchreyerTable<Ring> tableOf, const Module<Ring>& module,
                                     const Question& question, Budget& budget) {
  const Height height(module.base(), budget);
  const auto matrix = asMatrix(module, height, budget);
  if (!matrix || module.lowestDegree() != 0 || !question.accuracy.locality.isEverywhere())
    return std::nullopt;
  Reach reach{std::max<Degree>(*question.degrees.rbegin(), 0), height.direction};
  if (question.weight) reach.ceiling = height(*question.weight);
  reach.proof = question.accuracy.proof;
  return tableOf(*matrix, reach, budget);
}

// The monomials in the odd generators of a Koszul complex, which follow its variables.
Vector<Monomial> exteriorProducts(Index variables, Budget& budget) {
  Vector<Monomial> products(1);
  for (Index i = 0; i < variables; ++i) {
    for (std::size_t k = 0, count = products.size(); k < count; ++k) {
      budget.poll();
      products.push_back(products[k] * Monomial(variables + i, 1));
    }
  }
  return products;
}

}  // namespace

// The leading terms have no homology beyond their least common multiple, so the module has none.
template <class Ring>
GroupTable homologyOfKoszulComplex(const Module<Ring>& module, const Question& question,
                                   Budget& budget) {
  const Algebra<Ring>& ring = module.base();
  budget.require(
      std::ldexp(bytesPer::generator, static_cast<int>(std::min<Index>(ring.size(), 900))),
      "the Koszul complex on " + std::to_string(ring.size()) + " variables");
  Window window = Window::around(question.degrees, 1, question);
  const Height height(ring, budget);
  for (const Monomial& multiple : commonMultiplesOfLeads(module, budget)) {
    window.ceiling =
        std::max(window.ceiling, {height(weightOf(module.envelope().generators, multiple))});
  }
  if (!question.weight && window.degrees.contains(0))
    Slices<Ring>(module, height, budget).requireRoomThrough(0, window.ceiling, budget);
  CellModule<Ring> cells = cellsOfExtension(koszulAlgebra(ring), ring.size(),
                                            exteriorProducts(ring.size(), budget), budget);
  return homology<Ring>(ring.ring, layeredComplex(module, std::move(cells), window, budget),
                        weightsAskedBy(question, module.generators()), question, budget);
}

template <class Ring>
GroupTable koszulTable(const Module<Ring>& module, const Question& question, Budget& budget) {
  if (module.rank() == 0 || question.degrees.empty()) return {};
  auto table = bySchreyer<Ring>(tableOverPolynomials<Ring>, module, question, budget);
  return table ? std::move(*table) : homologyOfKoszulComplex(module, question, budget);
}

template <class Ring>
GroupTable residueTable(const Module<Ring>& module, const Question& question, Budget& budget) {
  if (module.rank() == 0 || question.degrees.empty()) return {};
  auto table = bySchreyer<Ring>(tableIfCheap<Ring>, module, question, budget);
  return table ? std::move(*table)
               : torGroups(module, Module<Ring>::residue(module.base()), question, budget);
}

#define CDGA_INSTANTIATE(Ring)                                                                \
  template GroupTable koszulTable(const Module<Ring>&, const Question&, Budget&);             \
  template GroupTable homologyOfKoszulComplex(const Module<Ring>&, const Question&, Budget&); \
  template GroupTable residueTable(const Module<Ring>&, const Question&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
