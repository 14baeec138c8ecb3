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

# Sends a real SIGINT at the n-th poll of the budget. Returns false if the action ends before that,
# as a long one may at the memory limit. Otherwise it must stop there, with nothing leaked.
StopsAtPoll := function(name, action, n)
  local inUse, outcome, polls;
  inUse := CDGA_RESOURCES().memoryInUse;
  CDGA_SIGNAL_AT_POLL(n);
  outcome := T.Outcome(function() action(); return true; end, []);
  polls := CDGA_SIGNAL_AT_POLL(0);
  if polls < n then
    return false;
  fi;
  Expect(IsString(outcome) and PositionSublist(outcome, ": user interrupt") <> fail,
         name, " stops at poll ", n, ", not ", outcome);
  Expect(CDGA_RESOURCES().memoryInUse = inUse, name, " leaks nothing at poll ", n);
  return true;
end;

# Interrupts a long action at its first poll, and at ever later ones. The time decides only how late
# the last of them is.
ExpectStop := function(name, action)
  local start, n;
  Expect(StopsAtPoll(name, action, 1), name, " polls");
  start := Runtime();
  n := 4;
  while StopsAtPoll(name, action, n) and Runtime() - start < 400 do
    n := 4 * n;
  od;
end;

# The number of polls that an action makes. On one thread it is the same in every run.
PollsOf := function(action)
  CDGA_RESOURCES();
  CDGA_SIGNAL_AT_POLL(0);
  action();
  return CDGA_SIGNAL_AT_POLL(0);
end;

# The request is refused for that cause, and not by running into the memory limit.
ExpectRefusal := function(cause, action)
  local outcome;
  outcome := T.Outcome(action, []);
  Expect(IsString(outcome) and PositionSublist(outcome, cause) <> fail
         and PositionSublist(outcome, "the computation needs more") = fail, cause, " in ", outcome);
end;

Scratch := name -> Concatenation(GAPInfo.SystemEnvironment.CDGA_SCRATCH, "/", name);

Wide := T.Cases("wide")[1];
