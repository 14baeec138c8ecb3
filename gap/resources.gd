# The way into the kernel: preferences, progress, and errors.

DeclareInfoClass("InfoCDGA");

BindGlobal("CDGA_Machine", rec());

# Reads the defaults off the machine. A preference that had its default follows.
BindGlobal("CDGA_RefreshDefaults", function()
  local machine, name;
  machine := CDGA_RESOURCES();
  machine := rec(MemoryLimit := machine.defaultMemoryLimit, Threads := machine.cores);
  for name in RecNames(machine) do
    if IsBound(CDGA_Machine.(name)) and UserPreference("CDGA", name) = CDGA_Machine.(name) then
      SetUserPreference("CDGA", name, machine.(name));
    fi;
    CDGA_Machine.(name) := machine.(name);
  od;
end);

# CallAndInstallPostRestore would put this last, after gap.ini and the user's scripts.
CDGA_RefreshDefaults();
GAPInfo.PostRestoreFuncs := Concatenation([CDGA_RefreshDefaults], GAPInfo.PostRestoreFuncs);

DeclareUserPreference(rec(
  name := "MemoryLimit",
  description := ["The number of bytes that one computation of the CDGA package may use."],
  default := {} -> CDGA_Machine.MemoryLimit,
  check := IsPosInt,
  omitFromGapIniFile := true,
  package := "CDGA"));

DeclareUserPreference(rec(
  name := "Threads",
  description := ["The number of threads that one computation of the CDGA package may use."],
  default := {} -> CDGA_Machine.Threads,
  check := IsPosInt,
  omitFromGapIniFile := true,
  package := "CDGA"));

# If `progress` is bound, the kernel calls it with each report. An error in it stops the kernel.
BindGlobal("CDGA_Hooks", rec());

BindGlobal("CDGA_Limits", Immutable(CDGA_RESOURCES()));

# For each operation of the kernel, the names of the options that it honours.
BindGlobal("CDGA_Honoured", Immutable(CDGA_HONOURED_OPTIONS()));

# (caller, data, operation, arguments[, options]): runs an operation of the kernel on an algebra's
# record. The arguments and the options are records, with the names that the operation declares.
DeclareGlobalName("CDGA_Kernel");

# (parts...): ErrorNoReturn, which leaves none of our options on GAP's stack.
DeclareGlobalName("CDGA_Error");

# (caller, argument, requirement, value): the error "<argument> must be .., not ..".
DeclareGlobalName("CDGA_Refuse");

# (caller, argument, value, least): refuses all but integers from least to the limit on degrees.
DeclareGlobalName("CDGA_CheckInteger");

# (operation, signature): where no method applies, names the first argument that is at fault, or
# the last if it is missing. The signature has an entry [name, filter, requirement] for each
# argument. A requirement of fail leaves other objects to GAP, or to the package whose they are.
DeclareGlobalName("CDGA_InstallRefusal");
