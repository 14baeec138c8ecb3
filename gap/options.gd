# GAP shows the options after a colon to every inner call as well. So only a function that the user
# calls reads them, and the package itself calls forms that do not, such as CDGA_Algebra.

# (caller, options, defaults): the defaults, overlaid with the options after the colon and then with
# the record, whose options must all be known.
DeclareGlobalName("CDGA_Options");

# (caller, A, ring): the same presentation over a ring to which the ground ring must map.
DeclareGlobalName("CDGA_BaseChange");

# (caller, A): what the options after the colon ask of a function that gives groups of A. It is a
# record with the caller, the flag collected, and as complex, A over the ring that is asked for.
DeclareGlobalName("CDGA_Question");
