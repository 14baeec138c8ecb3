# GAP shows the options after a colon to every inner call as well. So only a function that the user
# calls reads them, and the package itself calls forms that do not, such as CDGA_Algebra.

# (caller, options, names): a record of the options with these names that are given in the record,
# which must have no others, or else after the colon.
DeclareGlobalName("CDGA_GivenOptions");

# (defaults, options): the first record, with the components of the second written into it.
DeclareGlobalName("CDGA_Overlaid");

# (caller, options, defaults): the defaults, overlaid with the options that are given.
DeclareGlobalName("CDGA_Options");

# (caller, A, ring): the same presentation over a ring to which the ground ring must map.
DeclareGlobalName("CDGA_BaseChange");

# (caller, A): what the options after the colon ask of a function that gives groups of A. It is a
# record with the caller, the flags collected and proof, the vector of the weight or false, and as
# complex, A over the ring asked for.
DeclareGlobalName("CDGA_Question");

# (caller, A): the same without options.
DeclareGlobalName("CDGA_PlainQuestion");
