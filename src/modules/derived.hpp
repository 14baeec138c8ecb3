// Derived functors of modules over one algebra. Their groups are those of a complex in the grading
// of the algebra, never of its dual. A map has the degree and the weight that it adds.
#pragma once

#include "homology/question.hpp"
#include "modules/module.hpp"

namespace cdga {

// How a module is resolved. Tests force each.
enum class ModuleRoute { best, minimal, twoSided };

template <class Ring>
GroupTable torGroups(const Module<Ring>& m, const Module<Ring>& n, const Question& asked,
                     Budget& budget, ModuleRoute route = ModuleRoute::best);

template <class Ring>
GroupTable extGroups(const Module<Ring>& m, const Module<Ring>& n, const Question& asked,
                     Budget& budget, ModuleRoute route = ModuleRoute::best);

template <class Ring>
GroupTable hochschildCohomology(const Algebra<Ring>& algebra, const Question& asked,
                                Budget& budget);

// Asks for the groups with the degrees negated, and negates those of the result.
GroupTable inOppositeDegrees(Question question, FunctionRef<GroupTable(const Question&)> groups);

}  // namespace cdga
