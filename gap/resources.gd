# The way into the kernel: preferences, progress, and errors.

DeclareInfoClass("InfoCDGA");

DeclareUserPreference(rec(
  name := "MemoryLimit",
  description := ["The number of bytes that one computation of the CDGA package may use."],
  default := {} -> CDGA_RESOURCES().defaultMemoryLimit,
  check := IsPosInt,
  omitFromGapIniFile := true,
  package := "CDGA"));

DeclareUserPreference(rec(
  name := "Threads",
  description := ["The number of threads that one computation of the CDGA package may use."],
  default := {} -> CDGA_RESOURCES().cores,
  check := IsPosInt,
  omitFromGapIniFile := true,
  package := "CDGA"));

BindGlobal("CDGA_Limits", Immutable(CDGA_RESOURCES()));

# (caller, data, operation, arguments...): runs a kernel operation on an algebra's record.
DeclareGlobalName("CDGA_Kernel");

# (caller, argument, requirement, value): the error "<argument> must be .., not ..".
DeclareGlobalName("CDGA_Refuse");

# (caller, argument, value, least): refuses all but integers from least to the limit on degrees.
DeclareGlobalName("CDGA_CheckInteger");

# (operation, signature): where no method applies, names the first argument that is at fault.
# The signature has an entry [name, filter, requirement] for each argument.
DeclareGlobalName("CDGA_InstallRefusal");
