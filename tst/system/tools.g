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

Scratch := name -> Concatenation(GAPInfo.SystemEnvironment.CDGA_SCRATCH, "/", name);

Wide := T.Cases("wide")[1];
