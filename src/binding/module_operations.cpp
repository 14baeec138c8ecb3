// Making modules, their groups, and derived functors.
#include "binding/modules.hpp"
#include "binding/questions.hpp"
#include "modules/derived.hpp"
#include "modules/module_complex.hpp"
#include "modules/module_tables.hpp"
#include "modules/presentation.hpp"
#include "modules/resolution.hpp"
#include "support/footprints.hpp"

namespace cdga::gap {
namespace {

template <class Ring>
Obj recordOfModule(const Module<Ring>& module, const ToGap& toGap) {
  return ToGap::record({{"envelope", toGap(module.envelope())},
                        {"rank", toGap(Integer(module.rank()))},
                        {"shift", toGap(Integer(module.shift()))},
                        {"isResidue", toGap(module.isResidue())}});
}

template <class Ring>
Obj constructModule(Call<Ring>& call, const Generators& generators, Input differentials,
                    Input relations, bool findsWeights) {
  Budget& budget = call.budget();
  const Algebra<Ring>& algebra = call.algebra();
  const Module<Ring> free(algebra, generators);
  Module<Ring> module =
      checkedModule(free, toPolynomials(free.envelope(), differentials.object, budget),
                    toPolynomials(free.envelope(), relations.object, budget), budget);
  if (findsWeights) {
    if (auto weights = weightsOfGenerators(module, algebra.generators, budget)) {
      Vector<Weight> all;
      for (const Generator& x : algebra.generators) all.push_back(x.weight);
      all.insert(all.end(), weights->begin(), weights->end());
      module = module.reweighted(all);
    }
  }
  return recordOfModule(module, call.toGap());
}

template <class Ring>
Obj residueModule(Call<Ring>& call, const std::string& name) {
  return recordOfModule(Module<Ring>::residue(call.algebra(), name), call.toGap());
}

template <class Ring>
Obj derivationModule(Call<Ring>& call, const Vector<std::string>& names) {
  const Algebra<Ring>& algebra = call.algebra();
  const Module<Ring> module = moduleOf<Ring>(
      algebra, derivationsOf(algebra, call.budget()), [&](Index i) { return names.at(i); },
      call.budget());
  return recordOfModule(module, call.toGap());
}

// Its generators are named by the prefix, their degree and a number.
template <class Ring>
Obj modelOfModule(Call<Ring>& call, const ModuleShape& shape, Degree top,
                  const std::string& prefix) {
  const Module<Ring>& module = ownModule(call, shape);
  ModuleResolution<Ring> resolution = resolutionThrough(module, top, call.budget());
  Map<Degree, std::size_t> counts;
  const auto nameOf = [&](Index j) {
    const Degree n = resolution.free.cells[j].degree;
    return prefix + (n < 0 ? "m" : "") + std::to_string(std::abs(n)) + "_" +
           std::to_string(++counts[n]);
  };
  const Module<Ring> model = moduleOf<Ring>(module.base(), resolution.free, nameOf, call.budget());
  resolution.free = {};
  const ToGap toGap = call.toGap();
  return ToGap::record({{"module", recordOfModule(model, toGap)},
                        {"images", toGap(resolution.images)},
                        {"isExact", toGap(resolution.isExact)}});
}

template <class Ring>
Obj monomialsOfModule(Call<Ring>& call, const ModuleShape& shape, Degree n) {
  Budget& budget = call.budget();
  const std::optional<Weight>& weight = call.options().weight;
  const auto complex = complexOfModule(ownModule(call, shape), {{n}, weight}, budget);
  Vector<Monomial> all;
  for (std::size_t block = 0; block < complex->blocks(); ++block) {
    const double size = sizeOf(complex->pieces(block), n, n);
    requireBasis(static_cast<double>(all.size()) + size, bytesPer::listedMonomial, n, budget);
    if (size > 0)
      std::ranges::move(complex->block(block, budget)->basis(n), std::back_inserter(all));
  }
  std::ranges::sort(all);
  return call.toGap()(all);
}

template <class Ring>
Obj moduleHasFiniteDegrees(Call<Ring>& call, const ModuleShape& shape) {
  return ownModule(call, shape).unboundedInDegreeZero(call.budget()) ? False : True;
}

template <class Ring>
Obj boundOnDegreesOfModule(Call<Ring>& call, const ModuleShape& shape) {
  const auto bound = ownModule(call, shape).boundOnDegrees(call.options().weight, call.budget());
  return call.toGap()(bound);
}

template <class Ring>
Obj groupsOfModule(Call<Ring>& call, const ModuleShape& shape, const GroupRequest& request) {
  return request.answer(homology(ownModule(call, shape), request.question(), call.budget()));
}

template <class Ring>
Obj torOfModules(Call<Ring>& call, const ModuleShape& shape, const Module<Ring>& other,
                 const GroupRequest& request) {
  return request.answer(
      torGroups(ownModule(call, shape), other, request.question(), call.budget()));
}

// The degrees of maps are asked for as cohomological ones, in both gradings.
Obj groupsOfMaps(Grading grading, const GroupRequest& request,
                 FunctionRef<GroupTable(const Question&)> groups) {
  const Question& question = request.question();
  return request.answer(grading == Grading::homological ? inOppositeDegrees(question, groups)
                                                        : groups(question));
}

template <class Ring>
Obj extOfModules(Call<Ring>& call, const ModuleShape& shape, const Module<Ring>& other,
                 const GroupRequest& request) {
  return groupsOfMaps(other.base().grading, request, [&](const Question& question) {
    return extGroups(ownModule(call, shape), other, question, call.budget());
  });
}

template <class Ring>
Obj hochschildCochains(Call<Ring>& call, Input record) {
  const GroupRequest request = GroupRequest::from(record.object, call, true);
  const Algebra<Ring>& algebra = call.algebra();
  algebra.ideal();
  return groupsOfMaps(algebra.grading, request, [&](const Question& question) {
    return hochschildCohomology(algebra, question, call.budget());
  });
}

// In degree 0 the grading makes no difference.
template <class Ring, auto compute>
Obj tableOfModule(Call<Ring>& call, const ModuleShape& shape, const GroupRequest& request) {
  const Module<Ring>& module = ownModule(call, shape);
  const bool ofChains = module.base().grading == Grading::homological;
  return request.answer(
      compute(ofChains ? module : module.mirrored(), request.question(), call.budget()));
}

const Registration moduleOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("construct module", constructModule<Ring>,
                 {"generators", "differentials", "relations", "findsWeights"});
  operations.add("residue module", residueModule<Ring>, {"name"});
  operations.add("derivation module", derivationModule<Ring>, {"names"});
  operations.add("hochschild cohomology", hochschildCochains<Ring>, {"request"}, groupOptions);

  operations.add("module free model", modelOfModule<Ring>, {"module", "top", "prefix"});
  operations.add("module monomials", monomialsOfModule<Ring>, {"module", "degree"}, {"weight"});
  operations.add("module has finite degrees", moduleHasFiniteDegrees<Ring>, {"module"});
  operations.add("module bound on degrees", boundOnDegreesOfModule<Ring>, {"module"}, {"weight"});
  operations.add("module groups", groupsOfModule<Ring>, {"module", "request"}, groupOptions);
  operations.add("module tor", torOfModules<Ring>, {"module", "other", "request"}, groupOptions);
  operations.add("module ext", extOfModules<Ring>, {"module", "other", "request"}, groupOptions);
  operations.add("module Koszul groups", tableOfModule<Ring, koszulTable<Ring>>,
                 {"module", "request"}, groupOptions);
  operations.add("module residue groups", tableOfModule<Ring, residueTable<Ring>>,
                 {"module", "request"}, groupOptions);
  operations.admit(&Scope::constants,
                   {"construct module", "derivation module", "hochschild cohomology",
                    "module free model", "module monomials", "module has finite degrees",
                    "module bound on degrees", "module groups", "module tor", "module ext"});
});

}  // namespace
}  // namespace cdga::gap
