LoadPackage("cdga");
ReadPackage("cdga", "tst/tools.g");
T := CDGATest;

Expect := function(condition, description...)
  if not condition then
    CallFuncList(ErrorNoReturn, Concatenation(["failed: "], description));
  fi;
end;

ExpectError := function(fragment, action)
  local outcome;
  outcome := T.Outcome(action, []);
  Expect(IsString(outcome) and PositionSublist(outcome, fragment) <> fail, fragment, " in ",
         outcome);
end;

Seconds := {} -> NanosecondsSinceEpoch() / 10 ^ 9;

# Sends a signal to a process after a delay, and returns at once.
SignalLater := function(signal, pid, delay)
  Exec(StringFormatted("(sleep {}; kill -{} {}) >/dev/null 2>&1 &", delay, signal, pid));
end;

# A real SIGINT stops the action within a second, and nothing leaks. This needs the package IO.
ExpectStop := function(name, action)
  local inUse, start;
  inUse := CDGA_RESOURCES().memoryInUse;
  start := Seconds();
  SignalLater("INT", ValueGlobal("IO_getpid")(), "0.1");
  ExpectError(Concatenation(name, ": user interrupt"), action);
  Expect(Seconds() - start < 11 / 10, name, " stops within a second");
  Expect(CDGA_RESOURCES().memoryInUse = inUse, name, " leaks nothing");
end;

ExpectRefusal := function(fragment, action)
  local start;
  start := Runtime();
  ExpectError(fragment, action);
  Expect(Runtime() - start < 20000, action, " is refused within seconds");
end;

Scratch := name -> Concatenation(GAPInfo.SystemEnvironment.CDGA_SCRATCH, "/", name);

Wide := T.Cases("wide")[1];
