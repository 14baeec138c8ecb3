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

# (caller, data, operation, arguments...): runs a kernel operation on an algebra's record.
DeclareGlobalName("CDGA_Kernel");

# (caller, argument, requirement, value): the error "<argument> must be .., not ..".
DeclareGlobalName("CDGA_Refuse");

# (caller, argument, value, least): refuses all but integers from least to the limit on degrees.
DeclareGlobalName("CDGA_CheckInteger");

# (operation, signature): where no method applies, names the first argument that is at fault, or
# the last if it is missing. The signature has an entry [name, filter, requirement] for each
# argument.
DeclareGlobalName("CDGA_InstallRefusal");
