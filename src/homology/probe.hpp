// Finds the blocks at which a route to some groups ends, without knowing the route.
//
// The route is asked a probe: the real question, with one more degree that no complex has. It makes
// its models as always, and the questions that it puts to itself on the way are answered in full.
// But a complex that is asked the probe only notes its units of work, and answers with a token.
// What has become of the tokens at the end shows how the route joins the groups of those complexes.
#pragma once

#include "homology/workload.hpp"

namespace cdga {

using Parts = Vector<Workload::Part>;

// Nothing if the route does more with the groups of its complexes than add them, or their torsion.
// The question must have a degree.
std::optional<Workload> workloadOf(FunctionRef<GroupTable(const Question&)> route,
                                   const Question& question);

bool isProbe(const Question& question);

// The token of a complex that is made from these generators. `partsFor` gets the real question.
GroupTable answerProbe(Question probe, const Generators& generators,
                       FunctionRef<Parts(const Question&)> partsFor);

}  // namespace cdga
