# A question about groups is a record, which its caller may adjust before it is asked:
#
#   caller                for error messages, and for nothing else
#   complex               over the ring that is asked for
#   operation, arguments  of the kernel; the arguments lack the request
#   options, more         as from CDGA_OptionsFor
#   cohomology            at first, whether that is the grading of the complex
#   validity              of the groups; at first that of the complex

BindGlobal("CDGA_DegreesArgument", ["<d>", IsObject, ""]);

# (caller, C, operation, options[, more]): from the user's record and the options after the colon.
DeclareGlobalName("CDGA_Question");

# (caller, C, operation, options): with the kernel's options, and deaf to those after a colon.
DeclareGlobalName("CDGA_PlainQuestion");

# (caller, validity, d): the degree or degrees d as a list, checked.
DeclareGlobalName("CDGA_DegreesWithin");

# (question, d): the same. It checks the weight too.
DeclareGlobalName("CDGA_Degrees");

# (caller, C, options): refuses the kernel's options unless C is valid in the weights that they ask.
DeclareGlobalName("CDGA_CheckWeightOf");

# (d, results): the list of the results, or its one entry if d is a single degree.
DeclareGlobalName("CDGA_LikeDegrees");

# (question, degrees): the argument `request` of the kernel's operation.
DeclareGlobalName("CDGA_Request");

# (question, degrees): the kernel's groups, each as [order, multiplicity, ...].
DeclareGlobalName("CDGA_Groups");

# (question, groups): those as the user sees them.
DeclareGlobalName("CDGA_Written");

# (question, d): the user's result.
DeclareGlobalName("CDGA_Answer");

# (question, degrees): for each, the [weight, group] pairs in the valid weights, as written.
DeclareGlobalName("CDGA_GroupsByWeight");

# (list): [a, b, c, d, ..] as [[a, b], [c, d], ..].
DeclareGlobalName("CDGA_Pairs");

# (pairs): the orders of the summands, from [order, multiplicity] pairs.
DeclareGlobalName("CDGA_Orders");
