# GAP shows the options after a colon to every inner call as well. So only a function that the user
# calls reads them, and the package itself calls forms that do not, such as CDGA_Algebra.

DeclareOperation("CDGAOverRing", [IsCDGA, IsRing]);

# (operation, signature, method): installs method(arguments..., options), with and without the last
# record, and the refusals for both. The signature is as for CDGA_InstallRefusal.
DeclareGlobalName("CDGA_InstallWithOptions");

# (caller, options, names): a record of the options with these names that are given in the record,
# which must have no others, or else after the colon.
DeclareGlobalName("CDGA_GivenOptions");

# (caller, C, operation, options[, more]): the options that the kernel's operation honours, and more
# with these names, checked. The result has as `complex` C over the ring that is asked for, as
# `options` those for the kernel, and as `more` the others.
DeclareGlobalName("CDGA_OptionsFor");

# The same for a function on cycles, which stays over the ground ring: only the kernel's options.
DeclareGlobalName("CDGA_CycleOptions");

# (caller, C): warns if another ring than that of C stands after the colon.
DeclareGlobalName("CDGA_WarnOfRing");

# (defaults, options): the first record, with the components of the second written into it.
DeclareGlobalName("CDGA_Overlaid");

# The same in a copy.
DeclareGlobalName("CDGA_Changed");

# (caller, argument, C, ring): the same presentation over a ring to which the ground ring must map.
DeclareGlobalName("CDGA_BaseChange");

# (): takes the package's options off GAP's stack, where the error that follows would leave them.
DeclareGlobalName("CDGA_SuspendOptions");

# (caller): puts them back, with a warning, if the function that may own them is still running.
DeclareGlobalName("CDGA_ResumeOptions");

# Of those that the package reads. Any other joins them when it is first read.
BindGlobal("CDGA_OptionNames", Union(
  ["dividedPowers", "grading", "names", "parameters", "relations", "timeout", "title", "validAt",
   "validNext", "validThrough", "validWeight", "weights"],
  Concatenation(List(RecNames(CDGA_Honoured), operation -> CDGA_Honoured.(operation)))));
